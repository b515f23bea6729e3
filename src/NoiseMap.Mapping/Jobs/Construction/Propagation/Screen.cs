using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>What a wall, a fence or a building is like. The height is above the ground.</summary>
internal sealed record Screen(double HeightM, EdgeKind Kind, float OpenShare = 0, double? FenceLossDb = null)
{
    public bool IsFence => FenceLossDb is not null;

    public bool IsThin => Kind != EdgeKind.Wedge;

    /// <summary>Whether it is lower, or as high and lets more through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWeakerThan(Screen other) =>
        HeightM < other.HeightM || (HeightM == other.HeightM && LossDb < other.LossDb);

    private double LossDb => FenceLossDb ?? double.PositiveInfinity;
}

/// <summary>The top of a straight part of a screen, as it was drawn. Parts of one feature share an owner.</summary>
internal readonly record struct DrawnSide(Spot From, Spot To, Screen Screen, int Owner);

/// <summary>
/// A straight part of a screen between two nodes of a <see cref="ScreenNet"/>, with its top's elevations.
/// </summary>
internal readonly record struct ScreenSide(int From, int To, double FromZ, double ToZ, Screen Screen)
{
    public int Other(int node) => node == From ? To : From;

    public double TopAt(int node) => node == From ? FromZ : ToZ;
}
