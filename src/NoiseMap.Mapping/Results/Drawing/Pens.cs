using SkiaSharp;

namespace NoiseMap.Mapping.Results.Drawing;

/// <summary>What all pictures draw with.</summary>
internal static class Pens
{
    public static SKPaint Fill(string colour) => new() { Color = SKColor.Parse(colour), IsAntialias = true };

    public static SKPaint Stroke(string colour, float width) =>
        new()
        {
            Color = SKColor.Parse(colour),
            IsAntialias = true,
            Style = SKPaintStyle.Stroke,
            StrokeWidth = width,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
        };

    /// <summary>
    /// Draws lines or rings with each paint in turn, and disposes of the paints. Rings inside rings are holes.
    /// </summary>
    public static void DrawAll(
        this SKCanvas canvas,
        IEnumerable<IEnumerable<SKPoint[]>> figures,
        params SKPaint[] paints
    )
    {
        using var builder = new SKPathBuilder();
        foreach (var figure in figures)
        {
            builder.FillType = SKPathFillType.EvenOdd;
            foreach (var points in figure)
                builder.AddPoly(points, close: false);
            using var path = builder.Detach();
            foreach (var paint in paints)
                canvas.DrawPath(path, paint);
        }
        Array.ForEach(paints, paint => paint.Dispose());
    }

    public static void Draw(this SKCanvas canvas, SKPoint[] points, params SKPaint[] paints) =>
        canvas.DrawAll(
            [
                [points],
            ],
            paints
        );

    public static SKPoint[] Outline(this SKRect box) =>
        [
            new(box.Left, box.Top),
            new(box.Right, box.Top),
            new(box.Right, box.Bottom),
            new(box.Left, box.Bottom),
            new(box.Left, box.Top),
        ];

    /// <summary>The largest of 1, 2 and 5 times a power of ten that is no more than a value.</summary>
    public static double RoundStep(double atMost)
    {
        var power = Pow(10, Floor(Log10(atMost)));
        return power
            * (
                atMost >= 5 * power ? 5
                : atMost >= 2 * power ? 2
                : 1
            );
    }

    public static void SavePng(Stream stream, int width, int height, Action<SKCanvas> draw)
    {
        using var bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Clear(SKColors.White);
            draw(canvas);
        }
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 3))
            ?? throw new IOException("The picture could not be encoded.");
        stream.Write(png.AsSpan());
    }
}
