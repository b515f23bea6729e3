using NoiseMap.Acoustics;
using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Writers.Pictures;
using SkiaSharp;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// A level road and the air beside it, in metres from the kerb and above the ground. <paramref name="Source"/> is null
/// where it has no one place.
/// </summary>
internal sealed record RoadsideView(double CarriagewayM, double FootwayM, Vec2? Source, double WidthM, double TallM)
{
    private const int Columns = 180;
    private const int Rows = 90;

    private Box Range => new(-CarriagewayM - 0.02 * WidthM, -0.05 * TallM, WidthM, TallM);

    /// <summary>A capacity at every place beside the road, held as 10 lg so that it blends as levels do.</summary>
    public Raster Sample(Func<double, double, double> capacityPcuH, Workers workers)
    {
        var raster = new Raster(Grid.Covering(new Box(0, 0, Columns, Rows), 1));
        var places = (
            from row in Enumerable.Range(0, Rows)
            from column in Enumerable.Range(0, Columns)
            select (column, row, At: ToMetres(raster.Grid.Centre(column, row)))
        ).ToList();
        foreach (
            var (place, capacity) in places.Zip(workers.Map(places, place => capacityPcuH(place.At.X, place.At.Y)))
        )
            raster[place.column, place.row] = (float)Decibels.FromEnergy(capacity);
        return raster;
    }

    public IEnumerable<Vec2[]> Isolines(Raster capacities, double pcuH) =>
        ContourTracer
            .Trace(capacities, [Decibels.FromEnergy(pcuH)])
            .OfType<Isoline>()
            .Select(line => Array.ConvertAll(line.Points, ToMetres));

    public Plot PlotIn(SKCanvas canvas, Lettering lettering, SKRect area) => new(canvas, lettering, area, Range);

    public void Shade(
        SKCanvas canvas,
        Plot plot,
        Raster capacities,
        IEnumerable<double> breaksPcuH,
        IEnumerable<string> colours
    )
    {
        var topLeft = plot.ToPixel(new(0, TallM));
        var bottomRight = plot.ToPixel(new(WidthM, 0));
        LevelShading.Paint(
            canvas,
            new SKRect(topLeft.X, topLeft.Y, bottomRight.X, bottomRight.Y),
            capacities,
            new ColourScale([.. breaksPcuH.Select(Decibels.FromEnergy)], colours, MapUnit.Decibels),
            null,
            new Workers(1)
        );
    }

    /// <summary>
    /// The ground, the road, the footway's edge, the source, and any wall with the line of sight over it.
    /// </summary>
    public void DrawRoad(Plot plot, double wallHeightM)
    {
        plot.Draw(
            [new(Range.MinX, 0), new(WidthM, 0), new(WidthM, Range.MinY), new(Range.MinX, Range.MinY)],
            Pens.Fill(Palette.Named("earth"))
        );
        plot.Draw(
            [new(-CarriagewayM, 0), new(0, 0), new(0, Range.MinY / 2), new(-CarriagewayM, Range.MinY / 2)],
            Pens.Fill(Palette.Named("road"))
        );
        DrawDashed(plot, new(FootwayM, 0), new(FootwayM, TallM));
        if (wallHeightM > 0)
            plot.Draw([new(0, 0), new(0, wallHeightM)], Pens.Stroke(Palette.Named("barrier"), 5));
        if (Source is not { } source)
            return;
        if (wallHeightM > source.Y)
            DrawDashed(plot, source, Vec2.Lerp(source, new(0, wallHeightM), 1 - WidthM / source.X));
        plot.Dot(source, Palette.Named("highlight"));
    }

    private static void DrawDashed(Plot plot, Vec2 from, Vec2 to)
    {
        using var dashes = SKPathEffect.CreateDash([6, 6], 0);
        var pen = Pens.Stroke(Palette.Named("ink"), 1);
        pen.PathEffect = dashes;
        plot.Draw([from, to], pen);
    }

    private Vec2 ToMetres(Vec2 cells) => new(cells.X / Columns * WidthM, cells.Y / Rows * TallM);
}
