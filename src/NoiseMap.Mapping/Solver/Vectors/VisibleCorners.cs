using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// Where a shadow ends at a stroke: the way to it from the receiver, and how far the view beside it reaches.
/// </summary>
internal readonly record struct ShadowEnd(Vec2 Sight, double OpenToM);

/// <summary>
/// The corners of buildings that a receiver sees past. A road behind a gap is 20 dB louder than beside it, so sources
/// are cut at these rather than left to hit a gap by chance. One for each thread.
/// </summary>
internal sealed class VisibleCorners(Footprints footprints, Relief relief, double reachM)
{
    // Each bearing is cut into this many directions, each of which remembers its nearest building.
    private const int PerBearing = 16;
    private const int Directions = Bearings.Turn * PerBearing;

    // Room for a vector to be read at the last direction.
    private const int Padding = 16;

    /// <summary>A building hides the road behind it from receivers well above its roof.</summary>
    private const double HidesToHeights = 1.6;

    // A small building this many of its radii away is treated as a whole, and not wall by wall.
    private const double FarFromRadii = 2;

    // Up to this radius a building is small, as a house is.
    private const double SmallToM = 12;
    private readonly ushort[] depthsM = new ushort[Directions + Padding];
    private readonly int[] starts = new int[Bearings.Turn + 2];
    private readonly List<(Vec2 Sight, int Direction, int Outwards, double DistanceM)> outlines = [];
    private readonly List<(ShadowEnd End, int Bearing)> visible = [];
    private ShadowEnd[] sorted = [];

    public void Find(Spot receiver, ReadOnlySpan<int> buildings)
    {
        depthsM.AsSpan().Fill(ushort.MaxValue);
        outlines.Clear();
        foreach (var i in buildings)
        {
            ref readonly var block = ref footprints.Packed[i];
            var toCentre = block.Centre - receiver.Plan;
            if (
                toCentre.LengthSquared >= (reachM + block.RadiusM) * (reachM + block.RadiusM)
                || relief.NaturalAt(block.Centre) + block.HeightM * HidesToHeights <= receiver.Z
            )
                continue;
            if (
                block.RadiusM <= SmallToM
                && toCentre.LengthSquared > FarFromRadii * FarFromRadii * block.RadiusM * block.RadiusM
            )
                DrawSmall(footprints.ShellOf(block), receiver.Plan, toCentre, block.RadiusM);
            else
                DrawExactly(footprints.ShellOf(block), receiver.Plan);
        }
        visible.Clear();
        Array.Clear(starts);
        foreach (var (sight, at, outwards, distanceM) in outlines)
        {
            double insideM = depthsM[(at - outwards) & (Directions - 1)];
            double besideM = Max(depthsM[at & (Directions - 1)], depthsM[(at + outwards) & (Directions - 1)]);
            if (insideM < distanceM || besideM <= distanceM + 1)
                continue;
            visible.Add((new ShadowEnd(sight, besideM), (at & (Directions - 1)) / PerBearing));
            starts[visible[^1].Bearing + 2]++;
        }
        Sort();
    }

    /// <summary>
    /// The corners in the directions of a segment, given from the receiver, that lies within a margin of the lane.
    /// </summary>
    public ReadOnlySpan<ShadowEnd> Towards(Vec2 a, Vec2 b, double marginM)
    {
        if (a.Cross(b) < 0)
            (a, b) = (b, a);
        // No point of the segment is nearer than its line, or than its nearer end where both lie to one side.
        var distanceM = Sqrt(
            a.Dot(b - a) * b.Dot(b - a) < 0
                ? a.Cross(b) * a.Cross(b) / (b - a).LengthSquared
                : double.MinNative(a.LengthSquared, b.LengthSquared)
        );
        if (distanceM < 2 * marginM)
            return sorted.AsSpan(0, visible.Count);
        Vec2 right = a - a.Left * (marginM / distanceM);
        Vec2 left = b + b.Left * (marginM / distanceM);
        int first = Bearings.Whole((float)right.X, (float)right.Y);
        int last = Bearings.Whole((float)left.X, (float)left.Y);
        return sorted.AsSpan(starts[first]..(starts[last + 1] + (last < first ? visible.Count : 0)));
    }

