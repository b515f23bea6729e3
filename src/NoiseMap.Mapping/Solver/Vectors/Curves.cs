using System.Runtime.CompilerServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// An edition's corrections as factors on energy, for eight paths at once and without a logarithm. They are fitted to
/// its formulas.
/// </summary>
internal sealed class Curves
{
    private const double FitWithinDb = 0.02;
    private readonly Polynomial edgeGrowth;
    private readonly Polynomial airDb;
    private readonly Polynomial bendScale;
    private readonly float grazing;
    private readonly float deep;
    private readonly float wedgeAllowance;
    private readonly float airRangeM;

    public Curves(Attenuations exact, bool airAbsorbs)
    {
        var edition = exact.Edition;
        var edge = exact.Edition.Diffraction;
        Exact = exact;
        Thick = (float)exact.Thick;
        wedgeAllowance = (float)Decibels.ToEnergy(edge.WedgeAllowanceDb);
        grazing = (float)Decibels.ToEnergy(edge.KnifeEdgeDb(0, 1));
        deep = (float)Decibels.ToEnergy(edge.KnifeEdgeDb(1, 1));
        airRangeM = (float)edition.Air.RangeM;
        // The curve is steep at x = 0, and smooth in the fourth root of x.
        edgeGrowth = new(root =>
            Decibels.ToEnergy(edge.KnifeEdgeDb(0, 1) - edge.KnifeEdgeDb(Min(Pow(root, 4), 1 - 1e-9), 1))
        );
        airDb = new(share => airAbsorbs ? edition.Air.CorrectionDb(share * airRangeM) : 0);
        bendScale = new(less => Pow(1 - less / 2, edition.Rows.DepthExponent));
        Fit = true;
        for (var x = 1e-4f; x < 1e3; x *= 1.5f)
            Fit &=
                IsClose(KnifeEdge(All(x)), edge.KnifeEdgeDb(x, 1))
                && IsClose(KnifeEdge(All(-x)), edge.KnifeEdgeDb(-x, 1));
    }

    /// <summary>
    /// False for a user's edition whose curve the polynomial cannot follow. Its paths are then traced one by one.
    /// </summary>
    public bool Fit { get; }
    public Attenuations Exact { get; }
    public float Thick { get; }

    /// <summary>The factor of a thin edge at x = c_spec δ.</summary>
    [MethodImpl(Inline)]
    public Floats KnifeEdge(Floats x)
    {
        Floats growth = edgeGrowth.At(Sqrt(Sqrt(Min(Abs(x), 1))));
        Floats isShallow = x < 1;
        return If(x < 0, Min(growth * grazing, 1), If(isShallow, All(grazing), All(deep)) / If(isShallow, growth, x));
    }

    [MethodImpl(Inline)]
    public Floats AsWedge(Floats knifeEdge) => Min(knifeEdge * wedgeAllowance, 1);

    public Floats Wedge(Floats x) => AsWedge(KnifeEdge(x));

    public Floats Air(Floats distanceM) => ToEnergy(airDb.At(Min(distanceM * (1 / airRangeM), 1)));

    /// <summary>The factor on the rear group's loss where a bend makes it this share as deep, from 0.5 to 1.</summary>
    [MethodImpl(Inline)]
    public Floats BendScale(Floats depthShare) => bendScale.At(2 - 2 * depthShare);

    private static bool IsClose(Floats factor, double expectedDb) =>
        Abs(Decibels.FromEnergy(factor[0]) - expectedDb) < FitWithinDb;
}
