using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoJson;
using NoiseMap.Mapping.Writers.GeoTiff;
using NoiseMap.Mapping.Writers.Pictures;
using NoiseMap.Mapping.Writers.Qgis;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The files of a run. Their names are known before anything is computed, so that a clash is found early.</summary>
internal sealed class NoiseOutputs
{
    private readonly Job job;
    private readonly LoadedSite loaded;
    private readonly HashSet<OutputKind> chosen;
    private readonly Lettering? lettering;

    // Files of one batch share work, and are written by one thread.
    private readonly List<List<PlannedFile>> batches = [];
    private readonly VectorOutputs vectors;
    private readonly WebOutputs web;
    private readonly QgisOutputs qgis;
    private readonly List<(int Layer, Period Period, string Suffix)> maps = [];
    private List<Surface> surfaces = [];
    private SummaryTables? summaries;
    private byte[]? picture;

    public NoiseOutputs(Job job, LoadedSite loaded)
    {
        var settings = job.Settings;
        (this.job, this.loaded, chosen) = (job, loaded, OutputKinds.Chosen(settings.Outputs));
        var (heightsM, isAssessment) = (settings.CellM > 0 ? settings.HeightsM.Distinct().ToList() : [], settings.Facades || settings.Sections.Count > 0);
        if (heightsM.Count > 0 && chosen.Overlaps([OutputKind.Picture, OutputKind.Report]))
            lettering = new Lettering(settings.EffectiveLanguage, job.Log);
        vectors = new VectorOutputs(chosen, job.Workers.Cancellation);
        (web, qgis) = (new WebOutputs(chosen, hasSurfaces: heightsM.Count > 0, job), new QgisOutputs(job, chosen));
        Add(settings.Facades, OutputKind.Facades, "facades.geojson", (stream, findings) => GeoJsonWriter.Write(stream, ResultLayers.Facades(findings), findings.Site.Frame));
        Add(heightsM.Count > 0, OutputKind.Picture, "map.png", (stream, findings) => stream.Write(PictureOf(findings)));
        Add(true, OutputKind.Report, "report.html", (stream, findings) => ReportOf(findings).WritePage(stream, PictureOf(findings)), sharesBatch: true);
        Add(isAssessment, OutputKind.Workbook, "assessment.xlsx", (stream, findings) => ReportOf(findings).WriteWorkbook(stream));
        Add(settings.Facades, OutputKind.Buildings, "buildings.geojson", WriteBuildings);
        Add(settings.Facades, OutputKind.Buildings, "buildings.csv", (stream, findings) => PointTables.Buildings(findings, findings.Buildings, Phrase.Verbatim("")).WriteCsv(stream));
        Add(settings.Facades, OutputKind.Summary, "summary.csv", (stream, findings) => SummariesOf(findings).Verdicts().WriteCsv(stream));
        Add(settings.Sections.Count > 0, OutputKind.Sections, "sections.csv", (stream, findings) => PointTables.Sections(findings).WriteCsv(stream));
        Add(settings.Receivers.Count > 0, OutputKind.Receivers, "receivers.csv", (stream, findings) => PointTables.Receivers(findings).WriteCsv(stream));
        foreach (var (layer, heightM) in heightsM.Index())
        {
            foreach (var period in Periods.Both)
                AddMaps(layer, period, period.Key() + (layer == 0 ? "" : InvariantText.Of($"_{heightM}m")));
        }
        PlanStyles(loaded.Site);
    }

    public IEnumerable<string> Names => batches.SelectMany(batch => batch).Select(file => file.Name).Concat(vectors.Names(maps.Select(map => map.Suffix))).Concat(web.Names).Concat(qgis.Names);

    private string CaseAndEdition => (job.Settings.Scenario is { } scenario and not Scenario.Base ? scenario + " · " : "") + job.Solving.Edition.Name;

