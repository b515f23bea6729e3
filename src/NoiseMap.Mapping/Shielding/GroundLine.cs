using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// The ground under one path: X runs from the source, and Y is the elevation. Its ridges become edges.
/// </summary>
internal sealed class GroundLine(Relief relief)
{
    // Near a path's ends, where a small ridge matters most, the terrain is sampled twice in each cell.
    private const double StepInCells = 0.5;

    // Farther out, a step is this share of the distance to the nearer end.
    private const double StepGrowth = 0.04;

    // Lower bumps make no corner, even in smooth terrain.
    private const double ToleranceM = 0.2;

    // A lower ridge screens in proportion to its height, so that levels do not jump as it appears (grade D).
    private const double FullEdgeM = 1;

    // On uneven terrain a ridge begins to screen above the unevenness, and does so in full this much higher (grade D).
    private const double LeastFadeM = 0.5;

    private readonly List<Vec2> points = [];
    private readonly List<Vec2> breaks = [];
    private readonly List<Vec2> lowest = [];
    private readonly List<int> corners = [];

    // The points without the terrain's errors. Few paths ask for it, so it is made when one does.
    private readonly List<Vec2> evenPoints = [];
    private Vec2 start;
    private double unevennessM;
    private double roadAboveM;
    private double firstCornerM;

    public void Clear()
    {
        points.Clear();
        breaks.Clear();
        evenPoints.Clear();
        unevennessM = 0;
    }

    /// <summary>A road edge or the foot of a slope, which brings its own edge where it has one.</summary>
    public void AddBreak(Vec2 point) => breaks.Add(point);

    public void AddLeg(Vec2 from, Vec2 to, double startM, double lengthM)
    {
        if (points.Count == 0)
            start = from;
        points.Add(new Vec2(startM, relief.ElevationAt(from)));
        if (relief.Terrain is { } terrain)
        {
            unevennessM = Max(unevennessM, terrain.UnevennessAt(Vec2.Lerp(from, to, 0.5)));
            double After(double atM) => atM + Max(StepInCells * terrain.CellM, StepGrowth * Min(atM, lengthM - atM));

            for (var atM = After(0); atM < lengthM; atM = After(atM))
            {
                var place = Vec2.Lerp(from, to, atM / lengthM);
                if (relief.EarthworkAt(place) is null)
                    points.Add(new Vec2(startM + atM, terrain.ElevationAt(place)));
            }
        }
        points.Add(new Vec2(startM + lengthM, relief.ElevationAt(to)));
    }

    public void Finish(List<Edge> edges)
    {
        if (breaks.Count > 0)
        {
            points.AddRange(breaks);
            points.Sort(static (a, b) => a.X.CompareTo(b.X));
        }
        firstCornerM = points.Count > 0 ? points[^1].X : 0;
        if (relief.Terrain is not null && points.Count > 2)
            AddRidges(edges);
    }

    /// <summary>
    /// The ground effect changes by decibels with a decimetre of height. So this is the ground without the terrain's
    /// errors, and it starts from the surface of the road.
    /// </summary>
    public double ElevationAt(double atM)
    {
        if (points.Count == 0)
            return 0;
        if (relief.Terrain is null)
            return Polyline.Interpolate(CollectionsMarshal.AsSpan(points), atM);
        if (evenPoints.Count == 0)
            MakeEven();
        var groundM = Polyline.Interpolate(CollectionsMarshal.AsSpan(evenPoints), atM);
        return atM < firstCornerM ? groundM + roadAboveM * (1 - atM / firstCornerM) : groundM;
    }

    private void MakeEven()
    {
        roadAboveM = points[0].X == 0 ? relief.RoadAboveTerrainM(start) : 0;
        if (unevennessM == 0)
        {
            evenPoints.AddRange(points);
            return;
        }
        var line = CollectionsMarshal.AsSpan(points);
        corners.Clear();
        corners.Add(0);
        // The breaks of stated banks and cuts are exact, however low they are.
        for (var i = 1; i < line.Length; i++)
        {
            if (i == line.Length - 1 || breaks.Contains(line[i]))
                Simplify(line, corners[^1], i, unevennessM);
        }
        foreach (var corner in corners)
            evenPoints.Add(line[corner]);
        firstCornerM = evenPoints[1].X;
    }

    // A ridge's height is how far it stands above a string pulled taut under the ground, which is nothing on any even
    // slope.
    private void AddRidges(List<Edge> edges)
    {
        var line = CollectionsMarshal.AsSpan(points);
        corners.Clear();
        corners.Add(0);
        Simplify(line, 0, line.Length - 1, ToleranceM);
        firstCornerM = line[corners[1]].X;
        lowest.Clear();
        foreach (var corner in corners)
        {
            while (lowest.Count > 1 && (lowest[^1] - lowest[^2]).Cross(line[corner] - lowest[^1]) <= 0)
                lowest.RemoveAt(lowest.Count - 1);
            lowest.Add(line[corner]);
        }
        for (var i = 1; i < corners.Count - 1; i++)
        {
            var top = line[corners[i]];
            var isConvex = (top - line[corners[i - 1]]).Cross(line[corners[i + 1]] - top) < 0;
            if (!isConvex || IsBesideBreak(top))
                continue;
            var heightM = top.Y - Polyline.Interpolate(CollectionsMarshal.AsSpan(lowest), top.X);
            var presence = (heightM - unevennessM) / Max(FullEdgeM - unevennessM, LeastFadeM);
            if (presence > 0)
                edges.Add(new Edge(top, EdgeKind.Wedge, (float)Min(presence, 1)));
        }
    }

    // Next to a structure the terrain shows only that structure, blurred.
    private bool IsBesideBreak(Vec2 top)
    {
        foreach (var point in breaks)
        {
            if (Abs(point.X - top.X) < 2 * relief.Terrain!.CellM)
                return true;
        }
        return false;
    }

    // Douglas–Peucker by height, which appends every kept index after the first.
    private void Simplify(ReadOnlySpan<Vec2> line, int first, int last, double toleranceM)
    {
        var farthest = -1;
        var deviationM = toleranceM;
        var slope = (line[last].Y - line[first].Y) / (line[last].X - line[first].X);
        for (var i = first + 1; i < last; i++)
        {
            var offM = Abs(line[i].Y - line[first].Y - slope * (line[i].X - line[first].X));
            if (offM > deviationM)
            {
                farthest = i;
                deviationM = offM;
            }
        }
        if (farthest < 0)
        {
            corners.Add(last);
            return;
        }
        Simplify(line, first, farthest, toleranceM);
        Simplify(line, farthest, last, toleranceM);
    }
}
