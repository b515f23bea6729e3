using System.Numerics;
using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Shielding.Mixed;

/// <summary>
/// A block that casts its own shadow on a place. <see cref="Circle"/> is its offset and radius, and
/// <see cref="RoundEnds"/> the most of a hidden source's energy that comes round it.
/// </summary>
internal readonly record struct Caster(int Block, Vector3 Circle, float RoundEnds, float HeightM, float RoofZ);

/// <summary>Where a path crosses the caster that shades it most: two distances from the place, and the roof.</summary>
internal readonly record struct Shade(double RoundEnds, double NearM, double FarM, double RoofZ);

/// <summary>
/// The buildings that fill so much of a place's view that their own shadows count. That goes by angle and not by size,
/// so it has no step. One for each thread.
/// </summary>
internal sealed class Shadows(Footprints footprints, Relief relief)
{
    // A body's share of the view is counted in this many directions.
    private const int Directions = 512;

    // The edge of a fainter shadow is not worth a cut in the lanes.
    private const double SharpBelow = 0.5;

    private readonly List<Caster> casters = [];
    private readonly List<Vec2> ends = [];
    private readonly List<Candidate> candidates = [];
    private readonly bool[] isFilled = new bool[Directions];

    public ReadOnlySpan<Caster> Casters => CollectionsMarshal.AsSpan(casters);

    /// <summary>The ways from the place to the corners at which the deep shadows end.</summary>
    public ReadOnlySpan<Vec2> Ends => CollectionsMarshal.AsSpan(ends);

    /// <summary>The least that comes round any of them.</summary>
    public double Deepest { get; private set; } = 1;

    public void Clear()
    {
        casters.Clear();
        ends.Clear();
        Deepest = 1;
    }

    public void Find(Vec2 place, List<(int Block, Vector3 Circle)>[] nearby, double enclosure, Outline outline)
    {
        Clear();
        candidates.Clear();
        var leastTurns = MixedRules.LeastShadingTurns(enclosure);
        var leastSine = (float)Sin(Min(PI * leastTurns, PI / 2));
        foreach (var ring in nearby)
        {
            foreach (var (number, circle) in CollectionsMarshal.AsSpan(ring))
            {
                var distanceM = new Vector2(circle.X, circle.Y).Length();
                if (distanceM - circle.Z >= MixedRules.ShadesWithinM)
                    continue;
                ref readonly var block = ref footprints.Packed[number];
                if (block.Body < 0 && circle.Z < leastSine * distanceM)
                    continue;
                outline.See(footprints.ShellOf(block), place);
                var (from, span, right, left) = outline.Silhouette();
                candidates.Add(new Candidate(number, block.Body, circle, from, span, right, left));
            }
        }
        candidates.Sort((one, other) => (one.Body, one.Block).CompareTo((other.Body, other.Block)));
        var all = CollectionsMarshal.AsSpan(candidates);
        for (int first = 0, end; first < all.Length; first = end)
        {
            end = first + 1;
            while (end < all.Length && all[first].Body >= 0 && all[end].Body == all[first].Body)
                end++;
            var spanTurns = end - first == 1 ? all[first].SpanTurns : Filled(all[first..end]);
            if (spanTurns > leastTurns)
                Add(all[first..end], spanTurns, enclosure);
        }
    }

    /// <summary>The shade on the path from a place along a heading, or null where it crosses no caster.</summary>
    public Shade? On(Vec2 place, Vec2 heading, double lengthM)
    {
        Shade? deepest = null;
        var least = double.PositiveInfinity;
        foreach (ref readonly var caster in Casters)
        {
            if (Abs(heading.X * caster.Circle.Y - heading.Y * caster.Circle.X) > caster.Circle.Z)
                continue;
            var nearM = double.PositiveInfinity;
            var farM = double.NegativeInfinity;
            foreach (var ring in footprints.Blocks[caster.Block].Outline.Rings)
                PathProfile.Cut(ring, place, heading, lengthM, ref nearM, ref farM);
            if (nearM > farM)
                continue;
            var rough = caster.RoundEnds + Obstruction.RoughlyOverRoof(nearM, farM, caster.HeightM, lengthM);
            if (rough < least)
            {
                least = rough;
                deepest = new Shade(caster.RoundEnds, nearM, farM, caster.RoofZ);
            }
        }
        return deepest;
    }

    private double Filled(ReadOnlySpan<Candidate> body)
    {
        Array.Clear(isFilled);
        foreach (var block in body)
        {
            var first = (int)(block.FromTurns * Directions + 0.5f) % Directions;
            var count =
                (int)((block.FromTurns + block.SpanTurns) * Directions + 0.5f)
                - (int)(block.FromTurns * Directions + 0.5f);
            isFilled.AsSpan(first, Min(count, Directions - first)).Fill(true);
            isFilled.AsSpan(0, Clamp(first + count - Directions, 0, Directions)).Fill(true);
        }
        return (double)isFilled.AsSpan().Count(true) / Directions;
    }

    private void Add(ReadOnlySpan<Candidate> body, double spanTurns, double enclosure)
    {
        foreach (var (number, _, circle, _, ownTurns, right, left) in body)
        {
            ref readonly var block = ref footprints.Packed[number];
            var roundEnds = MixedRules.RoundEnds(
                spanTurns,
                new Vector2(circle.X, circle.Y).Length() - circle.Z,
                enclosure
            );
            var roofZ = relief.NaturalAt(block.Centre) + block.HeightM;
            casters.Add(new Caster(number, circle, (float)roundEnds, (float)block.HeightM, (float)roofZ));
            Deepest = Min(Deepest, roundEnds);
            if (roundEnds >= SharpBelow || ownTurns >= 1)
                continue;
            ends.Add(new Vec2(right.X, right.Y));
            ends.Add(new Vec2(left.X, left.Y));
        }
    }

    private readonly record struct Candidate(
        int Block,
        int Body,
        Vector3 Circle,
        float FromTurns,
        float SpanTurns,
        Vector2 Right,
        Vector2 Left
    );
}
