using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Results;

/// <summary>
/// A layer of results with its look, for the GeoPackage, QGIS, the picture and the web. It takes the place of an input
/// layer of its name. Its features are listed more than once, and its style's field holds a code, or for bands a
/// number.
/// </summary>
internal sealed record StyledLayer(VectorLayer Layer, Phrase Title, LayerStyle Style)
{
    /// <summary>Whether it is also written as NAME.geojson.</summary>
    public bool HasGeoJson { get; init; }

    /// <summary>The word of --outputs that asks for that file.</summary>
    public OutputKind Kind { get; init; } = OutputKind.Layers;

    /// <summary>How finely that file keeps positions.</summary>
    public double PrecisionM { get; init; } = 0.001;

    /// <summary>Whether its style is also written as NAME.qml. The GeoPackage holds it in any case.</summary>
    public bool HasQml { get; init; } = true;

    /// <summary>Only what people publish gets NAME.sld beside that. Null stands for <see cref="HasGeoJson"/>.</summary>
    public bool? HasSld { get; init; }

    /// <summary>The table that QGIS can show in its place, since it has the same rows with x and y.</summary>
    public string? CsvFile => Name == "receivers" ? "receivers.csv" : null;

    /// <summary>Whether the picture draws it, and QGIS and the web map open with it.</summary>
    public bool IsShown { get; init; } = true;

    public string Name => Layer.Name;

    public Box Bounds => Box.Around(Layer.Features.Select(feature => VectorLayer.BoundsOf(feature.Shape)));

    /// <summary>The shapes of each class, in the order of the style. A feature of no class is left out.</summary>
    public IEnumerable<(StyleClass Class, List<object> Shapes)> ByClass()
    {
        var field = Array.FindIndex(Layer.Fields, field => field.Name == Style.Field);
        var shapes = Layer.Features.ToLookup(
            feature => Style.ClassOf(field < 0 ? null : feature.Cells[field]),
            feature => feature.Shape
        );
        return Style.Classes.Select(row => (row, shapes[row].ToList()));
    }
}
