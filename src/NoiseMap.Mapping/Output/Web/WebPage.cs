using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Output.Web;

internal static class WebPage
{
    public static void Write(Stream stream, WebMap map, Language language, Func<string, string?> pathOf) =>
        stream.Write(System.Text.Encoding.UTF8.GetBytes(map.Title.In(language) + pathOf(WebMap.TilesName)?.Length));
}
