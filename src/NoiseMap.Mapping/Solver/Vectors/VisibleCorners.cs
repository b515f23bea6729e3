using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>Where a shadow ends at a stroke: the way to it from the receiver, and how far the view beside it reaches.</summary>
internal readonly record struct ShadowEnd(Vec2 Sight, double OpenToM);

/// <summary>
/// The corners of buildings that a receiver sees past. A road behind a gap is 20 dB louder than beside it, so sources are cut at
/// these rather than left to hit a gap by chance. One for each thread.
/// </summary>
internal sealed class VisibleCorners(Obstacles obstacles, double reachM)
{
    private const int PerBearing = 16, Directions = Bearings.Turn * PerBearing, Padding = 16;
    private readonly ushort[] depthsM = new ushort[Directions + Padding];
    private readonly int[] starts = new int[Bearings.Turn + 2];
    private readonly List<(Vec2 Sight, double Direction, int Outwards)> outlines = [];
    private readonly List<(ShadowEnd End, int Bearing)> visible = [];
    private ShadowEnd[] sorted = [];

    public void Find(Spot receiver, ReadOnlySpan<int> buildings)
    {
        depthsM.AsSpan().Fill(ushort.MaxValue);
        outlines.Clear();
        foreach (var i in buildings)
        {
            ref readonly var block = ref obstacles.Buildings!.Packed[i];
            if (obstacles.RoofsM[i] > receiver.Z && block.Centre.DistanceTo(receiver.Plan) < reachM + block.RadiusM)
                Draw(obstacles.Buildings.ShellOf(block), receiver.Plan);
        }
        visible.Clear();
        Array.Clear(starts);
        foreach (var (sight, direction, outwards) in outlines)
        {
            var (at, distance2) = ((int)direction, sight.LengthSquared);
            double insideM = depthsM[(at - outwards) & (Directions - 1)], besideM = Max(depthsM[at & (Directions - 1)], depthsM[(at + outwards) & (Directions - 1)]);
            if (insideM * insideM < distance2 || besideM <= insideM)
                continue;
            visible.Add((new ShadowEnd(sight, besideM), (at & (Directions - 1)) / PerBearing));
            starts[visible[^1].Bearing + 2]++;
        }
        Sort();
    }

    /// <summary>The corners in the directions of a segment, given from the receiver, that lies within a margin of the lane.</summary>
    public ReadOnlySpan<ShadowEnd> Towards(Vec2 a, Vec2 b, double marginM)
    {
        if (a.Cross(b) < 0)
            (a, b) = (b, a);
        if (default(Vec2).DistanceTo(a, b) is var distanceM && distanceM < 2 * marginM)
            return sorted.AsSpan(0, visible.Count);
        var (first, last) = ((int)Bearings.Of(a - a.Left * (marginM / distanceM)) % Bearings.Turn, (int)Bearings.Of(b + b.Left * (marginM / distanceM)) % Bearings.Turn);
        return sorted.AsSpan(starts[first]..(starts[last + 1] + (last < first ? visible.Count : 0)));
    }

    // The corners stand twice, so that a range may run on past east.
    private void Sort()
    {
        if (sorted.Length < 2 * visible.Count)
            sorted = new ShadowEnd[4 * visible.Count];
        for (int i = 1, sum = 0; i < starts.Length; i++)
            starts[i] = sum += starts[i];
        foreach (var (end, bearing) in visible)
            sorted[visible.Count + starts[bearing + 1]] = sorted[starts[bearing + 1]++] = end;
    }

    private void Draw(ReadOnlySpan<Vec2> ring, Vec2 receiver)
    {
        Vec2 right = ring[^1] - receiver, left = right;
        double previous = Bearings.Of(right), turned = previous, least = previous, most = previous;
        foreach (var vertex in ring)
        {
            var bearing = Bearings.Of(vertex - receiver);
            turned += bearing - previous - Bearings.Turn * Round((bearing - previous) * (1.0 / Bearings.Turn));
            previous = bearing;
            if (turned < least)
                (least, right) = (turned, vertex - receiver);
            if (turned > most)
                (most, left) = (turned, vertex - receiver);
        }
        // In a courtyard the outline has no ends.
        if (most - least >= Bearings.Turn - 1)
            return;
        (least, most) = ((least + 2 * Bearings.Turn) * PerBearing, (most + 2 * Bearings.Turn) * PerBearing);
        outlines.Add((right, least, -1));
        outlines.Add((left, most, 1));
        var (first, count) = (((int)least + 1) & (Directions - 1), (int)most - (int)least - 1);
        var depthM = (ushort)double.MinNative(Sqrt(double.MaxNative(right.LengthSquared, left.LengthSquared)) + 1, ushort.MaxValue);
        Cover(first, Min(first + count, Directions), depthM);
        Cover(0, first + count - Directions, depthM);
    }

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
