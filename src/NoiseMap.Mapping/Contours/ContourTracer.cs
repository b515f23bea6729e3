using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Contours;

/// <summary>
/// Marching squares between the cell centres, carried out to the edges of the cells that have a value. Vertices are
/// named by their place on a lattice of half cells, not by coordinates, so that neighbouring bands share them exactly.
/// </summary>
internal sealed class ContourTracer
{
    /// <summary>Bounds the memory. A <see cref="Vertex"/> has room for twice as much.</summary>
    public const int BlockSide = 1024;

    private readonly CellWindow window;
    private readonly List<Edge>[] edgesByBand;

    private ContourTracer(CellWindow window)
    {
        this.window = window;
        edgesByBand = new List<Edge>[window.Breaks.Length + 1];
        for (var band = 0; band < edgesByBand.Length; band++)
            edgesByBand[band] = [];
    }

    /// <summary>
    /// Bands that cover exactly the cells that have a value, and the lines between them, traced block by block as they
    /// are asked for. Blocks meet on lines of cell centres, where both have the same vertices.
    /// </summary>
    public static IEnumerable<Contour> Trace(Raster raster, IReadOnlyList<double> breaks, int blockSide = BlockSide)
    {
        var columns = raster.Grid.Columns;
        var rows = raster.Grid.Rows;
        var window = new CellWindow(raster, [.. breaks]);
        var tracer = new ContourTracer(window);
        var linker = new EdgeLinker(window);
        var builder = new PolygonBuilder(window, linker);
        for (var row = 0; row < rows; row += blockSide)
        {
            for (var column = 0; column < columns; column += blockSide)
            {
                if (
                    !window.MoveTo(
                        column > 0 ? column : -1,
                        row > 0 ? row : -1,
                        Min(column + blockSide, columns),
                        Min(row + blockSide, rows)
                    )
                )
                    continue;
                tracer.FindEdges();
                for (var band = 0; band <= breaks.Count; band++)
                {
                    linker.Link(tracer.edgesByBand[band]);
                    foreach (var area in builder.Polygons())
                        yield return new BandArea(
                            band > 0 ? breaks[band - 1] : null,
                            band < breaks.Count ? breaks[band] : null,
                            area
                        );
                    foreach (var line in band > 0 ? linker.Lines(band - 1) : [])
                        yield return new Isoline(breaks[band - 1], line);
                }
            }
        }
    }

    private void FindEdges()
    {
        Array.ForEach(edgesByBand, edges => edges.Clear());
        for (var row = 0; row < window.Rows - 1; row++)
        {
            for (var column = 0; column < window.Columns - 1; column++)
                March(column, row);
        }
        CloseAtRim();
    }

    // The square between four cell centres. With a cell missing, each of the others is marched over its own quarter.
    private void March(int column, int row)
    {
        var x = 2 * column;
        var y = 2 * row;
        // Anticlockwise on the map, where lattice Y runs south.
        Span<double> values =
        [
            window.Cell(column, row),
            window.Cell(column, row + 1),
            window.Cell(column + 1, row + 1),
            window.Cell(column + 1, row),
        ];
        if (!double.IsNaN(values[0] + values[1] + values[2] + values[3]))
        {
            MarchSquare(x, y, 2, values);
            return;
        }
        for (var quarter = 0; quarter < 4; quarter++)
        {
            var east = quarter % 2;
            var south = quarter / 2;
            if (!window.Has(column + east, row + south))
                continue;
            var left = x + east;
            var top = y + south;
            values[0] = window.ValueAt(left, top);
            values[1] = window.ValueAt(left, top + 1);
            values[2] = window.ValueAt(left + 1, top + 1);
            values[3] = window.ValueAt(left + 1, top);
            MarchSquare(left, top, 1, values);
            var corner = Vertex.Node(x + 1, y + 1);
            var onRow = Vertex.Node(x + 1, y + 2 * south);
            var onColumn = Vertex.Node(x + 2 * east, y + 1);
            if (!window.Has(column + 1 - east, row + south))
                AddBorder(east == south ? corner : onRow, east == south ? onRow : corner);
            if (!window.Has(column + east, row + 1 - south))
                AddBorder(east == south ? onColumn : corner, east == south ? corner : onColumn);
        }
    }

