using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// Finds where an hour's concentration is highest. It looks along the edge of the works in steps shorter than a plume
/// is wide, and down the axis of each plume, since one from a height lands far away. Then it climbs from the best few
/// places, sliding along the edge where it meets it.
/// </summary>
internal sealed class OneHourSearch
{
    // The climb to a maximum ends at this step.
    private const double FoundWithinM = 0.02;

    // Starting points lie no farther apart than this.
    private const double LongestStepM = 15;

    // They spread out by this share of their distance from the machines, as the plume widens.
    private const double StepPerDistance = 0.05;

    // Along the plume's axis, each lies this many times as far as the last.
    private const double AxisGrowth = 1.6;

    // Only a starting point with this share of the best value may lead to the maximum.
    private const double WorthClimbing = 0.7;

    // Starting points are first solved this many times more coarsely.
    private const double FirstLook = 4;

    // These two bound the effort.
    private const int MostClimbs = 4;
    private const int MostMoves = 200;

    private readonly MachineField field;
    private readonly IReadOnlyList<MachineSpread> spreads;
    private readonly OneHourGround ground;
    private readonly double heightM;
    private readonly double reachM;
    private readonly List<Vec2> alongEdge = [];

    public OneHourSearch(
        MachineField field,
        IReadOnlyList<MachineSpread> spreads,
        OneHourGround ground,
        double heightM,
        double reachM
    )
    {
        this.field = field;
        this.spreads = spreads;
        this.ground = ground;
        this.heightM = heightM;
        this.reachM = reachM;
        foreach (var ring in ground.Edges)
        {
            var corners = Polyline.Corners(ring, tolerance: 0.1).ConvertAll(i => ring[i]);
            foreach (var (from, to) in corners.Zip(corners.Skip(1)))
            {
                for (var atM = 0.0; atM < from.DistanceTo(to); atM += StepM(alongEdge[^1]))
                    alongEdge.Add(ground.Nearest(from + (to - from).Unit * atM));
            }
        }
    }

    /// <summary>
    /// The places of the most NOx and of the most SPM in the wind from a point. Null where none in reach gets any.
    /// </summary>
    public (Vec2? Nox, Vec2? Spm) Highest(int point, CancellationToken cancellation)
    {
        Dictionary<Vec2, (double Nox, double Spm)> known = [];
        (double Nox, double Spm) At(Vec2 place)
        {
            cancellation.ThrowIfCancellationRequested();
            return known.TryGetValue(place, out var value) ? value : known[place] = field.At(place, heightM, point);
        }

        var downwind = -WindRose.Upwind(point);
        List<Vec2> starts = [.. alongEdge, .. spreads.SelectMany(spread => Axis(spread, downwind))];
        var rough = starts.ConvertAll(place =>
        {
            cancellation.ThrowIfCancellationRequested();
            return field.At(place, heightM, point, FirstLook);
        });
        Vec2? Of(Func<(double Nox, double Spm), double> pollutant)
        {
            var least = WorthClimbing * rough.Max(pollutant);
            return Best(starts.Where((_, i) => pollutant(rough[i]) > least), downwind, place => pollutant(At(place)));
        }

        return (Of(both => both.Nox), Of(both => both.Spm));
    }

    private double StepM(Vec2 place) =>
        Min(
            LongestStepM,
            spreads.Min(spread =>
                spread.Exhaust.WidthM / 4 + StepPerDistance * spread.Bounds.DistanceTo(Box.Around(place))
            )
        );

    private IEnumerable<Vec2> Axis(MachineSpread spread, Vec2 downwind)
    {
        var centre = spread.Area?.Centroid ?? spread.Bounds.Centre;
        var tip = spread.Line.MaxBy(downwind.Dot);
        for (var distanceM = 2.0; distanceM < reachM * AxisGrowth; distanceM *= AxisGrowth)
        {
            foreach (var start in new[] { centre, tip }.Distinct())
            {
                var place = start + downwind * Min(distanceM, reachM - FoundWithinM);
                if (ground.Nearest(place) == place)
                    yield return place;
            }
        }
    }

    private Vec2? Best(IEnumerable<Vec2> starts, Vec2 downwind, Func<Vec2, double> value)
    {
        List<Vec2> climbed = [];
        foreach (var start in starts.Where(place => value(place) > 0).OrderByDescending(value))
        {
            if (climbed.Count < MostClimbs && climbed.TrueForAll(other => other.DistanceTo(start) > 2.5 * StepM(other)))
                climbed.Add(start);
        }
        return climbed.Count == 0 ? null : climbed.Select(start => Climb(start, downwind, value)).MaxBy(value);
    }

    private Vec2 Climb(Vec2 place, Vec2 downwind, Func<Vec2, double> value)
    {
        Vec2[] headings = [downwind, -downwind, downwind.Left, -downwind.Left];
        var stepM = StepM(place);
        for (var move = 0; move < MostMoves && stepM > FoundWithinM; move++)
        {
            var next = headings.Select(heading => ground.Nearest(place + heading * stepM)).MaxBy(value);
            (place, stepM) = value(next) > value(place) * (1 + 1e-6) ? (next, stepM) : (place, stepM / 2);
        }
        return place;
    }
}
