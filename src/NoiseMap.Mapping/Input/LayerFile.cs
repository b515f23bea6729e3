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

    /// <summary>Those that have geometry and are no strays.</summary>
    public int PlacedCount { get; set; }

    /// <summary>Whether any feature has the kind of geometry that the layer takes.</summary>
    public bool HasRightKind { get; private set; }

    /// <summary>
    /// The bounds of each feature that has geometry, in the file's coordinates until it is placed. A stray's become
    /// empty.
    /// </summary>
    public List<Box> Boxes { get; private set; } = [];

    /// <summary>
    /// The feature of each box, or none where the file was only surveyed. Strays stay in the file's own coordinates.
    /// </summary>
    public List<Feature> Features { get; private set; } = [];

    /// <summary>The features with a vertex exactly at (0, 0), by index.</summary>
    public HashSet<int> TouchingZero { get; } = [];

    public IEnumerable<Feature> Placed => Features.Where((_, i) => !IsStray(i));

    public IEnumerable<Feature> Strays => Features.Where((_, i) => IsStray(i));

    public CoordinateSystem Crs { get; set; } = CoordinateSystem.Local;

    public Box BoundsInFile { get; set; } = Box.Empty;

    /// <summary>Of all but the strays, in the working frame.</summary>
    public Box Bounds { get; set; } = Box.Empty;

    public bool IsStray(int index) => Boxes[index].IsEmpty;

    /// <summary>Notes what placing the file needs to know of a feature.</summary>
    public void Survey(Shape shape, Box bounds)
    {
        if (bounds.Contains(default) && shape.Parts.Any(part => part.Contains(default)))
            TouchingZero.Add(Boxes.Count);
        HasRightKind |= schema.Takes(shape);
        Boxes.Add(bounds);
    }

    /// <summary>Raw features weigh as much as the site that is built from them.</summary>
    public void ReleaseFeatures()
    {
        Features = [];
        Boxes = [];
        source.Features = [];
    }
}
