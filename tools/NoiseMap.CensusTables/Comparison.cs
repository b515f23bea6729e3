using NoiseMap.Mapping.Studies;

namespace NoiseMap.CensusTables;

/// <summary>
/// Computes each measured roadside as a straight open road with assumed traffic, and prints computed less measured.
/// </summary>
internal static class Comparison
{
    private const double SpacingM = 2000;
    private const double LaneM = 3.25;

    public static void Print(string measured)
    {
        var sites = ReadTable(measured);
        Console.WriteLine(
            "| Sites | Number | Day bias | Day spread | Night bias | Night spread |\n|---|---|---|---|---|---|"
        );
        var known = Errors(sites, site => site["low_noise_surface"] == "yes" ? "porous" : "dense", "");
        Row("All, with their class, lanes and pavement", known);
        foreach (
            var same in sites
                .Zip(known)
                .GroupBy(
                    pair =>
                        $"{pair.First["road_class"]}, {(Number(pair.First["lanes"]) <= 2 ? "2 lanes" : "more lanes")}",
                    pair => pair.Second
                )
                .OrderBy(same => same.Key)
        )
            Row($"– {same.Key}", [.. same]);
        Row("All, pavement not given", Errors(sites, _ => "", ""));
        Row("All, as dense asphalt and non-steady flow", Errors(sites, _ => "dense", "non_steady"));
    }

    private static double Number(string text) => double.Parse(text, provider: null);

    private static List<Dictionary<string, string>> ReadTable(string path)
    {
        var rows = File.ReadAllLines(path).Select(line => line.Split(',')).ToList();
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }

    private static void Row(string name, List<(double Day, double Night)> errors)
    {
        static string Figures(IEnumerable<double> values)
        {
            var bias = values.Average();
            return $"{bias:+0.0;-0.0} | {Sqrt(values.Sum(value => Pow(value - bias, 2)) / (values.Count() - 1)):F1}";
        }
        Console.WriteLine(
            $"| {name} | {errors.Count} | {Figures(errors.Select(error => error.Day))} | "
                + $"{Figures(errors.Select(error => error.Night))} |"
        );
    }

    private static List<(double Day, double Night)> Errors(
        List<Dictionary<string, string>> sites,
        Func<Dictionary<string, string>, string> surface,
        string flow
    )
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var roads = Path.Combine(folder, "roads.csv");
        var points = Path.Combine(folder, "points.csv");
        File.WriteAllLines(
            roads,
            [
                "wkt,road_class,lanes,surface,flow",
                .. sites.Select(
                    (site, i) =>
                        $"\"LINESTRING (-600 {i * SpacingM}, 600 "
                        + $"{i * SpacingM})\",{site["road_class"]},{site["lanes"]},{surface(site)},{flow}"
                ),
            ]
        );
        File.WriteAllLines(
            points,
            [
                "x,y,height_m",
                .. sites.Select(
                    (site, i) =>
                        $"0,{i * SpacingM + Number(site["lanes"]) * LaneM / 2 + Number(site["from_carriageway_m"])},{site["height_m"]}"
                ),
            ]
        );
        NoiseStudy.Run(
            new StudySettings
            {
                Roads = [roads],
                Receivers = [points],
                Crs = "local",
                AssumeTraffic = true,
                Out = Path.Combine(folder, "out"),
            }
        );
        var computed = ReadTable(Path.Combine(folder, "out", "receivers.csv"));
        Directory.Delete(folder, recursive: true);
        return
        [
            .. sites.Zip(computed, (site, row) =>
                (
                    Number(row["laeq_day"]) - Number(site["laeq_day"]),
                    Number(row["laeq_night"]) - Number(site["laeq_night"])
                )
            ),
        ];
    }
}
