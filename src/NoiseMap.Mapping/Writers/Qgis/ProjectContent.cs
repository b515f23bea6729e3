using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>Where QGIS finds a layer, from the project's folder.</summary>
internal sealed record LayerSource(string Provider, string Uri, CoordinateSystem Frame)
{
    /// <summary>Stated where known, so that QGIS need not read the layer to open it.</summary>
    public Box? Bounds { get; init; }

    public IReadOnlyList<LayerField> Fields { get; init; } = [];

    public static LayerSource Raster(string file, CoordinateSystem frame, Box bounds) =>
        new("gdal", "./" + file, frame) { Bounds = bounds };

    public static LayerSource Packaged(string file, StoredLayer layer, CoordinateSystem frame) =>
        new("ogr", $"./{file}|layername={layer.Name}", frame) { Bounds = layer.Bounds, Fields = layer.Fields };

    public static LayerSource GeoJson(string file, CoordinateSystem frame) =>
        new("ogr", "./" + file, frame.IsLocal ? frame : EpsgCatalog.LonLat);

    public static LayerSource Csv(string file, CoordinateSystem frame) =>
        new(
            "delimitedtext",
            $"file:./{file}?type=csv&encoding=UTF-8&detectTypes=yes&xField=x&yField=y&spatialIndex=no&watchFile=no",
            frame
        );
}

internal sealed record ProjectLayer(string Key, Phrase Name, LayerSource Source, LayerStyle Style)
{
    // QGIS replaces an id of ten characters or fewer.
    public string Id => "noisemap_" + Key;

    public bool IsShown { get; init; } = true;

    /// <summary>
    /// Its heading in a printed legend. Null leaves it out, and an empty one lists its classes alone.
    /// </summary>
    public Phrase? Legend { get; init; }
}

/// <summary>Its layers are in drawing order, the topmost first.</summary>
internal sealed record LayerGroup(Phrase Name, IReadOnlyList<ProjectLayer> Layers);

/// <summary>One print layout, and the map theme of the same name.</summary>
internal sealed record Sheet(Phrase Name, Phrase Title, Phrase Subtitle, IReadOnlyList<ProjectLayer> Layers);

/// <summary>What a QGIS project shows.</summary>
internal sealed record ProjectContent(Phrase Title, CoordinateSystem Frame, Box Bounds, Language Language)
{
    /// <summary>The groups that lie over the surface.</summary>
    public IReadOnlyList<LayerGroup> Overlays { get; init; } = [];

    /// <summary>One of these shows at a time, under the heading <see cref="SurfacesName"/>.</summary>
    public required IReadOnlyList<LayerGroup> Surfaces { get; init; }

    public required Phrase SurfacesName { get; init; }

    public required IReadOnlyList<Sheet> Sheets { get; init; }

    /// <summary>The edition and whatever else the results rest on.</summary>
    public required Phrase Basis { get; init; }

    public required bool IsEstimate { get; init; }

    public required IReadOnlyList<string> Credits { get; init; }

    public IEnumerable<ProjectLayer> Layers => Overlays.Concat(Surfaces).SelectMany(group => group.Layers);

    public string? Caveat => IsEstimate ? Terms.Estimate.In(Language) : null;

    public string CreditLine => string.Join(" · ", Credits);
}
