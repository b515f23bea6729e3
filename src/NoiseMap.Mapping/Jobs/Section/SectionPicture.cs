using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Writers.Pictures;
using SkiaSharp;

namespace NoiseMap.Mapping.Jobs.Section;

/// <summary>The levels of a vertical plane.</summary>
internal static class SectionPicture
{
    private const float Left = 80;
    private const float Top = 120;
    private const float Width = 1100;

    /// <summary>
    /// The raster's X is the distance along the line, and its Y the elevation times <paramref name="stretch"/>.
    /// </summary>
    public static void Write(
        Stream stream,
        Raster levels,
        double stretch,
        SectionDrawing drawing,
        Phrase title,
        Lettering lettering
    )
    {
        var bounds = levels.Grid.Bounds;
        var area = SKRect.Create(Left, Top, Width, (float)(Width * bounds.Height / bounds.Width));
        Pens.SavePng(stream, (int)(Left + Width + 170), (int)Max(area.Bottom + 70, Top + 330), canvas =>
        {
            var plot = new Plot(
                canvas,
                lettering,
                area,
                bounds with
                {
                    MinY = bounds.MinY / stretch,
                    MaxY = bounds.MaxY / stretch,
                }
            );
            lettering.Write(canvas, title, 24, 40, 24);
            if (stretch > 1)
                lettering.Write(canvas, Messages.VerticalScale(stretch), 24, 68, 15);
            LevelShading.Paint(canvas, area, levels, Palette.Levels, null, new Workers(1));
            var lines = ContourTracer
                .Trace(levels, Palette.Levels.Breaks)
                .OfType<Isoline>()
                .Select(line =>
                    (line.Value, Points: Array.ConvertAll(line.Points, point => point with { Y = point.Y / stretch }))
                )
                .ToList();
            lines.ForEach(line => plot.Draw(line.Points, Pens.Stroke(Palette.Named("isoline"), 1)));
            foreach (var (value, points) in lines.Where(line => line.Points.Length > 25))
                plot.Label(points[points.Length / 2], Phrase.Verbatim($"{value}"));
            drawing.Draw(plot, bounds.MinY / stretch);
            plot.DrawAxes(Messages.AlongLine, Terms.Elevation);
            LevelShading.Legend(canvas, Palette.Levels, lettering, area.Right + 24, Top);
        });
    }
}
