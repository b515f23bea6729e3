using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Sites;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>
/// map.png: a surface, if any, under the site and the layers of results, with a legend, a scale bar and a north arrow.
/// </summary>
internal sealed class MapPicture
{
    private const float Margin = 24;
    private const float Header = 84;
    private const float LegendWidth = 210;
    private const float LeastHeight = 600;
    private const float CreditRow = 20;
    private const float KeyWidth = 46;
    private const float ScaleAndArrow = 190;
    private const double SpecksBelowPixelsPerM = 0.3;

    private readonly Site site;
    private readonly Lettering lettering;
    private readonly Box bounds;
    private readonly double pixelsPerM;
    private readonly SKRect map;

    /// <summary>The bounds of a picture with a surface are those of its grid.</summary>
    public MapPicture(Site site, Box bounds, Lettering lettering)
    {
        this.site = site;
        this.lettering = lettering;
        this.bounds = bounds;
        var longerM = Max(bounds.Width, bounds.Height);
        pixelsPerM = Clamp(longerM, 1100, 1800) / longerM;
        map = SKRect.Create(
            Margin,
            Header,
            (float)Max(1, bounds.Width * pixelsPerM),
            (float)Max(1, bounds.Height * pixelsPerM)
        );
    }

    /// <summary>The topmost layer comes first.</summary>
    public void Write(
        Stream stream,
        Phrase title,
        Phrase subtitle,
        Surface? surface,
        Workers workers,
        params IEnumerable<StyledLayer> layers
    )
    {
        var classed = layers
            .Select(layer =>
                (layer.Title, layer.Style.Drawn, Classes: layer.ByClass().Where(row => row.Shapes.Count > 0).ToList())
            )
            .Where(layer => layer.Classes.Count > 0)
            .ToList();
        // Keys without a heading come first, or they would seem to stand under another's.
        var keysBy = classed.ToLookup(
            layer => layer.Classes is not [{ Class: { Code: null, Band: null } }],
            layer =>
                (
                    layer.Title,
                    Keys: layer.Classes.Select(row => new Key(row.Class.Label, (canvas, box) =>
                        LayerDrawing.DrawKey(canvas, layer.Drawn, row.Class.Paint, box)
                    ))
                )
        );
        List<Key> keys =
        [
            .. keysBy[false].SelectMany(layer => layer.Keys),
            .. SiteKeys(),
            .. keysBy[true].SelectMany(layer => layer.Keys.Prepend(new Key(layer.Title, null))),
        ];
        List<Phrase> labels =
        [
            .. surface?.Scale.Bands.Select(band => LevelShading.Label(band, surface.Scale)) ?? [],
            .. keys.Select(key => key.Name),
        ];
        var legendX = Max(map.Right, 640) + Margin;
        var right = Max(
            legendX + labels.Select(label => KeyWidth + lettering.Width(label, 17) + 12).Append(LegendWidth).Max(),
            2 * Margin + Max(lettering.Width(title, 26), lettering.Width(subtitle, 16))
        );
        var bottom =
            Header + Max(Max(map.Height, LeastHeight), LevelShading.LegendRow * labels.Count + ScaleAndArrow) + Margin;
        Pens.SavePng(stream, (int)right, (int)(bottom + CreditRow * site.Credits.Count), canvas =>
        {
            for (var i = 0; i < site.Credits.Count; i++)
                lettering.Write(canvas, Phrase.Verbatim(site.Credits[i]), Margin, bottom + CreditRow * i, 15);
            lettering.Write(canvas, title, Margin, 40, 26);
            lettering.Write(canvas, subtitle, Margin, 68, 16);
            canvas.Save();
            canvas.ClipRect(map);
            if (surface is not null)
                LevelShading.Paint(
                    canvas,
                    map,
                    surface.Values,
                    surface.Scale,
                    surface.Values.Grid.CellM * pixelsPerM > 2 ? surface.Peaks?.Value : null,
                    workers
                );
            DrawSite(canvas);
            foreach (var layer in Enumerable.Reverse(classed))
                layer.Classes.ForEach(row =>
                    LayerDrawing.Draw(canvas, layer.Drawn, row.Class.Paint, row.Shapes, ToPixel)
                );
            canvas.Restore();
            canvas.Draw(map.Outline(), Pens.Stroke(Palette.Named("ink"), 1));
            var y = surface is null
                ? Header + 16
                : LevelShading.Legend(canvas, surface.Scale, lettering, legendX, Header) + 28;
            foreach (var key in keys)
            {
                key.Draw?.Invoke(canvas, SKRect.Create(legendX, y - 14, 36, 16));
                lettering.Write(canvas, key.Name, legendX + (key.Draw is null ? 0 : KeyWidth), y, 16);
                y += LevelShading.LegendRow;
            }
            DrawScaleBar(canvas, legendX, y + 30);
            DrawNorthArrow(canvas, legendX + 18, y + 100);
        });
    }

    private static SKPaint TunnelPen()
    {
        var pen = Pens.Stroke(Palette.Named("road"), 1);
        pen.PathEffect = SKPathEffect.CreateDash([4, 5], 0);
        return pen;
    }

