using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// How a link stands in one period. From <see cref="NoDwellings"/> on, these are the reasons for which it has no limit.
/// </summary>
internal enum CapacityStatus
{
    OthersExceed,
    Over,
    Within,
    NoDwellings,
    NotHeard,
    Tunnel,
    NoTraffic,
}

/// <summary>
/// <see cref="Factor"/> on today's traffic gives the capacity, and is null where there is no limit. <see cref="Limit"/>
/// is the limiting point's level at that traffic, which where the others exceed is their level alone.
/// </summary>
internal sealed record PeriodCapacity(
    CapacityStatus Status,
    double TodayVph,
    double? Factor = null,
    Reading? Limit = null
)
{
    public double? CapacityVph => Factor * TodayVph;

    /// <summary>Today's traffic on all the carriageways of the road together.</summary>
    public double CorridorVph { get; init; }

    /// <summary>
    /// The factor that the link's own dwellings allow if all roads change alike. Unlike <see cref="Factor"/>, it is
    /// above 0 where other roads exceed.
    /// </summary>
    public double? JointFactor { get; init; }

    /// <summary>Today's traffic over the capacity.</summary>
    public double? Load => Factor > 0 ? 1 / Factor : null;

    /// <summary>
    /// Whether the limit is set by a dwelling's coming to be judged at a wall with a stricter standard, and not by a
    /// level that reaches the edge.
    /// </summary>
    public bool IsAtStep => Factor > 0 && Limit?.OverAimDb < -2 * StandardEdge.WithinDb;
}

internal sealed record LinkCapacity(RoadLink Link, IReadOnlyList<Home> Beside, PeriodCapacity Day, PeriodCapacity Night)
{
    public PeriodCapacity this[Period period] => period == Period.Day ? Day : Night;

    /// <summary>The feature that it is told of, where its link has several.</summary>
    public Road[] Parts { get; private init; } = Link.Parts;

    public Road Road { get; private init; } = Link.Road;

    /// <summary>The period that leaves less room.</summary>
    public PeriodCapacity Tighter =>
        (Night.Factor ?? double.PositiveInfinity, Night.Status).CompareTo(
            (Day.Factor ?? double.PositiveInfinity, Day.Status)
        ) < 0
            ? Night
            : Day;

    /// <summary>The factors of a run at its capacity. A period without one keeps today's traffic.</summary>
    public DayNight Applied => new(Day.Factor > 0 ? Day.Factor.Value : 1, Night.Factor > 0 ? Night.Factor.Value : 1);

    public int Dwellings => Beside.Sum(home => home.Today.Dwellings.Length);

    public int ExceedingToday(Period period) => Beside.Sum(home => home.Today.Exceeding(period).Count());

    /// <summary>The same factors for each feature of the link, on that feature's own traffic.</summary>
    public IEnumerable<LinkCapacity> ByFeature(Corridors corridors)
    {
        foreach (var parts in Link.Parts.GroupBy(part => part.Origin))
        {
            var road = parts.MaxBy(part => (part.HasTraffic, Polyline.Length(part.Line)))!;
            PeriodCapacity In(Period period)
            {
                var todayVph = road.Traffic[period].Total;
                var own = todayVph > 0 ? this[period] : new PeriodCapacity(CapacityStatus.NoTraffic, 0);
                return own with { TodayVph = todayVph, CorridorVph = Link.AbreastVph(road, corridors, period) };
            }

            yield return this with
            {
                Parts = [.. parts],
                Road = road,
                Day = In(Period.Day),
                Night = In(Period.Night),
            };
        }
    }
}
