using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using SkiaSharp;

namespace NoiseMap.Mapping.Output.Pictures;

/// <summary>Paints a raster in the palette's bands, and their legend.</summary>
internal static class LevelShading
{
    public const float LegendRow = 28;

    /// <summary>
    /// Fills a rectangle with the whole raster. Levels are interpolated between the cells that have one, and carried
    /// a cell's width into those that have none, so that no white gap shows round a building.
    /// </summary>
    public static void Paint(SKCanvas canvas, SKRect area, Raster levels, ColourScale scale, Func<Vec2, double> peakAt, Workers workers)
    {
        var raster = WithoutPeaks(levels, peakAt);
        var (width, height) = ((int)Ceiling(area.Width), (int)Ceiling(area.Height));
        var cellsPerPixel = new Vec2(raster.Grid.Columns / area.Width, raster.Grid.Rows / area.Height);
        var colours = scale.Bands.Select(band => SKColor.Parse(band.Colour)).ToArray();
        var (pixels, blank) = (new SKColor[width * height], SKColor.Parse(Palette.Named("no_level")));
        workers.ForEach(height, () => 0, (_, y) =>
        {
            for (var x = 0; x < width; x++)
            {
                var (column, row) = ((x + 0.5) * cellsPerPixel.X - 0.5, (y + 0.5) * cellsPerPixel.Y - 0.5);
                var levelDb = Interpolate(raster, column, row);
                if (!double.IsNaN(levelDb) && peakAt(raster.Grid.Centre(column, row)) is var peak and > 0)
                    levelDb = Decibels.FromEnergy(Decibels.ToEnergy(levelDb) + peak);
                pixels[y * width + x] = double.IsNaN(levelDb) ? blank : colours[scale.BandOf(levelDb)];
            }
        });
        using var bitmap = new SKBitmap(width, height) { Pixels = pixels };
        using var image = SKImage.FromBitmap(bitmap);
        canvas.DrawImage(image, area.Left, area.Top, SKSamplingOptions.Default);
    }

    /// <summary>Returns the y below the legend.</summary>
    public static float Legend(SKCanvas canvas, ColourScale scale, Lettering lettering, float x, float y)
    {
        foreach (var band in scale.Bands.Reverse())
        {
            canvas.Draw(SKRect.Create(x, y, 36, LegendRow).Outline(), Pens.Fill(band.Colour), Pens.Stroke(Palette.Named("building_outline"), 0.5f));
            lettering.Write(canvas, Phrase.Verbatim(band.Label + " dB"), x + 46, y + 20, 17);
            y += LegendRow;
        }
        return y;
    }

    private static Raster WithoutPeaks(Raster levels, Func<Vec2, double> peakAt)
    {
        const double leastLeft = 0.1;
        var rest = new Raster(levels.Grid);
        foreach (var (column, row, levelDb) in levels.Cells)
        {
            var energy = Decibels.ToEnergy(levelDb);
            rest[column, row] = (float)Decibels.FromEnergy(Max(energy - peakAt(levels.Grid.Centre(column, row)), leastLeft * energy));
        }
        return rest;
    }

    private static double Interpolate(Raster raster, double column, double row)
    {
        var (left, top) = ((int)Floor(column), (int)Floor(row));
        var (sum, weights) = (0.0, 0.0);
        for (var corner = 0; corner < 4; corner++)
        {
            var (i, j) = (left + corner % 2, top + corner / 2);
            if (raster[i, j] is var value && !float.IsNaN(value) && (1 - Abs(column - i)) * (1 - Abs(row - j)) is var weight)
                (sum, weights) = (sum + weight * value, weights + weight);
        }
        return weights > 0 ? sum / weights : raster.Mean(left - 1, top - 1, 4);
    }
}
