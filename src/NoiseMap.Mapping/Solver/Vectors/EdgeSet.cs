using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using static NoiseMap.Mapping.Planar.FloatLanes;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>One edge on each of eight paths. A path without one has it far below the ground.</summary>
internal struct Edges
{
    /// <summary>A wedge's form is its presence, up to 1.</summary>
    public const float Wedge = 1, ThinWall = 2, AbsorptiveWall = 3;
    public const float AbsentZ = -1e6f;

    public Floats X, Z, Form, DetourM;

    /// <summary>Of a deck's edge: how low it reaches, and whether the path passes from outside to over the deck.</summary>
    public Floats BottomZ, IsEntry;
    public int Deck;
    public uint Taken;

    public readonly Floats IsPresent => Z > AbsentZ / 2;

    public static float FormOf(EdgeKind kind) => kind == EdgeKind.Wedge ? Wedge : kind == EdgeKind.ThinWall ? ThinWall : AbsorptiveWall;
}

/// <summary>The edges that a bundle crosses. Those that lie on different paths share a slot, so that there are few.</summary>
internal sealed class EdgeSet
{
    private const int SlotsTried = 12;
    private Edges[] slots = new Edges[64];

    public int Count { get; set; }
    public Span<Edges> Slots => slots.AsSpan(0, Count);

    [MethodImpl(Inline)]
    public ref Edges Add(Floats where, Floats x, Floats z, Floats form, int deck = -1)
    {
        var (lanes, number) = (Bits(where), Max(Count - SlotsTried, 0));
        while (number < Count && ((slots[number].Taken & lanes) != 0 || slots[number].Deck != deck))
            number++;
        if (number == Count)
            Append(default, All(Edges.AbsentZ), All(Edges.Wedge)).Deck = deck;
        ref var slot = ref slots[number];
        slot.X = If(where, x, slot.X);
        slot.Z = If(where, z, slot.Z);
        slot.Form = If(where, form, slot.Form);
        slot.Taken |= lanes;
        return ref slot;
    }

    [MethodImpl(Inline)]
    public ref Edges Append(Floats x, Floats z, Floats form)
    {
        if (Count == slots.Length)
            Array.Resize(ref slots, 2 * Count);
        ref var slot = ref slots[Count++];
        slot.X = x;
        slot.Z = z;
        slot.Form = form;
        slot.Taken = 0;
        return ref slot;
    }
}
