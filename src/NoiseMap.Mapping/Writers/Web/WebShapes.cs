using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>The shapes of one layer, found by place for the tiles.</summary>
internal sealed class WebShapes
{
    private readonly BoxIndex index;

    public WebShapes(WebLayer layer)
    {
        Layer = layer;
        var boxes = new Box[layer.Count];
        for (var i = 0; i < boxes.Length; i++)
        {
            boxes[i] = VectorLayer.BoundsOf(layer.ShapeOf(i));
            Bounds = Bounds.Union(boxes[i]);
        }
        index = new BoxIndex(boxes, cellM: 500);
    }

    public WebLayer Layer { get; }

    public Box Bounds { get; } = Box.Empty;

    public void AddTo(VectorTile tile, TileFrame frame)
    {
        var cells = new object?[Layer.Fields.Length];
        var points = new Vec2[16];
        ReadOnlySpan<Vec2> InTile(Vec2[] line)
        {
            points = points.Length < line.Length ? new Vec2[line.Length] : points;
            for (var i = 0; i < line.Length; i++)
                points[i] = frame.ToTile(line[i]);
            return points.AsSpan(0, line.Length);
        }
        tile.BeginLayer(Layer.Name, Layer.Fields.Select(field => field.Name));
        foreach (var i in index.Find(frame.Bounds(VectorTile.Margin)))
        {
            var shape = Layer.ShapeOf(i);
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
                cells[field] = Layer.CellOf(i, field);
            tile.EndFeature(i + 1, cells);
        }
        tile.EndLayer();
    }
}
