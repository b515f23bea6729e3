using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>Sound energy by day and by night, which travel the same paths.</summary>
internal readonly record struct DayNight(double Day, double Night)
{
    public double this[Period period] => period == Period.Day ? Day : Night;

    public static DayNight operator +(DayNight a, DayNight b) => new(a.Day + b.Day, a.Night + b.Night);

    public static DayNight operator *(DayNight a, double factor) => new(a.Day * factor, a.Night * factor);
}

/// <summary>A line of sources, left of the centreline by its offset. A metre of it gives <see cref="Strength"/> / r² at distance r.</summary>
internal readonly record struct Lane(double OffsetM, DayNight Strength);

/// <summary>What a stretch of road sends out, lane by lane.</summary>
internal sealed class Emission
{
    private static readonly VehicleClass[] Vehicles = Enum.GetValues<VehicleClass>();

    public Emission(Road road, Edition edition)
    {
        Lanes = [.. Enumerable.Range(0, road.Lanes).Select(lane => ToLane(road, lane, edition.SoundPower))];
        Merged = new Lane(0, Lanes.Aggregate(default(DayNight), (sum, lane) => sum + lane.Strength));
        SpectrumFactor = edition.Diffraction.SpectrumFactor(road.Pavement, road.PavementAgeYears);
    }

    public Lane[] Lanes { get; }

    /// <summary>All lanes as one on the centreline, for a road that is far off and faint.</summary>
    public Lane Merged { get; }

    public double SpectrumFactor { get; }

    public static Driving DrivingOf(Road road, VehicleClass vehicle, bool forward) => new(SoundPower.IsHeavy(vehicle) ? road.HeavySpeedKmh : road.SpeedKmh, road.Flow)
    {
        Pavement = road.Pavement,
        PavementAgeYears = road.PavementAgeYears,
        OnExpressway = road.Class == RoadClass.Expressway,
        GradientPct = (road.GradientPct ?? 0) * (forward ? 1 : -1),
    };

    /// <summary>The share of a lane's traffic that runs as the line is drawn. Traffic keeps left, and a middle lane carries both ways.</summary>
    public static double ForwardShare(Road road, double offsetM) =>
        road.Direction == Direction.Both ? (Sign(offsetM) + 1) / 2.0 : road.Direction == Direction.Forward ? 1 : 0;

    private static Lane ToLane(Road road, int lane, SoundPower power)
    {
        var offsetM = (road.Lanes - 1 - 2 * lane) * road.WidthM / (2 * road.Lanes);
        var forwardShare = ForwardShare(road, offsetM);
        var strength = default(DayNight);
        foreach (var vehicle in Vehicles)
        {
            double OfOnePerHour(bool forward) => DrivingOf(road, vehicle, forward) is var driving
                ? Decibels.ToEnergy(power.LevelDb(vehicle, driving) + Spreading.HalfSpaceDb) * power.VehiclesPerMetre(1, driving) : 0;

            var perHour = new DayNight(road.Traffic.Day[vehicle], road.Traffic.Night[vehicle]) * (1.0 / road.Lanes);
            if (perHour != default)
                strength += perHour * double.Lerp(OfOnePerHour(forward: false), OfOnePerHour(forward: true), forwardShare);
        }
        return new Lane(offsetM, strength);
    }
}
