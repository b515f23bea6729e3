using System.Runtime.CompilerServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>The levels that a picture interpolates between: the raster less the road peaks, or a thinned one where it is finer than the pixels.</summary>
internal sealed class ShadedCells
{
    // More cells all round, so that no lookup needs a check.
    private const int Rim = 3;
    private const double LeastLeft = 0.1;

    private readonly float[] cells;
    private readonly int stride, step, firstColumn, firstRow;
    private readonly Grid grid;
    private readonly RoadPeaks? peaks;

    /// <summary>The window's bounds are included, and count in steps. It is the whole raster where none is given.</summary>
    public ShadedCells(Raster levels, int step, RoadPeaks? peaks, (int Left, int Top, int Right, int Bottom)? window = null)
    {
        var (left, top, right, bottom) = window ?? (0, 0, (levels.Grid.Columns - 1) / step, (levels.Grid.Rows - 1) / step);
        (grid, this.step, this.peaks, firstColumn, firstRow, stride) = (levels.Grid, step, peaks, left - Rim, top - Rim, right - left + 1 + 2 * Rim);
        cells = new float[stride * (bottom - top + 1 + 2 * Rim)];
        for (var i = 0; i < cells.Length; i++)
        {
            var (column, row) = (firstColumn + i % stride, firstRow + i / stride);
            cells[i] = step > 1 ? levels.Mean(column * step, row * step, Min(step, 4)) : Less(levels[column, row], peaks, grid.Centre(column, row));
        }
    }

    /// <summary>With the peaks put back. The place must lie in the window.</summary>
    public double LevelAt(Vec2 place)
    {
        var levelDb = At((place.X - grid.WestM) / (grid.CellM * step) - 0.5, (grid.NorthM - place.Y) / (grid.CellM * step) - 0.5);
        return peaks?.At(place) is > 0 and var peak ? Decibels.FromEnergy(Decibels.ToEnergy(levelDb) + peak) : levelDb;
    }

    /// <summary>Interpolated between the cells that have a level, and carried a cell's width into those that have none.</summary>
    public double At(double column, double row)
    {
        var (left, top) = ((int)Floor(column), (int)Floor(row));
        var (first, east, south) = ((top - firstRow) * stride + left - firstColumn, column - left, row - top);
        var (sum, weights) = (0.0, 0.0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Take(float value, double weight)
        {
            if (!float.IsNaN(value))
                (sum, weights) = (sum + weight * value, weights + weight);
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
        if (float.IsNaN(levelDb) || peaks?.At(centre) is not (> 0 and var peak))
            return levelDb;
        var energy = Decibels.ToEnergy(levelDb);
        return (float)Decibels.FromEnergy(Max(energy - peak, LeastLeft * energy));
    }
}
