using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Benchmarks;

/// <summary>Loads Tokyo's buildings, and ten copies of them side by side, each in a fresh process.</summary>
internal static partial class LoadBenchmark
{
    public static void Run(string data)
    {
        var (original, folder) = (Path.Combine(data, "tokyo", "buildings.geojson.gz"), Directory.CreateTempSubdirectory());
        var tenfold = Path.Combine(folder.FullName, "tenfold.geojsonl.gz");
        using (var writer = new StreamWriter(new GZipStream(File.Create(tenfold), CompressionLevel.Fastest)))
        {
            using var reader = new StreamReader(new GZipStream(File.OpenRead(original), CompressionMode.Decompress));
            var features = reader.ReadToEnd().Split('\n').Where(line => line.StartsWith("{\"type\":\"Feature\",", StringComparison.Ordinal)).Select(line => line[..(line.LastIndexOf("]}}", StringComparison.Ordinal) + 3)]).ToList();
            for (var copy = 0; copy < 10; copy++)
                features.ForEach(line => writer.WriteLine(Longitude().Replace(line, match => $"{double.Parse(match.ValueSpan, provider: null) + 0.08 * (copy - 5):F7}")));
        }
        Console.WriteLine("| Buildings | Seconds | Peak MB |\n|---|---|---|");
        foreach (var path in new[] { original, tenfold })
            Process.Start(Environment.ProcessPath!, ["load-once", path]).WaitForExit();
        folder.Delete(recursive: true);
    }

    public static void LoadOnce(string path)
    {
        var clock = Stopwatch.StartNew();
        var site = new Job(new StudySettings { Buildings = [path] }).Load().Site;
        Console.WriteLine($"| {site.Buildings.Count:N0} | {clock.Elapsed.TotalSeconds:F1} | {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} |");
    }

    [GeneratedRegex(@"(?<=\[)139\.[0-9]+")]
    private static partial Regex Longitude();
}
