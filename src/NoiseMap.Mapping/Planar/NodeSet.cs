namespace NoiseMap.Mapping.Planar;

/// <summary>
/// Numbers points, and gives one number to those within 5 cm: lines digitised apart rarely meet exactly.
/// </summary>
internal sealed class NodeSet
{
    private const double SnapM = 0.05;
    private const double CellM = 2 * SnapM;

    private readonly Dictionary<(long, long), int> byCell = [];
    private readonly List<Vec2> points = [];

    public int Count => points.Count;

    public Vec2 this[int node] => points[node];

    /// <summary>A node of its own, which no other point will find.</summary>
    public int Apart(Vec2 point)
    {
        points.Add(point);
        return points.Count - 1;
    }

    public int At(Vec2 point)
    {
        var left = (long)Floor((point.X - SnapM) / CellM);
        var bottom = (long)Floor((point.Y - SnapM) / CellM);
        for (var corner = 0; corner < 4; corner++)
        {
            if (
                byCell.TryGetValue((left + corner % 2, bottom + corner / 2), out var node)
                && points[node].DistanceTo(point) <= SnapM
            )
                return node;
        }
        var cell = ((long)Floor(point.X / CellM), (long)Floor(point.Y / CellM));
        if (byCell.TryAdd(cell, points.Count))
            points.Add(point);
        return byCell[cell];
    }
}
