using NoiseMap.Dispersion;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// <see cref="MachineWeather.At"/> tabulated on rings around the source. Each ring is a running sum over the bearing,
/// so the mean over any arc costs two readings. That mean is what makes a patch's share grow evenly as it passes
/// abreast of a receiver, where a plume starts with a step.
/// </summary>
internal sealed class MachineKernel
{
    // The steps lie on the 16 points, and so between bins.
    private const int BinsPerPoint = 32;
    private const int Bins = BinsPerPoint * WindRose.Points;
    private const double RingsPerE = 14;

    private readonly double coreM;
    private readonly double[]?[] rings;
    private readonly Func<double, double[]> ringAt;

    public MachineKernel(MachineWeather weather, MachineExhaust exhaust, double heightM, double reachM)
    {
        coreM = Min(exhaust.WidthM / 2, 5);
        rings = new double[]?[(int)RingOf(2 * reachM + 10) + 2];
        ringAt = radiusM => Ring(weather, exhaust, heightM, radiusM);
    }

    /// <summary>
    /// The mean over an arc, whose bearing from the source is clockwise from north. Angles are in radians.
    /// </summary>
    public double Mean(double distanceM, double bearing, double halfArc)
    {
        var place = Min(RingOf(distanceM), rings.Length - 1.001);
        var middle = bearing * (Bins / Tau);
        var half = Clamp(halfArc * (Bins / Tau), 0.25, Bins / 2);
        var from = middle - half - Bins * Floor((middle - half) / Bins);
        var inner = (int)place;
        return double.Lerp(
                Between(inner, from, from + 2 * half),
                Between(inner + 1, from, from + 2 * half),
                place - inner
            ) / (2 * half);
    }

    private double RingOf(double distanceM) => RingsPerE * Log(1 + distanceM / coreM);

    private double Between(int ring, double from, double to)
    {
        // Threads that race here make the same ring.
        var sums = rings[ring] ??= ringAt(Max(coreM * (Exp(ring / RingsPerE) - 1), 0.001));
        return Max(0, (to < Bins ? UpTo(sums, to) : sums[Bins] + UpTo(sums, to - Bins)) - UpTo(sums, from));
    }

    private static double UpTo(double[] sums, double place)
    {
        var bin = Min((int)place, Bins - 1);
        return sums[bin] + (sums[bin + 1] - sums[bin]) * (place - bin);
    }

    private static double[] Ring(MachineWeather weather, MachineExhaust exhaust, double heightM, double radiusM)
    {
        var sums = new double[Bins + 1];
        var calm = 0.0;
        var factor = weather.SpeedFactorOf(exhaust);
        foreach (var (stability, sharesPerMs, calmShare) in weather.Classes)
        {
            calm += calmShare * exhaust.InCalm(stability, radiusM, heightM);
            // One side of one plume serves both sides of all sixteen.
            for (var off = 0; off < Bins / 4; off++)
            {
                var (sin, cos) = SinCos((off + 0.5) * Tau / Bins);
                var plume = exhaust.InWind(stability, factor, radiusM * cos, radiusM * sin, heightM);
                for (var point = 0; point < WindRose.Points; point++)
                {
                    var axis = point * BinsPerPoint + Bins / 2;
                    sums[(axis + off) % Bins + 1] += sharesPerMs[point] * plume;
                    sums[(axis - off - 1) % Bins + 1] += sharesPerMs[point] * plume;
                }
            }
        }
        for (var bin = 1; bin <= Bins; bin++)
            sums[bin] += sums[bin - 1] + calm;
        return sums;
    }
}
