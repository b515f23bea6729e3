using NoiseMap.Mapping;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.CensusTables;

/// <summary>Computes each measured roadside as a straight open road, and prints computed less measured.</summary>
internal static class Comparison
{
    // Each road is longer than the reach of sound, and out of reach of the next.
    private const double HalfLengthM = 600;
    private const double SpacingM = 2000;

    // The width that a road without one is given for each lane.
    private const double LaneM = 3.25;

    public static void Print(string census, string countedSites, string otherSites)
    {
        Console.WriteLine("| Sites | Number | Day bias | Day spread | Night bias | Night spread |");
        Console.WriteLine("|---|---|---|---|---|---|");
        var counted = MeasuredSite.ReadAll(countedSites);
        var withCounts = new StudySettings { Traffic = [census] };
        PrintUsualRows("Counted traffic", counted, withCounts);
        PrintRow("– with the travel speed", Errors(counted, withCounts, speedColumn: "travel_kmh"));

        var others = MeasuredSite.ReadAll(otherSites);
        var errors = PrintUsualRows("Assumed traffic", others, new StudySettings { AssumeTraffic = true });
        var kinds = others.Zip(errors).GroupBy(pair => pair.First.Kind, pair => pair.Second);
        foreach (var kind in kinds.OrderBy(kind => kind.Key))
            PrintRow($"– only {kind.Key}", [.. kind]);
    }

    /// <summary>Returns the errors with the defaults.</summary>
    private static List<Error> PrintUsualRows(string name, List<MeasuredSite> sites, StudySettings settings)
    {
        var errors = Errors(sites, settings);
        PrintRow($"**{name}**", errors);
        PrintRow("– pavement not given", Errors(sites, settings, givesSurface: false));
        PrintRow("– as a forecast", Errors(sites, settings with { Purpose = Purpose.Forecast }));
        return errors;
    }

    private static void PrintRow(string name, List<Error> errors)
    {
        var day = BiasAndSpread(errors.ConvertAll(error => error.DayDb));
        var night = BiasAndSpread(errors.ConvertAll(error => error.NightDb));
        Console.WriteLine($"| {name} | {errors.Count} | {day} | {night} |");
    }

    private static string BiasAndSpread(List<double> values)
    {
        var bias = values.Average();
        var spread = Sqrt(values.Sum(value => Pow(value - bias, 2)) / (values.Count - 1));
        return $"{bias:+0.0;−0.0} | {spread:F1}";
    }

    private static List<Error> Errors(
        List<MeasuredSite> sites,
        StudySettings settings,
        bool givesSurface = true,
        string speedColumn = "limit_kmh"
    )
    {
        List<string> roads = ["wkt,traffic_key,road_class,lanes,speed_kmh,surface"];
        List<string> points = ["x,y,height_m"];
        foreach (var (number, site) in sites.Index())
        {
            var y = number * SpacingM;
            var line = $"\"LINESTRING ({-HalfLengthM} {y}, {HalfLengthM} {y})\"";
            var surface = givesSurface ? site.Surface : "";
            roads.Add(
                string.Join(
                    ',',
                    line,
                    site["traffic_key"],
                    site["road_class"],
                    site["lanes"],
                    site[speedColumn],
                    surface
                )
            );
            var fromCentreM = site.Number("lanes") * LaneM / 2 + site.Number("from_carriageway_m");
            points.Add($"0,{y + fromCentreM},{site["height_m"]}");
        }

        return
        [
            .. sites.Zip(Compute(roads, points, settings), (measured, computed) =>
                new Error(
                    computed.Number("laeq_day") - measured.Number("laeq_day"),
                    computed.Number("laeq_night") - measured.Number("laeq_night")
                )
            ),
        ];
    }

    private static List<MeasuredSite> Compute(List<string> roads, List<string> points, StudySettings settings)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        settings = settings with
        {
            Roads = [Path.Combine(folder, "roads.csv")],
            Receivers = [Path.Combine(folder, "points.csv")],
            Crs = "local",
            Outputs = ["receivers"],
            Out = Path.Combine(folder, "out"),
        };
        File.WriteAllLines(settings.Roads[0], roads);
        File.WriteAllLines(settings.Receivers[0], points);
        NoiseStudy.Run(settings);
        var computed = MeasuredSite.ReadAll(Path.Combine(settings.Out, "receivers.csv"));
        Directory.Delete(folder, recursive: true);
        return computed;
    }

    private sealed record Error(double DayDb, double NightDb);
}
