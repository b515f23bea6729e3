using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Writers.Pictures;
using SkiaSharp;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// The pictures of the capacity regression: capacity over the cross-section, and where a traffic meets the standard.
/// </summary>
internal static class RoadsidePictures
{
    private const int Width = 1300;
    private const int MostBreaks = 10;
    private const float Left = 80;
    private const float Top = 160;
    private const float PanelWidth = 540;
    private const float PanelHeight = 220;
    private const float PanelAcross = 640;
    private const float PanelDown = 330;
    private static readonly double[][] Ladders =
    [
        [1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8],
        [1, 1.5, 2, 3, 4, 5, 7],
        [1, 2, 3, 5],
        [1, 2, 5],
        [1, 3],
        [1],
    ];

    public static void WriteCapacity(
        Stream stream,
        RoadsideView view,
        Raster capacities,
        double wallHeightM,
        (Vec2 At, double PcuH)? point,
        IEnumerable<Phrase> conditions,
        Lettering lettering
    )
    {
        var breaks = Breaks(Decibels.ToEnergy(capacities.Values.Min()), Decibels.ToEnergy(capacities.Values.Max()));
        // As on the maps, darker is louder, which here is less capacity.
        var colours = Palette.Levels.Bands.Take(breaks.Length + 1).Select(band => band.Colour).Reverse().ToList();
        Pens.SavePng(stream, Width, 720, canvas =>
        {
            Head(canvas, lettering, Messages.CapacityTitle, conditions);
            var area = SKRect.Create(Left, Top, 980, 460);
            var plot = view.PlotIn(canvas, lettering, area);
            view.Shade(canvas, plot, capacities, breaks, colours);
            var lines = breaks
                .SelectMany(pcuH => view.Isolines(capacities, pcuH).Select(points => (pcuH, points)))
                .ToList();
            lines.ForEach(line => plot.Draw(line.points, Pens.Stroke(Palette.Named("isoline"), 1)));
            view.DrawRoad(plot, wallHeightM);
            LabelLines(plot, area, lines, point?.At);
            if (point is (Vec2 at, double capacity) && at.X < view.WidthM && at.Y < view.TallM)
            {
                plot.Dot(at, Palette.Named("ink"));
                plot.Label(at + new Vec2(0, view.TallM / 25), Phrase.Verbatim($"P {capacity:N0}"), 17);
            }
            plot.DrawAxes(Messages.Across, Messages.Up);
            foreach (var (i, colour) in colours.Index())
            {
                Key(
                    canvas,
                    lettering,
                    area.Right + 24,
                    Top + (breaks.Length - i) * LevelShading.LegendRow,
                    colour,
                    BandLabel(breaks, i)
                );
            }
            lettering.Write(canvas, Messages.CapacityPictureKey, 24, 705, 15);
        });
    }

    /// <summary>One panel for each wall.</summary>
    public static void WriteMet(
        Stream stream,
        RoadsideView view,
        IReadOnlyList<(double HeightM, Raster Capacities)> walls,
        double noisePcuH,
        IEnumerable<Phrase> conditions,
        Lettering lettering
    )
    {
        var met = Palette.Named("meets_both");
        var exceeded = Palette.Named("meets_night_only");
        var height = (int)(Top + (walls.Count + 1) / 2 * PanelDown) + 20;
        Pens.SavePng(stream, Width, height, canvas =>
        {
            Head(canvas, lettering, Messages.MetTitle, conditions);
            foreach (var (i, (wallHeightM, capacities)) in walls.Index())
            {
                var area = SKRect.Create(Left + i % 2 * PanelAcross, Top + i / 2 * PanelDown, PanelWidth, PanelHeight);
                var plot = view.PlotIn(canvas, lettering, area);
                view.Shade(canvas, plot, capacities, [noisePcuH], [exceeded, met]);
                foreach (var points in view.Isolines(capacities, noisePcuH))
                    plot.Draw(points, Pens.Stroke(Palette.Named("isoline"), 1.5f));
                view.DrawRoad(plot, wallHeightM);
                plot.DrawAxes(Messages.Across, Messages.Up);
                lettering.Write(canvas, Wall(wallHeightM), area.MidX, area.Top - 12, 19, SKTextAlign.Center);
            }
            Key(canvas, lettering, 24, height - 42, met, Messages.Met);
            Key(canvas, lettering, 200, height - 42, exceeded, Messages.Exceeded);
            lettering.Write(canvas, Messages.WallPictureKey, 400, height - 22, 15);
        });
    }

    public static Phrase Wall(double heightM) => heightM > 0 ? Messages.WallOfHeight(heightM) : Messages.NoWall;

    /// <summary>The finest series of round values that gives few enough bands.</summary>
    private static double[] Breaks(double least, double most)
    {
        double[] RungsWithin(IEnumerable<double> ladder)
        {
            var rungs = from power in Enumerable.Range(0, 12) from rung in ladder select Round(rung * Pow(10, power));
            return [.. rungs.Distinct().Where(value => value > least && value < most)];
        }

        return Ladders.Select(RungsWithin).First(breaks => breaks.Length <= MostBreaks);
    }

    /// <summary>
    /// Labels each line near its middle, where that is clear of the frame, the point and the other labels.
    /// </summary>
    private static void LabelLines(Plot plot, SKRect area, List<(double PcuH, Vec2[] Points)> lines, Vec2? point)
    {
        var inner = SKRect.Inflate(area, -35, -40);
        var taken = point is { } at ? new List<SKPoint> { plot.ToPixel(at) } : [];
        foreach (var (pcuH, points) in lines.Where(line => line.Points.Length > 20))
        {
            foreach (
                var (_, place) in points
                    .Index()
                    .OrderBy(entry => Abs(entry.Index - points.Length / 2))
                    .Where(entry =>
                    {
                        var pixel = plot.ToPixel(entry.Item);
                        return inner.Contains(pixel) && taken.TrueForAll(other => SKPoint.Distance(other, pixel) > 60);
                    })
                    .Take(1)
            )
            {
                plot.Label(place, Phrase.Verbatim($"{pcuH:N0}"));
                taken.Add(plot.ToPixel(place));
            }
        }
    }

    private static void Head(SKCanvas canvas, Lettering lettering, Phrase title, IEnumerable<Phrase> conditions)
    {
        lettering.Write(canvas, title, 24, 40, 24);
        foreach (var (i, line) in conditions.Index())
            lettering.Write(canvas, line, 24, 68 + 22 * i, 15);
    }

    private static void Key(SKCanvas canvas, Lettering lettering, float x, float y, string colour, Phrase label)
    {
        canvas.Draw(
            SKRect.Create(x, y, 36, LevelShading.LegendRow).Outline(),
            Pens.Fill(colour),
            Pens.Stroke(Palette.Named("building_outline"), 0.5f)
        );
        lettering.Write(canvas, label, x + 46, y + 20, 17);
    }

    private static Phrase BandLabel(double[] breaks, int band)
    {
        if (breaks.Length == 0)
            return Phrase.Empty;
        if (band == 0)
            return Phrase.Verbatim($"< {breaks[0]:N0}");
        if (band == breaks.Length)
            return Phrase.Verbatim($"{breaks[^1]:N0}+");
        return Phrase.Verbatim($"{breaks[band - 1]:N0} - {breaks[band]:N0}");
    }
}
