using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>Its colour is a name in the palette. A curve with a name has a key.</summary>
internal sealed record Curve(Phrase? Name, string Colour, Vec2[] Points);

internal sealed record CurvePanel(Phrase Axis, IReadOnlyList<Curve> Curves);

/// <summary>Charts from zero upwards, one over another along the same axis.</summary>
internal static class CurvesPicture
{
    private const float Width = 1100;
    private const float Left = 110;
    private const float Top = 100;
    private const float PanelHeight = 380;
    private const float Gap = 110;
    private const float KeyRow = 24;

    public static void Write(
        Stream stream,
        Phrase title,
        Phrase across,
        Lettering lettering,
        params CurvePanel[] panels
    ) => Pens.SavePng(stream, (int)Width, (int)(Top + panels.Length * PanelHeight - 35), canvas =>
        {
            lettering.Write(canvas, title, 24, 40, 24);
            foreach (var (i, panel) in panels.Index())
            {
                var range = Box.Around(panel.Curves.Select(curve => Box.Around(curve.Points)));
                var area = SKRect.Create(Left, Top + i * PanelHeight, Width - Left - 30, PanelHeight - Gap);
                var plot = new Plot(
                    canvas,
                    lettering,
                    area,
                    new Box(range.MinX, 0, range.MaxX, Max(1.08 * range.MaxY, 1e-5))
                );
                foreach (var curve in panel.Curves)
                    plot.Draw(curve.Points, Pens.Stroke(Palette.Named(curve.Colour), 2.5f));
                plot.DrawAxes(across, panel.Axis);
                var named = panel.Curves.Where(curve => curve.Name is not null).ToList();
                var keysX =
                    area.Right - 60 - named.Select(curve => lettering.Width(curve.Name!, 15)).DefaultIfEmpty().Max();
                foreach (var (row, curve) in named.Index())
                {
                    var y = area.Top + KeyRow * (row + 1);
                    canvas.Draw(
                        [new(keysX, y - 5), new(keysX + 34, y - 5)],
                        Pens.Stroke(Palette.Named(curve.Colour), 2.5f)
                    );
                    lettering.Write(canvas, curve.Name!, keysX + 44, y, 15, halo: true);
                }
            }
        });
}
