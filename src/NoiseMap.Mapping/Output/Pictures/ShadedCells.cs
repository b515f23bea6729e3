using System.Runtime.CompilerServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Output.Pictures;

/// <summary>The levels that a picture interpolates between: the raster less the road peaks, or a thinned one where it is finer than the pixels.</summary>
internal sealed class ShadedCells
{
    // Cells without a level all round, so that no lookup needs a check.
    private const int Rim = 3;
    private const double LeastLeft = 0.1;

    private readonly float[] cells;
    private readonly int stride;

    public ShadedCells(Raster levels, int step, RoadPeaks? peaks)
    {
        var (columns, rows) = ((levels.Grid.Columns + step - 1) / step, (levels.Grid.Rows + step - 1) / step);
        stride = columns + 2 * Rim;
        cells = new float[stride * (rows + 2 * Rim)];
        Array.Fill(cells, float.NaN);
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                cells[(row + Rim) * stride + column + Rim] = step > 1 ? levels.Mean(column * step, row * step, Min(step, 4))
                    : Less(levels[column, row], peaks, levels.Grid.Centre(column, row));
            }
        }
    }

    /// <summary>Interpolated between the cells that have a level, and carried a cell's width into those that have none.</summary>
    public double At(double column, double row)
    {
        var (left, top) = ((int)Floor(column), (int)Floor(row));
        var (first, east, south) = ((top + Rim) * stride + left + Rim, column - left, row - top);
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
