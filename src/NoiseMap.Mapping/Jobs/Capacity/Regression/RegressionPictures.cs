using NoiseMap.Acoustics;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// The regression's two pictures, framed to hold the point and, where they are near, the places from which the standard
/// is met.
/// </summary>
internal sealed class RegressionPictures(RegressionCase study, IEnumerable<RegressionWallOutcome> walls, Job job)
{
    private const double LeastWidthM = 30;
    private const double LeastTallM = 12;
    private const double Margin = 1.15;

    public IReadOnlyList<Chart> Charts =>
        [
            new("capacity_section.png", Messages.CapacityTitle, WriteCapacity),
            new("capacity_walls.png", Messages.MetTitle, WriteMet),
        ];

    private void WriteCapacity(Stream stream, Lettering lettering)
    {
        var road = study.Road;
        var view = View(study.FromKerbM ?? 0, showsSource: !study.Road.SourceMoves);
        RoadsidePictures.WriteCapacity(
            stream,
            view,
            view.Sample(road.CapacityPcuH, job.Workers),
            road.WallHeightM,
            study.FromKerbM is { } fromKerbM ? (new Vec2(fromKerbM, study.HeightM), study.CapacityPcuH) : null,
            [RegressionWording.Conditions(road), RoadsidePictures.Wall(road.WallHeightM), Messages.OldStandard],
            lettering
        );
    }

    private void WriteMet(Stream stream, Lettering lettering)
    {
        var view = View(walls.SelectMany(wall => wall.MetBeyondM).Max() ?? 0, showsSource: true);
        RoadsidePictures.WriteMet(
            stream,
            view,
            [
                .. walls.Select(wall =>
                    (
                        wall.HeightM,
                        view.Sample((study.Road with { WallHeightM = wall.HeightM }).CapacityPcuH, job.Workers)
                    )
                ),
            ],
            study.Traffic.NoisePcuH,
            [RegressionWording.Conditions(study.Road), RegressionWording.Traffic(study.Traffic), Messages.OldStandard],
            lettering
        );
    }

    private RoadsideView View(double farthestM, bool showsSource) =>
        new(
            study.Road.CarriagewayM,
            RegressionRoad.FootwayM,
            showsSource ? new Vec2(-study.Road.SourceToKerbM, CapacityRegression.SourceHeightM) : null,
            Max(LeastWidthM, Margin * farthestM),
            Max(LeastTallM, Margin * Max(job.Settings.HeightsM.Max(), study.ComparedWallsM.Max()))
        );
}
