using System.Diagnostics;
using NoiseMap.Acoustics;
using NoiseMap.Mapping;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Benchmarks;

/// <summary>The default solver against the precise one, on seeded outdoor points of two real districts.</summary>
internal static class Accuracy
{
    private const int Points = 2000;

    public static void Print(string data)
    {
        Console.WriteLine(
            "| District | Model | Within 0.5 dB | Within 2 dB | Mean difference (dB) | Default (s) | Precise "
                + "(s) |\n|---|---|---|---|---|---|---|"
        );
        foreach (var row in Measure(data))
            Console.WriteLine(
                $"| {row.District} | {row.Model} | {row.WithinHalfDbPct:F1} % | {row.WithinTwoDbPct:F1} % | "
                    + $"{row.MeanDb:+0.00;-0.00;0.00} | {row.DefaultS:F1} | {row.PreciseS:F0} |"
            );
    }

    public static IEnumerable<Agreement> Measure(string data)
    {
        foreach (var district in new[] { "shibuya", "nerima" })
        {
            var site = new Job(
                RunJob.Kind,
                new StudySettings
                {
                    Roads = [Path.Combine(data, district, "roads.geojson")],
                    Buildings = [Path.Combine(data, district, "buildings.geojson")],
                    AssumeTraffic = true,
                }
            ).Load().Site;
            var random = new Random(1);
            var area = site.BuildingBounds;
            var footprints = Footprints.Of(site.Buildings);
            List<(Vec2, double)> points =
            [
                .. Enumerable
                    .InfiniteSequence(0, 1)
                    .Select(_ => new Vec2(
                        area.MinX + area.Width * random.NextDouble(),
                        area.MinY + area.Height * random.NextDouble()
                    ))
                    .Where(place => footprints.BuildingAt(place) is null)
                    .Take(Points)
                    .Select(place => (place, 1.2)),
            ];
            foreach (var model in new[] { BuildingModel.Mixed, BuildingModel.Rows, BuildingModel.Paths })
            {
                var clock = Stopwatch.StartNew();
                var fast = Levels.DayEnergies(site, new() { BuildingModel = model }, points);
                var fastS = clock.Elapsed.TotalSeconds;
                var differences = Levels
                    .DayEnergies(site, new() { BuildingModel = model, Precise = true }, points)
                    .Zip(fast, (slow, quick) => Decibels.FromEnergy(quick / slow))
                    .ToList();
                double Within(double db) => 100.0 * differences.Count(difference => Abs(difference) <= db) / Points;
                yield return new Agreement(
                    district,
                    model,
                    Within(0.5),
                    Within(2),
                    differences.Average(),
                    fastS,
                    clock.Elapsed.TotalSeconds - fastS
                );
            }
        }
    }

    internal sealed record Agreement(
        string District,
        BuildingModel Model,
        double WithinHalfDbPct,
        double WithinTwoDbPct,
        double MeanDb,
        double DefaultS,
        double PreciseS
    );
}
