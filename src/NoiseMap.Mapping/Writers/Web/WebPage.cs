using System.Net;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>Joins the source in src/web/page, its libraries and the tiles into map.html.</summary>
internal static class WebPage
{
    public const string Name = "map.html";

    /// <summary>
    /// A page opened as a file may not read its neighbours, so it carries this much of the archives inside itself.
    /// </summary>
    public const long MostCarriedBytes = 30_000_000;

    private static readonly string[] ColourNames =
    [
        "ink",
        "heading",
        "no_level",
        "highlight",
        "building",
        "building_outline",
        "road",
        "barrier",
    ];

    public static void Write(Stream stream, WebMap map, Language language, Func<string, string?> pathOf) =>
        Write(stream, map, language, pathOf, WebLibraries.AreEmbedded);

    public static void Write(
        Stream stream,
        WebMap map,
        Language language,
        Func<string, string?> pathOf,
        bool embedsLibraries
    )
    {
        var page = new PageStream(stream);
        page.Text(
            $"""
            <!DOCTYPE html>
            <html lang="{CodeOf(language)}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{WebUtility.HtmlEncode(map.Title.In(language))}</title>
            <link rel="icon" href="data:,">
            <script type="importmap">{ImportMap().ToJsonString()}</script>

            """
        );
        if (embedsLibraries)
            WebLibraries.Embed(page);
        else
            WebLibraries.Link(page);
        page.Resource("<style>\n", "web/page.css", "</style>\n</head>\n");
        page.Resource("<body>\n", "web/body.html", "");

        // The default encoder escapes "<", so no name can end the script.
        page.Text(
            $"<script type=\"application/json\" "
                + $"id=\"config\">{Config(map, language, needsNetwork: !embedsLibraries).ToJsonString()}</script>\n"
        );
        foreach (var (name, path) in Carried(pathOf))
            page.FileAsBase64($"<script type=\"application/octet-stream\" id=\"{name}\">", path, "</script>\n");
        page.Text("<script type=\"module\">import \"#main\";</script>\n</body>\n</html>\n");
    }

    /// <summary>The tiles come first: without the levels, the page still reads a band under the cursor.</summary>
    private static IEnumerable<(string Name, string Path)> Carried(Func<string, string?> pathOf)
    {
        var bytes = 0L;
        foreach (var name in new[] { WebMap.TilesName, WebMap.LevelsName })
        {
            if (pathOf(name) is not { } path)
                yield break;
            bytes += new FileInfo(path).Length;
            if (bytes > MostCarriedBytes)
                yield break;
            yield return (name, path);
        }
    }

    /// <summary>
    /// Gives each module a data address, so that they import each other within one file and need no bundler.
    /// </summary>
    private static JsonObject ImportMap()
    {
        var imports = new JsonObject();
        foreach (
            var name in PageStream.ResourceNames.Where(name =>
                name.StartsWith("web/", StringComparison.Ordinal) && name.EndsWith(".js", StringComparison.Ordinal)
            )
        )
            imports[$"#{Path.GetFileNameWithoutExtension(name)}"] =
                $"data:text/javascript;base64,{Convert.ToBase64String(PageStream.ReadResource(name))}";
        return new JsonObject { ["imports"] = imports };
    }

    /// <summary>As <c>Config</c> in src/web/page/types.d.ts.</summary>
    private static JsonObject Config(WebMap map, Language language, bool needsNetwork) =>
        new()
        {
            ["language"] = CodeOf(language),
            ["title"] = map.Title.In(language),
            ["subtitle"] = map.Subtitle.In(language),
            ["credits"] = ArrayOf(map.Credits, credit => credit),
            ["bounds"] = new JsonArray(map.Bounds.MinX, map.Bounds.MinY, map.Bounds.MaxX, map.Bounds.MaxY),
            ["isLocal"] = map.IsLocal,
            ["isComparison"] =
                map.Surfaces.Any(surface => surface.Case != SurfaceCase.Only)
                || map.Shapes.Any(shapes => shapes.Fields.Contains("before_day")),
            ["minZoom"] = map.MinZoom,
            ["maxZoom"] = map.MaxZoom,
            ["needsNetwork"] = needsNetwork,
            ["tooQuiet"] = new JsonObject
            {
                ["belowDb"] = ShownLevel.QuietestDb,
                ["text"] = ShownLevel.TooQuiet.In(language),
            },
            ["surfaces"] = ArrayOf(map.Surfaces, surface => new JsonObject
            {
                ["layer"] = surface.BandsLayer,
                ["view"] = surface.View,
                ["name"] = surface.ShortName.In(language),
                ["title"] = surface.Title.In(language),
                ["unit"] = new JsonObject
                {
                    ["symbol"] = surface.Scale.Unit.Symbol.In(language),
                    ["key"] = surface.Scale.Unit.Key,
                    ["decimals"] = surface.Scale.Unit.Decimals,
                },
                ["case"] = surface.Case.ToString().ToLowerInvariant(),
                ["heightM"] = surface.HeightM,
                ["bands"] = ArrayOf(surface.Scale.Bands, band => new JsonObject
                {
                    ["low"] = band.Low,
                    ["high"] = band.High,
                    ["colour"] = band.Colour,
                }),
            }),
            ["shapes"] = ArrayOf(map.Shapes, shapes => new JsonObject
            {
                ["layer"] = shapes.Layer,
                ["minZoom"] = shapes.MinZoom,
                ["fields"] = ArrayOf(shapes.Fields, field => field),
            }),
            ["overlays"] = ArrayOf(map.Overlays, overlay => WebOverlays.Config(overlay.Styled, language)),
            ["verdicts"] = ArrayOf(WebStyle.Verdicts, verdict => new JsonObject
            {
                ["code"] = verdict.Term.Code,
                ["name"] = verdict.Term.Words.In(language),
                ["colour"] = verdict.Colour,
            }),
            ["colours"] = new JsonObject(
                ColourNames.Select(name => KeyValuePair.Create<string, JsonNode?>(name, Palette.Named(name)))
            ),
            ["style"] = WebStyle.Of(map, language),
        };

    private static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> nodeOf) =>
        new([.. items.Select(nodeOf)]);

    private static string CodeOf(Language language) => language == Language.Japanese ? "ja" : "en";
}
