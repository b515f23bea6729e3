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

    // Lower bumps are the noise of the terrain's data.
    private const double ToleranceM = 0.2;

    // A lower ridge screens in proportion to its height, so that levels do not jump as it appears (grade D).
    private const double FullEdgeM = 1;

    private readonly List<Vec2> points = [];
    private readonly List<Vec2> breaks = [];
    private readonly List<Vec2> lowest = [];
    private readonly List<int> corners = [];

    public void Clear()
    {
        points.Clear();
        breaks.Clear();
    }

    /// <summary>A road edge or the foot of a slope, which brings its own edge where it has one.</summary>
    public void AddBreak(Vec2 point) => breaks.Add(point);

    public void AddLeg(Vec2 from, Vec2 to, double startM, double lengthM)
    {
        points.Add(new Vec2(startM, relief.ElevationAt(from)));
        if (relief.Terrain is { } terrain)
        {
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
        if (relief.Terrain is not null && points.Count > 2)
            AddRidges(edges);
    }

    public double ElevationAt(double atM) =>
        points.Count == 0 ? 0 : Polyline.Interpolate(CollectionsMarshal.AsSpan(points), atM);

    // A ridge's height is how far it stands above a string pulled taut under the ground, which is nothing on any even
    // slope.
    private void AddRidges(List<Edge> edges)
    {
        var line = CollectionsMarshal.AsSpan(points);
        corners.Clear();
        corners.Add(0);
        Simplify(line, 0, line.Length - 1);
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
            if (isConvex && !IsBesideBreak(top))
                edges.Add(
                    new Edge(
                        top,
                        EdgeKind.Wedge,
                        (float)Min(
                            (top.Y - Polyline.Interpolate(CollectionsMarshal.AsSpan(lowest), top.X)) / FullEdgeM,
                            1
                        )
                    )
                );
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
    private void Simplify(ReadOnlySpan<Vec2> line, int first, int last)
    {
        var farthest = -1;
        var deviationM = ToleranceM;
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
        Simplify(line, first, farthest);
        Simplify(line, farthest, last);
    }
}
