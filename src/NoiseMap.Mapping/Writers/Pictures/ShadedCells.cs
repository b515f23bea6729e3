using System.Runtime.CompilerServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>
/// The levels that a picture interpolates between: the raster less the road peaks, or a thinned one where it is finer
/// than the pixels.
/// </summary>
internal sealed class ShadedCells
{
    // More cells all round, so that no lookup needs a check.
    private const int Rim = 3;
    private const double LeastLeft = 0.1;

    private readonly float[] cells;
    private readonly int stride;
    private readonly int step;
    private readonly int firstColumn;
    private readonly int firstRow;
    private readonly Grid grid;
    private readonly RoadPeaks? peaks;

    /// <summary>
    /// The window's bounds are included, and count in steps. It is the whole raster where none is given.
    /// </summary>
    public ShadedCells(
        Raster levels,
        int step,
        RoadPeaks? peaks,
        (int Left, int Top, int Right, int Bottom)? window = null
    )
    {
        var (left, top, right, bottom) = window
            ?? (0, 0, (levels.Grid.Columns - 1) / step, (levels.Grid.Rows - 1) / step);
        grid = levels.Grid;
        this.step = step;
        this.peaks = peaks;
        firstColumn = left - Rim;
        firstRow = top - Rim;
        stride = right - left + 1 + 2 * Rim;
        cells = new float[stride * (bottom - top + 1 + 2 * Rim)];
        for (var i = 0; i < cells.Length; i++)
        {
            var column = firstColumn + i % stride;
            var row = firstRow + i / stride;
            cells[i] =
                step > 1
                    ? levels.Mean(column * step, row * step, Min(step, 4))
                    : Less(levels[column, row], peaks, grid.Centre(column, row));
        }
    }

    /// <summary>With the peaks put back. The place must lie in the window.</summary>
    public double LevelAt(Vec2 place)
    {
        var levelDb = At(
            (place.X - grid.WestM) / (grid.CellM * step) - 0.5,
            (grid.NorthM - place.Y) / (grid.CellM * step) - 0.5
        );
        var peak = peaks?.At(place) ?? 0;
        return peak > 0 ? Decibels.FromEnergy(Decibels.ToEnergy(levelDb) + peak) : levelDb;
    }

    /// <summary>
    /// Interpolated between the cells that have a level, and carried a cell's width into those that have none.
    /// </summary>
    public double At(double column, double row)
    {
        var left = (int)Floor(column);
        var top = (int)Floor(row);
        var first = (top - firstRow) * stride + left - firstColumn;
        var east = column - left;
        var south = row - top;
        var sum = 0.0;
        var weights = 0.0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Take(float value, double weight)
        {
            if (!float.IsNaN(value))
            {
                sum += weight * value;
                weights += weight;
            }
        }

        Take(cells[first], (1 - east) * (1 - south));
        Take(cells[first + 1], east * (1 - south));
        Take(cells[first + stride], (1 - east) * south);
        Take(cells[first + stride + 1], east * south);
        if (weights > 0)
            return sum / weights;
        for (var i = 0; i < 16; i++)
            Take(cells[first + ((i >> 2) - 1) * stride + (i & 3) - 1], 1);
        return sum / weights;
    }

    private static float Less(float levelDb, RoadPeaks? peaks, Vec2 centre)
    {
        var peak = float.IsNaN(levelDb) ? 0 : peaks?.At(centre) ?? 0;
        if (!(peak > 0))
            return levelDb;
        var energy = Decibels.ToEnergy(levelDb);
        return (float)Decibels.FromEnergy(Max(energy - peak, LeastLeft * energy));
    }
}
