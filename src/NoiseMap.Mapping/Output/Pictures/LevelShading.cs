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
    public static void Paint(SKCanvas canvas, SKRect area, Raster raster)
    {
        var (width, height) = ((int)Ceiling(area.Width), (int)Ceiling(area.Height));
        var cellsPerPixel = new Vec2(raster.Grid.Columns / area.Width, raster.Grid.Rows / area.Height);
        var colours = Palette.Levels.Select(band => SKColor.Parse(band.Colour)).ToArray();
        var (pixels, blank) = (new SKColor[width * height], SKColor.Parse(Palette.Named("no_level")));
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                var levelDb = Interpolate(raster, (x + 0.5) * cellsPerPixel.X - 0.5, (y + 0.5) * cellsPerPixel.Y - 0.5);
                pixels[y * width + x] = double.IsNaN(levelDb) ? blank : colours[Palette.BandOf(levelDb)];
            }
        }
        using var bitmap = new SKBitmap(width, height) { Pixels = pixels };
        using var image = SKImage.FromBitmap(bitmap);
        canvas.DrawImage(image, area.Left, area.Top, SKSamplingOptions.Default);
    }

    /// <summary>Returns the y below the legend.</summary>
    public static float Legend(SKCanvas canvas, Lettering lettering, float x, float y)
    {
        foreach (var band in Palette.Levels.Reverse())
        {
            canvas.Draw(SKRect.Create(x, y, 36, LegendRow).Outline(), Pens.Fill(band.Colour), Pens.Stroke(Palette.Named("building_outline"), 0.5f));
            lettering.Write(canvas, Phrase.Verbatim(band.Label + " dB"), x + 46, y + 20, 17);
            y += LegendRow;
        }
        return y;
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
