using System.Text.Json;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Output;

/// <summary>A band of a legend. Its lower bound is included, and a null bound is open.</summary>
internal sealed record ColourBand(double? Low, double? High, string Colour)
{
    public string Label => Low is null ? InvariantText.Of($"< {High}") : High is null ? InvariantText.Of($"{Low}+") : InvariantText.Of($"{Low} - {High}");
}

/// <summary>The colours of styles/palette.json, as #rrggbb.</summary>
internal static class Palette
{
    private static readonly JsonElement Root = Load();

    public static IReadOnlyList<double> BreaksDb { get; } = [.. Root.GetProperty("breaks_db").EnumerateArray().Select(value => value.GetDouble())];

    public static IReadOnlyList<ColourBand> Levels { get; } = [.. Root.GetProperty("levels").EnumerateArray()
        .Select((colour, i) => new ColourBand(i > 0 ? BreaksDb[i - 1] : null, i < BreaksDb.Count ? BreaksDb[i] : null, colour.GetString()!))];

    public static string Named(string name) => Root.GetProperty(name).GetString()!;

    public static int BandOf(double levelDb)
    {
        var band = 0;
        while (band < BreaksDb.Count && levelDb >= BreaksDb[band])
            band++;
        return band;
    }

    private static JsonElement Load()
    {
        using var stream = typeof(Palette).Assembly.GetManifestResourceStream("palette.json")!;
        using var document = JsonDocument.Parse(stream);
        return document.RootElement.Clone();
    }
}
