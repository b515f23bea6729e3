using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>A layer that a GeoPackage holds, with its fields as they came to be named there.</summary>
internal sealed record StoredLayer(string Name, LayerField[] Fields, Box Bounds);
