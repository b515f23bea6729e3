namespace NoiseMap.Mapping.Receivers;

/// <summary>
/// Values on a grid, NaN where there is none. Blocks without any value take no memory. Threads may write different
/// cells at once. A raster that reads its blocks from elsewhere holds only the latest of them, and is not for writing.
/// </summary>
internal sealed class Raster
{
    public const int BlockSide = 256;

    private const int MostBlocksRead = 256;
    private readonly float[]?[] blocks;
    private readonly Func<int, int, float[]?>? readBlock;
    private readonly Queue<int> read = [];

    public Raster(Grid grid, Func<int, int, float[]?>? readBlock = null)
    {
        Grid = grid;
        this.readBlock = readBlock;
        BlockColumns = (grid.Columns + BlockSide - 1) / BlockSide;
        BlockRows = (grid.Rows + BlockSide - 1) / BlockSide;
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
                var block = Block(number % BlockColumns, number / BlockColumns) ?? [];
                for (var i = 0; i < block.Length; i++)
                {
                    if (!float.IsNaN(block[i]))
                        yield return (
                            number % BlockColumns * BlockSide + i % BlockSide,
                            number / BlockColumns * BlockSide + i / BlockSide,
                            block[i]
                        );
                }
            }
        }
    }

    public IEnumerable<float> Values => Cells.Select(cell => cell.Value);

    /// <summary>Reading outside the grid gives NaN.</summary>
    public float this[int column, int row]
    {
        get =>
            (uint)column < (uint)Grid.Columns
            && (uint)row < (uint)Grid.Rows
            && Block(column / BlockSide, row / BlockSide) is { } block
                ? block[row % BlockSide * BlockSide + column % BlockSide]
                : float.NaN;
        set
        {
            ref var block = ref blocks[row / BlockSide * BlockColumns + column / BlockSide];
            if (block is null)
                Interlocked.CompareExchange(ref block, NewBlock(), null);
            block[row % BlockSide * BlockSide + column % BlockSide] = value;
        }
    }

    public static float[] NewBlock()
    {
        var block = new float[BlockSide * BlockSide];
        Array.Fill(block, float.NaN);
        return block;
    }

    public float[]? Block(int blockColumn, int blockRow) =>
        (blocks[blockRow * BlockColumns + blockColumn] ?? Read(blockColumn, blockRow)) is { Length: > 0 } block
            ? block
            : null;

    /// <summary>The mean of the values in a square of cells, or NaN.</summary>
    public float Mean(int firstColumn, int firstRow, int side)
    {
        var sum = 0.0;
        var count = 0;
        for (var i = 0; i < side * side; i++)
        {
            var value = this[firstColumn + i % side, firstRow + i / side];
            if (!float.IsNaN(value))
            {
                sum += value;
                count += 1;
            }
        }
        return (float)(sum / count);
    }

    /// <summary>
    /// The same area with cells twice as large, from the same north-west corner. Only its size and values mean
    /// anything.
    /// </summary>
    public Raster Halved() =>
        new(Grid with { Columns = (Grid.Columns + 1) / 2, Rows = (Grid.Rows + 1) / 2 }, HalvedBlock);

    private float[]? HalvedBlock(int blockColumn, int blockRow)
    {
        const int half = BlockSide / 2;
        float[]? halved = null;
        for (var quarter = 0; quarter < 4; quarter++)
        {
            var column = 2 * blockColumn + quarter % 2;
            var row = 2 * blockRow + quarter / 2;
            if (column >= BlockColumns || row >= BlockRows || Block(column, row) is null)
                continue;
            halved ??= NewBlock();
            for (var y = 0; y < Min(half, (Grid.Rows - row * BlockSide + 1) / 2); y++)
            {
                for (var x = 0; x < Min(half, (Grid.Columns - column * BlockSide + 1) / 2); x++)
                    halved[(quarter / 2 * half + y) * BlockSide + quarter % 2 * half + x] = Mean(
                        column * BlockSide + 2 * x,
                        row * BlockSide + 2 * y,
                        2
                    );
            }
        }
        return halved;
    }

    // An empty array stands for a block that was read and has no value.
    private float[]? Read(int blockColumn, int blockRow)
    {
        if (readBlock is null)
            return null;
        var number = blockRow * BlockColumns + blockColumn;
        var block = readBlock(blockColumn, blockRow) ?? [];
        lock (read)
        {
            if (block.Length > 0)
                read.Enqueue(number);
            if (read.Count > Max(MostBlocksRead, 3 * BlockColumns))
                blocks[read.Dequeue()] = null;
            return blocks[number] = block;
        }
    }
}
