using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>How a project shows a run: a view for each surface, and a sheet of the verdicts.</summary>
internal sealed class RunAtlas(Findings findings, RunLayers layers, string? scenario)
{
    private const double MarginM = 40;

    private readonly Site site = findings.Site;

    public Atlas Describe(Phrase title, IReadOnlyList<Surface> surfaces)
    {
        var standardHeading = Messages.StandardHeading;
        var receivers = Judged(layers.Receivers, findings.Receivers.Count) with { Note = Messages.ReceiversNote };
        var sections = Judged(layers.Sections, findings.Sections.Count) with
        {
            IsHiddenOverViews = true,
            Note = Messages.SquaresAreSectionPoints,
        };
        var verdicts = Judged(layers.Buildings, site.Buildings.Count) with
        {
            IsHiddenOverViews = true,
            Legend = standardHeading,
            Note = Messages.BuildingsNote,
        };
        // The facades' style hides them in wide views, however few they are.
        var facades = Judged(layers.Facades, count: 0);

        // Without judged buildings, the layer of their name holds plain footprints.
        List<AtlasLayer> buildings = findings.Buildings.Count > 0 ? [verdicts] : [];
        List<AtlasLayer> points = findings.Receivers.Count > 0 ? [receivers, sections] : [sections];
        List<AtlasLayer> assessment = buildings.Count > 0 ? [.. points, facades, verdicts] : points;

        var inputs = AtlasLayers.Inputs(site, areOverSurface: surfaces.Count > 0);
        var lines = inputs.Layers.Where(layer => layer.Style.Drawn == Drawn.Lines);
        var footprints = inputs.Layers.Where(layer => layer.Data == verdicts.Data);
        var name = Messages.Assessment;
        var sheetTitle = Titled(Messages.AssessmentSheet);
        var edition = Terms.NotCertified(Phrase.Verbatim(findings.Scene.Options.Edition.Name));
        var basis = RunRecord.Signed(
            Phrase.Dotted(edition, Phrase.Verbatim(findings.Standard.Name), Phrase.Verbatim($"{site.Frame}"))
        );
        return new Atlas(Titled(title), Bounds(), basis)
        {
            IsEstimate = site.IsEstimate,
            Overlays = [new(name, assessment), inputs],
            Views = [.. surfaces.Select(ViewOf)],
            ViewsName = Messages.NoiseLevels,
            OverlaySheet = new(
                name,
                sheetTitle,
                [.. buildings, .. points],
                [.. points, .. lines, .. buildings, .. footprints]
            )
            {
                SharedLegend = standardHeading,
            },
        };
    }

    private static AtlasLayer Judged(StyledLayer layer, int count) =>
        AtlasLayers.Of(layer, count) with
        {
            IsPrintedOverViews = false,
        };

    private AtlasView ViewOf(Surface surface)
    {
        var title =
            surface.View == Period.Day.Key() ? Messages.RoadTrafficNoiseByDay : Messages.RoadTrafficNoiseAtNight;
        return new(AtlasLayers.Of(surface), Titled(title), Messages.SurfaceSubtitle(surface.HeightM));
    }

    private Phrase Titled(Phrase title) => scenario is null ? title : Phrase.Headed(title, Phrase.Verbatim(scenario));

    /// <summary>The grid, or else the places that have results.</summary>
    private Box Bounds()
    {
        if (findings.Grids.Count > 0)
            return findings.Grids[0].Day.Grid.Bounds;
        var bounds = Box.Empty;
        foreach (var receiver in site.Receivers)
            bounds = bounds.With(receiver.Position);
        foreach (var point in findings.Sections)
            bounds = bounds.With(point.Level.Position);
        foreach (var result in findings.Buildings)
            bounds = bounds.Union(result.Building.Footprint[0].Bounds);
        return (bounds.IsEmpty ? site.RoadBounds : bounds).Grow(MarginM);
    }
}
