using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Writers.Pictures;
using SkiaSharp;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>One path in its vertical plane.</summary>
internal static class PathPicture
{
    private const float Left = 80;
    private const float Top = 120;
    private const float Width = 1100;

    public static void Write(Stream stream, NoiseScene scene, Contribution path, Spot receiver, Lettering lettering)
    {
        var lengthM = path.Source.Plan.DistanceTo(receiver.Plan);
        var heading = lengthM > 0.01 ? (receiver.Plan - path.Source.Plan).Unit : new Vec2(1, 0);
        var marginM = 12 + lengthM / 8;
        var drawing = new SectionDrawing(
            scene,
            path.Source.Plan - heading * marginM,
            receiver.Plan + heading * marginM
        );
        var isInPlane = path.Component is Sources.Component.Direct or Sources.Component.StructureBorne;
        Vec2[] ray =
        [
            .. (isInPlane ? path.Terms.Ray : [new(0, path.Source.Z), new(lengthM, receiver.Z)]).Select(point =>
                point + new Vec2(marginM, 0)
            ),
        ];
        var lowestM = drawing.Elevations.LowestM - 2;
        var highestM = Max(drawing.Elevations.HighestM, ray.Max(point => point.Y)) + 10;
        Pens.SavePng(stream, (int)(Left + Width + 30), 620, canvas =>
        {
            var plot = new Plot(
                canvas,
                lettering,
                SKRect.Create(Left, Top, Width, 430),
                new Box(0, lowestM, lengthM + 2 * marginM, highestM)
            );
            var name = Origin.Shorten(path.Road.Name ?? path.Road.Id, 30);
            lettering.Write(canvas, Messages.StrongestPath(name, path.DistanceM), 24, 40, 24);
            var detour = double.IsFinite(path.Terms.PathDifferenceM)
                ? InvariantText.Of($"δ = {path.Terms.PathDifferenceM:F3} m   ")
                : "";
            var measures = path.Terms.Rows is { } rows
                ? InvariantText.Of(
                    $"α = {rows.GapRatio:F2}   β = {rows.BuiltShare:F2}   w2 = " + $"{rows.GroupEndM - rows.BackM:F1} m"
                )
                : "";
            lettering.Write(canvas, Phrase.Verbatim(detour + measures), 24, 68, 15);
            drawing.Draw(plot, lowestM);
            plot.Draw([ray[0], ray[^1]], Pens.Stroke(Palette.Named("building_outline"), 1));
            plot.Draw(ray, Pens.Stroke(Palette.Named("highlight"), 2.5f));
            foreach (var (point, letter) in new[] { (ray[0], "S"), (ray[^1], "P") })
            {
                plot.Dot(point, Palette.Named("highlight"));
                plot.Label(point + new Vec2(0, (highestM - lowestM) / 22), Phrase.Verbatim(letter), 18);
            }
            plot.DrawAxes(Messages.AlongPath, Terms.Elevation);
        });
    }
}
