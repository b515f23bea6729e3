using NoiseMap.Benchmarks;

var data = Environment.GetEnvironmentVariable("NOISEMAP_REAL_DATA");
switch (args)
{
    case ["load"] when data is not null:
        LoadBenchmark.Run(data);
        return 0;
    case ["load-once", var path]:
        LoadBenchmark.LoadOnce(path);
        return 0;
    case ["models"]:
        BuildingModels.Compare();
        return 0;
    case ["accuracy"] when data is not null:
        Accuracy.Measure(data);
        return 0;
    default:
        Console.Error.WriteLine("usage: models | load | accuracy      (the last two with NOISEMAP_REAL_DATA set)");
        return 2;
}
