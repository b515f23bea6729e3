using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Output.GeoPackage;

/// <summary>A layer that a GeoPackage holds, with its fields as they came to be named there.</summary>
internal sealed record StoredLayer(string Name, LayerField[] Fields, Box Bounds);
