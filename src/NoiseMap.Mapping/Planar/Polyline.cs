using System.Runtime.CompilerServices;

namespace NoiseMap.Mapping.Planar;

/// <summary>Measures on lines given as arrays of vertices.</summary>
internal static class Polyline
{
    /// <summary>The distance along the line at each vertex.</summary>
    public static double[] Chainages(ReadOnlySpan<Vec2> line)
    {
        var chainages = new double[line.Length];
        for (var i = 1; i < line.Length; i++)
            chainages[i] = chainages[i - 1] + line[i - 1].DistanceTo(line[i]);
        return chainages;
    }

    public static double Length(ReadOnlySpan<Vec2> line)
    {
        var length = 0.0;
        for (var i = 1; i < line.Length; i++)
            length += line[i - 1].DistanceTo(line[i]);
        return length;
    }

    public static double Distance(ReadOnlySpan<Vec2> line, Vec2 point)
    {
        var nearestSquared = double.PositiveInfinity;
        for (var i = 1; i < line.Length; i++)
            nearestSquared = Min(
                nearestSquared,
                (Vec2.Lerp(line[i - 1], line[i], point.FootOn(line[i - 1], line[i])) - point).LengthSquared
            );
        return Sqrt(nearestSquared);
    }

    /// <summary>
    /// Whether the path from a to b crosses the segment from p to q, and at which share of each. A vertex on the path
    /// counts as lying to its right, so that of two segments that meet there exactly one is crossed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Crosses(Vec2 a, Vec2 b, Vec2 p, Vec2 q, out double alongPath, out double alongSegment)
    {
        var path = b - a;
        var sideP = path.Cross(p - a);
        var sideQ = path.Cross(q - a);
        if (sideP > 0 == sideQ > 0)
        {
            alongSegment = 0;
            alongPath = 0;
            return false;
        }
        alongSegment = sideP / (sideP - sideQ);
        alongPath = (p - a).Cross(q - p) / (sideQ - sideP);
        return alongPath is >= 0 and <= 1;
    }

    /// <summary>The indexes of the vertices that Douglas–Peucker keeps, both ends among them.</summary>
    public static List<int> Corners(ReadOnlySpan<Vec2> line, double tolerance)
    {
        List<int> kept = [0];
        var pending = new Stack<int>([line.Length - 1]);
        while (pending.TryPeek(out var end))
        {
            var start = kept[^1];
            var farthest = -1;
            var deviation = tolerance;
            for (var i = start + 1; i < end; i++)
            {
                // The margin keeps a vertex that merely splits a side parallel to the chord from winning by rounding.
                var distance = line[i].DistanceTo(line[start], line[end]) + 1e-4 * Abs(Turn(line, i));
                if (distance > deviation)
                {
                    farthest = i;
                    deviation = distance;
                }
            }
            if (farthest < 0)
                kept.Add(pending.Pop());
            else
                pending.Push(farthest);
        }
        return kept;
    }

    /// <summary>The Y of a line whose X never falls, held beyond its ends.</summary>
    public static double Interpolate(ReadOnlySpan<Vec2> line, double x)
    {
        var low = 0;
        var high = line.Length - 1;
        while (high - low > 1)
            (low, high) = line[(low + high) / 2].X <= x ? ((low + high) / 2, high) : (low, (low + high) / 2);
        var a = line[low];
        var b = line[high];
        return b.X > a.X ? double.Lerp(a.Y, b.Y, Clamp((x - a.X) / (b.X - a.X), 0, 1)) : b.Y;
    }

    /// <summary>The same line with no segment longer than the spacing.</summary>
    public static Vec2[] Densified(Vec2[] line, double spacing) =>
        [
            line[0],
            .. line.Zip(line.Skip(1))
                .SelectMany(ends =>
                {
                    var parts = (int)Ceiling(ends.First.DistanceTo(ends.Second) / spacing);
                    return Enumerable
                        .Range(1, parts)
                        .Select(part =>
                            part == parts ? ends.Second : Vec2.Lerp(ends.First, ends.Second, (double)part / parts)
                        );
                }),
        ];

    /// <summary>
    /// Where a line offset to the left by one metre has this vertex. Neighbouring segments meet on the bisector, so a
    /// bend leaves no gap.
    /// </summary>
    public static Vec2 Mitre(Vec2[] line, int i)
    {
        var last = line.Length - 1;
        var isRing =
            last > 2 && line[0] == line[last] && (line[1] - line[0]).Unit.Dot((line[last] - line[last - 1]).Unit) > 0.7;
        var before = (
            i > 0 ? line[i] - line[i - 1]
            : isRing ? line[last] - line[last - 1]
            : line[1] - line[0]
        ).Unit;
        var after = (
            i < last ? line[i + 1] - line[i]
            : isRing ? line[1] - line[0]
            : line[last] - line[last - 1]
        ).Unit;
        return (before + after).Left * (1 / Max(1 + before.Dot(after), 0.5));
    }

    /// <summary>The sine of the turn at an inner vertex, positive to the left.</summary>
    public static double Turn(ReadOnlySpan<Vec2> line, int i) =>
        (line[i] - line[i - 1]).Unit.Cross((line[i + 1] - line[i]).Unit);
}
