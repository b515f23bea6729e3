using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>One edge on each of eight paths. A path without one has it far below the ground.</summary>
internal struct Edges
{
    /// <summary>A wedge's form is its presence, up to 1.</summary>
    public const float Wedge = 1;
    public const float ThinWall = 2;
    public const float AbsorptiveWall = 3;
    public const float AbsentZ = -1e6f;

    public Floats X;
    public Floats Z;
    public Floats Form;
    public Floats DetourM;

    /// <summary>
    /// Of a deck's edge: how low it reaches, and whether the path passes from outside to over the deck.
    /// </summary>
    public Floats BottomZ;
    public Floats IsEntry;
    public int Deck;
    public uint Taken;

    public readonly Floats IsPresent => Z > AbsentZ / 2;

    public static float FormOf(EdgeKind kind) =>
        kind == EdgeKind.Wedge ? Wedge
        : kind == EdgeKind.ThinWall ? ThinWall
        : AbsorptiveWall;
}

/// <summary>
/// The edges that a bundle crosses. Those that lie on different paths share an entry, so that there are few.
/// </summary>
internal sealed class EdgeSet
{
    // Only the latest entries are searched for room, so that adding an edge stays cheap.
    private const int EntriesTried = 12;
    private Edges[] entries = new Edges[64];

    public int Count { get; set; }
    public Span<Edges> Entries => entries.AsSpan(0, Count);

    [MethodImpl(Inline)]
    public ref Edges Add(Floats where, Floats x, Floats z, Floats form, int deck = -1)
    {
        var slots = Bits(where);
        var number = Max(Count - EntriesTried, 0);
        while (number < Count && ((entries[number].Taken & slots) != 0 || entries[number].Deck != deck))
            number++;
        if (number == Count)
            Append(default, All(Edges.AbsentZ), All(Edges.Wedge)).Deck = deck;
        ref var entry = ref entries[number];
        entry.X = If(where, x, entry.X);
        entry.Z = If(where, z, entry.Z);
        entry.Form = If(where, form, entry.Form);
        entry.Taken |= slots;
        return ref entry;
    }

    [MethodImpl(Inline)]
    public ref Edges Append(Floats x, Floats z, Floats form)
    {
        if (Count == entries.Length)
            Array.Resize(ref entries, 2 * Count);
        ref var entry = ref entries[Count++];
        entry.X = x;
        entry.Z = z;
        entry.Form = form;
        entry.Taken = 0;
        return ref entry;
    }
}
