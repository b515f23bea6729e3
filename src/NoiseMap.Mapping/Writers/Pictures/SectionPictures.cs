using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Solver;
using SkiaSharp;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>Pictures of a vertical plane: its levels, or one path in it.</summary>
internal static class SectionPictures
{
    private const float Left = 80, Top = 120, Width = 1100;

    private static readonly Phrase Up = new("Elevation (m)", "高さ（m）");

    /// <summary>The raster's X is the distance along the line, and its Y the elevation times <paramref name="stretch"/>.</summary>
    public static void WriteLevels(Stream stream, Raster levels, double stretch, SectionDrawing drawing, Phrase title, Lettering lettering)
    {
        var bounds = levels.Grid.Bounds;
        var area = SKRect.Create(Left, Top, Width, (float)(Width * bounds.Height / bounds.Width));
        Pens.SavePng(stream, (int)(Left + Width + 170), (int)Max(area.Bottom + 70, Top + 330), canvas =>
        {
            var plot = new Plot(canvas, lettering, area, bounds with { MinY = bounds.MinY / stretch, MaxY = bounds.MaxY / stretch });
            lettering.Write(canvas, title, 24, 40, 24);
            if (stretch > 1)
                lettering.Write(canvas, new($"Vertical scale × {stretch}", $"縦の縮尺は横の {stretch} 倍"), 24, 68, 15);
            LevelShading.Paint(canvas, area, levels, Palette.Levels, null, new Workers(1));
            var lines = ContourTracer.Trace(levels, Palette.Levels.Breaks).OfType<Isoline>().Select(line => (line.Value, Points: Array.ConvertAll(line.Points, point => point with { Y = point.Y / stretch }))).ToList();
            lines.ForEach(line => plot.Draw(line.Points, Pens.Stroke(Palette.Named("isoline"), 1)));
            foreach (var (value, points) in lines.Where(line => line.Points.Length > 25))
                plot.Label(points[points.Length / 2], Phrase.Verbatim($"{value}"));
            drawing.Draw(plot, bounds.MinY / stretch);
            plot.DrawAxes(new("Along the line (m)", "断面の始点からの距離（m）"), Up);
            LevelShading.Legend(canvas, Palette.Levels, lettering, area.Right + 24, Top);
        });
    }

    public static void WritePath(Stream stream, NoiseScene scene, Contribution path, Spot receiver, Lettering lettering)
    {
        var lengthM = path.Source.Plan.DistanceTo(receiver.Plan);
        var (heading, marginM) = (lengthM > 0.01 ? (receiver.Plan - path.Source.Plan).Unit : new Vec2(1, 0), 12 + lengthM / 8);
        var drawing = new SectionDrawing(scene, path.Source.Plan - heading * marginM, receiver.Plan + heading * marginM);
        var isInPlane = path.Component is Sources.Component.Direct or Sources.Component.StructureBorne;
        Vec2[] ray = [.. (isInPlane ? path.Terms.Ray : [new(0, path.Source.Z), new(lengthM, receiver.Z)]).Select(point => point + new Vec2(marginM, 0))];
        var (lowestM, highestM) = (drawing.Elevations.LowestM - 2, Max(drawing.Elevations.HighestM, ray.Max(point => point.Y)) + 10);
        Pens.SavePng(stream, (int)(Left + Width + 30), 620, canvas =>
        {
            var plot = new Plot(canvas, lettering, SKRect.Create(Left, Top, Width, 430), new Box(0, lowestM, lengthM + 2 * marginM, highestM));
            var name = Origin.Shorten(path.Road.Name ?? path.Road.Id, 30);
            lettering.Write(canvas, new($"The strongest path: {name}, {path.DistanceM:F1} m", $"最も寄与の大きい経路: {name}、{path.DistanceM:F1} m"), 24, 40, 24);
            var detour = double.IsFinite(path.Terms.PathDifferenceM) ? InvariantText.Of($"δ = {path.Terms.PathDifferenceM:F3} m   ") : "";
            lettering.Write(canvas, Phrase.Verbatim(detour + (path.Terms.Rows is { } rows ? InvariantText.Of($"α = {rows.GapRatio:F2}   β = {rows.BuiltShare:F2}   w2 = {rows.GroupEndM - rows.BackM:F1} m") : "")), 24, 68, 15);
            drawing.Draw(plot, lowestM);
            plot.Draw([ray[0], ray[^1]], Pens.Stroke(Palette.Named("building_outline"), 1));
            plot.Draw(ray, Pens.Stroke(Palette.Named("highlight"), 2.5f));
            foreach (var (point, letter) in new[] { (ray[0], "S"), (ray[^1], "P") })
            {
                plot.Dot(point, Palette.Named("highlight"));
                plot.Label(point + new Vec2(0, (highestM - lowestM) / 22), Phrase.Verbatim(letter), 18);
            }
            plot.DrawAxes(new("Along the path (m)", "水平距離（m）"), Up);
        });
    }
}
