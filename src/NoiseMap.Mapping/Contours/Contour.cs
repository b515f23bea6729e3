using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Contours;

internal abstract record Contour;

/// <summary>
/// One polygon of the band from a lower bound, which is included, to an upper one. A null bound is open.
/// </summary>
internal sealed record BandArea(double? Low, double? High, Region Area) : Contour;

internal sealed record Isoline(double Value, Vec2[] Points) : Contour;
