using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>A designed barrier as layers, tables and pictures.</summary>
internal static class BarrierResults
{
    private static readonly ColourScale Heights = new(
        [2.5, 5],
        [Palette.Named("zone_none"), Palette.Named("barrier"), Palette.Named("ink")],
        new(Phrase.Verbatim("m"), "m", 1)
    );

    public static UsualResults Of(BarrierPlan plan, Site built, NoiseScene scene, OwnFile design)
    {
        var record = new JsonObject();
        var panels = BarrierTables.Panels(plan).ToList();
        BarrierSummary.Describe(record, plan);
        var counted = Phrase.Join([
            .. plan.Outcomes.Select(outcome => BarrierTables.Of(outcome.Target.Kind).Words).Distinct(),
        ]);
        var panelTitle = Messages.PanelHeights;
        var targetTitle = Messages.PlacesToProtect;
        // Of the storeys at one place, the worst comes last and so is drawn on top.
        var placed = plan.Outcomes.OrderBy(outcome => (!outcome.Meets, !outcome.MetBefore)).ToList();
        var found = new ResultSet(Messages.BarrierDesign, Phrase.Verbatim(scene.Options.Edition.Name))
        {
            Summary = [.. BarrierSummary.Lines(plan)],
            Record = record,
            Files = [design],
            Layers =
            [
                new(
                    VectorLayer.Of(
                        "barrier_targets",
                        ShapeKind.Point,
                        placed,
                        outcome => outcome.After?.Position ?? outcome.Target.Position,
                        BarrierTables.OutcomeColumns
                    ),
                    targetTitle,
                    TargetStyle(plan)
                )
                {
                    HasGeoJson = true,
                },
                new(
                    VectorLayer.Of(
                        "barrier",
                        ShapeKind.LineString,
                        panels.FindAll(row => row.HeightM > 0),
                        row => row.Panel.Line,
                        BarrierTables.PanelColumns
                    ),
                    panelTitle,
                    LayerStyles.Banded("barrier", Drawn.Lines, "height_m", Heights, colour => new(null, colour, 1.4))
                ),
                new(
                    VectorLayer.Of(
                        "barrier_line",
                        ShapeKind.LineString,
                        panels,
                        row => row.Panel.Line,
                        BarrierTables.PanelColumns
                    ),
                    Messages.LineOfBarrier,
                    LayerStyles.Plain(
                        "barrier_line",
                        Drawn.Lines,
                        Messages.LineOfBarrier,
                        LayerStyles.Line("barrier", 0.25) with
                        {
                            IsDashed = true,
                        }
                    )
                ),
            ],
            Tables =
            [
                new("barrier_panels.csv", ResultTable.Of(panelTitle, panels, BarrierTables.PanelColumns)),
                new("barrier_curve.csv", BarrierTables.Curve(plan)),
                new(
                    "barrier_unprotected.csv",
                    ResultTable
                        .Of(
                            Messages.WhatCannotBeProtected,
                            plan.Outcomes.Where(outcome => !outcome.Meets),
                            BarrierTables.OutcomeColumns
                        )
                        .Only(
                            "id",
                            "kind",
                            "height_m",
                            "laeq_day",
                            "laeq_night",
                            "limit_day",
                            "limit_night",
                            "cause",
                            "cause_pct",
                            "least_excess_db"
                        )
                ),
                new(
                    "barrier_targets.csv",
                    ResultTable
                        .Of(targetTitle, plan.Outcomes, BarrierTables.OutcomeColumns)
                        .Only(
                            "id",
                            "kind",
                            "height_m",
                            "limit_day",
                            "limit_night",
                            "before_day",
                            "before_night",
                            "laeq_day",
                            "laeq_night",
                            "status"
                        )
                ),
            ],
            Charts =
            [
                new("barrier_side.png", Messages.SideView, (stream, lettering) =>
                    BarrierPictures.WriteSideView(stream, plan, lettering)
                ),
                new("barrier_curve.png", Messages.WhatLessWallWouldProtect, (stream, lettering) =>
                    BarrierPictures.WriteCurve(stream, plan, counted, lettering)
                ),
            ],
        };
        return new UsualResults(found)
        {
            Grades = [.. Evidence.OfAssessment(built, scene), (Messages.SearchAndCauses, EvidenceGrade.D)],
        };
    }

    private static LayerStyle TargetStyle(BarrierPlan plan)
    {
        var states = plan
            .Outcomes.OrderBy(outcome => (!outcome.Meets, !outcome.MetBefore))
            .Select(BarrierTables.StateOf)
            .Distinct();
        return new("barrier_targets", Drawn.Points, "status", [.. states.Select(ClassOf)]) { TopmostBy = "laeq_day" };
    }

    private static StyleClass ClassOf(Coded state)
    {
        var colour = state.Code switch
        {
            "protected" => "meets_both",
            "unprotected" => "exceeds_both",
            "made_worse" => "highlight",
            "meets_without" => "no_level",
            _ => "no_standard",
        };
        return new(state.Words, new(Palette.Named(colour), Palette.Named("ink"), 0.2) { MarkerMm = 2.4 }, state.Code);
    }
}
