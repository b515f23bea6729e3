using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>The units and colour scales of concentrations.</summary>
internal static class AirUnits
{
    private const int Breaks = 8;

    private static readonly double[] Steps =
    [
        .. from power in Enumerable.Range(-7, 10)
        from digit in new[] { 1, 2, 5 }
        select Round(digit * Pow(10, power), 7),
    ];

    public static MapUnit Ppm { get; } = new(Phrase.Verbatim("ppm"), "ppm", 5);

    public static MapUnit MgM3 { get; } = new(Phrase.Verbatim("mg/m³"), "mg_m3", 5);

    /// <summary>
    /// Breaks at 1, 2 and 5, since concentrations fall by factors. Readings get as many decimals as the web map can
    /// store.
    /// </summary>
    public static ColourScale ScaleUpTo(MapUnit unit, double largestValue)
    {
        var top = Max(Breaks + 2, Array.FindLastIndex(Steps, step => step <= largestValue));
        return Palette.Ramp(
            unit with
            {
                Decimals = (int)Clamp(Floor(Log10(short.MaxValue / Steps[Min(top + 1, Steps.Length - 1)])), 1, 7),
            },
            Steps[(top + 1 - Breaks)..(top + 1)]
        );
    }

    /// <summary>For changes either way.</summary>
    public static ColourScale SignedScaleUpTo(MapUnit unit, double largestChange)
    {
        var upwards = ScaleUpTo(unit, largestChange);
        var sizes = upwards.Breaks.TakeLast(Palette.Differences.Breaks.Count / 2).ToList();
        return new ColourScale(
            [.. sizes.Select(size => -size).Reverse(), .. sizes],
            Palette.Differences.Bands.Select(band => band.Colour),
            upwards.Unit
        );
    }
}
