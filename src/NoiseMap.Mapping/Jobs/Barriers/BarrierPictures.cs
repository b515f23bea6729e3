using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Writers.Pictures;
using SkiaSharp;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>A designed wall from the side, and what more or less of it would protect.</summary>
internal static class BarrierPictures
{
    public static void WriteSideView(Stream stream, BarrierPlan plan, Lettering lettering) =>
        Pens.SavePng(stream, 1300, 620, canvas =>
        {
            var alignment = plan.Alignment;
            var steps = plan.Design.Steps;
            var lengthM = alignment.Pieces.Max(piece => piece.ToM);
            var mostM = alignment.MostSteps * Alignment.StepM;
            var targets = plan
                .Outcomes.Where(outcome => !outcome.MetBefore || !outcome.Meets)
                .Select(outcome => (outcome.Meets, Place: SeenFromSide(alignment, outcome)))
                .ToList();
            var topM = Max(mostM, Min(targets.Select(target => target.Place.Y).DefaultIfEmpty().Max(), 3 * mostM)) + 1;
            lettering.Write(canvas, Messages.SideViewTitle(plan.Design.AreaM2), 24, 40, 24);
            lettering.Write(canvas, Messages.SideViewKey, 24, 68, 15);
            var plot = new Plot(canvas, lettering, new SKRect(80, 120, 1270, 550), new Box(0, 0, lengthM, topM));
            foreach (var opening in alignment.Openings)
                plot.Draw(new Box(opening.FromM, 0, opening.ToM, mostM).Ring, Pens.Fill(Palette.Named("footprint")));
            foreach (
                var (panel, heightM) in alignment
                    .Panels.Zip(steps.Select(step => step * Alignment.StepM))
                    .Where(entry => entry.Second > 0)
            )
                plot.Draw(
                    new Box(panel.FromM, 0, panel.ToM, heightM).Ring,
                    Pens.Fill(Palette.Named("meets_both")),
                    Pens.Stroke(Palette.Named("barrier"), 1)
                );
            plot.Draw([new(0, mostM), new(lengthM, mostM)], Pens.Stroke(Palette.Named("highlight"), 1.5f));
            foreach (var (meets, place) in targets)
            {
                plot.Dot(place with { Y = Clamp(place.Y, 0, topM) }, Palette.Named("no_level"), 5.5f);
                plot.Dot(
                    place with
                    {
                        Y = Clamp(place.Y, 0, topM),
                    },
                    Palette.Named(meets ? "barrier" : "exceeds_both"),
                    4
                );
            }
            LabelHeights(plot, alignment, steps, lengthM, topM);
            plot.DrawAxes(Messages.AlongLine, Messages.HeightAboveFoot);
        });

    /// <summary><paramref name="what"/> names what is counted.</summary>
    public static void WriteCurve(Stream stream, BarrierPlan plan, Phrase what, Lettering lettering) =>
        Pens.SavePng(stream, 1100, 620, canvas =>
        {
            // A wall protects no more until the next one is paid for.
            static IEnumerable<Vec2> Stairs(IReadOnlyList<Design> walls) =>
                walls.SelectMany(
                    (wall, i) => new Vec2[] { new(wall.AreaM2, walls[Max(i - 1, 0)].Met), new(wall.AreaM2, wall.Met) }
                );

            var all = plan.Outcomes.Count;
            var range = new Box(
                0,
                0,
                Max(1.05 * Max(plan.Design.AreaM2, (plan.LikeUniform ?? plan.Uniform[^1]).AreaM2), 10),
                Max(1.08 * all, 4)
            );
            lettering.Write(canvas, Messages.CurveTitle, 24, 40, 24);
            lettering.Write(canvas, Messages.CurveKey(all), 24, 68, 15);
            var plot = new Plot(canvas, lettering, new SKRect(80, 120, 1070, 550), range);
            plot.Draw([new(0, all), new(range.MaxX, all)], Pens.Stroke(Palette.Named("highlight"), 1.5f));
            plot.Draw(Stairs(plan.Uniform), Pens.Stroke(Palette.Named("building"), 2));
            plot.Draw(Stairs(plan.Curve), Pens.Stroke(Palette.Named("barrier"), 2));
            foreach (var wall in plan.Curve)
                plot.Dot(new(wall.AreaM2, wall.Met), Palette.Named("barrier"), wall == plan.Design ? 7 : 4);
            plot.DrawAxes(Messages.WallArea, Messages.MeetingAxis(what));
        });

    private static Vec2 SeenFromSide(Alignment alignment, Outcome outcome)
    {
        var point = outcome.After!;
        var piece = alignment.Pieces.MinBy(piece => Polyline.Distance(piece.Line, point.Position))!;
        return new Vec2(
            double.Lerp(piece.FromM, piece.ToM, point.Position.FootOn(piece.Line[0], piece.Line[^1])),
            point.HeightM - piece.BaseM
        );
    }

    // One label for each run of equal panels that is wide enough to hold it.
    private static void LabelHeights(Plot plot, Alignment alignment, int[] steps, double lengthM, double topM)
    {
        for (int first = 0, last; first < steps.Length; first = last + 1)
        {
            for (
                last = first;
                last + 1 < steps.Length
                    && steps[last + 1] == steps[first]
                    && alignment.Panels[last + 1].FromM == alignment.Panels[last].ToM;

            )
                last++;
            var fromM = alignment.Panels[first].FromM;
            var toM = alignment.Panels[last].ToM;
            var heightM = steps[first] * Alignment.StepM;
            if (heightM > 0 && toM - fromM > lengthM / 60)
                plot.Label(new((fromM + toM) / 2, heightM + 0.025 * topM), Phrase.Verbatim($"{heightM:0.#}"), 12);
        }
    }
}
