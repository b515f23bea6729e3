namespace NoiseMap.Mapping.Receivers;

/// <summary>Values on a grid, NaN where there is none. Blocks without any value take no memory. Threads may write different cells at once.</summary>
internal sealed class Raster
{
    public const int BlockSide = 256;

    private readonly float[]?[] blocks;

    public Raster(Grid grid)
    {
        Grid = grid;
        (BlockColumns, BlockRows) = ((grid.Columns + BlockSide - 1) / BlockSide, (grid.Rows + BlockSide - 1) / BlockSide);
        blocks = new float[]?[BlockColumns * BlockRows];
    }

    public Grid Grid { get; }

    public int BlockColumns { get; }

    public int BlockRows { get; }

    /// <summary>The cells that have a value.</summary>
    public IEnumerable<(int Column, int Row, float Value)> Cells
    {
        get
        {
            for (var number = 0; number < blocks.Length; number++)
            {
                for (var i = 0; blocks[number] is { } block && i < block.Length; i++)
                {
                    if (!float.IsNaN(block[i]))
                        yield return (number % BlockColumns * BlockSide + i % BlockSide, number / BlockColumns * BlockSide + i / BlockSide, block[i]);
                }
            }
        }
    }

    public IEnumerable<float> Values => Cells.Select(cell => cell.Value);

    /// <summary>Reading outside the grid gives NaN.</summary>
    public float this[int column, int row]
    {
        get => (uint)column < (uint)Grid.Columns && (uint)row < (uint)Grid.Rows && Block(column / BlockSide, row / BlockSide) is { } block
            ? block[row % BlockSide * BlockSide + column % BlockSide] : float.NaN;
        set
        {
            ref var block = ref blocks[row / BlockSide * BlockColumns + column / BlockSide];
            if (block is null)
                Interlocked.CompareExchange(ref block, [.. Enumerable.Repeat(float.NaN, BlockSide * BlockSide)], null);
            block[row % BlockSide * BlockSide + column % BlockSide] = value;
        }
    }

    public float[]? Block(int blockColumn, int blockRow) => blocks[blockRow * BlockColumns + blockColumn];

    /// <summary>The mean of the values in a square of cells, or NaN.</summary>
    public float Mean(int firstColumn, int firstRow, int side)
    {
        var (sum, count) = (0.0, 0);
        for (var i = 0; i < side * side; i++)
        {
            if (this[firstColumn + i % side, firstRow + i / side] is var value && !float.IsNaN(value))
                (sum, count) = (sum + value, count + 1);
        }
        return (float)(sum / count);
    }

    /// <summary>The same area with cells twice as large, from the same north-west corner. Only its size and values mean anything.</summary>
    public Raster Halved()
    {
        var half = new Raster(Grid with { Columns = (Grid.Columns + 1) / 2, Rows = (Grid.Rows + 1) / 2 });
        foreach (var (number, _) in blocks.Index().Where(entry => entry.Item is not null))
        {
            var (left, top) = (number % BlockColumns * BlockSide / 2, number / BlockColumns * BlockSide / 2);
            for (var row = top; row < Min(top + BlockSide / 2, half.Grid.Rows); row++)
            {
                for (var column = left; column < Min(left + BlockSide / 2, half.Grid.Columns); column++)
                    half[column, row] = Mean(2 * column, 2 * row, 2);
            }
        }
        return half;
    }
}