    private void MarchSquare(int x, int y, int size, ReadOnlySpan<double> values)
    {
        var lowest = double.MinNative(double.MinNative(values[0], values[1]), double.MinNative(values[2], values[3]));
        var highest = double.MaxNative(double.MaxNative(values[0], values[1]), double.MaxNative(values[2], values[3]));
        var breaks = window.Breaks;
        for (var level = window.BandOf(lowest); level < breaks.Length && breaks[level] <= highest; level++)
        {
            var threshold = breaks[level];
            // In a saddle the middle decides whether the high corners are joined.
            var turn = (values[0] + values[1] + values[2] + values[3]) / 4 >= threshold ? 1 : 3;
            for (var leaving = 0; leaving < 4; leaving++)
            {
                if (values[leaving] < threshold || values[(leaving + 1) & 3] >= threshold)
                    continue;
                var entering = (leaving + turn) & 3;
                while (values[entering] >= threshold || values[(entering + 1) & 3] < threshold)
                    entering = (entering + turn) & 3;
                var from = Crossing(x, y, size, leaving, values, level);
                var to = Crossing(x, y, size, entering, values, level);
                edgesByBand[level + 1].Add(new Edge(from, to));
                edgesByBand[level].Add(new Edge(to, from));
            }
        }
    }

    // The sides are west, south, east and north. One of two lattice steps is named by the step that holds the crossing,
    // since a neighbouring quarter knows only that step.
    private Vertex Crossing(int x, int y, int size, int side, ReadOnlySpan<double> values, int level)
    {
        var (first, last) = side < 2 ? (values[side], values[side + 1]) : (values[(side + 1) & 3], values[side]);
        var step = size == 2 && first >= window.Breaks[level] == (first + last) / 2 >= window.Breaks[level] ? 1 : 0;
        return side % 2 == 0
            ? Vertex.Crossing(side == 0 ? x : x + size, y + step, level, runsSouth: true)
            : Vertex.Crossing(x + step, side == 1 ? y + size : y, level, runsSouth: false);
    }

    // Where the mapped area goes on in the next block, the bands end at the window's outer cell centres.
    private void CloseAtRim()
    {
        var east = window.Columns - 1;
        var south = window.Rows - 1;
        for (var x = 0; x < 2 * east; x++)
        {
            if (window.Has((x + 1) / 2, 0))
                AddBorder(Vertex.Node(x + 1, 0), Vertex.Node(x, 0));
            if (window.Has((x + 1) / 2, south))
                AddBorder(Vertex.Node(x, 2 * south), Vertex.Node(x + 1, 2 * south));
        }
        for (var y = 0; y < 2 * south; y++)
        {
            if (window.Has(0, (y + 1) / 2))
                AddBorder(Vertex.Node(0, y), Vertex.Node(0, y + 1));
            if (window.Has(east, (y + 1) / 2))
                AddBorder(Vertex.Node(2 * east, y + 1), Vertex.Node(2 * east, y));
        }
    }

    /// <summary>
    /// One lattice step of the mapped area's outline, with the area on its left, shared out among the bands that it
    /// passes.
    /// </summary>
    private void AddBorder(Vertex from, Vertex to)
    {
        var band = window.BandOf(window.ValueAt(from.X, from.Y));
        var lastBand = window.BandOf(window.ValueAt(to.X, to.Y));
        var start = from;
        for (var step = Sign(lastBand - band); band != lastBand; band += step)
        {
            var crossing = Vertex.Crossing(
                Min(from.X, to.X),
                Min(from.Y, to.Y),
                step > 0 ? band : band - 1,
                from.X == to.X
            );
            edgesByBand[band].Add(new Edge(start, crossing));
            start = crossing;
        }
        edgesByBand[band].Add(new Edge(start, to));
    }
}
