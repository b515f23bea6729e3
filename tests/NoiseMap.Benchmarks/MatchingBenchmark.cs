using System.Diagnostics;
using System.Text;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Benchmarks;

/// <summary>
/// Reads the roads of a made-up prefecture with and without a layer of counts that lies 15 m off. It is a lattice of
/// 45 by 45 km with a street every 150 m, of which every tenth is a divided main road.
/// </summary>
internal static class MatchingBenchmark
{
    private const int SideM = 45_000;
    private const int BlockM = 150;
    private const int FeatureM = 150;
    private const int SectionM = 1500;

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("noisemap-matching");
        try
        {
            var settings = new StudySettings
            {
                Roads = [Write(folder, "roads", Roads())],
                Out = Path.Combine(folder.FullName, "out"),
            };
            Measure("Without counts", settings);
            Measure("With counts", settings with { Traffic = [Write(folder, "counts", Counts())] });
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Measure(string name, StudySettings settings)
    {
        var clock = Stopwatch.StartNew();
        var roads = new Job(RunJob.Kind, settings).Load().Site.Roads;
        var seconds = clock.Elapsed.TotalSeconds;
        var allKm = roads.Sum(road => Polyline.Length(road.Line)) / 1000;
        var countedKm = roads.Where(road => road.HasTraffic).Sum(road => Polyline.Length(road.Line)) / 1000;
        Console.WriteLine($"{name}: {roads.Count:N0} roads, {allKm:N0} km, {countedKm:N0} km counted, {seconds:F1} s");
    }

    private static IEnumerable<string> Roads()
    {
        const string carriageway = "\"highway\":\"primary\",\"oneway\":\"yes\"";
        foreach (var (isAcross, offsetM, fromM) in Lattice(BlockM, FeatureM))
        {
            var toM = fromM + FeatureM;
            if (offsetM % SectionM != 0)
            {
                yield return Line("\"highway\":\"residential\"", isAcross, offsetM, fromM, toM);
                continue;
            }
            yield return Line(carriageway, isAcross, offsetM + 6, fromM, toM);
            yield return Line(carriageway, isAcross, offsetM - 6, toM, fromM);
        }
    }

    private static IEnumerable<string> Counts() =>
        Lattice(SectionM, SectionM)
            .Select(
                (part, i) =>
                    Line($"\"aadt\":{10_000 + i}", part.IsAcross, part.OffsetM + 15, part.FromM, part.FromM + SectionM)
            );

    private static IEnumerable<(bool IsAcross, int OffsetM, int FromM)> Lattice(int apartM, int lengthM) =>
        from direction in Enumerable.Range(0, 2)
        from street in Enumerable.Range(0, SideM / apartM)
        from piece in Enumerable.Range(0, SideM / lengthM)
        select (direction == 1, street * apartM, piece * lengthM);

    private static string Line(string properties, bool isAcross, int offsetM, int fromM, int toM)
    {
        string Point(int step)
        {
            var alongM = fromM + (toM - fromM) * step / 5;
            return isAcross ? $"[{offsetM},{alongM}]" : $"[{alongM},{offsetM}]";
        }

        var points = string.Join(',', Enumerable.Range(0, 6).Select(Point));
        var geometry = $$"""{"type":"LineString","coordinates":[{{points}}]}""";
        return "{\"type\":\"Feature\",\"properties\":{" + properties + "},\"geometry\":" + geometry + "}";
    }

    private static string Write(DirectoryInfo folder, string name, IEnumerable<string> features)
    {
        var path = Path.Combine(folder.FullName, name + ".geojson");
        var text = new StringBuilder(
            """{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:6677"}},"""
        );
        text.Append("\"features\":[").AppendJoin(",\n", features).Append("]}");
        File.WriteAllText(path, text.ToString());
        return path;
    }
}
