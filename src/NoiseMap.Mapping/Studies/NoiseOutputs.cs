using System.Xml.Linq;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Output.Pictures;
using NoiseMap.Mapping.Output.Reports;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>The files of a run. Their names are known before anything is computed, so that a clash is found early.</summary>
internal sealed class NoiseOutputs
{
    private readonly Job job;
    private readonly LoadedSite loaded;
    private readonly HashSet<OutputKind> chosen;
    private readonly Lettering? lettering;

    // Files of one batch share work, and are written by one thread.
    private readonly List<List<(string Name, Action<Stream, Findings> Write)>> batches = [];
    private byte[]? picture;

    public NoiseOutputs(Job job, LoadedSite loaded)
    {
        var settings = job.Settings;
        (this.job, this.loaded, chosen) = (job, loaded, OutputKinds.Chosen(settings.Outputs));
        var (heightsM, isAssessment) = (settings.CellM > 0 ? settings.HeightsM.Distinct().ToList() : [], settings.Facades || settings.Sections.Count > 0);
        if (heightsM.Count > 0 && (chosen.Contains(OutputKind.Picture) || (isAssessment && chosen.Contains(OutputKind.Report))))
            lettering = new Lettering(settings.EffectiveLanguage, job.Log);
        NeedsPremises = settings.Facades && chosen.Overlaps([OutputKind.Report, OutputKind.Workbook]);
        Add(isAssessment, OutputKind.Workbook, "assessment.xlsx", (stream, findings) => ReportOf(findings).WriteWorkbook(stream));
        Add(settings.Facades, OutputKind.Facades, "facades.geojson", WriteFacades);
        Add(heightsM.Count > 0, OutputKind.Picture, "map.png", (stream, findings) => stream.Write(PictureOf(findings)));
        Add(isAssessment, OutputKind.Report, "report.html", (stream, findings) => ReportOf(findings).WritePage(stream, PictureOf(findings)), sharesBatch: true);
        if (settings.Facades)
            AddStyled(OutputKind.Buildings, "buildings.geojson", WriteBuildings, () => QgisStyles.Verdicts(Array.ConvertAll(Enum.GetValues<Acoustics.Verdict>(), Terms.Of), settings.EffectiveLanguage));
        Add(settings.Facades, OutputKind.Buildings, "buildings.csv", (stream, findings) => PointTables.Buildings(findings, findings.Buildings, Phrase.Verbatim("")).WriteCsv(stream));
        Add(settings.Facades, OutputKind.Summary, "summary.csv", (stream, findings) => SummaryTables.Verdicts(findings).WriteCsv(stream));
        Add(settings.Sections.Count > 0, OutputKind.Sections, "sections.csv", (stream, findings) => PointTables.Sections(findings).WriteCsv(stream));
        Add(settings.Receivers.Count > 0, OutputKind.Receivers, "receivers.csv", (stream, findings) => PointTables.Receivers(findings).WriteCsv(stream));
        foreach (var (layer, heightM) in heightsM.Index())
        {
            foreach (var period in Periods.Both)
                AddMaps(layer, period, period.Key() + (layer == 0 ? "" : InvariantText.Of($"_{heightM}m")));
        }
    }

    public bool NeedsPremises { get; }

    public IEnumerable<string> Names => batches.SelectMany(batch => batch).Select(file => file.Name);

    public IReadOnlyList<string> Write(ResultFolder folder, Findings findings)
    {
        job.Workers.ForEach(batches.Count, () => 0, (_, batch) => batches[batch].ForEach(file => folder.Write(file.Name, stream => file.Write(stream, findings))));
        return folder.Files;
    }

    private static void WriteFacades(Stream stream, Findings findings)
    {
        using var writer = new GeoJsonWriter(stream, findings.Site.Frame);
        foreach (var building in findings.Buildings)
        {
            var table = PointTables.Facades(findings, building);
            foreach (var (point, row) in building.Points.Zip(table.Rows))
                writer.WritePoint(point.Facade.Position, table.Named(row));
        }
    }

