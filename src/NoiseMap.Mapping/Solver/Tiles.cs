using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>The unit of work: neighbouring receivers, and how to solve them and store their levels.</summary>
internal sealed record Tile(Box Bounds, int Receivers, Action<PointSolver, CancellationToken> Solve);

/// <summary>The day and night rasters of one height.</summary>
internal sealed record GridLevels(double HeightM, Raster Day, Raster Night)
{
    public Raster this[Period period] => period == Period.Day ? Day : Night;
}

/// <summary>Cuts grids and lists of receivers into tiles.</summary>
internal static class Tiles
{
    public const double UsualSideM = 160;

    /// <summary>Missing is never a number: silence has no level.</summary>
    public static double? LevelDb(double energy) => energy > 0 ? Decibels.FromEnergy(energy) : null;

    public static DayNight Total(ReadOnlySpan<DayNight> byGroup)
    {
        var total = default(DayNight);
        foreach (var energy in byGroup)
            total += energy;
        return total;
    }

    /// <summary>Cells inside a building, outside the mapped area or out of reach keep no value.</summary>
    public static IEnumerable<Tile> Of(IReadOnlyList<GridLevels> layers, Func<Vec2, bool> isMapped, Footprints footprints, double sideM)
    {
        var grid = layers[0].Day.Grid;
        var side = (int)Clamp(sideM / grid.CellM, 4, 64);

        void SolveCell(PointSolver solver, int column, int row)
        {
            var centre = grid.Centre(column, row);
            var roofM = !isMapped(centre) ? double.PositiveInfinity : footprints.BuildingAt(centre)?.HeightM ?? -1;
            foreach (var layer in layers)
            {
                var total = layer.HeightM > roofM ? Total(solver.Solve(centre, layer.HeightM)) : default;
                if (LevelDb(total.Day) is { } dayDb)
                    layer.Day[column, row] = (float)dayDb;
                if (LevelDb(total.Night) is { } nightDb)
                    layer.Night[column, row] = (float)nightDb;
            }
        }

        Tile At(int left, int top)
        {
            var (columns, rows) = (Min(side, grid.Columns - left), Min(side, grid.Rows - top));
            return new Tile(Box.Around(grid.Centre(left, top), grid.Centre(left + columns - 1, top + rows - 1)), columns * rows * layers.Count, (solver, cancellation) =>
            {
                for (var i = 0; i < columns * rows; i++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    SolveCell(solver, left + i % columns, top + i / columns);
                }
            });
        }

        for (var top = 0; top < grid.Rows; top += side)
        {
            for (var left = 0; left < grid.Columns; left += side)
                yield return At(left, top);
        }
    }

    /// <summary>Fills <paramref name="energies"/> with each point's energy by group. A point out of reach keeps null.</summary>
    public static IEnumerable<Tile> Of(IReadOnlyList<(Vec2 Position, double HeightM)> points, DayNight[]?[] energies, double sideM, Func<int, Building>? facadeOf = null) =>
        from square in Enumerable.Range(0, points.Count).GroupBy(i => (Floor(points[i].Position.X / sideM), Floor(points[i].Position.Y / sideM)))
        from members in square.Chunk(1024)
        select new Tile(Box.Around(Array.ConvertAll(members, i => points[i].Position)), members.Length, (solver, cancellation) =>
        {
            foreach (var i in members)
            {
                cancellation.ThrowIfCancellationRequested();
                energies[i] = solver.Solve(points[i].Position, points[i].HeightM, facadeOf?.Invoke(i)).ToArray();
            }
        });
}
