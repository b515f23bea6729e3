global using Seasonal = System.Runtime.Intrinsics.Vector256<double>;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>
/// A piece of ground that raises dust evenly: closed rings with the inside on their left. Its strength is, for each
/// <see cref="Season"/>, what one square metre lays in a working day at 1 m in a wind of 1 m/s.
/// </summary>
internal sealed record DustPatch(Vec2[][] Rings, Seasonal Strength)
{
    private const double SectorAngle = Tau / WindRose.Points;

    public Box Bounds { get; } = Box.Around(Rings[0]);

    /// <summary>Adds ∬ x⁻² dA for each wind's upwind sector, exactly.</summary>
    public void Integrate(Vec2 receiver, double reachM, Span<double> sectors)
    {
        foreach (var ring in Rings)
        {
            for (var i = 1; i < ring.Length; i++)
                AddEdge(ring[i - 1] - receiver, ring[i] - receiver, reachM, sectors);
        }
    }

    /// <summary>
    /// The slow twin of <see cref="Integrate"/>: it clips each edge to each sector, and walks along it in short steps.
    /// </summary>
    public void IntegrateBySteps(Vec2 receiver, double reachM, Span<double> sectors)
    {
        for (var point = 0; point < WindRose.Points; point++)
        {
            var first = Heading((point - 0.5) * SectorAngle);
            var last = Heading((point + 0.5) * SectorAngle);
            foreach (var ring in Rings)
            {
                for (var i = 1; i < ring.Length; i++)
                {
                    var a = ring[i - 1] - receiver;
                    var b = ring[i] - receiver;
                    var from = 0.0;
                    var to = 1.0;
                    KeepPositive(a.Cross(first), b.Cross(first), ref from, ref to);
                    KeepPositive(last.Cross(a), last.Cross(b), ref from, ref to);
                    if (from < to)
                        sectors[point] += Walk(Vec2.Lerp(a, b, from), Vec2.Lerp(a, b, to), reachM);
                }
            }
        }
    }

    /// <summary>A direction in sectors: its whole part, modulo 16, is the point of the compass.</summary>
    public static double InSectors(Vec2 direction) =>
        Atan2(direction.X, direction.Y) / SectorAngle + WindRose.Points + 0.5;

    private static void AddEdge(Vec2 a, Vec2 b, double reachM, Span<double> sectors)
    {
        // An edge that runs anticlockwise about the receiver is a far side, and adds. Either kind is swept clockwise,
        // as the compass is.
        var cross = a.Cross(b);
        var lengthM = a.DistanceTo(b);
        if (cross == 0)
            return;
        (a, b) = cross > 0 ? (b, a) : (a, b);
        var distanceM = Abs(cross) / lengthM;
        var along = (b - a) * (1 / lengthM);
        var start = InSectors(a);
        var edge = new DustEdge(distanceM, reachM);
        var from = Atan2(a.Dot(along), distanceM);
        var to = Atan2(b.Dot(along), distanceM);
        var before = edge.UpTo(from);
        var angle = from;
        for (var point = (int)start; angle < to; point++)
        {
            angle = Min(to, from + (point + 1 - start) * SectorAngle);
            var after = edge.UpTo(angle);
            sectors[point % WindRose.Points] += Sign(cross) * (after - before);
            before = after;
        }
    }

    private static Vec2 Heading(double bearing) => new(Sin(bearing), Cos(bearing));

    private static void KeepPositive(double atStart, double atEnd, ref double from, ref double to)
    {
        if (atStart < 0)
            from = atEnd < 0 ? 1 : Max(from, atStart / (atStart - atEnd));
        else if (atEnd < 0)
            to = Min(to, atStart / (atStart - atEnd));
    }

    // Gauss's two points in each step, of a hundredth of the distance. Steps shrink towards the reach, where the
    // integrand has a kink.
    private static double Walk(Vec2 a, Vec2 b, double reachM)
    {
        const double StepShare = 0.01;
        const double ShortestStepM = 0.01;
        const double GaussOffset = 0.28867513459481287;
        var lengthM = a.DistanceTo(b);
        var along = (b - a).Unit;
        var sum = 0.0;
        double At(double metres)
        {
            var distanceM = (a + along * metres).Length;
            return distanceM > 1 ? DustFall.AlongRay(distanceM, reachM) * a.Cross(along) / (distanceM * distanceM) : 0;
        }
        for (double doneM = 0, stepM; lengthM - doneM > 1e-9; doneM += stepM)
        {
            var awayM = (a + along * doneM).Length;
            stepM = Min(lengthM - doneM, Max(ShortestStepM, Min(StepShare * awayM, Abs(awayM - reachM))));
            sum += stepM / 2 * (At(doneM + (0.5 - GaussOffset) * stepM) + At(doneM + (0.5 + GaussOffset) * stepM));
        }
        return sum;
    }
}
