using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>
/// How often the wind comes from each of the 16 points, from north clockwise, and its mean speed. The shares and the
/// calm add up to about 1.
/// </summary>
internal sealed record WindRose(double[] Shares, double[] SpeedsMs, double CalmShare)
{
    public const int Points = 16;

    /// <summary>For air quality, a wind of this speed or less is calm. Grade A.</summary>
    public const double CalmMs = 1;

    public static IReadOnlyList<string> PointNames { get; } =
    ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"];

    public static IReadOnlyList<string> JapanesePointNames { get; } =
    [
        "北",
        "北北東",
        "北東",
        "東北東",
        "東",
        "東南東",
        "南東",
        "南南東",
        "南",
        "南南西",
        "南西",
        "西南西",
        "西",
        "西北西",
        "北西",
        "北北西",
    ];

    /// <summary>Of the winds that are not calm; null where there is none.</summary>
    public double? MeanSpeedMs
    {
        get
        {
            var windy = Shares.Sum();
            return windy > 0 ? Shares.Zip(SpeedsMs, (share, speedMs) => share * speedMs).Sum() / windy : null;
        }
    }

    public static Phrase NameOf(Season season) =>
        season switch
        {
            Season.Winter => new("winter", "冬"),
            Season.Spring => new("spring", "春"),
            Season.Summer => new("summer", "夏"),
            _ => new("autumn", "秋"),
        };

    /// <summary>
    /// Adds up parts of the time, in which the point after the last is calm. A point's speed is the mean of its parts'.
    /// </summary>
    public static WindRose Of(IEnumerable<(int Point, double Share, double SpeedMs)> parts)
    {
        var shares = new double[Points + 1];
        var speedsMs = new double[Points + 1];
        foreach (var (point, share, speedMs) in parts.Where(part => part.Share > 0))
        {
            shares[point] += share;
            // A running mean, which leaves a lone part's speed exact.
            speedsMs[point] += (speedMs - speedsMs[point]) * (share / shares[point]);
        }
        return new WindRose(shares[..Points], speedsMs[..Points], shares[Points]);
    }

    /// <summary>The rose of several periods of equal length together.</summary>
    public static WindRose Mean(IReadOnlyList<WindRose> roses) =>
        Of(
            roses.SelectMany(rose =>
                Enumerable
                    .Range(0, Points)
                    .Select(point => (point, rose.Shares[point] / roses.Count, rose.SpeedsMs[point]))
                    .Append((Points, rose.CalmShare / roses.Count, 0))
            )
        );

    /// <summary>The unit vector towards where that wind comes from.</summary>
    public static Vec2 Upwind(int point) => new(Sin(Tau * point / Points), Cos(Tau * point / Points));
}

/// <summary>A place's winds. A table may give only the hours or only the seasons.</summary>
internal sealed record WindClimate(Origin Origin)
{
    /// <summary>
    /// 24 roses or none; the first is that of 00–01. Calm is 1 m/s or less. Speeds are those at <see cref="HeightM"/>.
    /// </summary>
    public IReadOnlyList<WindRose> Hours { get; init; } = [];

    /// <summary>
    /// The same hours split by stability, where that is known. Here the shares of all of an hour's classes together add
    /// up to about 1.
    /// </summary>
    public IReadOnlyList<IReadOnlyDictionary<Stability, WindRose>>? HoursByStability { get; init; }

    /// <summary>The working hours of each season that is known, with the speeds as they were observed.</summary>
    public IReadOnlyDictionary<Season, WindRose> Seasons { get; init; } = new Dictionary<Season, WindRose>();

    public double HeightM { get; init; } = 1;

    /// <summary>Of the power law.</summary>
    public double Exponent { get; init; } = 0.2;

    /// <summary>
    /// What the hours' speeds are multiplied by at a source's height. A source on the ground has the wind of 1 m.
    /// </summary>
    public double SpeedFactorAt(double heightM) => Pow(Max(heightM, 1) / HeightM, Exponent);
}

/// <summary>The hours of the works, from the start of one to the start of another, and the days of a month.</summary>
internal sealed record WorkingTime(int FromHour = 8, int ToHour = 18, double DaysPerMonth = 25)
{
    public int Hours => (ToHour - FromHour + 23) % 24 + 1;

    /// <summary>Whether the hour that starts then is worked. The works may run over midnight.</summary>
    public bool Includes(int hour) => (hour - FromHour + 24) % 24 < Hours;
}
