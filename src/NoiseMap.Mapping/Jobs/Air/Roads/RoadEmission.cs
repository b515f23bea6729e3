using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>What one road emits in each hour of the day.</summary>
internal sealed class RoadEmission
{
    /// <summary>NOx and SPM of the ordinary traffic, then of the works traffic.</summary>
    public const int Values = 4;

    public const int Hours = 24;

    private readonly double[] gramsPerKmHour = new double[Hours * Values];

    public RoadEmission(Road road, WorkingTime working)
    {
        Road = road;
        var counts = road.Exhaust?.Counts;
        var light = DailyProfile.Light.Spread(road.Traffic, traffic => traffic.Light + traffic.Motorcycle, counts);
        var heavy = DailyProfile.Heavy.Spread(road.Traffic, traffic => traffic.AllHeavy, counts);
        foreach (var pollutant in (Pollutant[])[Pollutant.Nox, Pollutant.Spm])
        {
            var lightGKm = FactorGKm(pollutant, isHeavy: false);
            var heavyGKm = FactorGKm(pollutant, isHeavy: true);
            for (var hour = 0; hour < Hours; hour++)
            {
                gramsPerKmHour[hour * Values + ValueOf(pollutant, ofWorks: false)] =
                    light[hour] * lightGKm + heavy[hour] * heavyGKm;
                gramsPerKmHour[hour * Values + ValueOf(pollutant, ofWorks: true)] = working.Includes(hour)
                    ? road.WorksVpd / working.Hours * heavyGKm
                    : 0;
            }
        }
    }

    public Road Road { get; }

    /// <summary>False in a tunnel, whose exhaust is not dispersed.</summary>
    public bool IsDispersed => Road.Structure != Structure.Tunnel;

    /// <summary>Motorcycles are among them.</summary>
    public double LightVpd =>
        Periods.DayHours * (Road.Traffic.Day.Light + Road.Traffic.Day.Motorcycle)
        + Periods.NightHours * (Road.Traffic.Night.Light + Road.Traffic.Night.Motorcycle);

    public double HeavyVpd =>
        Periods.DayHours * Road.Traffic.Day.AllHeavy + Periods.NightHours * Road.Traffic.Night.AllHeavy;

    public double? OwnFactorGKm(Pollutant pollutant, bool isHeavy)
    {
        if (pollutant == Pollutant.Nox)
        {
            if (isHeavy)
                return Road.Exhaust?.NoxHeavyGKm;
            return Road.Exhaust?.NoxLightGKm;
        }
        if (isHeavy)
            return Road.Exhaust?.SpmHeavyGKm;
        return Road.Exhaust?.SpmLightGKm;
    }

    public double SpeedKmh(bool isHeavy) => isHeavy ? Road.HeavySpeedKmh : Road.SpeedKmh;

    public double FactorGKm(Pollutant pollutant, bool isHeavy) =>
        OwnFactorGKm(pollutant, isHeavy) ?? VehicleExhaust.FactorGKm(pollutant, isHeavy, SpeedKmh(isHeavy));

    public double GramsPerKmDay(Pollutant pollutant, bool ofWorks) =>
        Enumerable.Range(0, Hours).Sum(hour => gramsPerKmHour[hour * Values + ValueOf(pollutant, ofWorks)]);

    /// <summary>In mL of NOx or mg of SPM, in the hour that starts then.</summary>
    public double PerMetreSecond(int hour, int value) =>
        VehicleExhaust.PerMetreSecond((Pollutant)(value % 2), gramsPerKmHour[hour * Values + value]);

    private static int ValueOf(Pollutant pollutant, bool ofWorks) => (int)pollutant + (ofWorks ? 2 : 0);
}
