using System.Runtime.InteropServices;
using NoiseMap.Benchmarks.Cities;

namespace NoiseMap.Benchmarks.Targets;

/// <summary>
/// Measures the targets for speed, memory and accuracy on two threads, and prints them as a Markdown table.
/// </summary>
internal sealed class TargetTable(PublishedTool tool, string? data)
{
    private const int ShortRuns = 5;
    private const int LongRuns = 3;

    private static readonly Row[] Rows =
    [
        new("lorient", ["lorient"], table => table.Lorient()),
        new("reflections", ["lorient"], table => table.Reflections()),
        new("nerima", ["nerima"], table => table.Nerima()),
        new("threads", ["nerima"], table => table.Threads()),
        new("city", [], table => table.LargeCity()),
        new("scaling", [], table => table.Scaling()),
        new("accuracy", ["shibuya", "nerima"], table => table.Agreement()),
    ];

    private Cost? nerima;
    private Cost? largeCity;

    public static IEnumerable<string> RowNames => Rows.Select(row => row.Name);

    /// <summary>Prints the named rows, or all.</summary>
    public void Print(string[] names)
    {
        Console.WriteLine(
            $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, "
                + $"{Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}\n"
        );
        Console.WriteLine("| Row | Figure | Target | Measured | Result |\n|---|---|---|---|---|");
        foreach (var row in Rows.Where(row => names is [] || names.Contains(row.Name)))
        {
            if (
                Array.Find(row.Districts, district =>
                    data is null || !Directory.Exists(Path.Combine(data, district))
                ) is
                { } missing
            )
            {
                Console.WriteLine(
                    $"| {row.Name} | | | | skipped: NOISEMAP_REAL_DATA must name a folder that holds `{missing}` |"
                );
                continue;
            }
            foreach (var figure in row.Measure(this))
                Console.WriteLine(
                    $"| {row.Name} | {figure.What} | {figure.Target} | {figure.Measured} | "
                        + $"{(figure.IsMet ? "met" : "**missed**")} |"
                );
        }
    }

    private static string[] Layers(string folder) =>
        ["--roads", Path.Combine(folder, "roads.geojson"), "--buildings", Path.Combine(folder, "buildings.geojson")];

    private static Figure AtMost(string what, double most, double measured, string unit, string format = "N2") =>
        new(what, $"≤ {most:#,0.#} {unit}", $"{measured.ToString(format, null)} {unit}", measured <= most);

    private static Figure AtLeast(string what, double least, double measured, string unit) =>
        new(what, $"≥ {least} {unit}", $"{measured:N2} {unit}", measured >= least);

    private static Figure Whole(Cost cost, double mostS) =>
        AtMost(
            $"whole process (read {cost.ReadS:F1}, compute {cost.ComputeS:F1}, write {cost.WriteS:F1})",
            mostS,
            cost.WholeS,
            "s"
        );

    private static Figure Memory(Cost cost, double mostMb) => AtMost("peak memory", mostMb, cost.PeakMb, "MB", "N0");

    private Cost RunLorient(int times, params string[] options)
    {
        var folder = Path.Combine(data!, "lorient");
        return tool.Run(
            times,
            [
                .. Layers(folder),
                "--ground",
                Path.Combine(folder, "ground.geojson"),
                "--receivers",
                Path.Combine(folder, "receivers.csv"),
                "--building-model",
                "paths",
                "--max-distance",
                "200",
                "--threads",
                "2",
                .. options,
            ]
        );
    }

    private Cost RunNerima(int threads) =>
        tool.Run(
            LongRuns,
            [
                .. Layers(Path.Combine(data!, "nerima")),
                "--assume-traffic",
                "--grid",
                "5",
                "--facades",
                "--threads",
                $"{threads}",
            ]
        );

    private Cost RunCity(double areaKm2)
    {
        var folder = tool.Scratch("city");
        Console.Error.WriteLine($"{areaKm2} km²: {City.Write(areaKm2, folder)}");
        return tool.Run(1, [.. Layers(folder), "--grid", "10", "--facades", "--threads", "2"]);
    }

    private Figure[] Lorient()
    {
        var cost = RunLorient(ShortRuns);
        return [AtMost("`compute`", 0.4, cost.ComputeS, "s"), Whole(cost, 1.6), Memory(cost, 250)];
    }

    private Figure[] Reflections() =>
        [AtMost("`compute`", 3.5, RunLorient(LongRuns, "--reflections", "1").ComputeS, "s")];

    private Figure[] Nerima() => [Whole(nerima ??= RunNerima(2), 10)];

    private Figure[] Threads()
    {
        var one = RunNerima(1);
        var two = nerima ??= RunNerima(2);
        return
        [
            AtLeast(
                $"`compute`, {one.ComputeS:F1} s on one and {two.ComputeS:F1} s on two",
                1.8,
                one.ComputeS / two.ComputeS,
                "×"
            ),
            AtLeast($"whole process, {one.WholeS:F1} s and {two.WholeS:F1} s", 1.8, one.WholeS / two.WholeS, "×"),
        ];
    }

    private Figure[] LargeCity()
    {
        largeCity ??= RunCity(600);
        return [Whole(largeCity, 600), Memory(largeCity, 4000)];
    }

    private Figure[] Scaling()
    {
        var small = RunCity(60);
        var large = largeCity ??= RunCity(600);
        return
        [
            AtMost(
                $"600 km² in {large.WholeS:F0} s against 60 km² in {small.WholeS:F1} s",
                12,
                large.WholeS / small.WholeS,
                "×"
            ),
        ];
    }

    private IEnumerable<Figure> Agreement() =>
        Accuracy
            .Measure(data!)
            .Select(row => new Figure(
                $"{row.District}, {row.Model}: within 0.5 dB, within 2 dB, mean",
                "95 %, 99.5 %, ±0.1 dB",
                $"{row.WithinHalfDbPct:F2} %, {row.WithinTwoDbPct:F2} %, {row.MeanDb:+0.00;-0.00;0.00} dB",
                row is { WithinHalfDbPct: >= 95, WithinTwoDbPct: >= 99.5, MeanDb: >= -0.1 and <= 0.1 }
            ));

    private sealed record Row(string Name, string[] Districts, Func<TargetTable, IEnumerable<Figure>> Measure);

    private sealed record Figure(string What, string Target, string Measured, bool IsMet);
}
