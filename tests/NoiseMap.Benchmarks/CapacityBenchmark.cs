using System.Diagnostics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Jobs.Capacity;
using NoiseMap.Mapping.Jobs.Capacity.Links;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Benchmarks;

/// <summary>
/// Times the capacity of every link in a folder, on two threads. Then it builds the scene anew at the capacity of some,
/// and says how near the edge their limits come.
/// </summary>
internal static class CapacityBenchmark
{
    public static void Run(string folder, int roundTrips = 100)
    {
        var clock = Stopwatch.StartNew();
        var job = new Job(
            CapacityJob.Kind,
            new StudySettings
            {
                Roads = [Path.Combine(folder, "roads.geojson")],
                Buildings = [Path.Combine(folder, "buildings.geojson")],
                AssumeTraffic = true,
                Threads = 2,
            }
        );
        var site = job.LoadWithTraffic().Site;
        var scene = new NoiseScene(site, job.Solving, job.Workers, job.Log);
        var map = new StandardMap(site, job.Standard);
        var homes = Homes.Solve(site.Buildings, [], scene, map, job.Workers, null);
        var todayCpu = Environment.CpuUsage.TotalTime;
        var links = NetworkCapacity.Of(site, scene, job.Standard, homes, job.Workers).Links;
        Console.WriteLine(
            $"{links.Count:N0} links in {clock.Elapsed.TotalSeconds:F1} s "
                + $"({Environment.CpuUsage.TotalTime.TotalSeconds:F1} s of CPU, {todayCpu.TotalSeconds:F1} s of it for "
                + $"today's levels); "
                + $"{Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:N0} MB at the peak"
        );
        foreach (var period in Periods.Both)
            Console.WriteLine(
                $"{period}: "
                    + $"{string.Join(", ", links.CountBy(link => link[period].Status).OrderBy(count => count.Key).Select(count => $"{count.Key} {count.Value}"))}; at a step {links.Count(link => link[period].IsAtStep)}"
            );

        var limited = links.Where(link => link.Day.Factor > 0 || link.Night.Factor > 0).ToList();
        List<(double OverDb, bool Meets, bool IsAtStep)> trips = [];
        foreach (var link in limited.Where((_, i) => i % Math.Max(limited.Count / roundTrips, 1) == 0))
        {
            var anew = new NoiseScene(
                site with
                {
                    Roads = link.Link.Scaled(site.Roads, link.Applied),
                },
                job.Solving,
                job.Workers,
                new NoticeLog()
            );
            foreach (var period in Periods.Both.Where(period => link[period].Factor > 0))
            {
                var worst = Homes
                    .Solve([link[period].Limit!.Value.Home.Building!], [], anew, map, job.Workers, null)
                    .All[0]
                    .Today.Worst(period);
                trips.Add((worst.LevelDb!.Value - worst.LimitDb!.Value, worst.Meets, link[period].IsAtStep));
            }
        }
        var onEdge = trips
            .Where(trip => !trip.IsAtStep)
            .Select(trip => trip.OverDb)
            .DefaultIfEmpty(double.NaN)
            .ToList();
        Console.WriteLine(
            $"{trips.Count} round trips: {trips.Count(trip => trip.Meets)} meet the standard, "
                + $"{trips.Count(trip => trip.IsAtStep)} are at a step, and the others lie {onEdge.Min():F3} to "
                + $"{onEdge.Max():F3} dB above its figure"
        );
    }
}
