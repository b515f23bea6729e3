using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>One file of one layer, and how it was understood.</summary>
internal sealed class LayerFile(LayerSchema schema, FeatureFile source, ColumnBinder columns)
{
    public LayerSchema Schema => schema;

    public FeatureFile Source => source;

    public ColumnBinder Columns => columns;

    public Origin Origin => new(source.Name);

    /// <summary>All that the file holds, skipped ones too.</summary>
    public int FeatureCount { get; set; }

    public List<Feature> Features { get; } = [];

    /// <summary>Features left out for their place. They stay in the file's own coordinates.</summary>
    public List<Feature> Strays { get; } = [];

    public CoordinateSystem Crs { get; set; } = CoordinateSystem.Local;

    public Box BoundsInFile { get; set; } = Box.Empty;

    public Box Bounds => Box.Around(Features.Select(feature => feature.Bounds));
}
