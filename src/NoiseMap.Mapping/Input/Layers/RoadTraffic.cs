using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Works out a road's traffic from its own fields, or from what is typical of its class.</summary>
internal static class RoadTraffic
{
    /// <summary>More than any lane carries in an hour, let alone as the mean of sixteen.</summary>
    private const double ImplausibleVphPerLane = 2500;

    // Grade D: the census has nothing on ramps and driveways.
    public const double LinkShare = 0.25;
    private const double DrivewayShare = 0.2;

    private static readonly NoticeKind SharesAssumed = NoticeKind.Assumption(
        "traffic_shares_assumed",
        "Daily traffic was split by the heavy or night share typical of the road's class. "
            + "Give heavy_pct and night_pct to replace them.",
        "日交通量を、道路種別の標準的な大型車混入率または夜間率で配分しました。heavy_pct と night_pct で指定できます。"
    );

    private static readonly NoticeKind PeriodMissing = NoticeKind.Warning(
        "period_without_traffic",
        "Traffic is given for only one of day and night, so the road is silent in the other. "
            + "Give both, or use --assume-traffic.",
        "昼間・夜間の一方にしか交通量がないため、もう一方では音源としていません。両方を入力するか、--assume-traffic を指定してください。"
    );

    private static readonly NoticeKind PeriodAssumed = NoticeKind.Assumption(
        "period_traffic_assumed",
        "Traffic is given for only one of day and night; the other follows from the ratio typical of the road's class.",
        "昼間・夜間の一方にしか交通量がないため、道路種別の標準的な比率でもう一方を推定しました。"
    );

    private static readonly NoticeKind Implausible = NoticeKind.Warning(
        "traffic_implausible",
        $"More than {ImplausibleVphPerLane:N0} vehicles an hour on each lane. "
            + $"Is this a daily total? That belongs in aadt.",
        $"1 車線あたり {ImplausibleVphPerLane:N0} 台/時を超えています。日交通量であれば aadt に入力してください。"
    );

    private static readonly NoticeKind ShareAsFraction = NoticeKind.Warning(
        "share_looks_like_fraction",
        "heavy_pct or night_pct is below 1, and was read as a percentage: 0.15 means 0.15 %, not 15 %.",
        "heavy_pct または night_pct が 1 未満です。百分率として読みました（0.15 は 15 % ではなく 0.15 % です）。"
    );

    /// <summary>Null where the road's fields say nothing of traffic.</summary>
    public static DailyTraffic? Stated(Feature road, DailyTraffic typical, bool mayAssume, NoticeLog log)
    {
        var values = road.Values;
        var day = Hourly(values[LightDay], values[HeavyDay], values[MotoDay], values[MediumDay], values[LargeDay]);
        var night = Hourly(
            values[LightNight],
            values[HeavyNight],
            values[MotoNight],
            values[MediumNight],
            values[LargeNight]
        );
        if (day is not null && night is not null)
            return new DailyTraffic(day.Value, night.Value);
        if (
            (FromCensusTotals(road, log) ?? (values[Aadt] is { } aadt ? Split(road, aadt, typical, log) : null)) is
            { } split
        )
            return new DailyTraffic(day ?? split.Day, night ?? split.Night);
        if ((day ?? night) is not { } given)
            return null;
        log.Add(mayAssume ? PeriodAssumed : PeriodMissing, road.Origin);
        var typicalOfGiven = (day is null ? typical.Night : typical.Day).Total;
        var scaled = typical * (mayAssume && typicalOfGiven > 0 ? given.Total / typicalOfGiven : 0);
        return new DailyTraffic(day ?? scaled.Day, night ?? scaled.Night);
    }

    public static bool IsStated(Attributes values) =>
        Array.Exists(TrafficFields.Volumes, field => values[field] is not null);

    /// <summary>
    /// Traffic goes with the lanes where those are known, except on local streets. Otherwise a one-way road is half of
    /// a two-way one, and any other line has its share of its corridor.
    /// </summary>
    public static DailyTraffic Assumed(TypicalRoad typical, Feature road)
    {
        var tags = new RoadTags(road.Values);
        var share = tags.Direction == Direction.Both ? road.Source.Share : 0.5;
        if (tags.Osm.IsLink)
            return typical.Traffic * (share * LinkShare);
        if (tags.Osm.IsDriveway)
            return typical.Traffic * (share * DrivewayShare);
        return typical.Traffic * ((road.ThroughLanes ?? road.Values[Lanes]) / typical.Lanes ?? share);
    }

    public static void WarnIfImplausible(Road road, NoticeLog log)
    {
        if (Max(road.Traffic.Day.Total, road.Traffic.Night.Total) > ImplausibleVphPerLane * road.Lanes)
            log.Add(Implausible, road.Origin);
    }

    private static HourlyTraffic? Hourly(
        double? light,
        double? heavy,
        double? motorcycle,
        double? medium,
        double? large
    ) =>
        (light ?? heavy ?? motorcycle ?? medium ?? large) is null
            ? null
            : new HourlyTraffic(light ?? 0, heavy ?? 0, motorcycle ?? 0, medium ?? 0, large ?? 0);

    private static DailyTraffic? FromCensusTotals(Feature road, NoticeLog log)
    {
        var values = road.Values;
        if (!HasCensusTotals(values))
            return null;
        log.Add(
            (values[Light24h] ?? values[Heavy24h]) is null ? DailyProfile.HoursEstimated : DailyProfile.TotalsSpread,
            road.Origin
        );
        var light = DailyProfile.Light.FromTotals(values[Light12h], values[Light24h]);
        var heavy = DailyProfile.Heavy.FromTotals(values[Heavy12h], values[Heavy24h]);
        return new DailyTraffic(new(light.Day, heavy.Day), new(light.Night, heavy.Night));
    }

    private static DailyTraffic Split(Feature road, double vehiclesPerDay, DailyTraffic typical, NoticeLog log)
    {
        var heavyPct = road.Values[HeavyPct];
        var nightPct = road.Values[NightPct];
        if (heavyPct is null || nightPct is null)
            log.Add(SharesAssumed, road.Origin);
        if (heavyPct is > 0 and < 1 || nightPct is > 0 and < 1)
            log.Add(ShareAsFraction, road.Origin);
        var heavyShare =
            heavyPct / 100
            ?? (Periods.DayHours * typical.Day.AllHeavy + Periods.NightHours * typical.Night.AllHeavy)
                / typical.VehiclesPerDay;
        var nightShare = nightPct / 100 ?? Periods.NightHours * typical.Night.Total / typical.VehiclesPerDay;
        var mix = new HourlyTraffic(1 - heavyShare, heavyShare) * vehiclesPerDay;
        return new DailyTraffic(mix * ((1 - nightShare) / Periods.DayHours), mix * (nightShare / Periods.NightHours));
    }
}
