using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Contours;

/// <summary>
/// A copy of the cells at the corners of one block's squares. Neighbouring windows share a column or a row, and agree
/// on every vertex in it to the last bit.
/// </summary>
internal sealed class CellWindow(Raster raster, double[] breaks)
{
    // Keeps a crossing off the lattice points, so that a plateau exactly on a break leaves no sliver that rounding
    // could fold.
    private const double Clearance = 0.004;

    private readonly Grid grid = raster.Grid;
    private int firstColumn;
    private int firstRow;
    private float[] cells = [];

    public int Columns { get; private set; }

    public int Rows { get; private set; }

    public ReadOnlySpan<double> Breaks => breaks;

    /// <summary>
    /// The bounds are included, and may lie one cell outside the grid. False where the raster stores nothing within
    /// them.
    /// </summary>
    public bool MoveTo(int firstColumn, int firstRow, int lastColumn, int lastRow)
    {
        const int side = Raster.BlockSide;
        this.firstColumn = firstColumn;
        this.firstRow = firstRow;
        Columns = lastColumn - firstColumn + 1;
        Rows = lastRow - firstRow + 1;
        var west = Max(firstColumn, 0);
        var north = Max(firstRow, 0);
        var east = Min(lastColumn, grid.Columns - 1);
        var south = Min(lastRow, grid.Rows - 1);
        var hasCells = false;
        if (cells.Length < Columns * Rows)
            cells = new float[Columns * Rows];
        for (var blockRow = north / side; blockRow <= south / side; blockRow++)
        {
            for (var blockColumn = west / side; blockColumn <= east / side; blockColumn++)
            {
                if (raster.Block(blockColumn, blockRow) is not { } block)
                    continue;
                if (!hasCells)
                    Array.Fill(cells, float.NaN);
                hasCells = true;
                var left = Max(west, blockColumn * side);
                var right = Min(east, blockColumn * side + side - 1);
                for (var row = Max(north, blockRow * side); row <= Min(south, blockRow * side + side - 1); row++)
                    Array.Copy(
                        block,
                        row % side * side + left % side,
                        cells,
                        (row - firstRow) * Columns + left - firstColumn,
                        right - left + 1
                    );
            }
        }
        return hasCells;
    }

    public float Cell(int column, int row) => cells[row * Columns + column];

    public bool Has(int column, int row) => !float.IsNaN(Cell(column, row));

    /// <summary>
    /// The value at a lattice point: the mean of those of the one, two or four cells that touch it which have one.
    /// </summary>
    public double ValueAt(int x, int y)
    {
        var sum = 0.0;
        var count = 0;
        for (var row = y >> 1; row <= (y + 1) >> 1; row++)
        {
            for (var column = x >> 1; column <= (x + 1) >> 1; column++)
            {
                var value = Cell(column, row);
                if (!float.IsNaN(value))
                {
                    sum += value;
                    count += 1;
                }
            }
        }
        return sum / count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BandOf(double value)
    {
        var band = 0;
        foreach (var threshold in breaks)
            band += value >= threshold ? 1 : 0;
        return band;
    }

    /// <summary>
    /// An outline runs straight through the middle of a cell's side, except where it meets the window's rim.
    /// </summary>
    public bool IsNeedless(Vertex vertex) =>
        vertex.IsNode
        && (vertex.X + vertex.Y) % 2 != 0
        && vertex.X > 0
        && vertex.Y > 0
        && vertex.X < 2 * (Columns - 1)
        && vertex.Y < 2 * (Rows - 1);

    public Vec2 PositionOf(Vertex vertex)
    {
        var x = vertex.X;
        var y = vertex.Y;
        var share = 0.0;
        if (!vertex.IsNode)
        {
            var here = ValueAt(x, y);
            var there = vertex.RunsSouth ? ValueAt(x, y + 1) : ValueAt(x + 1, y);
            share = double.Lerp(Clearance, 1 - Clearance, (breaks[vertex.Level] - here) / (there - here));
        }
        return grid.Centre(
            (2 * firstColumn + x + (vertex.RunsSouth ? 0 : share)) / 2,
            (2 * firstRow + y + (vertex.RunsSouth ? share : 0)) / 2
        );
    }
}
