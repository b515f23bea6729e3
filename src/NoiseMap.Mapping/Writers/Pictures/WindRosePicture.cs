using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Sites;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>
/// Wind roses on one scale. A petal points to where the wind comes from, and its mean speed stands at the rim.
/// </summary>
internal static class WindRosePicture
{
    private const int PanelWidth = 440;
    private const int PanelHeight = 490;
    private const int Top = 84;
    private const int Radius = 150;
    private const string Petal = "#3b7dbf";
    private const string Faint = "#d0d4d9";

    public static void Write(
        Stream stream,
        Phrase title,
        IReadOnlyList<(Phrase Name, WindRose Rose)> roses,
        Lettering lettering
    )
    {
        var across = roses.Count == 3 ? 3 : 2;
        var mostPct = Max(100 * roses.Max(one => one.Rose.Shares.Max()), 1);
        var stepPct = Pens.RoundStep(mostPct / 2);
        var rings = (int)Ceiling(mostPct / stepPct - 1e-9);
        Pens.SavePng(stream, across * PanelWidth, Top + (roses.Count + across - 1) / across * PanelHeight, canvas =>
        {
            lettering.Write(canvas, title, 24, 40, 24);
            lettering.Write(
                canvas,
                new(
                    "Petals: how often the wind comes from there (%). At the rim: its mean speed (m/s).",
                    "扇形: その方位から吹く風の出現頻度（%）　外周の数値: 風向別の平均風速（m/s）"
                ),
                24,
                68,
                15
            );
            foreach (var (i, (name, rose)) in roses.Index())
            {
                var centre = new SKPoint((i % across + 0.5f) * PanelWidth, Top + i / across * PanelHeight + 245);
                lettering.Write(canvas, name, centre.X, centre.Y - 214, 19, SKTextAlign.Center);
                DrawRose(canvas, lettering, centre, rose, stepPct, rings);
                var calm = new Phrase($"Calm {100 * rose.CalmShare:0.0} %", $"静穏 {100 * rose.CalmShare:0.0} %");
                var mean = rose.MeanSpeedMs is { } speedMs
                    ? new Phrase($"mean of the rest {speedMs:0.0} m/s", $"有風時の平均風速 {speedMs:0.0} m/s")
                    : null;
                lettering.Write(canvas, Phrase.Dotted(calm, mean), centre.X, centre.Y + 224, 16, SKTextAlign.Center);
            }
        });
    }

    private static void DrawRose(
        SKCanvas canvas,
        Lettering lettering,
        SKPoint centre,
        WindRose rose,
        double stepPct,
        int rings
    )
    {
        SKPoint At(double point, double radius) =>
            new(
                centre.X + (float)(radius * Sin(Tau * point / WindRose.Points)),
                centre.Y - (float)(radius * Cos(Tau * point / WindRose.Points))
            );
        var points = Enumerable.Range(0, WindRose.Points).ToList();
        using var faint = Pens.Stroke(Faint, 1);
        points.ForEach(point => canvas.DrawLine(centre, At(point, Radius), faint));
        for (var ring = 1; ring <= rings; ring++)
            canvas.DrawCircle(centre, (float)Radius * ring / rings, faint);
        foreach (var point in points)
        {
            var length = Radius * 100 * rose.Shares[point] / (stepPct * rings);
            var rim = At(point, Radius + 27);
            lettering.Write(
                canvas,
                Phrase.Verbatim(WindRose.PointNames[point]),
                rim.X,
                rim.Y - 2,
                point % 4 == 0 ? 16 : 12,
                SKTextAlign.Center
            );
            if (rose.Shares[point] == 0)
                continue;
            canvas.Draw(
                [centre, .. Enumerable.Range(-4, 9).Select(step => At(point + step / 10.0, length)), centre],
                Pens.Fill(Petal)
            );
            lettering.Write(
                canvas,
                Phrase.Verbatim($"{rose.SpeedsMs[point]:0.0}"),
                rim.X,
                rim.Y + 13,
                13,
                SKTextAlign.Center
            );
        }
        // The scale goes where it hides the least.
        var gap = points.MinBy(point => rose.Shares[point] + rose.Shares[(point + 1) % WindRose.Points]) + 0.5;
        for (var ring = 1; ring <= rings; ring++)
        {
            var at = At(gap, (double)Radius * ring / rings);
            lettering.Write(
                canvas,
                Phrase.Verbatim($"{ring * stepPct:0.#}"),
                at.X,
                at.Y + 4,
                12,
                SKTextAlign.Center,
                halo: true
            );
        }
    }
}
