using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Shielding;

internal enum EdgeKind : byte { ThinWall, Wedge }

/// <summary>Something that a path may bend over, in the path's vertical plane: X runs from the source, and Y is the elevation.</summary>
internal readonly record struct Edge(Vec2 Top, EdgeKind Kind);
