using System.Text.Json;

namespace NoiseMap.Mapping.Results;

/// <summary>The colours of styles/palette.json, as #rrggbb.</summary>
internal static class Palette
{
    private static readonly JsonElement Root = Load();

    public static ColourScale Levels { get; } = Scale("breaks_db", "levels");

    public static ColourScale Differences { get; } = Scale("difference_breaks_db", "differences");

    /// <summary>The levels' colours from first to last, over up to ten other breaks.</summary>
    public static ColourScale Ramp(MapUnit unit, params double[] breaks) =>
        new(
            breaks,
            Enumerable
                .Range(0, breaks.Length + 1)
                .Select(band => Levels.Bands[(int)Round((double)band * Levels.Breaks.Count / breaks.Length)].Colour),
            unit
        );

    public static string Named(string name) => Root.GetProperty(name).GetString()!;

    private static ColourScale Scale(string breaks, string colours) =>
        new(
            [.. Root.GetProperty(breaks).EnumerateArray().Select(value => value.GetDouble())],
            Root.GetProperty(colours).EnumerateArray().Select(colour => colour.GetString()!),
            MapUnit.Decibels
        );

    private static JsonElement Load()
    {
        using var stream = typeof(Palette).Assembly.GetManifestResourceStream("palette.json")!;
        using var document = JsonDocument.Parse(stream);
        return document.RootElement.Clone();
    }
}
