using System.Runtime.CompilerServices;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Planar;

/// <summary>
/// A smooth function on 0..1 as a polynomial of degree seven, so that eight values cost a few multiplications.
/// </summary>
internal readonly struct Polynomial
{
    private const int Terms = 8;
    private readonly float c0;
    private readonly float c1;
    private readonly float c2;
    private readonly float c3;
    private readonly float c4;
    private readonly float c5;
    private readonly float c6;
    private readonly float c7;

    /// <summary>Passes through the function at Chebyshev's points, both ends among them.</summary>
    public Polynomial(Func<double, double> function)
    {
        Span<double> xs = stackalloc double[Terms];
        Span<double> newton = stackalloc double[Terms];
        Span<double> powers = stackalloc double[Terms];
        for (var i = 0; i < Terms; i++)
        {
            xs[i] = (1 - Cos(PI * i / (Terms - 1))) / 2;
            newton[i] = function(xs[i]);
        }
        for (var order = 1; order < Terms; order++)
        {
            for (var i = Terms - 1; i >= order; i--)
                newton[i] = (newton[i] - newton[i - 1]) / (xs[i] - xs[i - order]);
        }
        for (var i = Terms - 1; i >= 0; i--)
        {
            for (var power = Terms - 1; power >= 0; power--)
                powers[power] = (power > 0 ? powers[power - 1] : newton[i]) - xs[i] * powers[power];
        }
        c0 = (float)powers[0];
        c1 = (float)powers[1];
        c2 = (float)powers[2];
        c3 = (float)powers[3];
        c4 = (float)powers[4];
        c5 = (float)powers[5];
        c6 = (float)powers[6];
        c7 = (float)powers[7];
    }

    // Estrin's order, whose halves do not wait for each other.
    [MethodImpl(Inline)]
    public Floats At(Floats x)
    {
        var x2 = x * x;
        return c0 + x * c1 + x2 * (c2 + x * c3) + x2 * x2 * (c4 + x * c5 + x2 * (c6 + x * c7));
    }
}
