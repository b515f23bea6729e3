using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// How a day's traffic spreads over its hours on ordinary roads, which fills the hours that a count lacks.
/// docs/traffic.md derives it.
/// </summary>
internal sealed class DailyProfile
{
    public static readonly NoticeKind HoursEstimated = NoticeKind.Assumption(
        "uncounted_hours_estimated",
        "Hours that were not counted, such as the night of a 12-hour count, were estimated from the census's "
            + "daily profile for each vehicle class.",
        "12 時間観測の夜間など未観測の時間帯は、道路交通センサスの車種別の時間変動から推計しました。"
    );

    public static readonly NoticeKind TotalsSpread = NoticeKind.Assumption(
        "census_totals_spread",
        "Totals for 12 and 24 hours were spread over day (06–22) and night by the census's daily profile.",
        "12 時間・24 時間交通量を、道路交通センサスの時間変動で昼間（6～22 時）と夜間に配分しました。"
    );

    private readonly double[] shares;

    private DailyProfile(string column) =>
        shares = [.. BuiltInTables.Read("daily-profile.csv").Select(row => BuiltInTables.Number(row[column])!.Value)];

    public static DailyProfile Light { get; } = new("light_pct");

    public static DailyProfile Heavy { get; } = new("heavy_pct");

    /// <summary>
    /// Mean vehicles per hour by day and by night, from the counts of the hours that start at 0 to 23. A class that was
    /// never counted has none.
    /// </summary>
    public (double Day, double Night) FromHours(IReadOnlyList<double?> counts)
    {
        var hours = Filled(counts);
        return Means(hour => hours[hour]);
    }

    /// <summary>The counts, with an estimate for each hour that has none.</summary>
    public double[] Filled(IReadOnlyList<double?> counts)
    {
        var countedShare = shares.Where((_, hour) => counts[hour] is not null).Sum();
        var perShare = countedShare > 0 ? counts.Sum()!.Value / countedShare : 0;
        return [.. shares.Select((share, hour) => counts[hour] ?? perShare * share)];
    }

    /// <summary>
    /// Some of the vehicles in each of the 24 hours. Day and night keep their means, and take their shape from the
    /// counts, or else from this profile.
    /// </summary>
    public double[] Spread(
        DailyTraffic traffic,
        Func<HourlyTraffic, double> vehicles,
        IReadOnlyList<HourlyTraffic>? counts
    )
    {
        var counted = counts is null ? default : Means(hour => vehicles(counts[hour]));
        var typical = Means(hour => shares[hour]);
        double At(int hour, HourlyTraffic mean, double countedMean, double typicalMean) =>
            vehicles(mean) * (countedMean > 0 ? vehicles(counts![hour]) / countedMean : shares[hour] / typicalMean);
        return
        [
            .. Enumerable
                .Range(0, 24)
                .Select(hour =>
                    hour is >= 6 and < 22
                        ? At(hour, traffic.Day, counted.Day, typical.Day)
                        : At(hour, traffic.Night, counted.Night, typical.Night)
                ),
        ];
    }

    /// <summary>The means from the total of 07–19 and that of the whole day, either of which may be missing.</summary>
    public (double Day, double Night) FromTotals(double? twelveHours, double? wholeDay)
    {
        static bool InTwelve(int hour) => hour is >= 7 and < 19;
        var inShare = shares.Where((_, hour) => InTwelve(hour)).Sum();
        var allShare = shares.Sum();
        var inside = twelveHours ?? (wholeDay ?? 0) * inShare / allShare;
        var outside = wholeDay >= inside ? wholeDay.Value - inside : inside * (allShare - inShare) / inShare;
        return Means(hour => shares[hour] * (InTwelve(hour) ? inside / inShare : outside / (allShare - inShare)));
    }

    private static (double Day, double Night) Means(Func<int, double> vehicles) =>
        (
            Enumerable.Range(6, Periods.DayHours).Average(vehicles),
            Enumerable.Range(22, Periods.NightHours).Average(hour => vehicles(hour % 24))
        );
}
