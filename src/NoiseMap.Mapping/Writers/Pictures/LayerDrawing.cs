using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>Draws shapes, and their keys in a legend, as a layer's style says.</summary>
internal static class LayerDrawing
{
    private const float PixelsPerMm = 4;

    public static void Draw(
        SKCanvas canvas,
        Drawn drawn,
        Paint paint,
        IEnumerable<object> shapes,
        Func<Vec2, SKPoint> toPixel
    )
    {
        SKPoint[][] Figure(object shape) =>
            shape switch
            {
                Vec2 point => [Marker(toPixel(point), paint)],
                Vec2[] line => [line.Select(toPixel).ToArray()],
                _ =>
                [
                    .. (shape as Region[] ?? [(Region)shape])
                        .SelectMany(region => region.Rings)
                        .Select(ring => ring.Select(toPixel).ToArray()),
                ],
            };
        canvas.DrawAll(shapes.Select(Figure), PensOf(drawn, paint));
    }

    public static void DrawKey(SKCanvas canvas, Drawn drawn, Paint paint, SKRect box) =>
        canvas.Draw(
            drawn switch
            {
                Drawn.Points => Marker(new(box.MidX, box.MidY), paint),
                Drawn.Lines => [new(box.Left, box.MidY), new(box.Right, box.MidY)],
                _ => box.Outline(),
            },
            PensOf(drawn, paint)
        );

    private static SKPoint[] Marker(SKPoint centre, Paint paint)
    {
        var (corners, start, radius) = paint.Marker switch
        {
            "square" => (4, PI / 4, 0.7),
            "triangle" => (3, PI / 2, 0.6),
            "diamond" => (4, 0, 0.6),
            _ => (20, 0, 0.5),
        };
        radius *= paint.MarkerMm * PixelsPerMm;
        return
        [
            .. Enumerable
                .Range(0, corners + 1)
                .Select(i =>
                    centre
                    + new SKPoint(
                        (float)(radius * Cos(start + Tau * i / corners)),
                        (float)(-radius * Sin(start + Tau * i / corners))
                    )
                ),
        ];
    }

    private static SKPaint[] PensOf(Drawn drawn, Paint paint)
    {
        var stroke = Pens.Stroke(paint.Stroke, (float)paint.StrokeMm * PixelsPerMm);
        stroke.PathEffect = paint.IsDashed
            ? SKPathEffect.CreateDash([4 * stroke.StrokeWidth, 3 * stroke.StrokeWidth], 0)
            : null;
        if (drawn == Drawn.Lines || paint.Fill is null)
            return [stroke];
        var fill = Pens.Fill(paint.Fill);
        fill.Color = fill.Color.WithAlpha((byte)(255 * paint.FillOpacity));
        return [fill, stroke];
    }
}
