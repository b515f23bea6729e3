using System.Diagnostics;
using System.Text.Json.Nodes;
using NoiseMap.Mapping;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Benchmarks;

/// <summary>The time that a barrier of 500 m takes, from files to files on two threads. The target is 30 s.</summary>
internal static class BarrierBenchmark
{
    private const double TargetSeconds = 30;

    /// <summary>Without real data, only the made-up street is designed.</summary>
    public static void Run(string? data)
    {
        var folder = Directory.CreateTempSubdirectory("noisemap-barrier").FullName;
        try
        {
            Time("made-up street", folder, Street(folder) with { BarrierDesign = new() { Along = "0,10,500,10" } });
            if (data is null)
                return;
            Time(
                "nerima, Kannana-dori",
                folder,
                new StudySettings
                {
                    Roads = [Path.Combine(data, "nerima", "roads.geojson")],
                    Buildings = [Path.Combine(data, "nerima", "buildings.geojson")],
                    AssumeTraffic = true,
                    Defaults = new Dictionary<string, string> { ["roads.speed_kmh"] = "60" },
                    BarrierDesign = new()
                    {
                        Roads = ["28019873"],
                        Side = RoadSide.Left,
                        Openings = ["0-1500,2000-4000"],
                    },
                }
            );
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void Time(string name, string folder, StudySettings settings)
    {
        var clock = Stopwatch.StartNew();
        var cpuBefore = Environment.CpuUsage.TotalTime;
        var record = JsonNode.Parse(
            BarrierStudy.Run(settings with { Out = Path.Combine(folder, "out"), Threads = 2 }).Json
        )!;
        var seconds = clock.Elapsed.TotalSeconds;
        var dwellings = record["targets"]!["dwellings"]!;
        Console.WriteLine(
            $"{name}: {seconds:F1} s ({(Environment.CpuUsage.TotalTime - cpuBefore).TotalSeconds:F1} s of CPU), "
                + $"{(seconds < TargetSeconds ? "met" : "MISSED")}; "
                + $"{record["area_m2"]} m²; of {dwellings["chosen"]} dwellings, {dwellings["exceeding_before"]} "
                + $"exceed without it and {dwellings["exceeding_after"]} with it"
        );
    }

    /// <summary>Three seeded rows of houses, with a block of flats now and then, beside four busy lanes.</summary>
    private static StudySettings Street(string folder)
    {
        string Write(string name, IEnumerable<string> features)
        {
            var path = Path.Combine(folder, name);
            File.WriteAllText(
                path,
                $"{{'type':'FeatureCollection','features':[{string.Join(',', features)}]}}".Replace('\'', '"')
            );
            return path;
        }

        var random = new Random(1);
        var buildings =
            from row in Enumerable.Range(0, 3)
            from plot in Enumerable.Range(0, 35)
            let x = 5 + 14 * plot
            let y = 16 + 15 * row + random.Next(4)
            select $"{{'type':'Feature','properties':{{'height_m':{(random.Next(10) == 0 ? 15 : 7)}}},'geometry':{{'type':'Polygon','coordinates':[[[{x},{y}],[{x + 10},{y}],[{x + 10},{y + 9}],[{x},{y + 9}],[{x},{y}]]]}}}}";
        const string road =
            "{'type':'Feature','properties':{'light_day_vph':2200,'heavy_day_vph':520,'light_night_vph':600,'heavy_night_vph':400,'speed_kmh':60,'lanes':4,'width_m':14,'verge_m':3},"
            + "'geometry':{'type':'LineString','coordinates':[[-600,0],[1100,0]]}}";
        return new StudySettings
        {
            Roads = [Write("roads.geojson", [road])],
            Buildings = [Write("buildings.geojson", buildings)],
            Crs = "local",
        };
    }
}
