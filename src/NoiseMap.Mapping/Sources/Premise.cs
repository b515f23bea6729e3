using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// A change to every road that an assessment is tried against. It changes sound power alone, so it shares the base's
/// paths.
/// </summary>
internal sealed record Premise(Phrase Name, Func<Road, Road> Change)
{
    public static IReadOnlyList<Premise> All { get; } =
    [
        new(new("20 % more traffic", "交通量 20 % 増"), road => road with { Traffic = road.Traffic * 1.2 }),
        new(new("10 km/h faster", "走行速度 10 km/h 増"), road =>
            road with
            {
                SpeedKmh = road.SpeedKmh + 10,
                HeavySpeedKmh = road.HeavySpeedKmh + 10,
            }
        ),
        new(new("Porous asphalt 5 years older", "排水性舗装がさらに 5 年経過"), road =>
            road.Pavement == Pavement.Porous ? road with { PavementAgeYears = road.PavementAgeYears + 5 } : road
        ),
    ];

    /// <summary>The factor that each premise puts on an emission of this road.</summary>
    public static DayNight[] Gains(Road road, Emission emission, Func<Road, Emission> emissionOf)
    {
        static double Ratio(double after, double before) => before > 0 ? after / before : 1;
        var before = emission.Merged.Strength;
        var strengths = All.Select(premise => premise.Change(road))
            .Select(changed => ReferenceEquals(changed, road) ? before : emissionOf(changed).Merged.Strength);
        return
        [
            .. strengths.Select(after => new DayNight(Ratio(after.Day, before.Day), Ratio(after.Night, before.Night))),
        ];
    }
}
