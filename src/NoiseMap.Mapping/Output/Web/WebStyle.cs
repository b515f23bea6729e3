using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Output.Web;

internal static class WebStyle
{
    public static void Write(Stream stream, WebMap map, Language language) =>
        stream.Write(System.Text.Encoding.UTF8.GetBytes(map.Title.In(language)));
}
