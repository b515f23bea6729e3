using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.Qgis;
using static NoiseMap.Mapping.Writers.Qgis.ProjectLayers;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>Arranges the files that a run wrote as a QGIS project.</summary>
internal sealed class RunProject(StudySettings settings, Findings findings, IReadOnlyList<Surface> maps, ProjectLayers written)
{
    private static readonly Phrase StandardHeading = new("Standard, by day and at night", "環境基準の達成状況");

    private readonly Site site = findings.Site;

    public ProjectContent Content()
    {
        var receivers = Layer("receivers", new("Receivers (day / night, dB)", "予測地点（昼間 / 夜間、dB）"), null, site.Receivers.Count);
        var sections = Layer("sections", new("Section points", "予測断面の地点"), null, findings.Sections.Count);
        var facades = findings.Buildings.Count > 0 ? Layer("facades", new("Facade points (from 1:2,500)", "壁面の予測点（1:2,500 から表示）"), null, 0) : null;
        var verdicts = findings.Buildings.Count > 0 ? Layer("buildings", new("Buildings by verdict", "建物ごとの評価"), StandardHeading, site.Buildings.Count) : null;
        var (footprints, barriers, roads) = (written.Footprints, written.Barriers, written.Roads(maps.Count > 0));

        List<LayerGroup> surfaces = [];
        List<Sheet> sheets = [];
        foreach (var map in maps)
        {
            if (written.Of(map) is not { Layers.Count: > 0 } surface)
                continue;
            surfaces.Add(surface);
            sheets.Add(new(surface.Name, map.View == Period.Day.Key() ? Titled("Road traffic noise by day (06–22)", "道路交通騒音 昼間（6～22時）") : Titled("Road traffic noise at night (22–06)", "道路交通騒音 夜間（22～6時）"),
                new($"Equivalent continuous level LAeq, {map.HeightM} m above the ground", $"等価騒音レベル LAeq・地上 {map.HeightM} m"), [.. Present(barriers, roads, footprints), .. surface.Layers.Where(layer => layer.IsShown)]));
        }
        if (Present(receivers, sections, verdicts).Count > 0)
        {
            // One list of verdicts explains the others too.
            var points = Present(receivers, sections);
            if (verdicts is null && points.Count > 0)
                points[0] = points[0] with { Legend = StandardHeading };
            sheets.Add(Assessment(points, Present(barriers, roads), verdicts, footprints));
        }
        var (edition, standard) = (findings.Scene.Options.Edition.Name, findings.Standard.Name);
        return new ProjectContent(Titled("Road traffic noise", "道路交通騒音"), site.Frame, Bounds(), settings.EffectiveLanguage)
        {
            Overlays =
            [
                // The verdicts' colours would be lost among the bands'.
                new(new("Assessment", "評価"), Present(receivers, Hidden(sections, surfaces.Count > 0), Hidden(facades), Hidden(verdicts, surfaces.Count > 0))),
                written.Inputs(maps.Count > 0),
            ],
            Surfaces = surfaces,
            SurfacesName = new("Noise levels", "騒音レベル"),
            Sheets = sheets,
            Basis = new($"{edition}, not certified · {standard} · {site.Frame} · NoiseMap {RunRecord.ProductVersion}", $"{edition}（適合認証なし）・{standard}・{site.Frame}・NoiseMap {RunRecord.ProductVersion}"),
            IsEstimate = site.IsEstimate,
            Credits = site.Credits,
        };
    }

    private Sheet Assessment(List<ProjectLayer> points, List<ProjectLayer> lines, ProjectLayer? verdicts, ProjectLayer? footprints)
    {
        var notes = points.ConvertAll(layer => layer.Key == "receivers" ? new Phrase("Circles are receivers, with day / night levels in dB.", "丸は予測地点（昼間 / 夜間、dB）。")
            : new("Squares are section points.", "四角は予測断面の地点。"));
        if (verdicts is not null)
            notes.Insert(0, new("Each building, whatever its use, is judged at its loudest facade point.", "建物は用途によらず、壁面で最も騒音の大きい点で評価。"));
        return new(new("Assessment", "評価"), Titled("Road traffic noise against the environmental standard", "道路交通騒音 環境基準の達成状況"),
            new(string.Join(' ', notes.Select(note => note.En)), string.Concat(notes.Select(note => note.Ja))), [.. points, .. lines, .. Present(verdicts ?? footprints)]);
    }

    private Phrase Titled(string english, string japanese) =>
        settings.Scenario is { } scenario and not Scenario.Base ? new($"{english}: {scenario}", $"{japanese}：{scenario}") : new(english, japanese);

    private ProjectLayer? Layer(string key, Phrase name, Phrase? legend, int count) =>
        written.Layer(key, name, legend, count, LayerStyles.Of(key, isAssessed: true), () => ResultLayers.All(findings).FirstOrDefault(layer => layer.Name == key)?.Fields ?? []);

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
        return (bounds.IsEmpty ? site.RoadBounds : bounds).Grow(40);
    }
}
