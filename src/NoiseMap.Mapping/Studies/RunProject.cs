using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Output.Qgis;
using NoiseMap.Mapping.Output.Reports;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>Arranges the files that a run wrote as a QGIS project. A layer comes from the GeoPackage, or else from a file of its own.</summary>
internal sealed class RunProject(StudySettings settings, Findings findings, VectorOutputs vectors, IReadOnlyList<string> files)
{
    // More features or cells than these take QGIS seconds to draw, so such layers show only from these scales on.
    private const int ManyFeatures = 50_000, ManyCells = 2_000_000, CrowdedScale = 15_000, CrowdedRoadsScale = 100_000;

    // Isolines crowd each other out once a cell is smaller than a millimetre.
    private const int ScalePerCellM = 1000;

    private static readonly Phrase NoHeading = Phrase.Verbatim(""), StandardHeading = new("Standard, by day and at night", "環境基準の達成状況");

    private readonly Site site = findings.Site;

    public ProjectContent Content()
    {
        var (isAssessed, hasMap) = (findings.Buildings.Count > 0, vectors.Maps.Count > 0);
        var receivers = Layer("receivers", new("Receivers (day / night, dB)", "予測地点（昼間 / 夜間、dB）"), null, site.Receivers.Count);
        var sections = Layer("sections", new("Section points", "予測断面の地点"), null, findings.Sections.Count);
        var facades = Layer("facades", new("Facade points (from 1:2,500)", "壁面の予測点（1:2,500 から表示）"), null, 0);
        var verdicts = isAssessed ? Layer("buildings", new("Buildings by verdict", "建物ごとの評価"), StandardHeading, site.Buildings.Count) : null;
        var footprints = Layer("buildings", new("Buildings", "建物"), NoHeading, site.Buildings.Count, LayerStyles.Footprints) is { } plain ? plain with { Key = "footprints" } : null;
        var barriers = Layer("barriers", new("Noise barriers", "遮音壁"), NoHeading, site.Barriers.Count);
        var roads = Layer("roads", new("Roads", "道路"), NoHeading, hasMap ? site.Roads.Count : 0, RoadStyle(), CrowdedRoadsScale);
        var (zones, ground) = (Layer("zones", new("Zones", "地域類型"), null, site.Zones.Count), Layer("ground", new("Ground", "地表面"), null, site.Ground.Count));

        List<LayerGroup> surfaces = [];
        List<Sheet> sheets = [];
        foreach (var map in vectors.Maps)
        {
            if (Surface(map) is not { Layers.Count: > 0 } surface)
                continue;
            surfaces.Add(surface);
            var heightM = findings.Grids[map.Layer].HeightM;
            sheets.Add(new(surface.Name, map.Period == Period.Day ? Titled("Road traffic noise by day (06–22)", "道路交通騒音 昼間（6～22時）") : Titled("Road traffic noise at night (22–06)", "道路交通騒音 夜間（22～6時）"),
                new($"Equivalent continuous level LAeq, {heightM} m above the ground", $"等価騒音レベル LAeq・地上 {heightM} m"), [.. Present(barriers, roads, footprints), .. surface.Layers.Where(layer => layer.IsShown)]));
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
                new(new("Inputs", "入力データ"), Present(barriers, roads, footprints, Hidden(zones), Hidden(ground))),
            ],
            Surfaces = surfaces,
            SurfacesName = new("Noise levels", "騒音レベル"),
            Sheets = sheets,
            Basis = new($"{edition}, not certified · {standard} · {site.Frame} · NoiseMap {RunRecord.ProductVersion}", $"{edition}（適合認証なし）・{standard}・{site.Frame}・NoiseMap {RunRecord.ProductVersion}"),
            IsEstimate = site.Roads.Any(road => road.TrafficIsAssumed),
            Credits = site.Credits,
        };
    }

    private static List<ProjectLayer> Present(params ProjectLayer?[] layers) => [.. layers.OfType<ProjectLayer>()];

    private static ProjectLayer? Hidden(ProjectLayer? layer, bool when = true) => layer is null ? null : layer with { IsShown = !when };

    /// <summary>Without the structures that no road has, which would only lengthen the legend.</summary>
    private LayerStyle RoadStyle() => LayerStyles.Roads with
    {
        Classes = [.. LayerStyles.Roads.Classes.Where(row => row.Code is null || site.Roads.Any(road => road.Structure == (row.Code == "tunnel" ? Structure.Tunnel : Structure.Viaduct)))],
    };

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

    private LayerGroup Surface(VectorOutputs.Map map)
    {
        var (heightM, grid) = (findings.Grids[map.Layer].HeightM, findings.Grids[map.Layer].Day.Grid);
        var (name, heading) = map.Period == Period.Day ? (new Phrase($"Day, {heightM} m", $"昼間 地上 {heightM} m"), new Phrase("LAeq by day", "昼間の等価騒音レベル"))
            : (new Phrase($"Night, {heightM} m", $"夜間 地上 {heightM} m"), new Phrase("LAeq at night", "夜間の等価騒音レベル"));
        ProjectLayer? Contours(string kind, Phrase title, Phrase? legend, int? farthestScale) =>
            Layer($"{kind}_{map.Suffix}", new($"{title.En} ({name.En})", $"{title.Ja}（{name.Ja}）"), legend, 0, LayerStyles.Of(kind, false) with { FarthestScale = farthestScale });

        var (cellScale, file) = ((int)Min(1e7, Max(2500, grid.CellM * ScalePerCellM)), $"laeq_{map.Suffix}.tif");
        var isLarge = (long)grid.Columns * grid.Rows > ManyCells;
        var bands = Contours("contours", new("5 dB bands", "5 dB 区分"), heading, isLarge && files.Contains(file) ? 2 * cellScale : null);
        var cells = !files.Contains(file) ? null
            : new ProjectLayer("laeq_" + map.Suffix, new($"Cells ({name.En})", $"メッシュ（{name.Ja}）"), LayerSource.Raster(file, site.Frame, grid.Bounds), LayerStyles.Cells("laeq", Palette.Levels))
            { IsShown = bands is null || isLarge, Legend = heading };
        return new LayerGroup(name, Present(Contours("isolines", new("Isolines", "等音線"), NoHeading, isLarge ? cellScale : null), bands, cells));
    }

    private ProjectLayer? Layer(string key, Phrase name, Phrase? legend, int count, LayerStyle? style = null, int crowdedScale = CrowdedScale)
    {
        style ??= LayerStyles.Of(key, isAssessed: true);
        return SourceOf(key) is { } source ? new ProjectLayer(key, name, source, count > ManyFeatures ? style with { FarthestScale = crowdedScale } : style) { Legend = legend } : null;
    }

    private LayerSource? SourceOf(string key)
    {
        if (files.Contains(VectorOutputs.PackageName))
            return vectors.Stored.FirstOrDefault(layer => layer.Name == key) is { } stored ? LayerSource.Packaged(VectorOutputs.PackageName, stored, site.Frame) : null;
        return key switch
        {
            "receivers" when files.Contains("receivers.csv") => LayerSource.Csv("receivers.csv", site.Frame) with { Fields = ResultLayers.All(findings).FirstOrDefault(layer => layer.Name == key)?.Fields ?? [] },
            _ when !files.Contains(key + ".geojson") => null,
            "buildings" or "facades" when findings.Buildings.Count == 0 => null,
            _ => LayerSource.GeoJson(key + ".geojson", site.Frame) with
            {
                Fields = key == "buildings" ? ResultLayers.Buildings(findings).Fields : key == "facades" ? ResultLayers.Facades(findings).Fields
                    : [new("low_db", CellKind.Real), new("high_db", CellKind.Real), new("level_db", CellKind.Real)],
            },
        };
    }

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
