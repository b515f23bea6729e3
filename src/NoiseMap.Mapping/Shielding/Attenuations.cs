using System.Runtime.CompilerServices;
using NoiseMap.Acoustics;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// An edition's corrections as factors on energy. The precise solver takes each from its formula; the default one reads
/// tables made of the same formulas, which are within 0.01 dB and need no logarithm.
/// </summary>
internal sealed class Attenuations
{
    // The edge's curve is steep near zero, so its table is spaced evenly in the bits of a float: 32 steps in each
    // doubling.
    private const int FractionBits = 18;
    private const float SmallestX = 1f / (1 << 30);
    private const float LargestX = 1 << 14;
    private const double AirStepM = 8;

    private static readonly int FirstBits = BitConverter.SingleToInt32Bits(SmallestX);

    private readonly float[]? inShadow;
    private readonly float[]? inView;
    private readonly double[]? air;
    private readonly bool airAbsorbs;
    private readonly double wedgeAllowance;

    public Attenuations(Edition edition, bool airAbsorbs, bool tabulate)
    {
        Edition = edition;
        this.airAbsorbs = airAbsorbs;
        Thick = Decibels.ToEnergy(edition.Diffraction.ThickObstacleDb);
        wedgeAllowance = Decibels.ToEnergy(edition.Diffraction.WedgeAllowanceDb);
        if (!tabulate)
            return;
        var xs = Enumerable
            .Range(0, ((BitConverter.SingleToInt32Bits(LargestX) - FirstBits) >> FractionBits) + 2)
            .Select(i => BitConverter.Int32BitsToSingle(FirstBits + (i << FractionBits)))
            .ToArray();
        inShadow = Array.ConvertAll(xs, x => (float)KnifeEdge(x));
        inView = Array.ConvertAll(xs, x => (float)KnifeEdge(-x));
        air = [.. Enumerable.Range(0, 1024).Select(i => Air(i * AirStepM))];
    }

    public Edition Edition { get; }

    public double Thick { get; }

    /// <summary>The factor of a thin edge at x = c_spec δ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double KnifeEdge(double x)
    {
        if ((x >= 0 ? inShadow : inView) is not { } table)
            return Decibels.ToEnergy(Edition.Diffraction.KnifeEdgeDb(x, 1));
        var bits = BitConverter.SingleToInt32Bits(float.ClampNative((float)Abs(x), SmallestX, LargestX)) - FirstBits;
        var i = bits >> FractionBits;
        return table[i] + (table[i + 1] - table[i]) * ((bits & ((1 << FractionBits) - 1)) * (1f / (1 << FractionBits)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Wedge(double x) => double.MinNative(1, KnifeEdge(x) * wedgeAllowance);

    public double Air(double distanceM)
    {
        var steps = distanceM / AirStepM;
        if (air is null || steps >= air.Length - 1)
            return airAbsorbs ? Decibels.ToEnergy(Edition.Air.CorrectionDb(distanceM)) : 1;
        var i = (int)steps;
        return air[i] + (air[i + 1] - air[i]) * (steps - i);
    }
}
