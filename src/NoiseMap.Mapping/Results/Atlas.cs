using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Results;

/// <summary>
/// How a GIS project shows a result: its groups of layers, and its printed sheets. A layer that --outputs left
/// unwritten is left out, and so is a view or a sheet that has none left.
/// </summary>
internal sealed record Atlas(Phrase Title, Box Bounds, Phrase Basis)
{
    public string FileName { get; init; } = "noisemap.qgs";

    public required bool IsEstimate { get; init; }

    /// <summary>The groups that lie over the views, the topmost first.</summary>
    public required IReadOnlyList<AtlasGroup> Overlays { get; init; }

    /// <summary>One shows at a time, under the heading <see cref="ViewsName"/>. Each has a sheet.</summary>
    public required IReadOnlyList<AtlasView> Views { get; init; }

    public required Phrase ViewsName { get; init; }

    public OverlaySheet? OverlaySheet { get; init; }
}

/// <summary>The topmost layer comes first.</summary>
internal sealed record AtlasGroup(Phrase Name, IReadOnlyList<AtlasLayer> Layers);

/// <summary>The title and the subtitle are those of its sheet.</summary>
internal sealed record AtlasView(AtlasGroup Group, Phrase Title, Phrase Subtitle);

/// <summary>
/// A sheet of overlays alone. It is made if one of its subjects was written, and their notes become its subtitle.
/// Of layers that read the same data it prints the first.
/// </summary>
internal sealed record OverlaySheet(
    Phrase Name,
    Phrase Title,
    IReadOnlyList<AtlasLayer> Subjects,
    IReadOnlyList<AtlasLayer> Layers
)
{
    /// <summary>Where the subjects share their classes, the heading under which the first lists them for all.</summary>
    public Phrase? SharedLegend { get; init; }

    public bool IsOnlyWithoutViews { get; init; }
}

/// <summary>A layer of a project. It reads from the GeoPackage, or else from a file of its own.</summary>
internal sealed record AtlasLayer(string Key, Phrase Name, LayerStyle Style)
{
    /// <summary>The name of its layer in the GeoPackage, and of its own file without the extension.</summary>
    public string Data { get; init; } = Key;

    /// <summary>Set for a raster: what it covers.</summary>
    public Box? RasterBounds { get; init; }

    /// <summary>A table with x and y, to read where there is no other file.</summary>
    public string? CsvFile { get; init; }

    /// <summary>Those of its own file, for their aliases.</summary>
    public IReadOnlyList<LayerField> Fields { get; init; } = [];

    /// <summary>
    /// Its heading in a printed legend. Null leaves it out, and an empty one lists its classes alone.
    /// </summary>
    public Phrase? Legend { get; init; }

    /// <summary>A sentence that tells the reader of an <see cref="OverlaySheet"/> what it shows.</summary>
    public Phrase? Note { get; init; }

    public bool IsShown { get; init; } = true;

    /// <summary>For an overlay whose colours would be lost among those of a view.</summary>
    public bool IsHiddenOverViews { get; init; }

    /// <summary>Whether an overlay that is shown is printed on the sheets of the views too.</summary>
    public bool IsPrintedOverViews { get; init; } = true;

    /// <summary>It is shown after all where this layer was not written.</summary>
    public AtlasLayer? StandsInFor { get; init; }

    /// <summary>It is hidden beyond this scale where that layer, which is quicker to draw, was written.</summary>
    public (AtlasLayer Layer, int FarthestScale)? YieldsTo { get; init; }
}
