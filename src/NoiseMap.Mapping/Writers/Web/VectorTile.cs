using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>
/// Encodes one Mapbox Vector Tile, version 2.1, layer by layer. Points are shares of the tile's side, with Y running
/// south. One for each thread.
/// </summary>
internal sealed class VectorTile
{
    /// <summary>How far shapes reach past the edge, so that no line or circle is seen to end there.</summary>
    public const double Margin = 1.0 / 64;
    private const int Extent = 8192;
    private const int MoveTo = 1;
    private const int LineTo = 2;
    private const int ClosePath = 7;
    private static readonly Box Kept = new Box(0, 0, 1, 1).Grow(Margin);
    private readonly Protobuf tile = new();
    private readonly Protobuf layer = new();
    private readonly Protobuf feature = new();
    private readonly Protobuf geometry = new();
    private readonly Protobuf scratch = new();
    private readonly Protobuf tags = new();
    private readonly Dictionary<double, int> numbers = [];
    private readonly Dictionary<string, int> texts = [];
    private readonly List<Vec2> path = [];
    private Vec2 cursor;
    private int type;
    private bool hasFeatures;

    public ReadOnlySpan<byte> Written => tile.Written;

    public void Clear() => tile.Clear();

    public void BeginLayer(string name, IEnumerable<string> fields)
    {
        layer.Clear();
        numbers.Clear();
        texts.Clear();
        hasFeatures = false;
        layer.Whole(15, 2);
        layer.Text(1, name);
        layer.Whole(5, Extent);
        foreach (var field in fields)
            layer.Text(3, field);
    }

    public void EndLayer()
    {
        if (hasFeatures)
            tile.Bytes(3, layer.Written);
    }

    public void AddPoint(Vec2 point)
    {
        type = 1;
        if (Snap([point]))
            Draw();
    }

    public void AddLine(ReadOnlySpan<Vec2> line)
    {
        type = 2;
        foreach (var part in Clipping.Line(line, Kept))
        {
            if (Snap(part) && path.Count > 1)
                Draw();
        }
    }

    /// <summary>
    /// Returns whether anything is left of the ring on the tile's lattice. A hole must follow a shell that was.
    /// </summary>
    public bool AddRing(ReadOnlySpan<Vec2> ring, bool isShell)
    {
        type = 3;
        var drawnArea = Region.SignedArea(ring);
        // Rounding may fold a hair of a ring flat or inside out.
        if (!Snap(Clipping.Ring(ring, Kept)) || Region.SignedArea(CollectionsMarshal.AsSpan(path)) * drawnArea <= 0)
            return false;
        path.RemoveAt(path.Count - 1);
        if (drawnArea > 0 != isShell)
            path.Reverse();
        Draw();
        geometry.Varint(1 << 3 | ClosePath);
        return true;
    }

    /// <summary>
    /// Ends a feature of the parts added since the last. Its cells are a table's, in the order of the layer's fields.
    /// </summary>
    public void EndFeature(int? id, params ReadOnlySpan<object?> cells)
    {
        if (geometry.Written.Length > 0)
        {
            tags.Clear();
            for (var field = 0; field < cells.Length; field++)
                Tag(field, cells[field]);
            feature.Clear();
            if (id is { } number)
                feature.Whole(1, (ulong)number);
            feature.Bytes(2, tags.Written);
            feature.Whole(3, (ulong)type);
            feature.Bytes(4, geometry.Written);
            layer.Bytes(2, feature.Written);
            hasFeatures = true;
        }
        geometry.Clear();
        cursor = default;
    }

    private void Tag(int field, object? cell)
    {
        var text = (cell as Coded)?.Code ?? cell as string;
        var number = Figure.NumberIn(cell);
        if (text is null && number is null)
            return;
        var next = numbers.Count + texts.Count;
        var isKnown = false;
        ref var index = ref text is null
            ? ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, number!.Value, out isKnown)
            : ref CollectionsMarshal.GetValueRefOrAddDefault(texts, text, out isKnown);
        if (!isKnown)
        {
            index = next;
            scratch.Clear();
            if (text is null)
                scratch.Real(3, number!.Value);
            else
                scratch.Text(1, text);
            layer.Bytes(4, scratch.Written);
        }
        tags.Varint((ulong)field);
        tags.Varint((ulong)index);
    }

    // Neighbours that share a vertex round it alike, so no gap opens between them.
    private bool Snap(ReadOnlySpan<Vec2> points)
    {
        path.Clear();
        foreach (var point in points)
        {
            var snapped = new Vec2(Round(point.X * Extent), Round(point.Y * Extent));
            if (path.Count == 0 || snapped != path[^1])
                path.Add(snapped);
        }
        return path.Count > 0;
    }

    private void Draw()
    {
        for (var i = 0; i < path.Count; i++)
        {
            if (i < 2)
                geometry.Varint(i == 0 ? 1 << 3 | MoveTo : (ulong)(path.Count - 1) << 3 | LineTo);
            geometry.Signed((int)(path[i].X - cursor.X));
            geometry.Signed((int)(path[i].Y - cursor.Y));
            cursor = path[i];
        }
    }
}
