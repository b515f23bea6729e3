using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Shielding;

internal enum EdgeKind : byte
{
    ThinWall,
    AbsorptiveWall,
    Wedge,
}

/// <summary>
/// Something that a path may bend over, in the path's vertical plane: X runs from the source, and Y is the elevation.
/// <see cref="Presence"/> fades the correction of a low bank in, and <see cref="OpenShare"/> is a barrier's share of
/// openings.
/// </summary>
internal readonly record struct Edge(Vec2 Top, EdgeKind Kind, float Presence = 1, float OpenShare = 0);
