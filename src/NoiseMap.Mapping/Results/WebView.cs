using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Results;

/// <summary>What a web map shows. Its layers are listed once, when the map is written.</summary>
internal sealed record WebView(
    Phrase Title,
    Phrase Subtitle,
    IReadOnlyList<Surface> Surfaces,
    IEnumerable<WebLayer> Layers
)
{
    /// <summary>What a map without surfaces opens on. Null is its first layer.</summary>
    public Box? Bounds { get; init; }
}

/// <summary>
/// One layer of a web map, read by the number of a feature and of a field. A shape is a <c>Vec2</c>, a <c>Vec2[]</c> or
/// a <c>Region[]</c> in the working frame.
/// </summary>
internal sealed record WebLayer(
    string Name,
    LayerField[] Fields,
    int Count,
    int MinZoom,
    Func<int, object> ShapeOf,
    Func<int, int, object?> CellOf
)
{
    /// <summary>So few may lie far apart, and must all show at once.</summary>
    public const int FewShapes = 2000;

    /// <summary>Roads and barriers show from this zoom on.</summary>
    public const int LinesZoom = 12;

    /// <summary>The fields that the page shows of a judged place.</summary>
    public static IReadOnlyList<string> VerdictFields { get; } =
    [
        "id",
        "height_m",
        "laeq_day",
        "laeq_night",
        "limit_day",
        "limit_night",
        "dwellings",
        "dwellings_estimated",
        "verdict",
    ];

    /// <summary>Null for the layers that the page styles by their names.</summary>
    public StyledLayer? Styled { get; private init; }

    public static WebLayer Of(StyledLayer styled)
    {
        var features = styled
            .Layer.Features.Select(feature =>
                (
                    Shape: feature.Shape is Region region ? new[] { region } : feature.Shape,
                    Cells: feature.Cells.ToArray()
                )
            )
            .ToList();
        var minZoom = features.Count <= FewShapes ? 0 : ZoomFor(features.Count);
        return new(
            styled.Name,
            styled.Layer.Fields,
            features.Count,
            minZoom,
            i => features[i].Shape,
            (i, field) => features[i].Cells[field]
        )
        {
            Styled = styled,
        };
    }

    public static WebLayer Of<T>(
        string name,
        IReadOnlyList<T> items,
        int minZoom,
        Func<T, object> shape,
        params Column<T>[] columns
    )
    {
        var fields = Array.ConvertAll(columns, column => new LayerField(column.Key, column.Kind));
        return new(
            name,
            fields,
            items.Count,
            minZoom,
            i => shape(items[i]),
            (i, field) => columns[field].Value(items[i])
        );
    }

    /// <summary>
    /// A district shows its buildings at once. A city's would make the tiles of a wide view too heavy.
    /// </summary>
    public static int ZoomFor(int count) => count <= 30_000 ? 13 : 14;
}
