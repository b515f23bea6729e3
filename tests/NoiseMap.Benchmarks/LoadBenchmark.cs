using System.Diagnostics;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Benchmarks;

/// <summary>The time and memory that reading a folder's roads and buildings takes.</summary>
internal static class LoadBenchmark
{
    public static void Run(string folder)
    {
        var clock = Stopwatch.StartNew();
        var loaded = new Job(
            RunJob.Kind,
            new StudySettings
            {
                Roads = [Path.Combine(folder, "roads.geojson")],
                Buildings = [Path.Combine(folder, "buildings.geojson")],
            }
        ).Load();
        Console.WriteLine(
            $"{loaded.Site.Buildings.Count:N0} buildings in {clock.Elapsed.TotalSeconds:F1} s "
                + $"({Environment.CpuUsage.TotalTime.TotalSeconds:F1} s of CPU, "
                + $"{GC.GetTotalPauseDuration().TotalSeconds:F1} s collecting); "
                + $"{Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:N0} MB at the peak, "
                + $"{GC.GetTotalMemory(forceFullCollection: true) / 1e6:N0} MB kept"
        );
        GC.KeepAlive(loaded);
    }
}
