using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Contours;

/// <summary>
/// Marching squares between the cell centres, carried out to the edges of the cells that have a value. Vertices are named by their
/// place on a lattice of half cells, not by coordinates, so that neighbouring bands share them exactly.
/// </summary>
internal sealed class ContourTracer
{
    // Keeps a crossing off the lattice points, so that a plateau exactly on a break leaves no sliver that rounding could fold.
    private const double Clearance = 0.004;

    private readonly Raster raster;
    private readonly IReadOnlyList<double> breaks;
    private readonly List<(Vertex From, Vertex To)>[] bandEdges, lineEdges;

    private ContourTracer(Raster raster, IReadOnlyList<double> breaks)
    {
        (this.raster, this.breaks) = (raster, breaks);
        bandEdges = [.. Enumerable.Range(0, breaks.Count + 1).Select(_ => new List<(Vertex, Vertex)>())];
        lineEdges = [.. breaks.Select(_ => new List<(Vertex, Vertex)>())];
    }

    public static ContourSet Trace(Raster raster, IReadOnlyList<double> breaks)
    {
        var tracer = new ContourTracer(raster, breaks);
        for (var row = -1; row < raster.Grid.Rows; row++)
        {
            for (var column = -1; column < raster.Grid.Columns; column++)
                tracer.March(column, row);
        }
        var bands = tracer.bandEdges.Select((edges, i) =>
            new Band(i > 0 ? breaks[i - 1] : null, i < breaks.Count ? breaks[i] : null, EdgeLinker.Polygons(edges, tracer.PositionOf)));
        var lines = tracer.lineEdges.SelectMany((edges, i) => EdgeLinker.Lines(edges, tracer.PositionOf).Select(points => new Isoline(breaks[i], points)));
        return new ContourSet([.. bands.Where(band => band.Areas.Count > 0)], [.. lines]);
    }

    private bool Has(int column, int row) => !float.IsNaN(raster[column, row]);

    /// <summary>The value at a lattice point: the mean of the one, two or four cells that touch it.</summary>
    private double ValueAt(Node node)
    {
        var (sum, count) = (0.0, 0);
        for (var row = node.Y >> 1; row <= (node.Y + 1) >> 1; row++)
        {
            for (var column = node.X >> 1; column <= (node.X + 1) >> 1; column++)
            {
                if (Has(column, row))
                    (sum, count) = (sum + raster[column, row], count + 1);
            }
        }
        return sum / count;
    }

    private int BandOf(double value)
    {
        var band = 0;
        while (band < breaks.Count && value >= breaks[band])
            band++;
        return band;
    }

    // The square between four cell centres. With a cell missing, each of the others is marched over its own quarter.
    private void March(int column, int row)
    {
        var (x, y) = (2 * column, 2 * row);
        var present = (Has(column, row) ? 1 : 0) + (Has(column + 1, row) ? 1 : 0) + (Has(column, row + 1) ? 1 : 0) + (Has(column + 1, row + 1) ? 1 : 0);
        if (present == 4)
            MarchSquare(x, y, 2);
        for (var quarter = 0; quarter < 4 && present is > 0 and < 4; quarter++)
        {
            var (east, south) = (quarter % 2, quarter / 2);
            if (!Has(column + east, row + south))
                continue;
            MarchSquare(x + east, y + south, 1);
            var (corner, onRow, onColumn) = (new Node(x + 1, y + 1), new Node(x + 1, y + 2 * south), new Node(x + 2 * east, y + 1));
            if (!Has(column + 1 - east, row + south))
                AddBorder(east == south ? corner : onRow, east == south ? onRow : corner);
            if (!Has(column + east, row + 1 - south))
                AddBorder(east == south ? onColumn : corner, east == south ? corner : onColumn);
        }
    }

    private void MarchSquare(int x, int y, int size)
    {
        // Anticlockwise on the map, where lattice Y runs south.
        ReadOnlySpan<Node> corners = [new(x, y), new(x, y + size), new(x + size, y + size), new(x + size, y)];
        ReadOnlySpan<double> values = [ValueAt(corners[0]), ValueAt(corners[1]), ValueAt(corners[2]), ValueAt(corners[3])];
        var (lowest, highest) = (Min(Min(values[0], values[1]), Min(values[2], values[3])), Max(Max(values[0], values[1]), Max(values[2], values[3])));
        for (int level = BandOf(lowest), last = BandOf(highest); level < last; level++)
        {
            var threshold = breaks[level];
            // In a saddle the middle decides whether the high corners are joined.
            var turn = (values[0] + values[1] + values[2] + values[3]) / 4 >= threshold ? 1 : 3;
            for (var leaving = 0; leaving < 4; leaving++)
            {
                if (values[leaving] < threshold || values[(leaving + 1) % 4] >= threshold)
                    continue;
                var entering = (leaving + turn) % 4;
                while (values[entering] >= threshold || values[(entering + 1) % 4] < threshold)
                    entering = (entering + turn) % 4;
                var (from, to) = (Crossing(corners[leaving], corners[(leaving + 1) % 4], level), Crossing(corners[entering], corners[(entering + 1) % 4], level));
                lineEdges[level].Add((from, to));
                bandEdges[level + 1].Add((from, to));
                bandEdges[level].Add((to, from));
            }
        }
    }

    /// <summary>A piece of the mapped area's outline, with the area on its left, shared out among the bands that it passes.</summary>
    private void AddBorder(Node from, Node to)
    {
        var (band, lastBand, start) = (BandOf(ValueAt(from)), BandOf(ValueAt(to)), new Vertex(from));
        for (var step = Sign(lastBand - band); band != lastBand; band += step)
        {
            var crossing = Crossing(from, to, step > 0 ? band : band - 1);
            bandEdges[band].Add((start, crossing));
            start = crossing;
        }
        bandEdges[band].Add((start, new Vertex(to)));
    }

    // A side of two lattice steps is named by the step that holds the crossing, since a neighbouring quarter knows only that step.
    private Vertex Crossing(Node a, Node b, int level)
    {
        if (Abs(a.X - b.X) + Abs(a.Y - b.Y) == 2)
        {
            var middle = new Node((a.X + b.X) / 2, (a.Y + b.Y) / 2);
            (a, b) = ValueAt(a) >= breaks[level] == ValueAt(middle) >= breaks[level] ? (middle, b) : (a, middle);
        }
        return new Vertex(new Node(Min(a.X, b.X), Min(a.Y, b.Y)), (short)level, a.X == b.X);
    }

    private Vec2 PositionOf(Vertex vertex)
    {
        var (node, share) = (vertex.Node, 0.0);
        if (!vertex.IsNode)
        {
            var (here, there) = (ValueAt(node), ValueAt(vertex.RunsSouth ? node with { Y = node.Y + 1 } : node with { X = node.X + 1 }));
            share = double.Lerp(Clearance, 1 - Clearance, (breaks[vertex.Level] - here) / (there - here));
        }
        return raster.Grid.Centre((node.X + (vertex.RunsSouth ? 0 : share)) / 2, (node.Y + (vertex.RunsSouth ? share : 0)) / 2);
    }
}

/// <summary>A point of the lattice of half cells. Cell centres are even in both.</summary>
internal readonly record struct Node(int X, int Y);

/// <summary>A lattice point, or where a break crosses the lattice step that runs east or south from it.</summary>
internal readonly record struct Vertex(Node Node, short Level = -1, bool RunsSouth = false)
{
    public bool IsNode => Level < 0;

    /// <summary>The middle of a cell's side, which an outline passes straight through.</summary>
    public bool IsMidSide => IsNode && (Node.X + Node.Y) % 2 != 0;
}
