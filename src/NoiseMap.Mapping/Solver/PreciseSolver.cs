using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>The slow, obvious twin: a point source every half metre on every lane, and nothing merged or left out.</summary>
internal sealed class PreciseSolver(NoiseScene scene) : PointSolver(scene)
{
    private const double SpacingM = 0.5;

    protected override void Sum(ReadOnlySpan<(Run Run, double DistanceM)> runs, RowView[] rows, DayNight[] energyByGroup)
    {
        for (var i = 0; i < runs.Length; i++)
        {
            foreach (var source in runs[i].Run.Sources)
            {
                foreach (var lane in source.Emission.Lanes)
                    energyByGroup[source.Group] += lane.Strength * SumLane(source, lane, rows[i]);
            }
        }
    }

    private double SumLane(LineSource source, Lane lane, in RowView rows)
    {
        var count = (int)Ceiling(source.LengthM / SpacingM);
        var (lengthM, sum) = (source.LengthM / count, 0.0);
        for (var i = 0; i < count; i++)
        {
            var point = source.At((i + 0.5) * lengthM, lane.OffsetM);
            if (point.Plan.DistanceTo(Receiver.Plan) <= Scene.Options.ReachM)
                sum += Lanes.Arriving(source, lane, (i + 0.5) * lengthM, lengthM, lengthM / Max(point.DistanceSquaredTo(Receiver), NearestM * NearestM), rows);
        }
        return sum;
    }
}
