using System.Text.Json;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Output;

/// <summary>A band of a legend. Its lower bound is included, and a null bound is open.</summary>
internal sealed record ColourBand(double? Low, double? High, string Colour)
{
    public string Label => Low is null ? InvariantText.Of($"< {High}") : High is null ? InvariantText.Of($"{Low}+") : InvariantText.Of($"{Low} {(Low < 0 ? ".." : "-")} {High}");
}

/// <summary>Breaks in decibels, and a colour for each band between and beyond them.</summary>
internal sealed class ColourScale(double[] breaksDb, IEnumerable<string> colours)
{
    private readonly double[] breakEnergies = Array.ConvertAll(breaksDb, Decibels.ToEnergy);

    public IReadOnlyList<double> BreaksDb => breaksDb;

    public IReadOnlyList<ColourBand> Bands { get; } = [.. colours.Select((colour, i) => new ColourBand(i > 0 ? breaksDb[i - 1] : null, i < breaksDb.Length ? breaksDb[i] : null, colour))];

    public int BandOf(double valueDb) => CountReached(breaksDb, valueDb);

    public int BandOfEnergy(double energy) => CountReached(breakEnergies, energy);

    private static int CountReached(double[] breaks, double value)
    {
        var band = 0;
        foreach (var threshold in breaks)
            band += value >= threshold ? 1 : 0;
        return band;
    }
}

/// <summary>The colours of styles/palette.json, as #rrggbb.</summary>
internal static class Palette
{
    private static readonly JsonElement Root = Load();

    public static ColourScale Levels { get; } = Scale("breaks_db", "levels");

    public static ColourScale Differences { get; } = Scale("difference_breaks_db", "differences");

    public static string Named(string name) => Root.GetProperty(name).GetString()!;

    private static ColourScale Scale(string breaks, string colours) =>
        new([.. Root.GetProperty(breaks).EnumerateArray().Select(value => value.GetDouble())], Root.GetProperty(colours).EnumerateArray().Select(colour => colour.GetString()!));

    private static JsonElement Load()
    {
        using var stream = typeof(Palette).Assembly.GetManifestResourceStream("palette.json")!;
        using var document = JsonDocument.Parse(stream);
        return document.RootElement.Clone();
    }
}
