using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Results;

/// <summary>
/// What a map's values are measured in. <see cref="Key"/> ends the names of the contours' fields, and a reading has
/// <see cref="Decimals"/>.
/// </summary>
internal sealed record MapUnit(Phrase Symbol, string Key, int Decimals)
{
    public static MapUnit Decibels { get; } = new(Phrase.Verbatim("dB"), "db", 1);

    public string LowField => "low_" + Key;

    public string HighField => "high_" + Key;

    public string LevelField => "level_" + Key;
}

/// <summary>A band of a legend. Its lower bound is included, and a null bound is open.</summary>
internal sealed record ColourBand(double? Low, double? High, string Colour)
{
    public string Label
    {
        get
        {
            if (Low is null)
                return InvariantText.Of($"< {High:0.######}");
            if (High is null)
                return InvariantText.Of($"{Low:0.######}+");
            var between = Low < 0 ? ".." : "-";
            return InvariantText.Of($"{Low:0.######} {between} {High:0.######}");
        }
    }
}

/// <summary>Rising breaks, and a colour for each band between and beyond them.</summary>
internal sealed class ColourScale(double[] breaks, IEnumerable<string> colours, MapUnit unit)
{
    private readonly double[] breakEnergies = Array.ConvertAll(breaks, Acoustics.Decibels.ToEnergy);

    public IReadOnlyList<double> Breaks => breaks;

    public MapUnit Unit => unit;

    public IReadOnlyList<ColourBand> Bands { get; } =
    [
        .. colours.Select(
            (colour, i) => new ColourBand(i > 0 ? breaks[i - 1] : null, i < breaks.Length ? breaks[i] : null, colour)
        ),
    ];

    /// <summary>No band is narrower than this, which is at most 1.</summary>
    public double LeastStep => breaks.Skip(1).Select((value, i) => value - breaks[i]).Append(1).Min();

    public int BandOf(double value) => CountReached(breaks, value);

    /// <summary>For a scale in decibels.</summary>
    public int BandOfEnergy(double energy) => CountReached(breakEnergies, energy);

    private static int CountReached(double[] breaks, double value)
    {
        var band = 0;
        foreach (var threshold in breaks)
            band += value >= threshold ? 1 : 0;
        return band;
    }
}
