namespace NoiseMap.Acoustics;

/// <summary>
/// Excess attenuation over unpaved ground. docs/method.md has the formulas, and their names K, f, g and h.
/// </summary>
public sealed class GroundEffect
{
    private readonly Surface?[] byType;
    private readonly double lowestPathM;

    // On hard ground, the onset of a path lower than this follows a formula of its own, with h.
    private readonly double lowOnHardM;
    private readonly Cubic h;

    internal GroundEffect(EditionFile file)
    {
        Surface Read(string type) =>
            new(
                Array.ConvertAll(file.Table($"ground.{type}.k", 6), row => new Slope(
                    row[0],
                    row[1],
                    row[2],
                    row[3],
                    row[4],
                    row[5]
                )),
                Array.ConvertAll(file.Table($"ground.{type}.f", 5), row => new Exponent(
                    row[0],
                    Cubic.Of(row.AsSpan(1))
                )),
                Cubic.Of(file.Row($"ground.{type}.g", 4))
            );

        byType = [null, Read("hard"), Read("grass"), Read("soft")];
        var low = file.Row("ground.hard.low", 5);
        lowOnHardM = low[0];
        h = Cubic.Of(low.AsSpan(1));
        lowestPathM = file.Number("ground.lowest_path_m");
        FloorDb = file.Number("ground.floor_db");
    }

    /// <summary>The sum over a path's stretches is never below this.</summary>
    public double FloorDb { get; }

    /// <summary>
    /// −K lg(r/r_c) for one stretch of one ground type, from the path's length over it and its heights at both ends.
    /// </summary>
    public double StretchDb(GroundType ground, double lengthM, double startHeightM, double endHeightM)
    {
        if (byType[(int)ground] is not { } surface)
            return 0;
        var ha = Max((startHeightM + endHeightM) / 2, lowestPathM);
        var z = Min(Abs(startHeightM - endHeightM) / (2 * ha), 1);
        var f = RangeOf(surface.F, z).At(z);
        var g = surface.G.At(z);
        var onsetM =
            ground == GroundType.Hard && ha < lowOnHardM
                ? g * Pow(lowOnHardM, f) * Pow(10, (ha - lowOnHardM) * h.At(z))
                : g * Pow(ha, f);
        if (lengthM <= onsetM)
            return 0;
        return -RangeOf(surface.K, ha).At(ha) * Log10(lengthM / onsetM);
    }

    private static T RangeOf<T>(T[] ranges, double value)
        where T : Range
    {
        var i = ranges.Length - 1;
        while (i > 0 && value < ranges[i].From)
            i--;
        return ranges[i];
    }

    /// <summary>A formula that holds from one value up to that of the next.</summary>
    private abstract record Range(double From);

    /// <summary>K, by the path's mean height.</summary>
    private sealed record Slope(
        double From,
        double Constant,
        double Linear,
        double Square,
        double Root,
        double RootOffsetM
    ) : Range(From)
    {
        public double At(double ha) => Constant + Linear * ha + Square * ha * ha + Root * Sqrt(ha + RootOffsetM);
    }

    /// <summary>f, by the path's tilt.</summary>
    private sealed record Exponent(double From, Cubic Curve) : Range(From)
    {
        public double At(double z) => Curve.At(z - From);
    }

    private sealed record Surface(Slope[] K, Exponent[] F, Cubic G);
}