    private SKPoint ToPixel(Vec2 point) =>
        new(
            map.Left + (float)((point.X - bounds.MinX) * pixelsPerM),
            map.Top + (float)((bounds.MaxY - point.Y) * pixelsPerM)
        );

    private SKPoint[] ToPixels(Vec2[] points) => Array.ConvertAll(points, ToPixel);

    private void DrawBuildings(SKCanvas canvas)
    {
        var specks = new Specks(map);
        var hasOutlines = pixelsPerM > 0.9;

        IEnumerable<SKPoint[][]> AllButSpecks()
        {
            foreach (var building in site.Buildings)
            {
                foreach (var part in building.Footprint)
                {
                    if (!part.Bounds.Meets(bounds))
                        continue;
                    var topLeft = ToPixel(new(part.Bounds.MinX, part.Bounds.MaxY));
                    var bottomRight = ToPixel(new(part.Bounds.MaxX, part.Bounds.MinY));
                    if (
                        pixelsPerM > SpecksBelowPixelsPerM
                        || Max(part.Bounds.Width, part.Bounds.Height) * pixelsPerM > Specks.LargestPixels
                    )
                        yield return Array.ConvertAll(part.Rings, ToPixels);
                    else
                        specks.Add(
                            new SKRect(topLeft.X, topLeft.Y, bottomRight.X, bottomRight.Y),
                            (float)(part.AreaM2 * pixelsPerM * pixelsPerM)
                        );
                }
            }
        }

        canvas.DrawAll(
            AllButSpecks(),
            hasOutlines
                ? [Pens.Fill(Palette.Named("building")), Pens.Stroke(Palette.Named("building_outline"), 0.6f)]
                : [Pens.Fill(Palette.Named("building"))]
        );
        specks.Draw(canvas, Palette.Named("building"));
    }

    private void DrawSite(SKCanvas canvas)
    {
        IEnumerable<SKPoint[][]> Lines(IEnumerable<Vec2[]> lines) =>
            lines.Where(line => Box.Around(line).Meets(bounds)).Select(line => new[] { ToPixels(line) });

        DrawBuildings(canvas);
        var roads = site.Roads.ToLookup(
            road => road.Structure == Structure.Tunnel || !road.HasTraffic,
            road => road.Line
        );
        canvas.DrawAll(
            Lines(roads[false]),
            Pens.Stroke(Palette.Named("road"), (float)Clamp(0.7 * pixelsPerM, 0.25, 1.2))
        );
        canvas.DrawAll(Lines(roads[true]), TunnelPen());
        canvas.DrawAll(
            Lines(site.Barriers.Select(barrier => barrier.Line)),
            Pens.Stroke("#ffffff", 4.5f),
            Pens.Stroke(Palette.Named("barrier"), 2.5f)
        );
    }

    private IEnumerable<Key> SiteKeys()
    {
        static Key Of(Phrase name, SKPaint pen) =>
            new(name, (canvas, box) =>
                canvas.Draw(
                    pen.Style == SKPaintStyle.Fill
                        ? box.Outline()
                        : [new(box.Left, box.MidY), new(box.Right, box.MidY)],
                    pen
                )
            );

        if (site.Roads.Count > 0)
            yield return Of(new("Road", "道路"), Pens.Stroke(Palette.Named("road"), 1.2f));
        if (site.Roads.Any(road => road.Structure == Structure.Tunnel || !road.HasTraffic))
            yield return Of(new("Tunnel, no traffic", "トンネル・交通量なし"), TunnelPen());
        if (site.Buildings.Count > 0)
            yield return Of(new("Building", "建物"), Pens.Fill(Palette.Named("building")));
        if (site.Barriers.Count > 0)
            yield return Of(new("Barrier", "遮音壁"), Pens.Stroke(Palette.Named("barrier"), 2.5f));
    }

    private void DrawScaleBar(SKCanvas canvas, float x, float y)
    {
        var lengthM = Pens.RoundStep((LegendWidth - 40) / pixelsPerM);
        var right = x + (float)(lengthM * pixelsPerM);
        canvas.Draw([new(x, y - 8), new(x, y), new(right, y), new(right, y - 8)], Pens.Stroke(Palette.Named("ink"), 2));
        lettering.Write(
            canvas,
            lengthM >= 1000 ? Phrase.Verbatim($"{lengthM / 1000} km") : Phrase.Verbatim($"{lengthM} m"),
            (x + right) / 2,
            y - 10,
            16,
            SKTextAlign.Center
        );
    }

    private void DrawNorthArrow(SKCanvas canvas, float x, float y)
    {
        lettering.Write(canvas, Phrase.Verbatim("N"), x, y - 8, 20, SKTextAlign.Center);
        canvas.Draw(
            [new(x, y), new(x + 13, y + 44), new(x, y + 33), new(x - 13, y + 44)],
            Pens.Fill(Palette.Named("ink"))
        );
    }

    /// <summary>A row of the legend, which is a heading where nothing is drawn.</summary>
    private sealed record Key(Phrase Name, Action<SKCanvas, SKRect>? Draw);
}
