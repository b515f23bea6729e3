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
    /// <summary>For a wing, the front of the part that it stands behind. A wing adds only its area.</summary>
    public double WingOfFrontM { get; init; } = double.NaN;

    public bool IsWing => !double.IsNaN(WingOfFrontM);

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

    // The parts of this many footprints are kept, which is more than the strips of one tile meet.
    private const int MostShapesKept = 30_000;

    private readonly Dictionary<int, (Vec2 Axis, Part[]?[] ByView)> shapes = [];
    private readonly List<double> frontsM = [];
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
            var strip = new Strip(origin, axis, depthM);
            if (block.IsConvex)
                Add(
                    number,
                    footprints.Blocks[number].Outline.Shell,
                    box,
                    block.AreaM2,
                    block.RadiusM,
                    strip,
                    double.NaN
                );
            else
                AddParts(number, box, strip);
        }
        return Sorted();
    }

    private void AddParts(int number, Box whole, in Strip strip)
    {
        var centre = footprints.Packed[number].Centre;
        var (view, parts) = PartsOf(number, strip.Axis);
        Span<Vec2> ring = stackalloc Vec2[5];
        frontsM.Clear();
        foreach (var (own, areaM2, behind) in parts)
        {
            ring[0] = centre + view * own.MinX + view.Left * own.MinY;
            ring[1] = ring[0] + view * own.Width;
            ring[2] = ring[1] + view.Left * own.Height;
            ring[3] = ring[0] + view.Left * own.Height;
            ring[4] = ring[0];
            var box = Box.Empty;
            foreach (var corner in ring[..4])
                box = box.With(InStrip(corner, strip.Origin, strip.Axis));
            box = box.Within(whole);
            frontsM.Add(Max(box.MinX, 0));
            if (box.MinY < EdgeM && box.MaxY > -EdgeM && box.Height > 0)
                Add(number, ring, box, areaM2, own.RadiusM, strip, behind < 0 ? double.NaN : frontsM[behind]);
        }
    }

    /// <summary>A footprint is cut along whichever of its own four directions is nearest to the strip's.</summary>
    private (Vec2 View, Part[] Parts) PartsOf(int number, Vec2 stripAxis)
    {
        var outline = footprints.Blocks[number].Outline;
        if (!shapes.TryGetValue(number, out var shape))
        {
            if (shapes.Count == MostShapesKept)
                shapes.Clear();
            shape = (Wings.AxisOf(outline), new Part[]?[4]);
            shapes[number] = shape;
        }
        var isSideways = Abs(shape.Axis.Cross(stripAxis)) > Abs(shape.Axis.Dot(stripAxis));
        var view = isSideways ? shape.Axis.Left : shape.Axis;
        var isBackwards = view.Dot(stripAxis) < 0;
        view = isBackwards ? -view : view;
        ref var parts = ref shape.ByView[(isSideways ? 1 : 0) + (isBackwards ? 2 : 0)];
        parts ??= Wings.Of(outline, footprints.Packed[number].Centre, view);
        return (view, parts);
    }

    /// <summary>Adds a convex part, given by its closed ring and its box in the strip.</summary>
    private void Add(
        int number,
        ReadOnlySpan<Vec2> ring,
        Box box,
        double ownAreaM2,
        double radiusM,
        in Strip strip,
        double wingOfFrontM
    )
    {
        var ownWidthM = box.Height;
        var insideM = double.MinNative(box.MaxY + EdgeM, EdgeM - box.MinY);
        var areaM2 = ownAreaM2 * (Weighted(box.MaxY) - Weighted(box.MinY)) / ownWidthM;
        var isAhead = box.Centre.X > 0;
        if (radiusM > LargeM / 2)
        {
            (box, areaM2, isAhead) = Clipped(ring, strip.Origin, strip.Axis);
            areaM2 *= ownAreaM2 / Region.SignedArea(ring);
        }
        if (!isAhead || box.MinX >= strip.DepthM || !(areaM2 > 0))
            return;
        var frontM = double.MaxNative(box.MinX, 0);
        var backM = double.MaxNative(box.MaxX, frontM + ThinnestM);
        var heightM = footprints.Packed[number].HeightM;
        found.Add(
            new StripBuilding(
                number,
                frontM,
                backM,
                Weighted(box.MinY),
                Weighted(box.MaxY),
                ownWidthM,
                insideM,
                areaM2,
                heightM
            )
            {
                WingOfFrontM = wingOfFrontM,
            }
        );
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
    private static (Box Box, double AreaM2, bool IsAhead) Clipped(ReadOnlySpan<Vec2> ring, Vec2 origin, Vec2 axis)
    {
        var box = Box.Empty;
        var areaM2 = 0.0;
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
        return (box, areaM2, !box.IsEmpty && box.Height > 1e-6);

        static Vec2 Within(Vec2 end, Vec2 other) =>
            Abs(end.Y) <= EdgeM ? end : Vec2.Lerp(end, other, (CopySign(EdgeM, end.Y) - end.Y) / (other.Y - end.Y));
        static Vec2 Ahead(Vec2 end, Vec2 other) => end.X >= 0 ? end : Vec2.Lerp(end, other, end.X / (end.X - other.X));
    }

    private readonly record struct Strip(Vec2 Origin, Vec2 Axis, double DepthM);
}
