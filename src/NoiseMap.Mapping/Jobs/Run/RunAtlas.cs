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
        var standardHeading = new Phrase("Standard, by day and at night", "環境基準の達成状況");
        var receivers = Judged(layers.Receivers, findings.Receivers.Count) with { Note = new("Circles are receivers, with day / night levels in dB.", "丸は予測地点（昼間 / 夜間、dB）。") };
        var sections = Judged(layers.Sections, findings.Sections.Count) with { IsHiddenOverViews = true, Note = new("Squares are section points.", "四角は予測断面の地点。") };
        var verdicts = Judged(layers.Buildings, site.Buildings.Count) with
        {
            IsHiddenOverViews = true,
            Legend = standardHeading,
            Note = new("Each building, whatever its use, is judged at its loudest facade point.", "建物は用途によらず、壁面で最も騒音の大きい点で評価。"),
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
        var name = new Phrase("Assessment", "評価");
        var sheetTitle = Titled(new("Road traffic noise against the environmental standard", "道路交通騒音 環境基準の達成状況"));
        var edition = Terms.NotCertified(Phrase.Verbatim(findings.Scene.Options.Edition.Name));
        var basis = RunRecord.Signed(Phrase.Dotted(edition, Phrase.Verbatim(findings.Standard.Name), Phrase.Verbatim($"{site.Frame}")));
        return new Atlas(Titled(title), Bounds(), basis)
        {
            IsEstimate = site.IsEstimate,
            Overlays = [new(name, assessment), inputs],
            Views = [.. surfaces.Select(ViewOf)],
            ViewsName = new("Noise levels", "騒音レベル"),
            OverlaySheet = new(name, sheetTitle, [.. buildings, .. points], [.. points, .. lines, .. buildings, .. footprints]) { SharedLegend = standardHeading },
        };
    }

    private static AtlasLayer Judged(StyledLayer layer, int count) => AtlasLayers.Of(layer, count) with { IsPrintedOverViews = false };

    private AtlasView ViewOf(Surface surface)
    {
        var title = surface.View == Period.Day.Key() ? new Phrase("Road traffic noise by day (06–22)", "道路交通騒音 昼間（6～22時）") : new("Road traffic noise at night (22–06)", "道路交通騒音 夜間（22～6時）");
        return new(AtlasLayers.Of(surface), Titled(title), new($"Equivalent continuous level LAeq, {surface.HeightM} m above the ground", $"等価騒音レベル LAeq・地上 {surface.HeightM} m"));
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
