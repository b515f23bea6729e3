using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// All that the --traffic files say of one section: the entry that was found, and those that its keys lead on to.
/// </summary>
internal sealed class Count
{
    public Count(List<TrafficEntry> entries)
    {
        Entries = entries;
        Counted = entries.FindLast(entry => entry.HasCounts) ?? entries.FindLast(entry => entry.HasTraffic);
        Class = (RoadClass?)Stated(RoadFields.Class) ?? OsmWay.ClassOf((string?)Stated(TrafficFields.Highway));
        Name = RouteName.Of((string?)Stated(TrafficFields.RoadName), (string?)Stated(RoadFields.Route));
        VehiclesPerDay = Counted is null ? 0 : DailyTotal(Counted);
    }

    public IReadOnlyList<TrafficEntry> Entries { get; }

    /// <summary>The entry that gives the traffic, where any does. Hourly counts go before totals.</summary>
    public TrafficEntry? Counted { get; }

    public RoadClass? Class { get; }

    public RouteName Name { get; }

    /// <summary>Roughly, to tell counts apart and to show them by.</summary>
    public double VehiclesPerDay { get; }

    public bool IsFromCensus => Counted?.IsFromCensus == true;

    public bool IsEstimated => Entries.Any(entry => RoadFields.IsEstimatedByCensus(entry.Values));

    /// <summary>The first entry's own value of a field.</summary>
    public object? Stated(Field field) =>
        Entries.Select(entry => entry.Values.Own(field)).FirstOrDefault(value => value is not null);

    /// <summary>Lines with the same figures are one section that is drawn in several lines.</summary>
    public bool IsSameAs(Count other) =>
        this == other || (VehiclesPerDay == other.VehiclesPerDay && Class == other.Class);

    private static double DailyTotal(TrafficEntry entry)
    {
        if (entry.HasCounts)
            return entry.ToTraffic().VehiclesPerDay;
        double? Sum(params NumberField[] fields) =>
            Array.Exists(fields, field => entry.Values[field] is not null)
                ? fields.Sum(field => entry.Values[field])
                : null;

        var day = Sum(
            RoadFields.LightDay,
            RoadFields.HeavyDay,
            RoadFields.MotoDay,
            RoadFields.MediumDay,
            RoadFields.LargeDay
        );
        var night = Sum(
            RoadFields.LightNight,
            RoadFields.HeavyNight,
            RoadFields.MotoNight,
            RoadFields.MediumNight,
            RoadFields.LargeNight
        );
        return Periods.DayHours * day + Periods.NightHours * (night ?? 0)
            ?? Sum(RoadFields.Light24h, RoadFields.Heavy24h)
            ?? Sum(RoadFields.Aadt)
            ?? Sum(RoadFields.Light12h, RoadFields.Heavy12h)
            ?? 0;
    }
}

/// <summary>A count's hold on a mark of a road.</summary>
internal sealed record Claim(Count Count, Sourcing How)
{
    /// <summary>Whether the count is of this carriageway alone, and not of the whole road.</summary>
    public bool IsOneDirection { get; init; }

    /// <summary>On a line that carries both directions, the count of the other one.</summary>
    public Count? Opposite { get; init; }

    public Doubt Doubt { get; init; }
}
