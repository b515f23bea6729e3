using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>One layer of shapes for the tiles, found by place. A shape is a <c>Vec2</c>, a <c>Vec2[]</c> or a <c>Region[]</c> in the working frame.</summary>
internal sealed class WebShapes
{
    /// <summary>So few may lie far apart, and must all show at once.</summary>
    public const int FewShapes = 2000;

    private readonly Func<int, object> shapeOf;
    private readonly Func<int, int, object?> cellOf;
    private readonly BoxIndex index;

    private WebShapes(string layer, LayerField[] fields, int count, int minZoom, Func<int, object> shapeOf, Func<int, int, object?> cellOf)
    {
        (Layer, Fields, Count, MinZoom, this.shapeOf, this.cellOf) = (layer, fields, count, minZoom, shapeOf, cellOf);
        var boxes = new Box[count];
        for (var i = 0; i < count; i++)
            Bounds = Bounds.Union(boxes[i] = VectorLayer.BoundsOf(shapeOf(i)));
        index = new BoxIndex(boxes, cellM: 500);
    }

    public string Layer { get; }
    public LayerField[] Fields { get; }
    public int Count { get; }
    public int MinZoom { get; }
    public Box Bounds { get; } = Box.Empty;

    public StyledLayer? Styled { get; private init; }

    public static WebShapes Of(StyledLayer styled)
    {
        var features = styled.Layer.Features.Select(feature => (Shape: feature.Shape is Region region ? new[] { region } : feature.Shape, Cells: feature.Cells.ToArray())).ToList();
        return new(styled.Name, styled.Layer.Fields, features.Count, features.Count <= FewShapes ? 0 : ZoomFor(features.Count), i => features[i].Shape, (i, field) => features[i].Cells[field]) { Styled = styled };
    }

    public static WebShapes Of<T>(string layer, IReadOnlyList<T> items, int minZoom, Func<T, object> shape, params Column<T>[] columns) =>
        new(layer, Array.ConvertAll(columns, column => new LayerField(column.Key, column.Kind)), items.Count, minZoom, i => shape(items[i]), (i, field) => columns[field].Value(items[i]));

    /// <summary>A district shows its buildings at once. A city's would make the tiles of a wide view too heavy.</summary>
    public static int ZoomFor(int count) => count <= 30_000 ? 13 : 14;

    public void AddTo(VectorTile tile, TileFrame frame)
    {
        var (cells, points) = (new object?[Fields.Length], new Vec2[16]);
        ReadOnlySpan<Vec2> InTile(Vec2[] line)
        {
            points = points.Length < line.Length ? new Vec2[line.Length] : points;
            for (var i = 0; i < line.Length; i++)
                points[i] = frame.ToTile(line[i]);
            return points.AsSpan(0, line.Length);
        }
        tile.BeginLayer(Layer, Fields.Select(field => field.Name));
        foreach (var i in index.Find(frame.Bounds(VectorTile.Margin)))
        {
            var shape = shapeOf(i);
            if (shape is Vec2 point)
                tile.AddPoint(frame.ToTile(point));
            else if (shape is Vec2[] line)
                tile.AddLine(InTile(line));
            foreach (var region in shape as Region[] ?? [])
            {
                if (!tile.AddRing(InTile(region.Shell), isShell: true))
                    continue;
                foreach (var hole in region.Rings.AsSpan(1))
                    tile.AddRing(InTile(hole), isShell: false);
            }
            for (var field = 0; field < cells.Length; field++)
                cells[field] = cellOf(i, field);
            tile.EndFeature(i + 1, cells);
        }
        tile.EndLayer();
    }
}
