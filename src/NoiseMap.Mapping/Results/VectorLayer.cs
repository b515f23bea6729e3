using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Results;

/// <summary>A shape is a <c>Vec2</c>, a <c>Vec2[]</c>, a <c>Region</c> or a <c>Region[]</c>, in this order.</summary>
internal enum ShapeKind
{
    Point,
    LineString,
    Polygon,
    MultiPolygon,
}

internal sealed record LayerField(string Name, CellKind Kind, Phrase? Heading = null);

/// <summary>
/// Shapes with a table's cells, whether they go to GeoJSON or the GeoPackage. A feature's cells last until the next is
/// asked for.
/// </summary>
internal sealed record VectorLayer(
    string Name,
    ShapeKind Kind,
    LayerField[] Fields,
    IEnumerable<(object Shape, object?[] Cells)> Features
)
{
    public static Box BoundsOf(object shape) =>
        shape switch
        {
            Vec2 point => Box.Around(point),
            Vec2[] line => Box.Around(line),
            Region region => region.Bounds,
            Region[] and [var only] => only.Bounds,
            _ => Box.Around(((Region[])shape).Select(region => region.Bounds)),
        };

    public static VectorLayer Of<T>(
        string name,
        ShapeKind kind,
        IEnumerable<T> items,
        Func<T, object> shape,
        params Column<T>[] columns
    )
    {
        IEnumerable<(object, object?[])> Features()
        {
            var cells = new object?[columns.Length];
            foreach (var item in items)
            {
                for (var i = 0; i < cells.Length; i++)
                    cells[i] = columns[i].Value(item);
                yield return (shape(item), cells);
            }
        }

        return new VectorLayer(
            name,
            kind,
            Array.ConvertAll(columns, column => new LayerField(column.Key, column.Kind, column.Heading)),
            Features()
        );
    }
}
