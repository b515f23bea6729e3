using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Shielding.Mixed;

/// <summary>
/// A piece of lane as a place sees it: the way to its middle, the lane's direction, the angle that it spans and its
/// length. A point has only the first.
/// </summary>
internal readonly record struct Glimpse(Vector2 Way, Vector2 Along = default, float SpanRad = 0, float LengthM = 0);

/// <summary>
/// What one place sees of the buildings round it: the directions that are open, how enclosed it is, and the buildings
/// that shade it. It is worked out once, and serves every road and storey. One for each thread.
/// </summary>
internal sealed class Outlook(Footprints footprints, Relief relief, double reachM, bool isPrecise)
{
    // A direction is 0.18° wide, so one more or less through a gap changes a level of −20 dB by under 1 dB.
    private const int Directions = 2048;
    private const int PreciseDirections = 16_384;

    // Buildings are drawn ring by ring, and those of an outer ring only where the inner ones leave a view.
    private static readonly float[] RingsFromM = [0, 25, 60];

    // The roofs within this distance give the height up to which a street's walls mirror.
    private const double RoofsWithinM = 25;

    private readonly Horizon horizon = new(isPrecise ? PreciseDirections : Directions);
    private readonly Outline outline = new();
    private readonly CircleSet buildings = new();
    private readonly List<int> found = [];
    private readonly List<(int Block, Vector3 Circle)>[] rings =
    [
        .. RingsFromM.Select(_ => new List<(int, Vector3)>()),
    ];
    private float enclosure;
    private double meanRoofZ;

    public Vec2 Place { get; private set; }

    /// <summary>True where a sum is shared by many places. Nothing is then seen, and nothing shades.</summary>
    public bool IsBlind { get; private set; } = true;

    public Shadows Shadows { get; } = new(footprints, relief);

    public float WithinM { get; } = (float)Min(MixedRules.SeenWithinM, reachM);

    /// <summary>Nothing is seen over a roof unless the place or the source is higher than this.</summary>
    public double LowestRoofZ { get; private set; }

    public void BeginTile(Box receivers)
    {
        footprints.Index.Find(receivers.Grow(WithinM + 1), found);
        buildings.Begin(receivers.Centre, found.Count);
        foreach (var block in found)
            buildings.Add(block, footprints.Packed[block].Centre, footprints.Packed[block].RadiusM);
        buildings.End();
        Close();
    }

    public void Close()
    {
        IsBlind = true;
        Shadows.Clear();
    }

    public void LookFrom(Vec2 place)
    {
        Place = place;
        IsBlind = false;
        LowestRoofZ = double.PositiveInfinity;
        SortIntoRings();
        horizon.Clear();
        for (var ring = 0; ring < rings.Length; ring++)
        {
            var open = ring == 0 || isPrecise ? ulong.MaxValue : horizon.OpenBeyond(RingsFromM[ring]);
            DrawRing(CollectionsMarshal.AsSpan(rings[ring]), open);
        }
        horizon.Finish();
        enclosure = MixedRules.Enclosure(horizon.ClosedShare(MixedRules.EnclosesFullyM, MixedRules.SeenWithinM));
        Shadows.Find(place, rings, enclosure, outline);
    }

    /// <summary>How far a source at this distance can count as seen.</summary>
    public static Floats Presence(Floats distanceM) =>
        Min(Max((MixedRules.SeenWithinM - distanceM) * (1 / (MixedRules.SeenWithinM - MixedRules.SeenFullyM)), 0), 1);

    /// <summary>The factor on <see cref="Seen"/>'s mirrored share, for a storey at this elevation.</summary>
    public float MirrorGain(double elevationM) =>
        MixedRules.MirrorGain * enclosure * (float)Clamp(1 + (meanRoofZ - elevationM) / MixedRules.MirrorsUpToM, 0, 1);

    /// <summary>
    /// The share of a piece that no footprint hides, and that share times how far walls close in on the way to it.
    /// <paramref name="turns"/> is the angle of its middle.
    /// </summary>
    public (float Open, float Mirrored) Seen(in Glimpse piece, float turns)
    {
        var distanceM = Max(piece.Way.Length(), 1e-3f);
        var besideM = piece.Way.X * piece.Along.Y - piece.Way.Y * piece.Along.X;
        var line = Abs(besideM) < 1e-3f ? default : new Vector2(piece.Along.Y, -piece.Along.X) / besideM;
        var least = 1 / (distanceM + piece.LengthM);
        var most = 1 / Max(distanceM - piece.LengthM, 1e-3f);
        var open = horizon.OpenShare(turns, piece.SpanRad * (float)(0.5 / Tau), line, least, most);
        if (open == 0 || enclosure == 0)
            return (open, 0);
        return (open, open * (1 - horizon.OpenShare(turns, MixedRules.MirrorsWithinTurns, line, 0, float.MaxValue)));
    }

