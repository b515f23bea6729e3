using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// Eight paths to one place. X and Y are their sources' metres from it, so a float holds them well anywhere on Earth.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Bundle
{
    public Floats X;
    public Floats Y;
    public Floats Z;

    /// <summary>Divided by r², this is what spreading alone brings from the source's piece of lane.</summary>
    public Floats WeightM;
    public Floats SpectrumFactor;

    /// <summary>The chain of the viaduct that the source drives on, or −1.</summary>
    public Floats Deck;

    /// <summary>The elevation of the bank or cut under the source.</summary>
    public Floats GroundM;

    /// <summary>1 where the source is heard by way of a deck's underside or a cut's wall.</summary>
    public Floats Mirrored;

    /// <summary>The length in plan.</summary>
    public Floats LengthM;

    public void Load(ReadOnlySpan<Floats> points, ReadOnlySpan<int> chosen)
    {
        ref var block = ref Unsafe.As<Bundle, Block8>(ref this);
        for (var slot = 0; slot < Width; slot++)
            block[slot] = points[chosen[slot]];
        Transpose(ref block);
        LengthM = Max(Hypot(X, Y), 1e-4f);
    }
}

/// <summary>The vertical planes of a bundle for one storey. Distances run from the source.</summary>
internal struct Sight
{
    public Floats SourceZ;
    public Floats ReceiverZ;
    public Floats LengthM;
    public Floats DirectM;
    public Floats SpectrumFactor;

    /// <summary>The detour over a point, negative where the source is in view above it.</summary>
    [MethodImpl(Inline)]
    public readonly Floats DetourM(Floats x, Floats z) =>
        CopySign(Hypot(x, z - SourceZ) + Hypot(LengthM - x, ReceiverZ - z) - DirectM, Above(x, z));

    /// <summary>Positive where a point stands above the line of sight.</summary>
    [MethodImpl(Inline)]
    public readonly Floats Above(Floats x, Floats z) => LengthM * (z - SourceZ) - (ReceiverZ - SourceZ) * x;
}
