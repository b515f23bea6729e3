using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.CensusTables;

/// <summary>
/// Derives the daily profile and the typical traffic from the census's hourly table. docs/traffic.md gives the reasons.
/// </summary>
internal static class Derivation
{
    private const double LocalShareOfMunicipal = 0.1;

    public static void Write(string census, string folder)
    {
        var sections = TrafficTable
            .Read(census, new InputOptions(), new NoticeLog())
            .Single()
            .Entries.Where(entry => entry.HasCounts)
            .ToLookup(entry => entry.Values.Code(RoadFields.Class));
        var wholeDays = sections[RoadClass.National]
            .Concat(sections[RoadClass.Prefectural])
            .Where(entry => !entry.LacksHours)
            .ToList();

        double SharePct(VehicleClass vehicle, int hour) =>
            100
            * wholeDays.Average(entry =>
                entry.At(vehicle, hour)!.Value / Enumerable.Range(0, 24).Sum(other => entry.At(vehicle, other)!.Value)
            );
        File.WriteAllLines(
            Path.Combine(folder, "daily-profile.csv"),
            [
                "hour,light_pct,heavy_pct",
                .. Enumerable
                    .Range(0, 24)
                    .Select(hour =>
                        $"{hour},{SharePct(VehicleClass.Light, hour):F2},{SharePct(VehicleClass.Heavy, hour):F2}"
                    ),
            ]
        );

        string Row(string name, RoadClass from, double quantile, double share, string rest)
        {
            var traffic = sections[from].Select(entry => entry.ToTraffic()).ToList();
            double Of(Func<DailyTraffic, double> figure) =>
                share * traffic.Select(figure).Order().ElementAt((int)(quantile * traffic.Count));
            return $"{name},{Of(t => t.Day.Light):0},{Of(t => t.Day.Heavy):0},{Of(t => t.Night.Light):0},{Of(t => t.Night.Heavy):0.#},{rest}";
        }

        File.WriteAllLines(
            Path.Combine(folder, "typical-traffic.csv"),
            [
                "road_class,light_day_vph,heavy_day_vph,light_night_vph,heavy_night_vph,lanes,speed_kmh,flow,surface,surface_age",
                Row("expressway", RoadClass.Expressway, 0.5, 1, "4,80,steady,porous,3"),
                Row("national", RoadClass.National, 0.5, 1, "4,50,steady,porous,3"),
                Row("prefectural", RoadClass.Prefectural, 0.5, 1, "3,50,steady,porous,3"),
                Row("municipal", RoadClass.Prefectural, 0.125, 1, "2,40,non_steady,dense,3"),
                Row("local", RoadClass.Prefectural, 0.125, LocalShareOfMunicipal, ",30,non_steady,dense,3"),
            ]
        );
        Console.WriteLine(
            $"{string.Join(", ", sections.Select(same => $"{same.Count()} {same.Key}"))} sections; "
                + $"{wholeDays.Count} on ordinary roads have all 24 hours"
        );
    }
}
