using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;

namespace NoiseMap.Benchmarks.Targets;

/// <summary>What one run took: its stages as run.json has them, and the whole process.</summary>
internal sealed record Cost(double ReadS, double ComputeS, double WriteS, double WholeS, double PeakMb);

/// <summary>
/// The tool as users get it, compiled ahead of time, in a temporary folder. It is published when first run.
/// </summary>
internal sealed class PublishedTool : IDisposable
{
    private const int PollMs = 20;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("noisemap-targets-");
    private string? executable;

    public string Scratch(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Each figure is the median of so many runs.</summary>
    public Cost Run(int times, params string[] options)
    {
        executable ??= Publish();
        var costs = Enumerable.Range(0, times).Select(_ => RunOnce(executable, options)).ToList();
        double Median(Func<Cost, double> figure) => costs.Select(figure).Order().ElementAt(times / 2);
        return new Cost(
            Median(cost => cost.ReadS),
            Median(cost => cost.ComputeS),
            Median(cost => cost.WriteS),
            Median(cost => cost.WholeS),
            Median(cost => cost.PeakMb)
        );
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static (double Seconds, long PeakBytes) Execute(string program, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var child = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var output = child.StandardOutput.ReadToEndAsync();
        var errors = child.StandardError.ReadToEndAsync();
        var peakBytes = 0L;
        while (!child.WaitForExit(PollMs))
            peakBytes = Max(peakBytes, PeakBytes(child));
        var seconds = clock.Elapsed.TotalSeconds;
        return child.ExitCode == 0
            ? (seconds, peakBytes)
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} ended with {child.ExitCode}:\n{output.Result}{errors.Result}"
            );
    }

    // The system forgets a process's peak when it ends, so it is polled. macOS tells only the present size.
    private static long PeakBytes(Process child)
    {
        try
        {
            child.Refresh();
            return Max(child.PeakWorkingSet64, child.WorkingSet64);
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }

    private string Publish()
    {
        Console.Error.WriteLine("Publishing the tool");
        var project = typeof(PublishedTool)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "ToolProject")
            .Value!;
        Execute(
            "dotnet",
            [
                "publish",
                project,
                "-c",
                "Release",
                "--use-current-runtime",
                "--self-contained",
                "--disable-build-servers",
                "-o",
                Scratch("tool"),
            ]
        );
        return Path.Combine(Scratch("tool"), OperatingSystem.IsWindows() ? "noisemap.exe" : "noisemap");
    }

    private Cost RunOnce(string program, string[] options)
    {
        var results = Scratch("out");
        var (wholeS, peakBytes) = Execute(program, ["run", .. options, "--out", results]);
        var seconds = JsonNode.Parse(File.ReadAllText(Path.Combine(results, "run.json")))!["seconds"]!;
        Directory.Delete(results, recursive: true);
        return new Cost(
            (double)seconds["read"]!,
            (double)seconds["compute"]!,
            (double)seconds["write"]!,
            wholeS,
            peakBytes / 1e6
        );
    }
}
