using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// Gives some values at any point. One thread uses it at a time, and no value may depend on the tile.
/// </summary>
internal interface IFieldSolver
{
    /// <summary>The points that follow lie within these bounds.</summary>
    void BeginTile(Box bounds);

    /// <summary>The values arrive as zeros. NaN is no value.</summary>
    void Solve(Vec2 place, double heightM, Span<double> values);
}

/// <summary>
/// Solves a field of so many values tile by tile, at listed points or on a grid. Unlike road noise it is quick enough
/// to need no store.
/// </summary>
internal sealed class FieldTiles(
    int values,
    Func<IFieldSolver> newSolver,
    Workers workers,
    Action<long, long>? progress = null
)
{
    private const double TileM = 160;
    private const int MostCellsAcross = 32;
    private const int MostPoints = 256;

    public double[][] AtPoints(IReadOnlyList<(Vec2 Position, double HeightM)> points)
    {
        var results = new double[points.Count][];
        var done = 0L;
        var tiles = Enumerable
            .Range(0, points.Count)
            .GroupBy(i => (Floor(points[i].Position.X / TileM), Floor(points[i].Position.Y / TileM)))
            .SelectMany(tile => tile.Chunk(MostPoints))
            .ToList();
        workers.ForEach(tiles.Count, newSolver, (solver, tile) =>
        {
            solver.BeginTile(Box.Around(Array.ConvertAll(tiles[tile], i => points[i].Position)));
            foreach (var i in tiles[tile])
            {
                workers.Cancellation.ThrowIfCancellationRequested();
                results[i] = new double[values];
                solver.Solve(points[i].Position, points[i].HeightM, results[i]);
            }
            progress?.Invoke(Interlocked.Add(ref done, tiles[tile].Length), points.Count);
        });
        return results;
    }

    /// <summary>One raster for each value.</summary>
    public Raster[] OnGrid(Grid grid, double heightM, Func<Vec2, bool> isMapped)
    {
        var rasters = Enumerable.Range(0, values).Select(_ => new Raster(grid)).ToArray();
        var side = (int)Clamp(TileM / grid.CellM, 1, MostCellsAcross);
        var done = 0L;
        var across = (grid.Columns + side - 1) / side;
        var down = (grid.Rows + side - 1) / side;
        workers.ForEach(
            across * down,
            () => (Solver: newSolver(), Cell: new double[values]),
            (state, tile) =>
            {
                var left = tile % across * side;
                var top = tile / across * side;
                var columns = Min(side, grid.Columns - left);
                var rows = Min(side, grid.Rows - top);
                state.Solver.BeginTile(
                    Box.Around(grid.Centre(left, top), grid.Centre(left + columns - 1, top + rows - 1))
                );
                for (var i = 0; i < columns * rows; i++)
                {
                    workers.Cancellation.ThrowIfCancellationRequested();
                    var column = left + i % columns;
                    var row = top + i / columns;
                    if (!isMapped(grid.Centre(column, row)))
                        continue;
                    Array.Clear(state.Cell);
                    state.Solver.Solve(grid.Centre(column, row), heightM, state.Cell);
                    for (var value = 0; value < values; value++)
                    {
                        if (!double.IsNaN(state.Cell[value]))
                            rasters[value][column, row] = (float)state.Cell[value];
                    }
                }
                progress?.Invoke(Interlocked.Add(ref done, columns * rows), (long)grid.Columns * grid.Rows);
            }
        );
        return rasters;
    }
}
