using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>
/// A job's findings with the few choices that the usual pictures, web map, project, report and workbook leave to it.
/// The members of the record's "counts" join those of the site.
/// </summary>
internal sealed record UsualResults(ResultSet Found)
{
    /// <summary>So many of the first surfaces get a picture: map.png, then map_NAME.png.</summary>
    public int PicturedSurfaces { get; init; } = 1;

    /// <summary>What a map without surfaces shows, where that is not all of the layers.</summary>
    public Box? View { get; init; }

    /// <summary>Writes the report between its pictures and its basis. Without it, every table is shown whole.</summary>
    public Action<ReportPage>? ReportBody { get; init; }

    public IReadOnlyList<(Phrase Name, EvidenceGrade Grade)> Grades { get; init; } = [];

    /// <summary>Claims the folder first, so that no work is wasted. A job without a site has no maps.</summary>
    public static StudyResult Deliver(Job job, LoadedSite? loaded, Func<UsualResults> compute)
    {
        using var delivery = new Delivery(job);
        var results = job.During(Stage.Compute, compute).Describe(job, loaded);
        var delivered = delivery.Complete(results, RunRecord.Begin(job, loaded));
        var path = Path.GetFullPath(delivered.Folder);
        var count = delivered.Files.Count;
        delivered.Lines = [.. delivered.Lines, Messages.WroteFiles(count, path)];
        return delivered;
    }

    private ResultSet Describe(Job job, LoadedSite? loaded)
    {
        var results = Found with
        {
            Cautions = loaded?.Site.IsEstimate == true ? [Terms.AssumedTraffic, .. Found.Cautions] : Found.Cautions,
            Record = Record(loaded?.Site, job.Settings.EffectiveLanguage),
            Layers = [.. Found.Layers.Where(layer => layer.Layer.Features.Any())],
        };
        if (loaded is not null && results.Surfaces.Count + results.Layers.Count > 0)
            results = new UsualMaps(results, loaded.Site, View).Describe(PicturedSurfaces);

        ResultTable[] Basis() => ReportBasis.Tables(job, loaded, Grades);

        return results with
        {
            Report = () => Report(results, loaded?.Site.Credits ?? [], Basis()),
            Workbook =
                results.Tables.Count == 0 ? null : () => [.. results.Tables.Select(file => file.Table), .. Basis()],
        };
    }

    private JsonObject Record(Site? site, Language language)
    {
        var counts = site is null ? [] : JsonValues.Map(RunRecord.Counts(site));
        foreach (var (name, value) in Found.Record["counts"]?.AsObject() ?? [])
            counts[name] = value?.DeepClone();

        var record = new JsonObject { ["estimate"] = site?.IsEstimate == true, ["counts"] = counts };
        foreach (var (name, value) in Found.Record.Where(member => member.Key != "counts"))
            record[name] = value?.DeepClone();
        record["map_layers"] = JsonValues.List(
            MapLayers()
                .Select(layer => new JsonObject
                {
                    ["name"] = layer.Name,
                    ["title"] = layer.Title.In(language),
                    ["shown"] = layer.IsShown,
                })
        );
        return record;
    }

    /// <summary>For the QGIS plugin, the topmost first.</summary>
    private IEnumerable<(string Name, Phrase Title, bool IsShown)> MapLayers()
    {
        foreach (var layer in Found.Layers)
            yield return (layer.Name, layer.Title, layer.IsShown);
        foreach (var (i, surface) in Found.Surfaces.Index())
        {
            yield return (surface.IsolinesLayer, Phrase.Dotted(surface.Title, Messages.Isolines), false);
            yield return (surface.BandsLayer, surface.Title, i == 0);
            yield return (surface.Name, Phrase.Dotted(surface.Title, Messages.Grid), false);
        }
    }

    private ReportPage Report(ResultSet results, IReadOnlyList<string> credits, ResultTable[] basis)
    {
        var page = new ReportPage(results.Title);
        page.Paragraph(RunRecord.Signed(results.Basis));
        foreach (var (i, line) in results.Summary.Index())
            page.Paragraph(line, i == 0 ? Emphasis.Lead : Emphasis.None);
        foreach (var caution in results.Cautions)
            page.Paragraph(caution, Emphasis.Caution);

        var maps = results.Maps.Select(map => (map.Name, Caption: map.Surface?.Title ?? Messages.Map));
        foreach (var (name, caption) in maps.Concat(results.Charts.Select(chart => (chart.Name, chart.Caption))))
        {
            page.Heading(caption);
            page.Picture(name, caption);
        }
        page.Credits(credits);

        ReportBody?.Invoke(page);
        var tables = ReportBody is null ? results.Tables.Select(file => file.Table) : [];
        foreach (var table in tables.Concat(basis))
            page.Section(table);
        return page;
    }
}
