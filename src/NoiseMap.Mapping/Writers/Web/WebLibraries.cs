using System.Text.Json;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>
/// MapLibre and the PMTiles reader: inside the page where the build could run npm, and else from a CDN.
/// </summary>
internal static class WebLibraries
{
    public static NoticeKind NeedsNetwork { get; } =
        NoticeKind.Warning(
            "map_needs_network",
            "map.html needs a network to load MapLibre, because NoiseMap was built without npm. "
                + "For a page that works offline, install Node.js, run dotnet clean and build again.",
            "NoiseMap が npm なしでビルドされたため、map.html は MapLibre の読み込みにネットワークが必要です。"
                + "オフラインで使うには Node.js をインストールし、dotnet clean の後に再ビルドしてください。"
        );

    public static bool AreEmbedded => PageStream.HasResource("npm/maplibre-gl.js");

    public static void Embed(PageStream page)
    {
        page.Resource(
            "<!--\nMapLibre GL JS:\n",
            "npm/maplibre-gl.txt",
            "\nPMTiles: Copyright Protomaps LLC, under the same 3-clause BSD terms.\n"
        );
        page.Resource("\nfflate:\n", "npm/fflate.txt", "\n-->\n");
        page.Resource("<style>", "npm/maplibre-gl.css", "</style>\n");
        page.Resource("<script>", "npm/maplibre-gl.js", "\n</script>\n");
        page.Resource("<script>", "npm/pmtiles.js", "\n</script>\n");
    }

    public static void Link(PageStream page)
    {
        using var libraries = JsonDocument.Parse(PageStream.ReadResource("web/libraries.json"));
        foreach (var library in libraries.RootElement.EnumerateArray())
        {
            var url = library.GetProperty("url").GetString()!;
            var check = $"integrity=\"{library.GetProperty("integrity").GetString()}\" crossorigin=\"anonymous\"";
            page.Text(
                url.EndsWith(".css", StringComparison.Ordinal)
                    ? $"<link rel=\"stylesheet\" href=\"{url}\" {check}>\n"
                    : $"<script src=\"{url}\" {check}></script>\n"
            );
        }
    }
}
