using System.Numerics;
using System.Runtime.CompilerServices;

namespace NoiseMap.Mapping.Planar;

/// <summary>
/// A measure of direction that grows with the angle from east, from 0 to <see cref="Turn"/>, and needs no arctangent.
/// </summary>
internal static class Bearings
{
    public const int Turn = 256;
    private static readonly Vector2[] Directions = [.. Enumerable.Range(0, Turn + 1).Select(DirectionAt)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(Vec2 way)
    {
        var share = way.X / (Abs(way.X) + Abs(way.Y) + 1e-300);
        return (2 + CopySign(1 + share, -way.Y)) * (Turn / 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Whole(float x, float y) =>
        float.ConvertToIntegerNative<int>(
            float.MinNative((2 + float.CopySign(1 + x / (Abs(x) + Abs(y) + 1e-30f), -y)) * (Turn / 4), Turn - 1)
        );

    /// <summary>The sector that holds all directions from one whole bearing to the end of another.</summary>
    public static Sector Between(Vec2 apex, int first, int last, float radiusM) =>
        last + 1 - first < Turn / 2
            ? new(apex, Directions[first], Directions[last + 1], radiusM)
            : new(apex, default, default, radiusM);

    private static Vector2 DirectionAt(int bearing)
    {
        var share = Abs(bearing * 4f / Turn - 2) - 1;
        return Vector2.Normalize(new Vector2(share, (1 - Abs(share)) * (bearing <= Turn / 2 ? 1 : -1)));
    }
}
