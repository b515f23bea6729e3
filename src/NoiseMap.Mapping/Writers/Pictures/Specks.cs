using NoiseMap.Mapping.Results.Drawing;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>
/// Shapes too small to have an outline, such as a city's houses. Each darkens the pixels under it by its area, and all
/// are drawn at once.
/// </summary>
internal sealed class Specks(SKRect area)
{
    public const float LargestPixels = 2.5f;

    private readonly int width = (int)Ceiling(area.Width);
    private readonly int height = (int)Ceiling(area.Height);
    private float[]? cover;

    /// <summary>Spreads a shape's area, in square pixels, evenly over its bounds.</summary>
    public void Add(SKRect bounds, float shapeArea)
    {
        cover ??= new float[width * height];
        var left = bounds.Left - area.Left;
        var top = bounds.Top - area.Top;
        var right = bounds.Right - area.Left;
        var bottom = bounds.Bottom - area.Top;
        var density = shapeArea / Max(bounds.Width * bounds.Height, 1e-9f);
        for (var y = Max((int)top, 0); y < Min(bottom, height); y++)
        {
            for (var x = Max((int)left, 0); x < Min(right, width); x++)
                cover[y * width + x] +=
                    density * (Min(right, x + 1) - Max(left, x)) * (Min(bottom, y + 1) - Max(top, y));
        }
    }

    public void Draw(SKCanvas canvas, string colour)
    {
        if (cover is null)
            return;
        var alpha = new byte[cover.Length];
        for (var i = 0; i < alpha.Length; i++)
            alpha[i] = (byte)(255 * Min(cover[i], 1) + 0.5f);
        using var mask = SKImage.FromPixelCopy(
            new SKImageInfo(width, height, SKColorType.Alpha8, SKAlphaType.Premul),
            alpha
        );
        using var paint = Pens.Fill(colour);
        canvas.DrawImage(mask, area.Left, area.Top, SKSamplingOptions.Default, paint);
    }
}
