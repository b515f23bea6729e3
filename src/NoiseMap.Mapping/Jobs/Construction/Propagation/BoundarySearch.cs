using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

internal sealed record LoudestPoint(Vec2 Position, MachineSound Sound);

/// <summary>
/// Finds where L_A5 is highest on the site boundary. It looks every half metre, opposite each machine, and on both
/// sides of the edge of each shadow, where a gap narrower than any step may lie. Then it closes in on the highest
/// peaks.
/// </summary>
internal sealed class BoundarySearch
{
    // The boundary is first solved this often.
    private const double StepM = 0.5;

    // And this far on either side of each shadow's end, where the level changes fastest.
    private const double BesideShadowM = 0.002;

    // A peak is narrowed down to this.
    private const double FoundWithinM = 0.0005;

    // Only screens this near a machine are searched for such ends.
    private const double ShadowsWithinM = 200;

    // The boundary is cut into sides no longer, which the threads share.
    private const double LongestSideM = 50;

    // So many of the loudest places are narrowed down, each time among the number of points below.
    private const int PeaksRefined = 12;
    private const int Subdivisions = 8;

    private readonly MachineScene scene;
    private readonly double heightM;
    private readonly Workers workers;
    private readonly (Vec2 From, Vec2 To)[] sides;
    private readonly BoxIndex index;
    private readonly Dictionary<WorkPlace, List<(int Side, double AtM)>> marks = [];

    public BoundarySearch(MachineScene scene, IReadOnlyList<BoundaryLine> boundary, double heightM, Workers workers)
    {
        this.scene = scene;
        this.heightM = heightM;
        this.workers = workers;
        sides =
        [
            .. boundary
                .Select(part => Polyline.Densified(part.Line, LongestSideM))
                .SelectMany(line => line.Zip(line.Skip(1))),
        ];
        index = new BoxIndex(sides.Select(side => Box.Around(side.From, side.To)), cellM: LongestSideM);
    }

    /// <summary>Null where no part of the boundary is in reach.</summary>
    public LoudestPoint? Loudest(IReadOnlyList<MachineSource> sources, bool withFences)
    {
        var marked = sources
            .SelectMany(source => MarksOf(source.Machine.Place))
            .ToLookup(mark => mark.Side, mark => mark.AtM);
        var inReach = index
            .Find(Box.Around(sources.Select(source => source.Machine.Place.Bounds)).Grow(scene.ReachM))
            .Order()
            .ToList();
        LoudestPoint At(MachinePaths paths, int side, double atM)
        {
            var place = sides[side].From + (sides[side].To - sides[side].From).Unit * atM;
            return new LoudestPoint(place, paths.Sum(sources, place, heightM, withFences));
        }

        var bySide = new List<Peak>[inReach.Count];
        workers.ForEach(
            inReach.Count,
            () => new MachinePaths(scene),
            (paths, i) => bySide[i] = Peaks(inReach[i], marked[inReach[i]], atM => At(paths, inReach[i], atM))
        );
        var peaks = bySide
            .SelectMany(found => found)
            .OrderByDescending(peak => peak.Point.Sound.Loud)
            .Take(PeaksRefined)
            .ToArray();
        workers.ForEach(
            peaks.Length,
            () => new MachinePaths(scene),
            (paths, i) => peaks[i] = Refined(peaks[i], atM => At(paths, peaks[i].Side, atM))
        );
        return peaks.MaxBy(peak => peak.Point.Sound.Loud)?.Point;
    }

    private static Peak Refined(Peak peak, Func<double, LoudestPoint> at)
    {
        while (peak.ToM - peak.FromM > FoundWithinM)
        {
            var fromM = peak.FromM;
            var toM = peak.ToM;
            var stepM = (peak.ToM - peak.FromM) / Subdivisions;
            for (var i = 0; i <= Subdivisions; i++)
            {
                var point = at(fromM + i * stepM);
                if (point.Sound.Loud > peak.Point.Sound.Loud)
                    peak = peak with { AtM = fromM + i * stepM, Point = point };
            }
            peak = peak with { FromM = Max(fromM, peak.AtM - stepM), ToM = Min(toM, peak.AtM + stepM) };
        }
        return peak;
    }

    private List<Peak> Peaks(int side, IEnumerable<double> markedM, Func<double, LoudestPoint> at)
    {
        var lengthM = sides[side].From.DistanceTo(sides[side].To);
        var steps = (int)Ceiling(lengthM / StepM);
        double[] stops =
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => lengthM * i / steps)
                .Concat(markedM.Select(atM => Clamp(atM, 0, lengthM)))
                .Distinct()
                .Order(),
        ];
        var points = Array.ConvertAll(stops, atM => at(atM));
        double Loud(int i) => i >= 0 && i < points.Length ? points[i].Sound.Loud : 0;
        return
        [
            .. from i in Enumerable.Range(0, stops.Length)
            where Loud(i) > Loud(i - 1) && Loud(i) >= Loud(i + 1)
            select new Peak(side, stops[Max(i - 1, 0)], stops[i], stops[Min(i + 1, stops.Length - 1)], points[i]),
        ];
    }

    private List<(int Side, double AtM)> MarksOf(WorkPlace place)
    {
        if (marks.TryGetValue(place, out var known))
            return known;
        marks[place] = [];
        var found = marks[place];
        var visit = new BoxIndex.Visit();
        var around = place.Bounds.Grow(Min(ShadowsWithinM, scene.ReachM));
        double LengthM(int side) => sides[side].From.DistanceTo(sides[side].To);
        var near = index.Find(around);
        foreach (var side in near)
        {
            var (from, to) = sides[side];
            var nearest = place.Outlines.SelectMany(outline => outline).MinBy(vertex => vertex.DistanceTo(from, to));
            found.Add((side, nearest.FootOn(from, to) * LengthM(side)));
        }
        var between = Box.Around(near.Select(side => Box.Around(sides[side].From, sides[side].To)))
            .Union(place.Bounds)
            .Grow(WorkPlace.OnBarrierWithinM);
        foreach (var corner in scene.CornersIn(between.Within(around)))
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            // Every place on the line from a work area through a corner has the same nearest point of the area as the
            // corner has.
            var stand = place.NearestTo(corner).Point;
            if (stand == corner)
                continue;
            var heading = (corner - stand).Unit;
            var start = corner - heading * WorkPlace.OnBarrierWithinM;
            var end = corner + heading * ShadowsWithinM;
            foreach (var side in index.Along(start, end, 0, visit))
            {
                if (Polyline.Crosses(start, end, sides[side].From, sides[side].To, out _, out var share))
                    found.AddRange(
                        (side, share * LengthM(side) - BesideShadowM),
                        (side, share * LengthM(side) + BesideShadowM)
                    );
            }
        }
        return found;
    }

    /// <summary>The loudest place so far between two distances along a side.</summary>
    private sealed record Peak(int Side, double FromM, double AtM, double ToM, LoudestPoint Point);
}
