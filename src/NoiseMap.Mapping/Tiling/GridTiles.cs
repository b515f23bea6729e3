using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Tiling;

/// <summary>The day and night rasters of one height.</summary>
internal sealed record GridLevels(double HeightM, Raster Day, Raster Night)
{
    public Raster this[Period period] => period == Period.Day ? Day : Night;
}

/// <summary>
/// One height of a grid as tiles. Its rasters read their blocks back from the finished tiles. Cells inside a building,
/// outside the mapped area or out of reach have no value.
/// </summary>
internal sealed class GridTiles(
    Grid grid,
    double heightM,
    Func<Vec2, bool> isMapped,
    NoiseScene scene,
    LevelSpread spread
)
{
    // The cells of a square this wide share one sketch of the far roads.
    private const double ClusterM = 30;
    private readonly int clusterSide = ClusterSide(grid);
    private readonly int side =
        ClusterSide(grid) * (int)Clamp(Square.SideM / grid.CellM / ClusterSide(grid), 2, 64 / ClusterSide(grid));
    private readonly ConcurrentDictionary<(int Left, int Top), Func<ReadOnlyMemory<byte>>> finished = [];

    public GridLevels Levels =>
        new(
            heightM,
            new Raster(grid, (column, row) => ReadBlock(column, row, Period.Day)),
            new Raster(grid, (column, row) => ReadBlock(column, row, Period.Night))
        );

    private double HeightM => heightM;
    private LevelSpread Spread => spread;

    public IEnumerable<Tile> Tiles() =>
        from window in Windows(0, 0, grid.Columns, grid.Rows)
        let bounds = BoundsOf(window)
        where scene.Sources.Index.AnyIn(bounds.Grow(scene.Options.ReachM))
        select new Tile(bounds.Centre, window.Cells, () => new Work(this, window, bounds));

    private static int ClusterSide(Grid grid) => (int)Clamp(ClusterM / grid.CellM, 1, 5);

    /// <summary>
    /// The squares that meet some cells. Their edges lie on multiples of their side, wherever the grid begins.
    /// </summary>
    private IEnumerable<Window> Squares(int left, int top, int right, int bottom, int side)
    {
        int Past(long cells) => (int)((cells % side + side) % side);
        for (var row = top - Past(top - grid.NorthCells); row < bottom; row += side)
        {
            for (var column = left - Past(left + grid.WestCells); column < right; column += side)
                yield return new Window(column, row, side, side);
        }
    }

    private IEnumerable<Window> Windows(int left, int top, int right, int bottom) =>
        Squares(left, top, right, bottom, side).Select(square => square.Within(new(0, 0, grid.Columns, grid.Rows)));

    private IEnumerable<Window> ClustersIn(Window window) =>
        Squares(window.Left, window.Top, window.Left + window.Columns, window.Top + window.Rows, clusterSide);

    private Box BoundsOf(Window window) => Box.Around(CentreOf(window, 0), CentreOf(window, window.Cells - 1));

    private Vec2 CentreOf(Window window, int cell) =>
        grid.Centre(window.Left + cell % window.Columns, window.Top + cell / window.Columns);

    private bool[] OutdoorCells(Window window)
    {
        var outdoors = new bool[window.Cells];
        for (var cell = 0; cell < outdoors.Length; cell++)
        {
            var centre = CentreOf(window, cell);
            outdoors[cell] = isMapped(centre) && !(scene.Footprints.BuildingAt(centre)?.HeightM >= heightM);
        }
        return outdoors;
    }

    private float[]? ReadBlock(int blockColumn, int blockRow, Period period)
    {
        const int size = Raster.BlockSide;
        var left = blockColumn * size;
        var top = blockRow * size;
        float[]? block = null;
        foreach (var window in Windows(left, top, Min(left + size, grid.Columns), Min(top + size, grid.Rows)))
        {
            if (!finished.TryGetValue((window.Left, window.Top), out var read))
                continue;
            var levelsDb = MemoryMarshal.Cast<byte, float>(read().Span)[((int)period * window.Cells)..];
            var from = Max(window.Left, left);
            var to = Min(window.Left + window.Columns, left + size);
            for (var row = Max(window.Top, top); row < Min(window.Top + window.Rows, top + size); row++)
                levelsDb
                    .Slice((row - window.Top) * window.Columns + from - window.Left, to - from)
                    .CopyTo((block ??= Raster.NewBlock()).AsSpan((row - top) * size + from - left));
        }
        return block;
    }

    private readonly record struct Window(int Left, int Top, int Columns, int Rows)
    {
        public int Cells => Columns * Rows;

        public Window Within(Window other)
        {
            var (left, top) = (Max(Left, other.Left), Max(Top, other.Top));
            return new(
                left,
                top,
                Min(Left + Columns, other.Left + other.Columns) - left,
                Min(Top + Rows, other.Top + other.Rows) - top
            );
        }
    }

    private sealed class Work(GridTiles owner, Window window, Box bounds) : ITileWork
    {
        private readonly bool[] outdoors = owner.OutdoorCells(window);

        public Box Bounds =>
            outdoors.Contains(true)
                ? bounds.Grow(owner.clusterSide > 1 ? ClusterM / 2 + PointSolver.ClusterMarginM : 0)
                : Box.Empty;

        public void Describe(Fingerprint key) =>
            key.AddText("grid").Add(bounds).Add(owner.HeightM, window.Columns, window.Rows).Add<bool>(outdoors);

        public byte[] Solve(PointSolver solver, CancellationToken cancellation)
        {
            var bytes = new byte[2 * window.Cells * sizeof(float)];
            var levelsDb = MemoryMarshal.Cast<byte, float>(bytes.AsSpan());
            levelsDb.Fill(float.NaN);
            foreach (var cluster in owner.ClustersIn(window))
            {
                cancellation.ThrowIfCancellationRequested();
                var part = cluster.Within(window);
                var isBegun = cluster.Cells == 1;
                for (var i = 0; i < part.Cells; i++)
                {
                    var cell =
                        (part.Top - window.Top + i / part.Columns) * window.Columns
                        + part.Left
                        - window.Left
                        + i % part.Columns;
                    if (!outdoors[cell])
                        continue;
                    if (!isBegun)
                        solver.BeginCluster(
                            owner.BoundsOf(cluster).Centre,
                            owner.BoundsOf(cluster).RadiusM,
                            [owner.HeightM]
                        );
                    isBegun = true;
                    var total = solver.Solve(owner.CentreOf(window, cell), [owner.HeightM]).Total(0);
                    levelsDb[cell] = (float?)total.DayDb ?? float.NaN;
                    levelsDb[window.Cells + cell] = (float?)total.NightDb ?? float.NaN;
                }
            }
            return bytes;
        }

        public void Finish(ReadOnlySpan<byte> levels, Func<ReadOnlyMemory<byte>> readAgain)
        {
            owner.finished[(window.Left, window.Top)] = readAgain;
            var levelsDb = MemoryMarshal.Cast<byte, float>(levels);
            owner.Spread.AddLevels(levelsDb[..window.Cells], levelsDb[window.Cells..]);
        }
    }
}
