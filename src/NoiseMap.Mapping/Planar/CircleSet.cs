using System.Numerics;
using System.Runtime.CompilerServices;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Planar;

/// <summary>The part of a disc between two directions, anticlockwise. Zero directions make it the whole disc.</summary>
internal readonly record struct Sector(Vec2 Apex, Vector2 First, Vector2 Last, float RadiusM);

/// <summary>Eight rays from a sector's apex, by their directions and lengths.</summary>
internal readonly struct Fan(Floats x, Floats y, Floats lengthM)
{
    public readonly Floats X = x;
    public readonly Floats Y = y;
    public readonly Floats LengthM = lengthM;

    [MethodImpl(Inline)]
    public bool Meets(float x, float y, float radiusM) =>
        Any((Abs(X * y - Y * x) < radiusM) & (Abs(X * x + Y * y - LengthM * 0.5f) < LengthM * 0.5f + radiusM));
}

/// <summary>
/// Items by their bounding circles, tried eight at a time, with a circle round each eight. Neighbours should be added
/// one after another.
/// </summary>
internal sealed class CircleSet
{
    /// <summary>Covers rounding, so that where the origin lies changes only which needless items are found.</summary>
    private const float SlackM = 0.05f;
    private Circles[] leaves = [];
    private Circles[] groups = [];
    private int[] items = [];
    private int[] found = [];
    private Vec2 origin;

    public int Count { get; private set; }

    public void Begin(Vec2 near, int capacity)
    {
        origin = near;
        Count = 0;
        if (items.Length < capacity)
        {
            items = new int[2 * capacity];
            found = new int[2 * capacity];
            leaves = new Circles[capacity / 4 + 1];
            groups = new Circles[capacity / 32 + 1];
        }
    }

    public void Add(int item, Vec2 centre, double radiusM)
    {
        Put(leaves, Count, (float)(centre.X - origin.X), (float)(centre.Y - origin.Y), (float)radiusM + SlackM);
        items[Count++] = item;
    }

    public void End()
    {
        for (var leaf = 0; leaf * Width < Count; leaf++)
        {
            var circles = leaves[leaf];
            var count = Min(Width, Count - leaf * Width);
            var box = Box.Empty;
            for (var slot = 0; slot < count; slot++)
                box = box.With(new Vec2(circles.X[slot], circles.Y[slot]));
            var x = (float)box.Centre.X;
            var y = (float)box.Centre.Y;
            var radiusM = 0f;
            var reachesM = Hypot(circles.X - x, circles.Y - y) + circles.RadiusM;
            for (var slot = 0; slot < count; slot++)
                radiusM = Max(radiusM, reachesM[slot]);
            Put(groups, leaf, x, y, radiusM + SlackM);
        }
    }

    /// <summary>
    /// The items that may meet a disc, in the order in which they were added. The span is good until the next call.
    /// </summary>
    public ReadOnlySpan<int> Within(Vec2 centre, double radiusM)
    {
        var disc = new Sector(centre, default, default, (float)radiusM);
        var count = 0;
        for (var leaf = 0; leaf * Width < Count; leaf++)
        {
            for (
                var slots = Meeting(leaves[leaf], (float)(centre.X - origin.X), (float)(centre.Y - origin.Y), disc);
                slots != 0;
                slots &= slots - 1
            )
                found[count++] = items[leaf * Width + BitOperations.TrailingZeroCount(slots)];
        }
        return found.AsSpan(0, count);
    }

    /// <summary>
    /// The items that rays within a sector may meet, in the order in which they were added. The span is good until the
    /// next call.
    /// </summary>
    public ReadOnlySpan<int> Near(scoped in Sector sector, scoped in Fan rays)
    {
        var x = (float)(sector.Apex.X - origin.X);
        var y = (float)(sector.Apex.Y - origin.Y);
        var count = 0;
        for (var group = 0; group * Width * Width < Count; group++)
        {
            for (var near = Meeting(groups[group], x, y, sector); near != 0; near &= near - 1)
            {
                var leaf = group * Width + BitOperations.TrailingZeroCount(near);
                if (!IsMet(ref groups[group], leaf, x, y, rays))
                    continue;
                for (var slots = Meeting(leaves[leaf], x, y, sector); slots != 0; slots &= slots - 1)
                {
                    var slot = BitOperations.TrailingZeroCount(slots);
                    found[count] = items[leaf * Width + slot];
                    count += IsMet(ref leaves[leaf], slot, x, y, rays) ? 1 : 0;
                }
            }
        }
        return found.AsSpan(0, count);
    }

    [MethodImpl(Inline)]
    private static bool IsMet(ref Circles circles, int slot, float apexX, float apexY, in Fan rays) =>
        rays.Meets(
            Slot(ref circles.X, slot) - apexX,
            Slot(ref circles.Y, slot) - apexY,
            Slot(ref circles.RadiusM, slot)
        );

    [MethodImpl(Inline)]
    private static uint Meeting(in Circles circles, float apexX, float apexY, in Sector sector)
    {
        Floats x = circles.X - apexX;
        Floats y = circles.Y - apexY;
        Floats radiusM = circles.RadiusM;
        var inside = Min(sector.First.X * y - sector.First.Y * x, sector.Last.Y * x - sector.Last.X * y);
        var ahead = ((sector.First.X + sector.Last.X) * x + (sector.First.Y + sector.Last.Y) * y) * 0.5f;
        return Bits(
            (Min(inside, ahead) > -radiusM) & (x * x + y * y < (radiusM + sector.RadiusM) * (radiusM + sector.RadiusM))
        );
    }

    private static void Put(Circles[] circles, int number, float x, float y, float radiusM)
    {
        ref var eight = ref circles[number / Width];
        if (number % Width == 0)
            eight = new Circles { X = All(1e9f) };
        Slot(ref eight.X, number) = x;
        Slot(ref eight.Y, number) = y;
        Slot(ref eight.RadiusM, number) = radiusM;
    }

    private struct Circles
    {
        public Floats X;
        public Floats Y;
        public Floats RadiusM;
    }
}
