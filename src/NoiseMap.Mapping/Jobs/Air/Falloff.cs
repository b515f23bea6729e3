using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.Pictures;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>
/// The air along a line across the busiest road, or with machines through the works in the direction of the commonest
/// wind.
/// </summary>
internal sealed record Falloff(
    Phrase Caption,
    Phrase Axis,
    IReadOnlyList<(double OffsetM, Vec2 Position, Concentrations Air)> Points
)
{
    private const double BeyondM = 200;
    private const int StepsEachWay = 100;

    public static Falloff Of(
        Site site,
        WindClimate wind,
        AirField field,
        Box within,
        StudySettings settings,
        Workers workers
    )
    {
        var (caption, centre, direction, halfM) =
            site.Machines.Count > 0 ? ThroughWorks(site, wind) : AcrossRoad(site, within);
        var stepM = Ceiling((halfM + Min(BeyondM, settings.MaxDistanceM)) / StepsEachWay);
        var places = Enumerable
            .Range(-StepsEachWay, 2 * StepsEachWay + 1)
            .Select(i => (OffsetM: i * stepM, Position: centre + direction * (i * stepM)))
            .ToList();
        var towards = WindRose.PointNames[
            ((int)Round(Atan2(direction.X, direction.Y) / Tau * WindRose.Points) + WindRose.Points) % WindRose.Points
        ];
        return new Falloff(
            caption,
            Messages.FalloffAxis(towards),
            [
                .. places.Zip(
                    field.AtPoints(places.ConvertAll(place => (place.Position, settings.HeightsM[0])), workers),
                    (place, air) => (place.OffsetM, place.Position, air)
                ),
            ]
        );
    }

    public Chart ToChart()
    {
        CurvePanel Panel(Phrase title, string colour, Func<Concentrations, Concentration> pollutant) =>
            new(
                title,
                [
                    new(
                        null,
                        colour,
                        [.. Points.Select(point => new Vec2(point.OffsetM, pollutant(point.Air).Added.Sum))]
                    ),
                ]
            );

        var no2 = Panel(Messages.No2AddedAnnualMean, "highlight", air => air.No2);
        var spm = Panel(Messages.SpmAddedAnnualMean, "barrier", air => air.Spm);
        return new("falloff.png", Caption, (stream, lettering) =>
            CurvesPicture.Write(stream, Caption, Axis, lettering, no2, spm)
        );
    }

    public TableFile ToTable() =>
        new(
            "falloff.csv",
            ResultTable.Of(
                Messages.FallOffWithDistance,
                Points,
                new("offset_m", Axis, point => point.OffsetM),
                new("x", "x", "x", point => new Figure(point.Position.X, 3)),
                new("y", "y", "y", point => new Figure(point.Position.Y, 3)),
                new("no2", "NO2 added (ppm)", "NO2 寄与濃度（ppm）", point => AirTables.Fine(point.Air.No2.Added.Sum)),
                new("spm", "SPM added (mg/m³)", "SPM 寄与濃度（mg/m³）", point =>
                    AirTables.Fine(point.Air.Spm.Added.Sum)
                )
            )
        );

    private static (Phrase, Vec2, Vec2, double) ThroughWorks(Site site, WindClimate wind)
    {
        var works = Box.Around(site.Machines.Select(machine => machine.Place.Bounds));
        var commonest = Enumerable.Range(0, WindRose.Points).MaxBy(point => wind.Hours.Sum(hour => hour.Shares[point]));
        return (Messages.FalloffThroughWorks, works.Centre, WindRose.Upwind(commonest) * -1, works.RadiusM);
    }

    private static (Phrase, Vec2, Vec2, double) AcrossRoad(Site site, Box within)
    {
        var (road, start, end) = site
            .Roads.SelectMany(road =>
                road.Line.Zip(road.Line.Skip(1), (start, end) => (Road: road, Start: start, End: end))
            )
            .MaxBy(piece =>
                (
                    piece.Road.Structure != Structure.Tunnel,
                    within.Contains(Vec2.Lerp(piece.Start, piece.End, 0.5)),
                    piece.Road.Traffic.VehiclesPerDay + piece.Road.WorksVpd,
                    piece.Start.DistanceTo(piece.End)
                )
            );
        var name = Origin.Shorten(road.Name ?? road.Id, 30);
        return (Messages.FalloffAcrossRoad(name), Vec2.Lerp(start, end, 0.5), (end - start).Unit.Left, 0);
    }
}
