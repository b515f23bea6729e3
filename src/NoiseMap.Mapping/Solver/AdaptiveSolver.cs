using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The default solver. Each point source stands for a length of lane that grows with its distance, and spreading is integrated over that length.
/// Every road is first sketched with a few sources on its centreline; those that matter to the sum are then done again finely, lane by lane.
/// </summary>
internal sealed class AdaptiveSolver(NoiseScene scene) : PointSolver(scene)
{
    // A source's length as a share of its distance.
    private const double SketchStep = 1, PlainStep = 0.25, ObstructedStep = 0.12, FinestStep = 0.01;

    private const double MattersFromShare = 0.01, MattersUnscreenedFromShare = 2, LargestGapShare = 0.03;

    // Facade points are many and close together, so they share the sketches of far roads and take longer steps along minor ones.
    private const double SharedWithinShare = 0.15, MajorFromShare = 0.1, MinorStepFactor = 2.5;

    private readonly Dictionary<(LineSource Source, double HeightM), (Vec2 At, double DistanceM, double Screened, double Free)> shared = [];
    private readonly List<Sketch> sketches = [];
    private readonly List<int> endsInReach = [];
    private readonly List<Vec2> shadowEnds = [];
    private readonly DayNight[] sketchedByGroup = new DayNight[scene.Sources.Groups.Count];

    protected override void Sum(ReadOnlySpan<(Run Run, double DistanceM)> runs, RowView[] rows, DayNight[] energyByGroup)
    {
        sketches.Clear();
        shadowEnds.Clear();
        Array.Clear(sketchedByGroup);
        var sheet = Lanes.Sheet;
        Lanes.Sheet = null;
        if (IsFirstOnBuilding)
            shared.Clear();
        for (var i = 0; i < runs.Length; i++)
        {
            foreach (var source in runs[i].Run.Sources)
            {
                var (screened, free) = IsOnFacade ? SharedSketch(source, runs[i].DistanceM, rows[i]) : SumLane(source, source.Emission.Merged, SketchStep, rows[i]);
                sketches.Add(new Sketch(source, i, screened, free));
                sketchedByGroup[source.Group] += source.Emission.Merged.Strength * screened;
            }
        }
        Lanes.Sheet = sheet;
        Scene.Obstacles.Walls.ShadowEndIndex.Find(Box.Around(Receiver.Plan).Grow(Scene.Options.ReachM), endsInReach);
        foreach (var (source, run, screened, free) in sketches)
        {
            var (strength, total) = (source.Emission.Merged.Strength, sketchedByGroup[source.Group]);
            // A sketch can miss a gap, so a road also matters if it would be loud without its screens.
            var weight = Max(screened / MattersFromShare, free / MattersUnscreenedFromShare);
            if (total != default && strength.Day * weight <= total.Day && strength.Night * weight <= total.Night)
            {
                shadowEnds.Clear();
                energyByGroup[source.Group] += strength * (sheet is null ? screened : SumLane(source, source.Emission.Merged, SketchStep, rows[run]).Screened);
                continue;
            }
            FindShadowEnds(source);
            var step = Paths.IsPlain ? PlainStep : Scene.Obstacles.Buildings is null ? ObstructedStep : StepAmongBuildings(strength, runs[run].DistanceM, total);
            if (IsOnFacade && Scene.Obstacles.Buildings is null && strength.Day * screened <= MajorFromShare * total.Day && strength.Night * screened <= MajorFromShare * total.Night)
            {
                energyByGroup[source.Group] += strength * SumLane(source, source.Emission.Merged, MinorStepFactor * step, rows[run]).Screened;
                continue;
            }
            foreach (var lane in source.Emission.Lanes)
                energyByGroup[source.Group] += lane.Strength * SumLane(source, lane, step, rows[run]).Screened;
        }
    }

    private (double Screened, double Free) SharedSketch(LineSource source, double distanceM, in RowView rows)
    {
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(shared, (source, HeightM), out var exists);
        if (!exists || known.At.DistanceTo(Receiver.Plan) >= SharedWithinShare * distanceM)
        {
            var (screened, free) = SumLane(source, source.Emission.Merged, SketchStep, rows);
            known = (Receiver.Plan, distanceM, screened, free);
            return (screened, free);
        }
        return (known.Screened * known.DistanceM / distanceM, known.Free * known.DistanceM / distanceM);
    }

    // Any source may shine through a gap between buildings, so none may carry more, unscreened, than a share of the whole.
    private static double StepAmongBuildings(DayNight strength, double distanceM, DayNight total)
    {
        var share = Min(strength.Day > 0 ? total.Day / strength.Day : double.MaxValue, strength.Night > 0 ? total.Night / strength.Night : double.MaxValue);
        return Clamp(LargestGapShare * share * Max(distanceM, 1), FinestStep, ObstructedStep);
    }

