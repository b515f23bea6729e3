using System.Runtime.InteropServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>Paints a raster in the palette's bands, and their legend.</summary>
internal static class LevelShading
{
    public const float LegendRow = 28;

    /// <summary>Fills a rectangle with the whole raster, leaving no white gap round a building.</summary>
    public static void Paint(
        SKCanvas canvas,
        SKRect area,
        Raster levels,
        ColourScale scale,
        RoadPeaks? peaks,
        Workers workers
    )
    {
        var grid = levels.Grid;
        var width = (int)Ceiling(area.Width);
        var height = (int)Ceiling(area.Height);
        var step = Max(1, (int)Round(Min(grid.Columns / area.Width, grid.Rows / area.Height)));
        var cells = new ShadedCells(levels, step, peaks);
        var cellsPerPixel = new Vec2(grid.Columns / area.Width / step, grid.Rows / area.Height / step);
        var colours = new uint[scale.Bands.Count];
        var blank = (uint)SKColor.Parse(Palette.Named("no_level"));
        for (var band = 0; band < colours.Length; band++)
            colours[band] = (uint)SKColor.Parse(scale.Bands[band].Colour);
        using var bitmap = new SKBitmap(width, height, SKColorType.Bgra8888, SKAlphaType.Opaque);
        workers.ForEach(
            height,
            () => 0,
            (_, y) =>
            {
                var pixels = MemoryMarshal.Cast<byte, uint>(bitmap.GetPixelSpan()).Slice(y * width, width);
                for (var x = 0; x < width; x++)
                {
                    var column = (x + 0.5) * cellsPerPixel.X - 0.5;
                    var row = (y + 0.5) * cellsPerPixel.Y - 0.5;
                    var levelDb = cells.At(column, row);
                    if (double.IsNaN(levelDb))
                    {
                        pixels[x] = blank;
                        continue;
                    }
                    var peak = peaks?.At(grid.Centre(column, row)) ?? 0;
                    pixels[x] = colours[
                        peak > 0 ? scale.BandOfEnergy(Decibels.ToEnergy(levelDb) + peak) : scale.BandOf(levelDb)
                    ];
                }
            }
        );
        bitmap.SetImmutable();
        using var image = SKImage.FromBitmap(bitmap);
        canvas.DrawImage(image, area.Left, area.Top, SKSamplingOptions.Default);
    }

    public static Phrase Label(ColourBand band, ColourScale scale) =>
        new($"{band.Label} {scale.Unit.Symbol.En}", $"{band.Label} {scale.Unit.Symbol.Ja}");

    /// <summary>Returns the y below the legend.</summary>
    public static float Legend(SKCanvas canvas, ColourScale scale, Lettering lettering, float x, float y)
    {
        foreach (var band in scale.Bands.Reverse())
        {
            canvas.Draw(
                SKRect.Create(x, y, 36, LegendRow).Outline(),
                Pens.Fill(band.Colour),
                Pens.Stroke(Palette.Named("building_outline"), 0.5f)
            );
            lettering.Write(canvas, Label(band, scale), x + 46, y + 20, 17);
            y += LegendRow;
        }
        return y;
    }
}
