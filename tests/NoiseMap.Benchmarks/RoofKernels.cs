using System.Runtime.Intrinsics;
using BenchmarkDotNet.Attributes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Solver.Vectors;

namespace NoiseMap.Benchmarks;

/// <summary>One path over a flat roof: from the formulas, from tables, and eight at a time.</summary>
public class RoofKernels
{
    private const int Paths = 1024;
    private readonly Attenuations formulas = new(Edition.Rtn2013, true, tabulate: false);
    private readonly Attenuations tables = new(Edition.Rtn2013, true, tabulate: true);
    private readonly BundleObstruction bundles = new(
        new Curves(new Attenuations(Edition.Rtn2013, true, tabulate: true), true)
    );
    private readonly float[] lengthsM = [.. Enumerable.Range(0, Paths).Select(i => 30 + i * 0.4f)];

    [Benchmark(Baseline = true, OperationsPerInvoke = Paths)]
    public double Formulas() => OneByOne(formulas);

    [Benchmark(OperationsPerInvoke = Paths)]
    public double Tables() => OneByOne(tables);

    [Benchmark(OperationsPerInvoke = Paths)]
    public float Vectors()
    {
        Vector256<float> sum = default;
        Vector256<float> roofZ = FloatSlots.All(7);
        for (var first = 0; first < Paths; first += FloatSlots.Width)
        {
            var lengthM = Vector256.Create(lengthsM, first);
            var sight = new Sight
            {
                ReceiverZ = FloatSlots.All(1.2f),
                LengthM = lengthM,
                DirectM = FloatSlots.Hypot(lengthM, FloatSlots.All(1.2f)),
                SpectrumFactor = FloatSlots.All(0.85f),
            };
            sum += bundles.OverRoof(FloatSlots.All(8), roofZ, lengthM - 5, roofZ, sight);
        }
        return Vector256.Sum(sum);
    }

    private double OneByOne(Attenuations curves)
    {
        var sum = 0.0;
        foreach (var lengthM in lengthsM)
            sum += Obstruction.OverRoof(
                default,
                new(8, 7),
                new(lengthM - 5, 7),
                new(lengthM, 1.2),
                new Vec2(lengthM, 1.2).Length,
                0.85,
                curves
            );
        return sum;
    }
}