    /// <summary>Whether any of what lies within a margin of a segment may be in view.</summary>
    public bool MaySee(Vec2 start, Vec2 end, double marginM)
    {
        var from = start - Place;
        var to = end - Place;
        var distanceM = default(Vec2).DistanceTo(from, to) - marginM;
        if (distanceM >= WithinM || distanceM <= marginM)
            return distanceM < WithinM;
        var ends = Angles.Turns(
            Vector256.Create((float)from.X, (float)to.X, 1, 1, 1, 1, 1, 1),
            Vector256.Create((float)from.Y, (float)to.Y, 0, 0, 0, 0, 0, 0)
        );
        var spanTurns = ends[1] - ends[0] - MathF.Round(ends[1] - ends[0]);
        var middle = ends[0] + spanTurns / 2;
        var halfTurns = Abs(spanTurns) / 2 + (float)(marginM / distanceM / Tau);
        var along = (to - from).Unit;
        var besideM = from.Cross(along);
        var line =
            new Vector2((float)along.Y, (float)-along.X) / (float)CopySign(Max(Abs(besideM) - marginM, 1e-3), besideM);
        var most = (float)(1 / distanceM);
        var least = Abs(besideM) <= 2 * marginM ? most : 1 / WithinM;
        return horizon.OpenShare(middle - MathF.Floor(middle), Min(halfTurns, 0.5f), line, least, most) > 0;
    }

    private void SortIntoRings()
    {
        Array.ForEach(rings, ring => ring.Clear());
        var weights = 0.0;
        var weightedRoofsZ = 0.0;
        foreach (var number in buildings.Within(Place, WithinM))
        {
            ref readonly var block = ref footprints.Packed[number];
            var way = block.Centre - Place;
            var gapM = way.Length - block.RadiusM;
            if (gapM >= WithinM)
                continue;
            var ring = (gapM < RingsFromM[1] ? 0 : 1) + (gapM < RingsFromM[2] ? 0 : 1);
            rings[ring].Add((number, new Vector3((float)way.X, (float)way.Y, (float)block.RadiusM)));
            if (gapM >= RoofsWithinM)
                continue;
            var weight = block.RadiusM * (RoofsWithinM - Max(gapM, 0));
            weights += weight;
            weightedRoofsZ += weight * RoofOf(block);
        }
        // A place with no building this near is in no street. The small weight lets that fade in.
        const double groundWeight = 1;
        meanRoofZ = (weightedRoofsZ + groundWeight * relief.NaturalAt(Place)) / (weights + groundWeight);
    }

    private double RoofOf(in PackedBlock block) => relief.NaturalAt(block.Centre) + block.HeightM;

    private void DrawRing(ReadOnlySpan<(int Block, Vector3 Circle)> ring, ulong openSectors)
    {
        for (var first = 0; first < ring.Length && openSectors != 0; first += Width)
        {
            var count = Min(Width, ring.Length - first);
            Floats x = default;
            Floats y = default;
            Floats radiusM = default;
            for (var slot = 0; slot < count; slot++)
            {
                Slot(ref x, slot) = ring[first + slot].Circle.X;
                Slot(ref y, slot) = ring[first + slot].Circle.Y;
                Slot(ref radiusM, slot) = ring[first + slot].Circle.Z;
            }
            Floats distanceM = Hypot(x, y);
            Floats middle = Angles.Turns(x, y) * Horizon.Sectors;
            // The tangent of a circle's half angle is more than that angle.
            Floats tangentM = Sqrt(Max(distanceM * distanceM - radiusM * radiusM, 1e-6f));
            Floats half = Min(radiusM / tangentM * (float)(Horizon.Sectors / Tau) + 0.01f, Horizon.Sectors);
            Floats mostNearness = 1 / Max(distanceM - radiusM, (float)Footprints.OffWallM / 2);
            for (var slot = 0; slot < count; slot++)
            {
                if ((SectorsOf(Slot(ref middle, slot), Slot(ref half, slot)) & openSectors) != 0)
                    Draw(ring[first + slot].Block, Slot(ref mostNearness, slot));
            }
        }
    }

    private static ulong SectorsOf(float middle, float half)
    {
        var first = float.ConvertToIntegerNative<int>(middle - half + Horizon.Sectors);
        var count = float.ConvertToIntegerNative<int>(middle + half + Horizon.Sectors) - first + 1;
        return count >= Horizon.Sectors ? ulong.MaxValue : BitOperations.RotateLeft((1UL << count) - 1, first);
    }

    private void Draw(int number, float mostNearness)
    {
        ref readonly var block = ref footprints.Packed[number];
        LowestRoofZ = double.MinNative(LowestRoofZ, RoofOf(block));
        // On a roof, or under it, nothing is open in plan.
        if (mostNearness * Footprints.OffWallM > 1 && footprints.Blocks[number].Outline.Contains(Place))
        {
            horizon.Clear(1e6f);
            return;
        }
        outline.See(footprints.ShellOf(block), Place);
        outline.Draw(horizon, mostNearness);
        foreach (var hole in block.HasHoles ? footprints.Blocks[number].Outline.Rings.AsSpan(1) : [])
        {
            outline.See(hole.AsSpan(1), Place);
            outline.Draw(horizon, mostNearness);
        }
    }
}
