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
    private const double DoubtM = 0.4;

    // A bank's foot lies this near its top, even along a slanting path (grade D).
    private const double FootWithinM = 30;

    private readonly List<Vec2> points = [];
    private readonly List<Vec2> breaks = [];
    private readonly List<Vec2> lowest = [];
    private readonly List<Vec2> highest = [];
    private readonly List<int> corners = [];
    private readonly List<int> ridges = [];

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
        ridges.Clear();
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
            return Interpolate(points, atM);
        if (evenPoints.Count == 0)
            MakeEven();
        var groundM = Interpolate(evenPoints, atM);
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
        // Ridges that screen stay, and so do the breaks of stated banks and cuts, however low they are.
        for (var i = 1; i < line.Length; i++)
        {
            if (i == line.Length - 1 || ridges.Contains(i) || breaks.Contains(line[i]))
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
        PullTaut(lowest, side: -1);
        if (unevennessM > 0)
            PullTaut(highest, side: 1);
        for (var i = 1; i < corners.Count - 1; i++)
        {
            var top = line[corners[i]];
            var isConvex = (top - line[corners[i - 1]]).Cross(line[corners[i + 1]] - top) < 0;
            if (!isConvex || IsBesideBreak(top))
                continue;
            var heightM = top.Y - Interpolate(lowest, top.X);
            var presence = Min(heightM / FullEdgeM, 1) * Realness(top, heightM);
            if (!(presence > 0))
                continue;
            edges.Add(new Edge(top, EdgeKind.Wedge, (float)presence));
            ridges.Add(corners[i]);
        }
    }

    // A string over the corners (1) or under them (−1).
    private void PullTaut(List<Vec2> taut, int side)
    {
        taut.Clear();
        foreach (var corner in corners)
        {
            while (taut.Count > 1 && side * (taut[^1] - taut[^2]).Cross(points[corner] - taut[^1]) >= 0)
                taut.RemoveAt(taut.Count - 1);
            taut.Add(points[corner]);
        }
    }

    /// <summary>From 0 for a bump that may be an error of the survey to 1 for one that is surely there.</summary>
    private double Realness(Vec2 top, double heightM)
    {
        if (unevennessM == 0)
            return 1;
        // The lower string climbs a bank on which the path begins or ends. The drop to its foot shows the whole bank.
        var reliefM = heightM;
        var belowHighestM = Interpolate(highest, top.X) - top.Y;
        foreach (var foot in lowest)
        {
            if (Abs(foot.X - top.X) > FootWithinM)
                continue;
            var depthM = Interpolate(highest, foot.X) - foot.Y - belowHighestM;
            reliefM = Max(reliefM, Min(depthM, top.Y - foot.Y));
        }
        return Clamp((reliefM - unevennessM) / Min(unevennessM, DoubtM), 0, 1);
    }

    private static double Interpolate(List<Vec2> line, double atM) =>
        Polyline.Interpolate(CollectionsMarshal.AsSpan(line), atM);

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