    private void FindShadowEnds(LineSource source)
    {
        shadowEnds.Clear();
        var between = Box.Around(source.Start, source.End, Receiver.Plan).Grow(source.Section.WidthM + RoadSources.StraightWithinM);
        foreach (var end in endsInReach)
        {
            if (between.Contains(Scene.Obstacles.Walls.ShadowEnds[end]))
                shadowEnds.Add(Scene.Obstacles.Walls.ShadowEnds[end]);
        }
    }

    /// <summary>∫ factor / r² along a lane, with and without the factor. Sources are laid outwards from the nearest point, so they move smoothly with the receiver.</summary>
    private (double Screened, double Free) SumLane(LineSource source, in Lane lane, double step, in RowView rows)
    {
        var (screened, free, offsetM) = (0.0, 0.0, lane.OffsetM);
        var footShare = Receiver.Plan.FootOn(source.Start, source.End);
        var isOneSource = source.LengthM < step * Vec2.Lerp(source.Start, source.End, footShare).DistanceTo(Receiver.Plan);
        var footM = (isOneSource ? Round(footShare) : footShare) * source.LengthM;
        var foot = source.At(footM, offsetM);
        foreach (var endM in (ReadOnlySpan<double>)[0, source.LengthM])
        {
            var (fromM, from, fromRangeM) = (footM, foot, Max(foot.DistanceTo(Receiver), NearestM));
            while (fromM != endM)
            {
                var toM = isOneSource || Abs(endM - fromM) <= step * fromRangeM ? endM : fromM + CopySign(step * fromRangeM, endM - fromM);
                var to = source.At(toM, offsetM);
                if (shadowEnds.Count > 0 && FirstShadowEnd(from.Plan, to.Plan) is var cut and < 1)
                    to = source.At(toM = double.Lerp(fromM, toM, cut), offsetM);
                var toRangeM = Max(to.DistanceTo(Receiver), NearestM);
                var (first, last) = WithinReach(from.Plan, to.Plan);
                if (last > first)
                {
                    // ∫ ds / r² over a straight length seen under θ is L θ / (r₁ r₂ sin θ), and θ / sin θ is nearly 3 / (2 + cos θ).
                    var dot = (from.Plan - Receiver.Plan).Dot(to.Plan - Receiver.Plan) + (from.Z - Receiver.Z) * (to.Z - Receiver.Z);
                    var spreading = 3 * Abs(toM - fromM) / (2 * fromRangeM * toRangeM + dot);
                    var bisector = fromRangeM / (fromRangeM + toRangeM);
                    if (last - first < 1)
                    {
                        var (nearM, farM) = (double.Lerp(fromRangeM, toRangeM, first), double.Lerp(fromRangeM, toRangeM, last));
                        (spreading, bisector) = (spreading * (last - first) * fromRangeM * toRangeM / (nearM * farM), (first + last) / 2);
                    }
                    screened += Lanes.Arriving(source, lane, fromM + (toM - fromM) * bisector, Abs(toM - fromM) * (last - first), spreading, rows);
                    free += spreading;
                }
                else if (fromRangeM > Scene.Options.ReachM + 50 && toRangeM > fromRangeM)
                    break;
                (fromM, from, fromRangeM) = (toM, to, toRangeM);
            }
        }
        return (screened, free);
    }

    /// <summary>The shares of the way from a to b between which it lies within reach.</summary>
    private (double First, double Last) WithinReach(Vec2 a, Vec2 b)
    {
        var (start, along, reach2) = (a - Receiver.Plan, b - a, Scene.Options.ReachM * Scene.Options.ReachM);
        if (start.LengthSquared <= reach2 && (start + along).LengthSquared <= reach2)
            return (0, 1);
        var nearest = -start.Dot(along) / along.LengthSquared;
        var half2 = nearest * nearest - (start.LengthSquared - reach2) / along.LengthSquared;
        return half2 > 0 ? (Max(nearest - Sqrt(half2), 0), Min(nearest + Sqrt(half2), 1)) : (0, 0);
    }

    /// <summary>The share of the way from a to b at which the line of sight first passes the end of a wall, or 1.</summary>
    private double FirstShadowEnd(Vec2 a, Vec2 b)
    {
        const double shortestM = 0.02;
        var (first, shortest) = (1.0, shortestM / a.DistanceTo(b));
        foreach (var end in shadowEnds)
        {
            var sight = end - Receiver.Plan;
            var (sideA, sideB) = (sight.Cross(a - Receiver.Plan), sight.Cross(b - Receiver.Plan));
            if (sideA * sideB < 0 && sideA / (sideA - sideB) is var share && share > shortest && share < first && sight.Dot(Vec2.Lerp(a, b, share) - end) > 0)
                first = share;
        }
        return first;
    }

    private readonly record struct Sketch(LineSource Source, int Run, double Screened, double Free);
}
