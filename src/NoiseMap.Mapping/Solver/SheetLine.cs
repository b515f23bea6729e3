using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The paths of one component of one lane of one road, summed. Each correction is the step that it makes in the sum,
/// taken in the order of the columns, so the steps add up to the line's level exactly.
/// </summary>
internal sealed class SheetLine
{
    public SheetLine(IReadOnlyList<Contribution> paths)
    {
        Paths = paths;
        Period = paths.Any(path => path.Free.Day > 0) ? Period.Day : Period.Night;
        Loudest = paths.MaxBy(path => path.Energy[Period] / Max(path.LengthM, 0.5))!;
        Energy = paths.Aggregate(default(DayNight), (sum, path) => sum + path.Energy);
        double Db(Func<Contribution, double> factor) =>
            Decibels.FromEnergy(paths.Sum(path => path.Free[Period] * factor(path)));

        double[] steps =
        [
            Db(_ => 1),
            Db(path => path.Other),
            Db(path => path.Other * path.Terms.Diffraction),
            Db(path => path.Other * path.Terms.Diffraction * path.Terms.Buildings),
            Db(path => path.Other * path.Terms.Diffraction * path.Terms.Buildings * path.Terms.Ground),
            Decibels.FromEnergy(Energy[Period]),
        ];
        FreeDb = steps[0];
        OtherDb = steps[1] - steps[0];
        DiffractionDb = steps[2] - steps[1];
        BuildingsDb = steps[3] - steps[2];
        GroundDb = steps[4] - steps[3];
        AirDb = steps[5] - steps[4];
    }

    public IReadOnlyList<Contribution> Paths { get; }

    /// <summary>The period of the corrections: the day, unless the road is silent then.</summary>
    public Period Period { get; }

    /// <summary>The path that brings most for each metre of lane.</summary>
    public Contribution Loudest { get; }

    public DayNight Energy { get; }

    public double FreeDb { get; }

    public double OtherDb { get; }

    public double DiffractionDb { get; }

    public double BuildingsDb { get; }

    public double GroundDb { get; }

    public double AirDb { get; }

    /// <summary>Loudest first.</summary>
    public static List<SheetLine> Of(IEnumerable<Contribution> paths) =>
        [
            .. paths
                .Where(path => path.Energy != default)
                .GroupBy(path => (path.Road.Origin, path.Component, path.Lane))
                .Select(alike => new SheetLine([.. alike]))
                .OrderByDescending(line => line.Energy.Day + line.Energy.Night),
        ];

    /// <summary>
    /// L_WA of one vehicle on this lane, where the line is a lane's own sound. A lane of both directions gives their
    /// mean.
    /// </summary>
    public double? PowerDb(VehicleClass vehicle, Edition edition)
    {
        if (Loudest.Driving is not { } driving)
            return null;
        var (road, offsetM) = driving;
        if (road.Traffic.Day[vehicle] + road.Traffic.Night[vehicle] == 0)
            return null;
        if (Loudest.Component == Component.StructureBorne)
            return SoundPower.IsHeavy(vehicle)
                ? edition.Viaducts.StructurePowerDb(road.BridgeType, road.HeavySpeedKmh)
                : null;
        double Going(bool forward) =>
            Decibels.ToEnergy(edition.SoundPower.LevelDb(vehicle, Emission.DrivingOf(road, vehicle, forward)));
        return Decibels.FromEnergy(double.Lerp(Going(false), Going(true), Emission.ForwardShare(road, offsetM)));
    }
}
