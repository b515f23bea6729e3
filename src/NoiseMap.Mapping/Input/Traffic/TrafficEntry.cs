using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// All that a table says of one key: the fields of its first row, and the hourly counts of all its rows.
/// </summary>
internal sealed class TrafficEntry(Origin origin, Attributes values)
{
    private readonly Dictionary<(VehicleClass Vehicle, string Direction), double?[]> counts = [];

    public Origin Origin => origin;

    public Attributes Values => values;

    /// <summary>Null where its place alone tells it from the others.</summary>
    public string? Key { get; init; }

    /// <summary>The rows or features of it that have geometry.</summary>
    public List<Layers.Feature> Places { get; } = [];

    public bool HasCounts => counts.Count > 0;

    public bool HasTraffic => HasCounts || Layers.RoadTraffic.IsStated(values);

    public bool IsFromCensus =>
        values[TrafficFields.Section] is not null
        || values[Layers.RoadFields.Observed] is not null
        || Layers.RoadFields.HasCensusTotals(values);

    public bool LacksHours => counts.Values.Any(hours => hours.Contains(null));

    public bool LacksClass =>
        !counts.Keys.Any(key => key.Vehicle == VehicleClass.Light)
        || !counts.Keys.Any(key => key.Vehicle == VehicleClass.Heavy);

    public bool IsJoined { get; set; }

    public bool HasVolumesOf(Attributes other) =>
        Array.TrueForAll(TrafficFields.Volumes, field => values[field] == other[field]);

    public bool Has(VehicleClass vehicle, string direction, int hour) =>
        counts.GetValueOrDefault((vehicle, direction))?[hour] is not null;

    public bool Holds(List<(VehicleClass Vehicle, int Hour, double Count)> others, string direction) =>
        others.TrueForAll(other =>
            counts.GetValueOrDefault((other.Vehicle, direction))?[other.Hour % 24] == other.Count
        );

    /// <summary>False where that hour has been given already.</summary>
    public bool Add(VehicleClass vehicle, string direction, int hour, double count)
    {
        if (!counts.TryGetValue((vehicle, direction), out var hours))
        {
            hours = new double?[24];
            counts[(vehicle, direction)] = hours;
        }
        var isNew = hours[hour] is null;
        hours[hour] = count;
        return isNew;
    }

    /// <summary>Turns hours named by their end into hours named by their start.</summary>
    public void ShiftBackOneHour()
    {
        foreach (var (key, hours) in counts.ToList())
            counts[key] = [.. hours[1..], hours[0]];
    }

    /// <summary>Both directions together; null where a direction lacks that hour.</summary>
    public double? At(VehicleClass vehicle, int hour) =>
        counts
            .Where(series => series.Key.Vehicle == vehicle)
            .Aggregate((double?)0, (sum, series) => sum + series.Value[hour]);

    /// <summary>Both directions together, with the hours that were not counted filled in.</summary>
    public HourlyTraffic[] ToHours()
    {
        var filled = counts.ToLookup(
            series => series.Key.Vehicle,
            series => ProfileOf(series.Key.Vehicle).Filled(series.Value)
        );
        double Of(VehicleClass vehicle, int hour) => filled[vehicle].Sum(hours => hours[hour]);
        return
        [
            .. Enumerable
                .Range(0, 24)
                .Select(hour => new HourlyTraffic(
                    Of(VehicleClass.Light, hour),
                    Of(VehicleClass.Heavy, hour),
                    Of(VehicleClass.Motorcycle, hour)
                )),
        ];
    }

    public DailyTraffic ToTraffic()
    {
        (double Day, double Night) Of(VehicleClass vehicle) =>
            counts
                .Where(series => series.Key.Vehicle == vehicle)
                .Select(series => ProfileOf(vehicle).FromHours(series.Value))
                .Aggregate((Day: 0.0, Night: 0.0), (sum, means) => (sum.Day + means.Day, sum.Night + means.Night));

        var light = Of(VehicleClass.Light);
        var heavy = Of(VehicleClass.Heavy);
        var moto = Of(VehicleClass.Motorcycle);
        return new DailyTraffic(new(light.Day, heavy.Day, moto.Day), new(light.Night, heavy.Night, moto.Night));
    }

    private static DailyProfile ProfileOf(VehicleClass vehicle) =>
        vehicle == VehicleClass.Heavy ? DailyProfile.Heavy : DailyProfile.Light;
}
