using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Writers.Pictures;
using SkiaSharp;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>
/// The unit pattern: one vehicle's level at the receiver as it drives along the lane that matters most.
/// </summary>
internal static class UnitPatternPicture
{
    public static void Write(Stream stream, SheetLine line, Vec2 receiver, Edition edition, Lettering lettering)
    {
        var vehicle = Enum.GetValues<VehicleClass>()
            .FirstOrDefault(vehicle => line.PowerDb(vehicle, edition) is not null);
        var powerDb = line.PowerDb(vehicle, edition);
        var nearest = line.Paths.MinBy(path => path.DistanceM)!.Source.Plan;
        var road = line.Loudest.Road.Line;
        var along = road[^1] != road[0] ? (road[^1] - road[0]).Unit : (nearest - receiver).Left.Unit;
        var points = line
            .Paths.Where(path => path.Free[line.Period] > 0)
            .Select(path =>
                (
                    AtM: CopySign(path.Source.Plan.DistanceTo(nearest), along.Dot(path.Source.Plan - nearest)),
                    FreeDb: (powerDb ?? 0) + Spreading.PointDb(path.DistanceM),
                    CorrectionDb: Decibels.FromEnergy(path.Energy[line.Period] / path.Free[line.Period])
                )
            )
            .OrderBy(point => point.AtM)
            .ToList();
        Vec2[] free = [.. points.Select(point => new Vec2(point.AtM, point.FreeDb))];
        Vec2[] heard = [.. points.Select(point => new Vec2(point.AtM, point.FreeDb + point.CorrectionDb))];
        var range = Box.Around([.. free, .. heard]).Grow(3);
        var kind =
            powerDb is null ? Messages.RelativeLevelAxis
            : vehicle == VehicleClass.Light ? Messages.LevelOfOneLightVehicle
            : vehicle == VehicleClass.Motorcycle ? Messages.LevelOfOneMotorcycle
            : Messages.LevelOfOneHeavyVehicle;
        Pens.SavePng(stream, 1100, 620, canvas =>
        {
            var name = Origin.Shorten(line.Loudest.Road.Name ?? line.Loudest.Road.Id, 30);
            var lane = line.Loudest.Lane;
            lettering.Write(canvas, Messages.UnitPatternTitle(name, lane), 24, 40, 24);
            lettering.Write(canvas, Messages.UnitPatternKey, 24, 68, 15);
            var plot = new Plot(canvas, lettering, new SKRect(80, 120, 1070, 550), range);
            plot.Draw(free, Pens.Stroke(Palette.Named("building"), 2));
            plot.Draw(heard, Pens.Stroke(Palette.Named("highlight"), 2));
            Array.ForEach(heard, point => plot.Dot(point, Palette.Named("highlight"), heard.Length > 200 ? 1 : 3));
            plot.DrawAxes(Messages.AlongRoadFromNearestPoint, kind);
        });
    }
}
