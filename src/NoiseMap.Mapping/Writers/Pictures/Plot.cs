using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>A rectangle of a picture that shows a range of two quantities.</summary>
internal sealed class Plot(SKCanvas canvas, Lettering lettering, SKRect area, Box range)
{
    public SKPoint ToPixel(Vec2 value) =>
        new(
            area.Left + (float)((value.X - range.MinX) / range.Width * area.Width),
            area.Bottom - (float)((value.Y - range.MinY) / range.Height * area.Height)
        );

    public void Draw(IEnumerable<Vec2> points, params SKPaint[] paints)
    {
        canvas.Save();
        canvas.ClipRect(area);
        canvas.Draw([.. points.Select(ToPixel)], paints);
        canvas.Restore();
    }

    public void Dot(Vec2 value, string colour, float radius = 5)
    {
        using var paint = Pens.Fill(colour);
        canvas.DrawCircle(ToPixel(value), radius, paint);
    }

    public void Label(Vec2 value, Phrase text, float size = 14) =>
        lettering.Write(
            canvas,
            text,
            ToPixel(value).X,
            ToPixel(value).Y + size / 3,
            size,
            SKTextAlign.Center,
            halo: true
        );

    public void DrawAxes(Phrase across, Phrase up)
    {
        static IEnumerable<double> Ticks(double least, double most, double pixels)
        {
            var step = Pens.RoundStep((most - least) / Max(pixels / 110, 1));
            return Enumerable
                .Range(0, (int)(Floor(most / step) - Ceiling(least / step)) + 1)
                .Select(i => Round((Ceiling(least / step) + i) * step, 6) + 0.0);
        }

        var ink = Palette.Named("ink");
        canvas.Draw(area.Outline(), Pens.Stroke(ink, 1));
        foreach (var x in Ticks(range.MinX, range.MaxX, area.Width))
        {
            var at = ToPixel(new Vec2(x, range.MinY));
            canvas.Draw([at, at + new SKPoint(0, 6)], Pens.Stroke(ink, 1));
            lettering.Write(canvas, Phrase.Verbatim($"{x}"), at.X, at.Y + 23, 15, SKTextAlign.Center);
        }
        foreach (var y in Ticks(range.MinY, range.MaxY, area.Height))
        {
            var at = ToPixel(new Vec2(range.MinX, y));
            canvas.Draw([at, at - new SKPoint(6, 0)], Pens.Stroke(ink, 1));
            lettering.Write(canvas, Phrase.Verbatim($"{y:0.######}"), at.X - 10, at.Y + 5, 15, SKTextAlign.Right);
        }
        lettering.Write(canvas, across, area.MidX, area.Bottom + 50, 16, SKTextAlign.Center);
        lettering.Write(canvas, up, area.Left - 50, area.Top - 12, 16);
    }
}
