using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Shielding.Mixed;

/// <summary>
/// How near the first wall is in each direction from one place, in plan. Nearness is one over the distance, which is
/// linear in the direction for a straight wall, and 0 where there is none. Angles are shares of a turn.
/// </summary>
internal sealed class Horizon
{
    /// <summary>A turn has this many sectors, one for each bit of a mask.</summary>
    public const int Sectors = 64;

    private readonly int directions;

    // The tables run on for a second turn, so that a range may pass east.
    private readonly float[] easts;
    private readonly float[] norths;
    private readonly float[] nearness;

    public Horizon(int directions)
    {
        this.directions = directions;
        var angles = Enumerable
            .Range(0, 2 * directions + Width)
            .Select(i => Tau * (i % directions + 0.5) / directions)
            .ToList();
        easts = [.. angles.Select(angle => (float)Cos(angle))];
        norths = [.. angles.Select(angle => (float)Sin(angle))];
        nearness = new float[easts.Length];
    }

    public void Clear(float everywhere = 0) => nearness.AsSpan(0, directions + Width).Fill(everywhere);

    /// <summary>Draws a wall whose ends follow each other anticlockwise. The bound guards against rounding.</summary>
    [MethodImpl(Inline)]
    public void Draw(Vector2 from, Vector2 to, float fromTurns, float toTurns, float mostNearness)
    {
        var first = DirectionFrom(fromTurns);
        var end = DirectionFrom(toTurns);
        if (first == end)
            return;
        var perSpan = 1 / (from.X * to.Y - from.Y * to.X);
        var normal = new Vector2(to.Y - from.Y, from.X - to.X) * perSpan;
        if (end > first)
            Fill(first, end, normal, mostNearness);
        else if (first - end > directions / 4)
        {
            Fill(first, directions, normal, mostNearness);
            Fill(0, end, normal, mostNearness);
        }
    }

    /// <summary>Call once all is drawn, and before anything is read across east.</summary>
    public void Finish() => nearness.AsSpan(0, directions).CopyTo(nearness.AsSpan(directions));

    /// <summary>The sectors in which some direction reaches beyond a distance.</summary>
    public ulong OpenBeyond(float distanceM)
    {
        var open = 0UL;
        var perSector = directions / Sectors;
        for (var sector = 0; sector < Sectors; sector++)
        {
            var least = Load(nearness, sector * perSector);
            for (var i = Width; i < perSector; i += Width)
                least = Min(least, Load(nearness, sector * perSector + i));
            open |= Any(least < 1 / distanceM) ? 1UL << sector : 0;
        }
        return open;
    }

    /// <summary>The share of directions that walls close: fully up to one distance, not from the other.</summary>
    public float ClosedShare(float fullyM, float notM)
    {
        Floats sum = default;
        var scale = 1 / (1 / fullyM - 1 / notM);
        for (var i = 0; i < directions; i += Width)
            sum += Min(Max((Load(nearness, i) - 1 / notM) * scale, 0), 1);
        var total = 0f;
        for (var slot = 0; slot < Width; slot++)
            total += sum[slot];
        return total / directions;
    }

    /// <summary>
    /// The share of the directions round one in which a line lies before the first wall. The line's nearness in a
    /// direction is its dot product with <paramref name="line"/>, held within two bounds.
    /// </summary>
    public float OpenShare(float turns, float halfTurns, Vector2 line, float least, float most)
    {
        var from = turns - halfTurns;
        var first = DirectionFrom(from < 0 ? from + 1 : from);
        var count = DirectionFrom((from < 0 ? from + 1 : from) + 2 * halfTurns) - first;
        if (count == 0)
        {
            first = float.ConvertToIntegerNative<int>(turns * directions);
            count = 1;
        }
        var open = 0;
        for (var done = 0; done < count; done += Width)
        {
            var i = first + done;
            var ofLine = Load(easts, i) * line.X + Load(norths, i) * line.Y;
            var isOpen = Load(nearness, i) < Min(Max(ofLine, least), most);
            // A direction that leads away from the line has nothing before it.
            if (least == 0)
                isOpen |= ~(ofLine > 0);
            open += BitOperations.PopCount(Bits(isOpen) & (AllSlots >> Max(done + Width - count, 0)));
        }
        return (float)open / count;
    }

    [MethodImpl(Inline)]
    private static Floats Load(float[] table, int first) => Vector256.Create(table, first);

    /// <summary>The first direction at or after an angle.</summary>
    [MethodImpl(Inline)]
    private int DirectionFrom(float turns) => float.ConvertToIntegerNative<int>(turns * directions + 0.5f);

    [MethodImpl(Inline)]
    private void Fill(int first, int end, Vector2 normal, float mostNearness)
    {
        for (var i = first; i < end; i += Width)
        {
            var ofWall = Min(Load(easts, i) * normal.X + Load(norths, i) * normal.Y, mostNearness);
            var isInside = Floats.Indices < end - i;
            Max(ofWall & isInside, Load(nearness, i)).CopyTo(nearness, i);
        }
    }
}