    public void Write(ResultFolder folder, Findings findings)
    {
        surfaces = [.. from map in maps
                       let grid = findings.Grids[map.Layer]
                       select NoiseSurface.Of(map.Period, map.Suffix, grid[map.Period], grid.HeightM) with { Peaks = new(() => new RoadPeaks(findings.Scene, map.Period, grid.HeightM, grid.Day.Grid.CellM)) }];
        var site = findings.Site;
        // The GeoPackage takes longest, so it starts first.
        List<Action> tasks = [.. vectors.Tasks(folder, site.Frame, surfaces, ResultLayers.All(findings), qgis.StyleLayersOf),
            () => web.Write(folder, surfaces, shown => new WebTiles(new("Road traffic noise", "道路交通騒音"), Basis(findings), site.Credits, site.Frame, shown, WebLayers.Of(findings))),
            .. batches.Select(batch => (Action)(() => batch.ForEach(file => folder.Write(file.Name, stream => file.Write(stream, findings)))))];
        job.Workers.ForEach(tasks.Count, () => 0, (_, task) => tasks[task]());
        qgis.Write(folder, vectors.Stored, () => new RunProject(job.Settings, findings, surfaces, new ProjectLayers(site, vectors.Stored, folder.Files)).Content());
    }

    private static void WriteBuildings(Stream stream, Findings findings) => GeoJsonWriter.Write(stream, ResultLayers.Buildings(findings), findings.Site.Frame, precisionM: 0.001);

    private SummaryTables SummariesOf(Findings findings) => LazyInitializer.EnsureInitialized(ref summaries, () => new SummaryTables(findings));

    private RunReport ReportOf(Findings findings)
    {
        return new RunReport(findings, SummariesOf(findings), new($"{CaseAndEdition}, not certified · {findings.Standard.Name} · NoiseMap {RunRecord.ProductVersion}", $"{CaseAndEdition}（適合認証なし）・{findings.Standard.Name}・NoiseMap {RunRecord.ProductVersion}"),
            () => ReportBasis.Tables(job, loaded, Evidence.OfAssessment(findings.Site, findings.Scene)), job.Settings.EffectiveLanguage);
    }

    private Phrase Basis(Findings findings)
    {
        return findings.Site.IsEstimate ? new($"{CaseAndEdition} · {Terms.Estimate.En}", $"{CaseAndEdition}・{Terms.Estimate.Ja}") : Phrase.Verbatim(CaseAndEdition);
    }

    private byte[]? PictureOf(Findings findings)
    {
        if (picture is not null || lettering is null)
            return picture;
        var (site, grid, basis) = (findings.Site, findings.Grids[0], Basis(findings));
        using var png = new MemoryStream();
        new MapPicture(site, grid.Day.Grid.Bounds, lettering).Write(png, new("Road traffic noise by day (06–22), LAeq", "道路交通騒音 昼間（6～22時）の等価騒音レベル"),
            new($"{grid.HeightM} m above the ground · {site.Frame.Code} · {basis.En}", $"地上 {grid.HeightM} m・{site.Frame.Code}・{basis.Ja}"), surfaces[0], job.Workers);
        return picture = png.ToArray();
    }

    private void AddMaps(int layer, Period period, string suffix)
    {
        Add(true, OutputKind.Rasters, $"laeq_{suffix}.tif", (stream, _) => GeoTiffWriter.Write(stream, surfaces.Single(surface => surface.Suffix == suffix), loaded.Site.Frame));
        maps.Add((layer, period, suffix));
        qgis.PlanSurface("laeq_" + suffix, suffix, Palette.Levels, family: "laeq");
    }

    private void PlanStyles(Site site)
    {
        if (job.Settings.Facades)
        {
            qgis.Plan("buildings", LayerStyles.Buildings, chosen.Contains(OutputKind.Buildings), sldName: "buildings");
            qgis.Plan("facades", LayerStyles.Facades, chosen.Contains(OutputKind.Facades));
        }
        if (site.Receivers.Count > 0)
            qgis.Plan("receivers", LayerStyles.Receivers, chosen.Contains(OutputKind.Receivers));
        if (site.Sections.Count > 0)
            qgis.Plan("sections", LayerStyles.Sections);
        qgis.PlanInputs(site);
    }

    private void Add(bool applies, OutputKind kind, string name, Action<Stream, Findings> write, bool sharesBatch = false)
    {
        if (!sharesBatch)
            batches.Add([]);
        if (applies && chosen.Contains(kind))
            batches[^1].Add(new PlannedFile(name, write));
    }

    private sealed record PlannedFile(string Name, Action<Stream, Findings> Write);
}
