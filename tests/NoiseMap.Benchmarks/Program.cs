using System.Diagnostics;
using System.Globalization;
using NoiseMap.Benchmarks;
using NoiseMap.Benchmarks.Cities;
using NoiseMap.Mapping.Studies;

var data = Environment.GetEnvironmentVariable("NOISEMAP_REAL_DATA");
switch (args)
{
    case ["city", var size, var folder] when double.TryParse(size, CultureInfo.InvariantCulture, out var areaKm2) && areaKm2 > 0:
        Console.WriteLine(City.Write(areaKm2, folder));
        return 0;
    case ["load", var folder]:
        var clock = Stopwatch.StartNew();
        var loaded = new Job(new StudySettings { Roads = [Path.Combine(folder, "roads.geojson")], Buildings = [Path.Combine(folder, "buildings.geojson")] }).Load();
        Console.WriteLine($"{loaded.Site.Buildings.Count:N0} buildings in {clock.Elapsed.TotalSeconds:F1} s ({Environment.CpuUsage.TotalTime.TotalSeconds:F1} s of CPU, "
            + $"{GC.GetTotalPauseDuration().TotalSeconds:F1} s collecting); {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB at the peak, {GC.GetTotalMemory(forceFullCollection: true) >> 20} MB kept");
        GC.KeepAlive(loaded);
        return 0;
    case ["models"]:
        BuildingModels.Compare();
        return 0;
    case ["accuracy"] when data is not null:
        Accuracy.Measure(data);
        return 0;
    default:
        Console.Error.WriteLine("usage: city KM2 FOLDER | load FOLDER | models | accuracy      (the last with NOISEMAP_REAL_DATA set)");
        return 2;
}