    private static void WriteBuildings(Stream stream, Findings findings)
    {
        using var writer = new GeoJsonWriter(stream, findings.Site.Frame, precisionM: 0.001);
        var table = PointTables.Buildings(findings, findings.Buildings, Phrase.Verbatim(""));
        foreach (var (result, row) in findings.Buildings.Zip(table.Rows))
            writer.WritePolygons(result.Building.Footprint, table.Named(row));
    }

    private Report ReportOf(Findings findings)
    {
        var (edition, name) = (findings.Scene.Options.Edition.Name, job.Settings.Scenario is { } scenario and not Scenario.Base ? scenario + " · " : "");
        return new Report(findings, new($"{name}{edition}, not certified · {findings.Standard.Name} · NoiseMap {RunRecord.ProductVersion}", $"{name}{edition}（適合認証なし）・{findings.Standard.Name}・NoiseMap {RunRecord.ProductVersion}"),
            () => ReportBasis.Tables(job, loaded, findings), job.Settings.EffectiveLanguage);
    }

    private byte[]? PictureOf(Findings findings)
    {
        if (picture is not null || lettering is null)
            return picture;
        var (site, grid, edition) = (findings.Site, findings.Grids[0], findings.Scene.Options.Edition.Name);
        var caveat = site.Roads.Any(road => road.TrafficIsAssumed) ? new Phrase(" · ESTIMATE from assumed traffic", "・標準的な交通量による推計値") : Phrase.Verbatim("");
        using var png = new MemoryStream();
        new MapPicture(site, grid.Day, lettering).Write(png, new("Road traffic noise by day (06–22), LAeq", "道路交通騒音 昼間（6～22時）の等価騒音レベル"),
            new($"{grid.HeightM} m above the ground · {edition} · {site.Frame.Code}{caveat.En}", $"地上 {grid.HeightM} m・{edition}・{site.Frame.Code}{caveat.Ja}"),
            Palette.Levels, new RoadPeaks(findings.Scene, Period.Day, grid.HeightM, grid.Day.Grid.CellM), job.Workers);
        return picture = png.ToArray();
    }

    private void AddMaps(int layer, Period period, string suffix)
    {
        var (frame, cellM, traced) = (loaded.Site.Frame, job.Settings.CellM, (ContourSet?)null);
        ContourSet Contours(Findings findings) => traced ??= ContourTracer.Trace(findings.Grids[layer][period], Palette.Levels.BreaksDb);

        AddStyled(OutputKind.Rasters, $"laeq_{suffix}.tif", (stream, findings) => GeoTiffWriter.Write(stream, findings.Grids[layer][period], frame), () => QgisStyles.Raster(Palette.Levels));
        AddStyled(OutputKind.Contours, $"contours_{suffix}.geojson", (stream, findings) => ContourFiles.WriteBands(stream, Contours(findings), frame, cellM), () => QgisStyles.Bands(Palette.Levels), sharesBatch: true);
        AddStyled(OutputKind.Isolines, $"isolines_{suffix}.geojson", (stream, findings) => ContourFiles.WriteIsolines(stream, Contours(findings), frame, cellM), QgisStyles.Isolines, sharesBatch: true);
    }

    private void AddStyled(OutputKind kind, string name, Action<Stream, Findings> write, Func<XElement> style, bool sharesBatch = false)
    {
        Add(true, kind, name, write, sharesBatch);
        Add(chosen.Contains(kind), OutputKind.Styles, Path.ChangeExtension(name, ".qml"), (stream, _) => style().Save(stream), sharesBatch: true);
    }

    private void Add(bool applies, OutputKind kind, string name, Action<Stream, Findings> write, bool sharesBatch = false)
    {
        if (!sharesBatch)
            batches.Add([]);
        if (applies && chosen.Contains(kind))
            batches[^1].Add((name, write));
    }
}
