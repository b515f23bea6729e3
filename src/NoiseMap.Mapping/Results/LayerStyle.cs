using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Results;

internal enum Drawn
{
    Cells,
    Areas,
    Lines,
    Points,
}

/// <summary>Colours are #rrggbb. A line has only a stroke.</summary>
internal sealed record Paint(string? Fill, string Stroke, double StrokeMm)
{
    public double FillOpacity { get; init; } = 1;

    public bool IsDashed { get; init; }

    /// <summary>A shape that both QGIS and SLD know by this name.</summary>
    public string Marker { get; init; } = "circle";

    public double MarkerMm { get; init; }
}

/// <summary>One row of a legend: the features with a code, those in a band, or with neither all the others.</summary>
internal sealed record StyleClass(Phrase Label, Paint Paint, string? Code = null, ColourBand? Band = null);

/// <summary>
/// How a kind of layer looks, whether that goes to QML, a project, the GeoPackage or SLD.
/// The field picks the class. It is null for one class, for cells, and for contours, which state their own bounds.
/// </summary>
internal sealed record LayerStyle(string Name, Drawn Drawn, string? Field, IReadOnlyList<StyleClass> Classes)
{
    public bool IsBanded => Scale is not null;

    /// <summary>That of its bands.</summary>
    public ColourScale? Scale { get; init; }

    public string? LabelField { get; init; }

    /// <summary>A fuller label, for QGIS only.</summary>
    public string? LabelExpression { get; init; }

    /// <summary>Where features lie on each other, the one with the most of this is on top.</summary>
    public string? TopmostBy { get; init; }

    /// <summary>The denominator of the scale beyond which the layer is hidden.</summary>
    public int? FarthestScale { get; init; }

    public StyleClass? ClassOf(object? cell)
    {
        if (Scale is null)
            return Classes.FirstOrDefault(row =>
                row.Code is null || row.Code == ((cell as Coded)?.Code ?? cell as string)
            );
        if (Figure.NumberIn(cell) is { } value)
            return Classes[Scale.BandOf(value)];
        return null;
    }
}
