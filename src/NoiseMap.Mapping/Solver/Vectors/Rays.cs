using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>A bundle as seen from the receiver.</summary>
internal readonly struct Rays(in Bundle paths, Vec2 receiver)
{
    public readonly Fan Fan = new(paths.X / paths.LengthM, paths.Y / paths.LengthM, paths.LengthM);

    /// <summary>
    /// The least and the greatest distance at which each ray crosses a building's outline; the greatest is 0 where
    /// it does not.
    /// </summary>
    [MethodImpl(Inline)]
    public bool Cut(Footprints footprints, int building, bool withHoles, out Floats nearM, out Floats farM)
    {
        ref readonly var block = ref footprints.Packed[building];
        nearM = All(float.MaxValue);
        farM = default;
        Cut(footprints.ShellOf(block), ref nearM, ref farM);
        for (
            var hole = 1;
            withHoles && block.HasHoles && hole < footprints.Blocks[building].Outline.Rings.Length;
            hole++
        )
            Cut(footprints.Blocks[building].Outline.Rings[hole], ref nearM, ref farM);
        return Any(farM > 0);
    }

    private void Cut(ReadOnlySpan<Vec2> ring, ref Floats nearM, ref Floats farM)
    {
        var previous = ring[^1] - receiver;
        Floats x = Fan.X;
        Floats y = Fan.Y;
        Floats lengthM = Fan.LengthM;
        Floats previousSide = x * (float)previous.Y - y * (float)previous.X;
        Floats least = nearM;
        Floats most = farM;
        foreach (var vertex in ring)
        {
            var current = vertex - receiver;
            var side = x * (float)current.Y - y * (float)current.X;
            var atM = (float)previous.Cross(current) / (side - previousSide);
            var crosses = ((side > 0) ^ (previousSide > 0)) & (atM > 0) & (atM < lengthM);
            least = If(crosses, Min(least, atM), least);
            most = Max(most, crosses & atM);
            previous = current;
            previousSide = side;
        }
        nearM = least;
        farM = most;
    }
}
