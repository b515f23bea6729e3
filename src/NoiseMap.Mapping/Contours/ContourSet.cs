using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Contours;

/// <summary>The area from a lower bound, which is included, to an upper one. A null bound is open.</summary>
internal sealed record Band(double? Low, double? High, IReadOnlyList<Region> Areas);

internal sealed record Isoline(double Value, Vec2[] Points);

/// <summary>One block's share of the bands, which cover exactly the cells that have a value, and of the lines between them.</summary>
internal sealed record ContourSet(IReadOnlyList<Band> Bands, IReadOnlyList<Isoline> Isolines);
