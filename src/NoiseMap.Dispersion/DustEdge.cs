namespace NoiseMap.Dispersion;

/// <summary>
/// A straight edge of a source, seen from a receiver at some distance from its line. It gives ∫
/// <see cref="DustFall.AlongRay"/> dφ in closed form, with φ measured from the perpendicular. Far edges less near edges
/// is then the method's ∫ ln(x2/x1) dθ, for a source of any shape.
/// </summary>
internal readonly struct DustEdge
{
    // ζ(2n) / (n (2n + 1)) from n = 16 down to 1, which gives Clausen's function to 1e-12.
    private static readonly double[] Series =
    [
        .. Enumerable.Range(1, 16).Reverse().Select(n => Zeta(2 * n) / (n * (2 * n + 1))),
    ];

    private readonly double logTwice;
    private readonly double nearest;
    private readonly double farthest;
    private readonly double atNearest;
    private readonly double reachM;

    public DustEdge(double distanceM, double reachM)
    {
        logTwice = Log(2 * distanceM);
        nearest = distanceM < 1 ? Acos(distanceM) : 0;
        farthest =
            distanceM >= reachM ? 0
            : double.IsFinite(reachM) ? Acos(distanceM / reachM)
            : PI / 2;
        this.reachM = reachM;
        atNearest = nearest > 0 ? Unbounded(nearest) : 0;
    }

    /// <summary>From the perpendicular to an angle within ±π/2.</summary>
    public double UpTo(double angle)
    {
        var size = Abs(angle);
        var sum =
            Unbounded(Clamp(size, nearest, farthest))
            - atNearest
            + (size > farthest ? (size - farthest) * Log(reachM) : 0);
        return angle < 0 ? -sum : sum;
    }

    // The terms from 100 on are summed by Euler and Maclaurin's formula.
    private static double Zeta(int power) =>
        Enumerable.Range(1, 99).Sum(k => Pow(k, -power))
        + Pow(100, 1 - power) / (power - 1)
        + Pow(100, -power) / 2
        + power * Pow(100, -power - 1) / 12;

    private static double Clausen(double angle)
    {
        var squared = angle * angle / (Tau * Tau);
        var sum = 0.0;
        foreach (var term in Series)
            sum = (sum + term) * squared;
        return angle > 0 ? angle * (1 - Log(angle) + sum) : 0;
    }

    /// <summary>∫ ln(p / cos φ) dφ.</summary>
    private double Unbounded(double angle) => angle * logTwice - Clausen(PI - 2 * angle) / 2;
}
