using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// A building as a strip sees it. Front and back are distances from the straight. Left and right are weighted positions
/// across the strip, from −25 to 25 m, and the area is weighted alike.
/// </summary>
internal readonly record struct StripBuilding(
    int Block,
    double FrontM,
    double BackM,
    double LeftM,
    double RightM,
    double OwnWidthM,
    double InsideM,
    double AreaM2,
    double HeightM
)
{
    public double WidthM => RightM - LeftM;

    /// <summary>The share of its depth that lies before a receiver at this distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShareBefore(double distanceM) => double.ClampNative((distanceM - FrontM) / (BackM - FrontM), 0, 1);
}

/// <summary>
/// Finds the buildings in a strip. A strip has full weight within 20 m of its axis and none at 30 m, so it is 50 m wide
/// in effect.
/// </summary>
internal sealed class StripBuildings(Footprints footprints)
{
    /// <summary>The width that the weights add up to: the two below together.</summary>
    public const double WidthM = 50;

    // Up to this far from the strip's axis, a building counts in full.
    private const double FullM = 20;

    // Its weight then fades to nothing here, so that no measure jumps as a building enters the strip.
    private const double EdgeM = 30;

    // A wider building is clipped to the strip, since its box would claim too much.
    private const double LargeM = 30;

    // Every building is given this depth at least.
    private const double ThinnestM = 0.1;

    private readonly BoxIndex.Visit visit = new();
    private readonly List<StripBuilding> found = [];
    private readonly List<StripBuilding> sorted = [];
    private readonly List<long> keys = [];
    private readonly List<int> order = [];

    /// <summary>Nearest front first. The list is good until the next call.</summary>
    public List<StripBuilding> In(Vec2 origin, Vec2 axis, double depthM)
    {
        found.Clear();
        foreach (var number in footprints.Index.Along(origin, origin + axis * depthM, EdgeM, visit))
        {
            ref readonly var block = ref footprints.Packed[number];
            if (Abs(axis.Cross(block.Centre - origin)) > EdgeM + block.RadiusM)
                continue;
            var box = Box.Empty;
            foreach (var vertex in footprints.ShellOf(block))
                box = box.With(InStrip(vertex, origin, axis));
            if (box.MinY >= EdgeM || box.MaxY <= -EdgeM)
                continue;
            var ownWidthM = box.Height;
            var insideM = double.MinNative(box.MaxY + EdgeM, EdgeM - box.MinY);
            var areaM2 = block.AreaM2 * (Weighted(box.MaxY) - Weighted(box.MinY)) / ownWidthM;
            var isAhead = box.Centre.X > 0;
            if (block.RadiusM > LargeM / 2)
                (box, areaM2, isAhead) = Clipped(footprints.Blocks[number].Outline, origin, axis);
            if (isAhead && box.MinX < depthM && areaM2 > 0)
            {
                var frontM = double.MaxNative(box.MinX, 0);
                found.Add(
                    new StripBuilding(
                        number,
                        frontM,
                        double.MaxNative(box.MaxX, frontM + ThinnestM),
                        Weighted(box.MinY),
                        Weighted(box.MaxY),
                        ownWidthM,
                        insideM,
                        areaM2,
                        block.HeightM
                    )
                );
            }
        }
        return Sorted();
    }

    // Sorting packed keys is several times as fast as sorting the records. Equal fronts fall in the order of the
    // blocks.
    private List<StripBuilding> Sorted()
    {
        keys.Clear();
        order.Clear();
        for (var i = 0; i < found.Count; i++)
        {
            keys.Add((long)(found[i].FrontM * 65536) << 32 | (uint)found[i].Block);
            order.Add(i);
        }
        CollectionsMarshal.AsSpan(keys).Sort(CollectionsMarshal.AsSpan(order));
        sorted.Clear();
        foreach (var i in order)
            sorted.Add(found[i]);
        return sorted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec2 InStrip(Vec2 point, Vec2 origin, Vec2 axis) =>
        new(axis.Dot(point - origin), axis.Cross(point - origin));

    /// <summary>The strip's weight summed from its axis to a place across it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Weighted(double acrossM)
    {
        var fadingM = double.ClampNative(Abs(acrossM) - FullM, 0, EdgeM - FullM);
        return CopySign(
            double.MinNative(Abs(acrossM), FullM) + fadingM - fadingM * fadingM * (0.5 / (EdgeM - FullM)),
            acrossM
        );
    }

    // The bounding box of a large building that lies askew would claim ground far from it, so only its part inside the
    // strip and ahead of the straight counts.
    private static (Box Box, double AreaM2, bool IsAhead) Clipped(Region outline, Vec2 origin, Vec2 axis)
    {
        var box = Box.Empty;
        var areaM2 = 0.0;
        foreach (var ring in outline.Rings)
        {
            for (var i = 1; i < ring.Length; i++)
            {
                var a = InStrip(ring[i - 1], origin, axis);
                var b = InStrip(ring[i], origin, axis);
                if (Min(a.Y, b.Y) >= EdgeM || Max(a.Y, b.Y) <= -EdgeM || Max(a.X, b.X) <= 0)
                    continue;
                (a, b) = (Within(a, b), Within(b, a));
                if (Max(a.X, b.X) <= 0)
                    continue;
                (a, b) = (Ahead(a, b), Ahead(b, a));
                box = box.With(a).With(b);
                areaM2 += (a.X + b.X) / 2 * (Weighted(b.Y) - Weighted(a.Y));
            }
        }
        return (box, areaM2, !box.IsEmpty && box.Height > 1e-6);

        static Vec2 Within(Vec2 end, Vec2 other) =>
            Abs(end.Y) <= EdgeM ? end : Vec2.Lerp(end, other, (CopySign(EdgeM, end.Y) - end.Y) / (other.Y - end.Y));
        static Vec2 Ahead(Vec2 end, Vec2 other) => end.X >= 0 ? end : Vec2.Lerp(end, other, end.X / (end.X - other.X));
    }
}
