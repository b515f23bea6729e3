using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>Takes a job from its loaded site to its folder of results.</summary>
internal static class ResultWriter
{
    /// <summary>Claims the folder first, so that no work is wasted, and times <paramref name="compute"/> as that stage. A job without a site has no maps.</summary>
    public static StudyResult Deliver(Job job, LoadedSite? loaded, Func<ResultSet> compute)
    {
        var chosen = OutputKinds.Chosen(job.Settings.Outputs);
        using var folder = new ResultFolder(job.Settings.Out);
        var results = job.During(Stage.Compute, compute);
        var isEstimate = loaded?.Site.IsEstimate == true;
        results = isEstimate ? results with { Cautions = [RunReport.AssumedTraffic, .. results.Cautions] } : results;
        job.During(Stage.Write, () => Write(job, loaded, results, chosen, folder));

        var record = RunRecord.Begin(job, loaded);
        var counts = loaded is null ? [] : RunRecord.Map(RunRecord.Counts(loaded.Site));
        (record["estimate"], record["counts"]) = (isEstimate, counts);
        foreach (var (name, value) in results.Record["counts"]?.AsObject() ?? [])
            counts[name] = value?.DeepClone();
        foreach (var (name, value) in results.Record.Where(member => member.Key != "counts"))
            record[name] = value?.DeepClone();
        record["map_layers"] = RunRecord.List(Titles(results).Select(layer => new JsonObject { ["name"] = layer.Name, ["title"] = layer.Title.In(job.Settings.EffectiveLanguage), ["shown"] = layer.IsShown }));
        var (json, path, count) = (RunRecord.Commit(record, folder, job), Path.GetFullPath(job.Settings.Out), folder.Files.Count);
        return new StudyResult(job, folder, json, [.. results.Summary, .. results.Cautions, new($"Wrote {count} files in {path}", $"{path} に {count} ファイルを出力しました。")]);
    }

    /// <summary>For the QGIS plugin, the topmost first.</summary>
    private static IEnumerable<(string Name, Phrase Title, bool IsShown)> Titles(ResultSet results) => results.Layers.Select(layer => (layer.Name, layer.Title, layer.IsShown))
        .Concat(results.Surfaces.SelectMany((surface, i) => new[]
        {
            (surface.IsolinesLayer, Phrase.Dotted(surface.Title, new("isolines", "等値線")), false), (surface.BandsLayer, surface.Title, i == 0), (surface.Name, Phrase.Dotted(surface.Title, new("grid", "メッシュ")), false),
        }));

    private static void Write(Job job, LoadedSite? loaded, ResultSet results, HashSet<OutputKind> chosen, ResultFolder folder)
    {
        var maps = loaded is not null && (results.Surfaces.Count > 0 || results.Layers.Any(layer => layer.Layer.Features.Any())) ? new ResultMaps(job, loaded.Site, results, chosen) : null;
        var tables = results.Tables.Where(table => table.Name is not null && chosen.Contains(OutputKinds.OfTable(table.Name)));
        List<Action> tasks = [.. maps?.Tasks(folder) ?? [], new ResultPages(job, loaded, results, maps?.Pictures ?? [], chosen).Task(folder),
            .. results.Files.Concat(tables.Select(table => (Name: table.Name!, Write: (Action<Stream>)table.Table.WriteCsv))).Select(file => (Action)(() => folder.Write(file.Name, file.Write)))];
        job.Workers.ForEach(tasks.Count, () => 0, (_, task) => tasks[task]());
        maps?.WriteProject(folder);
    }
}
