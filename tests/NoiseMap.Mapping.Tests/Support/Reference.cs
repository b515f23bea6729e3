using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Tests.Support;

/// <summary>
/// The formulas of docs/method.md, summed over a straight road along the x axis. It shares no code and no constant with
/// the product. There is no air absorption and no ground effect, and the traffic is non-steady.
/// </summary>
internal static class Reference
{
    private const double StepM = 0.25;

    public static SolverOptions NoAir { get; } = new() { AirAbsorption = false, ReachM = 10_000 };

    /// <summary><paramref name="gainDb"/> is added to each path from a source.</summary>
    public static double DayDb(Road road, Spot receiver, Func<Spot, VehicleClass, double> gainDb)
    {
        var energy = 0.0;
        foreach (var source in Sources(road))
        {
            foreach (var (vehicle, powerDb) in new[] { (VehicleClass.Light, 82.3), (VehicleClass.Heavy, 88.8) })
            {
                // The power's 10 lg V cancels against the time that a vehicle spends on the step.
                var vehicles = road.Traffic.Day[vehicle] / road.Lanes * StepM / 1000;
                var squaredM2 = Pow(source.Plan.DistanceTo(receiver.Plan), 2) + Pow(source.Z - receiver.Z, 2);
                energy += vehicles * Pow(10, (powerDb - 8 + gainDb(source, vehicle)) / 10) / squaredM2;
            }
        }
        return 10 * Log10(energy);
    }

    /// <summary>
    /// Behind level edges parallel to the road, each as its y and its elevation, the nearest to the road first.
    /// </summary>
    public static double BehindEdgesDb(Road road, Spot receiver, params (double Y, double Z)[] edges) =>
        DayDb(road, receiver, (source, _) =>
        {
            var lengthM = source.Plan.DistanceTo(receiver.Plan);
            var inPlane = edges.Select(edge => new Vec2(
                lengthM * (edge.Y - source.Plan.Y) / (receiver.Plan.Y - source.Plan.Y),
                edge.Z
            ));
            return DiffractionDb(new(0, source.Z), new(lengthM, receiver.Z), [.. inPlane]);
        });

    /// <summary>Behind or inside a building with a flat roof. A path that misses it in plan is not screened.</summary>
    public static double BehindBuildingDb(Road road, Spot receiver, string footprint, double heightM)
    {
        var outline = new WKTReader().Read(footprint).Boundary;
        return DayDb(road, receiver, (source, _) =>
        {
            var start = new Coordinate(source.Plan.X, source.Plan.Y);
            var ray = new LineString([start, new(receiver.Plan.X, receiver.Plan.Y)]);
            var distancesM = ray.Intersection(outline).Coordinates.Select(start.Distance).ToList();
            return distancesM.Count == 0
                ? 0
                : DiffractionDb(
                    new(0, source.Z),
                    new(ray.Length, receiver.Z),
                    [new(distancesM.Min(), heightM), new(distancesM.Max(), heightM)]
                );
        });
    }

    /// <summary>
    /// Over one edge, or over both of a thick obstacle: the stronger, the other as seen from it, and 5 dB.
    /// </summary>
    public static double DiffractionDb(Vec2 source, Vec2 receiver, Vec2[] edges, double spectrumFactor = 0.85)
    {
        double KnifeEdgeDb(double detourM) =>
            (spectrumFactor * detourM) switch
            {
                >= 1 and var x => -20 - 10 * Log10(x),
                >= 0 and var x => -5 - 17 * Asinh(Pow(x, 0.414)),
                var x => Min(0, -5 + 17 * Asinh(Pow(-x, 0.414))),
            };

        var firstM = DetourM(source, edges[0], receiver);
        if (edges.Length == 1)
            return KnifeEdgeDb(firstM);
        var secondM = DetourM(source, edges[1], receiver);
        var otherM = firstM >= secondM ? DetourM(edges[0], edges[1], receiver) : DetourM(source, edges[0], edges[1]);
        return KnifeEdgeDb(Max(firstM, secondM)) + (otherM > 0 ? KnifeEdgeDb(otherM) + 5 : 0);
    }

    /// <summary>Negative where the edge lies under the straight line.</summary>
    private static double DetourM(Vec2 from, Vec2 edge, Vec2 to)
    {
        var detourM = from.DistanceTo(edge) + edge.DistanceTo(to) - from.DistanceTo(to);
        return (to - from).Cross(edge - from) >= 0 ? detourM : -detourM;
    }

    private static IEnumerable<Spot> Sources(Road road) =>
        from lane in Enumerable.Range(0, road.Lanes)
        from step in Enumerable.Range(0, (int)((road.Line[1].X - road.Line[0].X) / StepM))
        let y = road.Line[0].Y + road.WidthM * ((lane + 0.5) / road.Lanes - 0.5)
        select new Spot(new(road.Line[0].X + (step + 0.5) * StepM, y), road.HeightM);
}
