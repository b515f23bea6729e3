using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The row correction is an average, and would dim a facade that stands back between two neighbours in plain view of the road.
/// So a facade point is never quieter than the road that it sees directly makes it.
/// </summary>
internal sealed class DirectView(NoiseScene scene, Propagation paths, LanePaths lanes)
{
    private const double WithinM = 100, Step = 0.2, PreciseSpacingM = 0.5, FaintShare = 0.05;

    private readonly DayNight[] seen = new DayNight[scene.Groups.Count];
    private readonly BoxIndex.Visit visit = new();
    private int lastBlocker = -1;

    public void Raise(ReadOnlySpan<(Run Run, double DistanceM)> runs, DayNight[] energyByGroup)
    {
        var total = Tiles.Total(energyByGroup);
        Array.Clear(seen);
        foreach (var (run, distanceM) in runs)
        {
            foreach (var source in distanceM < WithinM + run.SpreadM ? run.Sources : [])
            {
                var atMost = source.Emission.Merged.Strength * (Min(PI, source.LengthM / Max(distanceM - run.SpreadM, 1)) / Max(distanceM - run.SpreadM, 1));
                if (source.Component != Component.Direct || (!scene.Options.Precise && atMost.Day < FaintShare * total.Day && atMost.Night <= FaintShare * total.Night))
                    continue;
                foreach (var lane in source.Emission.Lanes)
                    seen[source.Group] += lane.Strength * SumSeen(source, lane);
            }
        }
        for (var group = 0; group < seen.Length; group++)
            energyByGroup[group] = new DayNight(Max(energyByGroup[group].Day, seen[group].Day), Max(energyByGroup[group].Night, seen[group].Night));
    }

    private double SumSeen(LineSource source, in Lane lane)
    {
        var (sum, receiver) = (0.0, paths.Receiver);
        var footM = receiver.Plan.FootOn(source.Start, source.End) * source.LengthM;
        foreach (var direction in (ReadOnlySpan<int>)[-1, 1])
        {
            for (double atM = footM, leftM = direction > 0 ? source.LengthM - footM : footM, lengthM; leftM > 1e-9; atM += direction * lengthM, leftM -= lengthM)
            {
                lengthM = Min(scene.Options.Precise ? PreciseSpacingM : Max(Step * source.At(atM, lane.OffsetM).DistanceTo(receiver), PreciseSpacingM), leftM);
                var point = lanes.PointOf(source, lane, atM + direction * lengthM / 2);
                if (point.Plan.DistanceTo(receiver.Plan) > Min(WithinM, scene.Options.ReachM))
                    break;
                if (!IsHidden(point, receiver))
                    sum += lanes.Arriving(source, lane, atM + direction * lengthM / 2, lengthM, lengthM / Max(point.DistanceSquaredTo(receiver), PointSolver.NearestM), default);
            }
        }
        return sum;
    }

    private bool IsHidden(Spot source, Spot receiver)
    {
        var (buildings, lengthM) = (scene.Screens!, source.Plan.DistanceTo(receiver.Plan));
        var heading = (receiver.Plan - source.Plan) * (1 / lengthM);
        bool Hides(int i)
        {
            ref readonly var block = ref buildings.Packed[i];
            if (Abs(heading.Cross(block.Centre - source.Plan)) > block.RadiusM)
                return false;
            var (firstM, lastM) = (double.PositiveInfinity, double.NegativeInfinity);
            PathProfile.Cut(buildings.ShellOf(block), source.Plan, heading, lengthM, ref firstM, ref lastM);
            return firstM <= lastM && double.Lerp(source.Z, receiver.Z, (source.Z < receiver.Z ? firstM : lastM) / lengthM) < scene.Obstacles.Relief.NaturalAt(block.Centre) + block.HeightM;
        }

        // What hid the last source most likely hides this one.
        if (lastBlocker >= 0 && Hides(lastBlocker))
            return true;
        foreach (var i in buildings.Index.Along(source.Plan, receiver.Plan, 0, visit))
        {
            if (Hides(i))
                return (lastBlocker = i) >= 0;
        }
        return false;
    }
}
