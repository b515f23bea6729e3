using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>Sound energy by day and by night, which travel the same paths.</summary>
internal readonly record struct DayNight(double Day, double Night)
{
    public double? DayDb => LevelDb(Day);
    public double? NightDb => LevelDb(Night);

    public double this[Period period] => period == Period.Day ? Day : Night;

    public static DayNight operator +(DayNight a, DayNight b) => new(a.Day + b.Day, a.Night + b.Night);

    public static DayNight operator *(DayNight a, DayNight b) => new(a.Day * b.Day, a.Night * b.Night);

    public static DayNight operator *(DayNight a, double factor) => new(a.Day * factor, a.Night * factor);

    public bool IsBelow(DayNight other) => Day <= other.Day && Night <= other.Night;

    /// <summary>Missing is never a number: silence has no level.</summary>
    public static double? LevelDb(double energy) => energy > 0 ? Decibels.FromEnergy(energy) : null;

    public static DayNight Sum(ReadOnlySpan<DayNight> parts)
    {
        var sum = default(DayNight);
        foreach (var part in parts)
            sum += part;
        return sum;
    }
}

/// <summary>
/// A line of sources, left of the centreline by its offset. A metre of it gives <see cref="Strength"/> / r² at distance
/// r. Lanes count from the left; 0 is all together.
/// </summary>
internal readonly record struct Lane(int Number, double OffsetM, DayNight Strength);

internal sealed record EmissionOptions(
    Edition Edition,
    bool Directivity = false,
    bool MotorcycleAllowance = false,
    bool WithPremises = false
);

/// <summary>What a stretch of road sends out, lane by lane.</summary>
internal sealed class Emission
{
    private static readonly VehicleClass[] All = Enum.GetValues<VehicleClass>();

    private Emission(
        Road road,
        SoundPower power,
        VehicleClass[] vehicles,
        Func<VehicleClass, Driving, double?> powerDb,
        Func<HourlyTraffic, double> allowanceDb
    )
    {
        Lane ToLane(int lane)
        {
            var offsetM = (road.Lanes - 1 - 2 * lane) * road.WidthM / (2 * road.Lanes);
            var strength = default(DayNight);
            foreach (
                var vehicle in vehicles.Where(vehicle => road.Traffic.Day[vehicle] + road.Traffic.Night[vehicle] > 0)
            )
            {
                double OfOnePerHour(bool forward)
                {
                    var driving = DrivingOf(road, vehicle, forward);
                    return powerDb(vehicle, driving) is { } db
                        ? Decibels.ToEnergy(db + Spreading.HalfSpaceDb) * power.VehiclesPerMetre(1, driving)
                        : 0;
                }
                double PerHour(HourlyTraffic traffic, double calibrationDb) =>
                    traffic[vehicle] / road.Lanes * Decibels.ToEnergy(allowanceDb(traffic) + calibrationDb);

                strength +=
                    new DayNight(
                        PerHour(road.Traffic.Day, road.CalibrationDb.Day),
                        PerHour(road.Traffic.Night, road.CalibrationDb.Night)
                    )
                    * double.Lerp(
                        OfOnePerHour(forward: false),
                        OfOnePerHour(forward: true),
                        ForwardShare(road, offsetM)
                    );
            }
            return new Lane(lane + 1, offsetM, strength);
        }

        Vehicles = vehicles;
        Lanes = [.. Enumerable.Range(0, road.Lanes).Select(ToLane)];
        Merged = new Lane(0, 0, Lanes.Aggregate(default(DayNight), (sum, lane) => sum + lane.Strength));
    }

    public VehicleClass[] Vehicles { get; }

    public Lane[] Lanes { get; }

    /// <summary>All lanes as one on the centreline, for a road that is far off and faint.</summary>
    public Lane Merged { get; }

    public double SpectrumFactor { get; private init; }

    /// <summary>The factor of each <see cref="Premise"/>, where those are wanted.</summary>
    public DayNight[]? PremiseGains { get; set; }

    /// <summary>The class whose directivity applies, if any does.</summary>
    public VehicleClass? Directed { get; private init; }

    /// <summary>
    /// The vehicles' own sound: as one emission, or light and heavy apart where each has its directivity.
    /// </summary>
    public static Emission[] OfVehicles(Road road, EmissionOptions options)
    {
        var power = options.Edition.SoundPower;
        var isAllowed = options.MotorcycleAllowance && road.Traffic.Day.Motorcycle + road.Traffic.Night.Motorcycle == 0;
        double AllowanceDb(HourlyTraffic traffic) =>
            isAllowed && traffic.Total > 0 ? power.MotorcycleAllowanceDb(traffic.AllHeavy / traffic.Total) : 0;

        var byDirectivity = All.GroupBy(vehicle => options.Directivity && SoundPower.IsHeavy(vehicle));
        var emissions = byDirectivity.Select(alike => new Emission(
            road,
            power,
            [.. alike],
            (vehicle, driving) => power.LevelDb(vehicle, driving),
            AllowanceDb
        )
        {
            SpectrumFactor = options.Edition.Diffraction.SpectrumFactor(road.Pavement, road.PavementAgeYears),
            Directed = options.Directivity ? alike.First() : null,
        });
        return [.. emissions.Where(emission => emission.Merged.Strength != default)];
    }

    public static Emission OfStructure(Road road, Edition edition) =>
        new(
            road,
            edition.SoundPower,
            Array.FindAll(All, SoundPower.IsHeavy),
            (_, driving) => edition.Viaducts.StructurePowerDb(road.BridgeType, driving.SpeedKmh),
            _ => 0
        )
        {
            SpectrumFactor = edition.Diffraction.StructureSpectrumFactor,
        };

    public static Driving DrivingOf(Road road, VehicleClass vehicle, bool forward) =>
        new(SoundPower.IsHeavy(vehicle) ? road.HeavySpeedKmh : road.SpeedKmh, road.Flow)
        {
            Pavement = road.Pavement,
            PavementAgeYears = road.PavementAgeYears,
            OnExpressway = road.Class == RoadClass.Expressway,
            GradientPct = (road.GradientPct ?? 0) * (forward ? 1 : -1),
        };

    /// <summary>
    /// The share of a lane's traffic that runs as the line is drawn. Traffic keeps left, and a middle lane carries both
    /// ways.
    /// </summary>
    public static double ForwardShare(Road road, double offsetM)
    {
        if (road.Direction == Direction.Both)
            return (Sign(offsetM) + 1) / 2.0;
        if (road.Direction == Direction.Forward)
            return 1;
        return 0;
    }
}
