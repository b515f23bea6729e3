using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// The weather in which machines run, summed for each stability: the share of time over the speed for each direction,
/// and the share of calm. A plume is inverse to the speed, so nothing more of the hours is needed.
/// </summary>
internal sealed class MachineWeather(
    WindClimate wind,
    IReadOnlyList<(Stability Stability, double[] SharesPerMs, double CalmShare)> classes
)
{
    private static readonly Vec2[] Downwind =
    [
        .. Enumerable.Range(0, WindRose.Points).Select(point => -WindRose.Upwind(point)),
    ];

    public IReadOnlyList<(Stability Stability, double[] SharesPerMs, double CalmShare)> Classes => classes;

    /// <summary>The shares are of the whole year, so they add up to the share that is worked.</summary>
    public static MachineWeather OfYear(WindClimate wind, WorkingTime working, Stability whereUnknown)
    {
        var share = Min(1, working.DaysPerMonth * 12 / 365) / 24;
        var roses = Enumerable
            .Range(0, 24)
            .Where(working.Includes)
            .SelectMany(hour =>
                wind.HoursByStability?[hour]
                ?? new Dictionary<Stability, WindRose> { [whereUnknown] = wind.Hours[hour] }
            );
        static double SharePerMs(WindRose rose, int point) =>
            rose.Shares[point] > 0 ? rose.Shares[point] / rose.SpeedsMs[point] : 0;

        var byStability =
            from entry in roses
            group entry.Value by entry.Key into alike
            orderby alike.Key
            let sharesPerMs = Enumerable
                .Range(0, WindRose.Points)
                .Select(point => share * alike.Sum(rose => SharePerMs(rose, point)))
            select (alike.Key, sharesPerMs.ToArray(), share * alike.Sum(rose => rose.CalmShare));
        return new(wind, [.. byStability]);
    }

    /// <summary>A steady north wind, whose speed is that at the height of the climate's.</summary>
    public static MachineWeather OfHour(WindClimate wind, Stability stability, double speedMs) =>
        new(wind, [(stability, [1 / speedMs, .. new double[WindRose.Points - 1]], 0)]);

    public double SpeedFactorOf(MachineExhaust exhaust) => wind.SpeedFactorAt(exhaust.HeightM);

    /// <summary>
    /// The concentration for a unit emission, at an offset from it, with every wind turned clockwise by so many points.
    /// </summary>
    public double At(MachineExhaust exhaust, Vec2 offset, double heightM, int turn)
    {
        var sum = 0.0;
        var factor = SpeedFactorOf(exhaust);
        for (var i = 0; i < classes.Count; i++)
        {
            var (stability, sharesPerMs, calmShare) = classes[i];
            for (var point = 0; point < WindRose.Points; point++)
            {
                if (sharesPerMs[point] > 0)
                {
                    var heading = Downwind[(point + turn) % WindRose.Points];
                    sum +=
                        sharesPerMs[point]
                        * exhaust.InWind(stability, factor, heading.Dot(offset), heading.Cross(offset), heightM);
                }
            }
            if (calmShare > 0)
                sum += calmShare * exhaust.InCalm(stability, offset.Length, heightM);
        }
        return sum;
    }
}
