using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using NoiseMap.Benchmarks;
using NoiseMap.Benchmarks.Cities;
using NoiseMap.Benchmarks.Targets;

var data = Environment.GetEnvironmentVariable("NOISEMAP_REAL_DATA");
switch (args)
{
    case ["targets", .. var rows] when rows.All(TargetTable.RowNames.Contains):
        using (var tool = new PublishedTool())
            new TargetTable(tool, data).Print(rows);
        return 0;
    case ["kernels", .. var options]:
        // In this process, so that the kernels run under the tool's own runtime settings.
        var config = DefaultConfig
            .Instance.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).AsDefault())
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "artifacts"));
        var summaries = BenchmarkSwitcher
            .FromAssembly(typeof(Program).Assembly)
            .Run(options is [] ? ["--filter", "*"] : options, config);
        return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
    case ["city", var size, var folder]
        when double.TryParse(size, CultureInfo.InvariantCulture, out var areaKm2) && areaKm2 > 0:
        Console.WriteLine(City.Write(areaKm2, folder));
        return 0;
    case ["load", var folder]:
        LoadBenchmark.Run(folder);
        return 0;
    case ["capacity", var folder]:
        CapacityBenchmark.Run(folder);
        return 0;
    case ["barrier"]:
        BarrierBenchmark.Run(data);
        return 0;
    case ["air"] when data is not null:
        return RoadAirBenchmark.Run(data) ? 0 : 1;
    case ["matching"]:
        MatchingBenchmark.Run();
        return 0;
    case ["writers"]:
        WriterBenchmark.Run();
        return 0;
    case ["models"]:
        BuildingModels.Compare();
        return 0;
    case ["accuracy"] when data is not null:
        Accuracy.Print(data);
        return 0;
    default:
        Console.Error.WriteLine(
            $"""
            targets [ROW…]     the targets, met or missed. Rows: {string.Join(", ", TargetTable.RowNames)}
            kernels [OPTION…]  the kernels, with BenchmarkDotNet's options
            city KM2 FOLDER    writes a seeded city
            load FOLDER        the cost of reading it
            capacity FOLDER    the capacity of every link of a district, and its round trips
            barrier            the design of a 500 m barrier
            air                the air map of a district, and the fast solver against the precise one
            matching           counts matched to the roads of a made-up prefecture
            writers            our GeoJSON and CSV writers against packages
            models             the building models side by side
            accuracy           the default solver against the precise one
            Real districts come from the folder that NOISEMAP_REAL_DATA names.
            """
        );
        return 2;
}