    /// <summary>Whether nearer buildings hide the whole of a wall, given from the receiver.</summary>
    public bool Hide(Vec2 a, Vec2 b, double distanceM)
    {
        var first = (int)(Bearings.Of(a.Cross(b) > 0 ? a : b) * PerBearing);
        var last = (int)(Bearings.Of(a.Cross(b) > 0 ? b : a) * PerBearing);
        bool IsCovered(int from, int to) =>
            !depthsM.AsSpan(from..Min(to, Directions)).ContainsAnyInRange((ushort)distanceM, ushort.MaxValue);
        return first <= last ? IsCovered(first, last + 1) : IsCovered(first, Directions) && IsCovered(0, last + 1);
    }

    // The corners stand twice, so that a range may run on past east.
    private void Sort()
    {
        if (sorted.Length < 2 * visible.Count)
            sorted = new ShadowEnd[4 * visible.Count];
        for (int i = 1, sum = 0; i < starts.Length; i++)
        {
            sum += starts[i];
            starts[i] = sum;
        }
        foreach (var (end, bearing) in visible)
        {
            var next = starts[bearing + 1]++;
            sorted[next] = end;
            sorted[visible.Count + next] = end;
        }
    }

    // Of a small house seen from afar, the outermost corners are those of the least and the greatest tangent, and their
    // own distances hardly matter.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DrawSmall(ReadOnlySpan<Vec2> ring, Vec2 receiver, Vec2 toCentre, double radiusM)
    {
        double least = 0;
        double most = 0;
        double distanceM = toCentre.Length;
        foreach (var vertex in ring)
        {
            var tangent = toCentre.Cross(vertex - receiver) / toCentre.Dot(vertex - receiver);
            least = double.MinNative(least, tangent);
            most = double.MaxNative(most, tangent);
        }
        var toFront = toCentre * (1 - radiusM / distanceM);
        Vec2 right = toFront + toFront.Left * least;
        Vec2 left = toFront + toFront.Left * most;
        double from = Bearings.Of(right);
        double to = Bearings.Of(left);
        Draw(right, left, from, to < from ? to + Bearings.Turn : to, distanceM + radiusM, distanceM + radiusM);
    }

    private void DrawExactly(ReadOnlySpan<Vec2> ring, Vec2 receiver)
    {
        Vec2 right = ring[^1] - receiver;
        Vec2 left = right;
        double previous = Bearings.Of(right);
        double turned = previous;
        double least = previous;
        double most = previous;
        foreach (var vertex in ring)
        {
            var bearing = Bearings.Of(vertex - receiver);
            turned += bearing - previous - Bearings.Turn * Round((bearing - previous) * (1.0 / Bearings.Turn));
            previous = bearing;
            if (turned < least)
            {
                least = turned;
                right = vertex - receiver;
            }
            if (turned > most)
            {
                most = turned;
                left = vertex - receiver;
            }
        }
        // In a courtyard the outline has no ends.
        if (most - least < Bearings.Turn - 1)
            Draw(right, left, least, most, right.Length, left.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw(Vec2 right, Vec2 left, double least, double most, double rightM, double leftM)
    {
        least = (least + 2 * Bearings.Turn) * PerBearing;
        most = (most + 2 * Bearings.Turn) * PerBearing;
        var from = double.ConvertToIntegerNative<int>(least);
        var to = double.ConvertToIntegerNative<int>(most);
        var first = (from + 1) & (Directions - 1);
        var count = to - from - 1;
        var depthM = (ushort)
            double.ConvertToIntegerNative<int>(double.MinNative(double.MaxNative(rightM, leftM) + 1, ushort.MaxValue));
        // A corner that is hidden already stays hidden.
        if (depthsM[from & (Directions - 1)] > rightM)
            outlines.Add((right, from, -1, rightM));
        if (depthsM[to & (Directions - 1)] > leftM)
            outlines.Add((left, to, 1, leftM));
        Cover(first, Min(first + count, Directions), depthM);
        Cover(0, first + count - Directions, depthM);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cover(int from, int to, ushort depthM)
    {
        for (; from < to; from += Padding)
        {
            var depths = depthsM.AsSpan(from, Padding);
            var isPast = Vector256.GreaterThanOrEqual(Vector256<ushort>.Indices, Vector256.Create((ushort)(to - from)));
            Vector256.Min(Vector256.Create<ushort>(depths), Vector256.Create(depthM) | isPast).CopyTo(depths);
        }
    }
}
