using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The slow, obvious twin: a point source every half metre on every lane, and nothing merged or left out.
/// </summary>
internal sealed class PreciseSolver(NoiseScene scene) : PointSolver(scene)
{
    private const double SpacingM = 0.5;
    private readonly LineOfSight? sight = scene.Screens is { } buildings
        ? new(buildings, scene.Obstacles.Relief)
        : null;

    protected override void Sum(Energies sum) => SumAll(sum, onlyInView: false);

    protected override void SumInView(Energies sum, Energies behindRows) => SumAll(sum, onlyInView: true);

    private void SumAll(Energies sum, bool onlyInView)
    {
        for (var storey = 0; storey < Around.Storeys; storey++)
        {
            Paths.MoveTo(Around.Receiver(storey));
            foreach (var near in Around.Straights)
            {
                var rows = onlyInView ? default : Around.RowsOf(near.InTile);
                foreach (
                    var source in Around[near.InTile]
                        .Sources.Where(source => !onlyInView || source.Component == Component.Direct)
                )
                {
                    foreach (var lane in source.Emission.Lanes)
                        sum.Add(
                            storey,
                            source.Group,
                            lane.Strength * SumLane(source, lane, rows, onlyInView),
                            source.Emission.PremiseGains
                        );
                }
            }
        }
    }

    private double SumLane(LineSource source, Lane lane, in RowView rows, bool onlyInView)
    {
        var count = (int)Ceiling(source.LengthM / SpacingM);
        var lengthM = source.LengthM / count;
        var sum = 0.0;
        var receiver = Paths.Receiver;
        var reachM = onlyInView ? Min(DirectViewWithinM, Scene.Options.ReachM) : Scene.Options.ReachM;
        for (var i = 0; i < count; i++)
        {
            var point = source.At((i + 0.5) * lengthM, lane.OffsetM);
            if (point.Plan.DistanceTo(receiver.Plan) <= reachM && !(onlyInView && sight!.IsHidden(point, receiver)))
                sum += Lanes.Arriving(
                    source,
                    lane,
                    (i + 0.5) * lengthM,
                    lengthM,
                    lengthM / Max(point.DistanceSquaredTo(receiver), NearestM * NearestM),
                    rows
                );
        }
        return sum;
    }
}
