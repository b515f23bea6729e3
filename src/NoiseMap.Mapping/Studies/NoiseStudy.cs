using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Jobs.Run.Shards;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Studies;

/// <summary>Road noise from files to files.</summary>
public static class NoiseStudy
{
    private static readonly NoticeKind NotInShards = NoticeKind.Warning("tiles_not_in_shards",
        "Some tiles were in no shard as this run needs them, and were computed by the merge. The results are whole.", "どの分割にも含まれていないタイルがあったため、結合時に計算しました。結果に欠けはありません。");

    /// <summary>
    /// Runs the base, and each scenario into a folder of its own under "scenarios". Whatever goes wrong, earlier results stay whole.
    /// Progress is reported from any thread.
    /// </summary>
    /// <exception cref="InputException">A file or a setting cannot be used.</exception>
    public static RunResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        var job = new Job("run", settings, progress, cancellation);
        WarmUp.Start(job);
        return settings.Shard is null ? Run(job, () => new TileStore(job.Settings.Out, settings.Resume)).Result : ShardRun.Run(settings, job);
    }

    /// <summary><paramref name="openStore"/> is called once the folder is ours.</summary>
    internal static (RunResult Result, Tally Tally) Run(Job job, Func<TileStore> openStore, bool isMerge = false, ResultFolder? baseFolder = null)
    {
        var loaded = job.LoadWithTraffic();
        var (area, outputs) = (new MappedArea(job.Settings, loaded), new NoiseOutputs(job, loaded));
        var grid = Survey.GridOf(job.Settings, loaded, area);
        // Every scenario's input is read before anything is computed, so that a mistake in one leaves no results of mixed ages.
        foreach (var scenario in job.Settings.Scenarios)
            job.Of(scenario).LoadWithTraffic();

        using var ownFolder = baseFolder is null ? new ResultFolder(job.Settings.Out) : null;
        var folder = ownFolder ?? baseFolder!.Companion(job.Settings.Out);
        OutFolder.Protect(folder, job);
        folder.RequireFree(outputs.Names);
        // A scenario borrows the base's store, and so reuses the tiles that it leaves unchanged.
        var store = openStore();
        using var ownStore = baseFolder is null ? store : null;
        var (tiles, findings) = job.During(Stage.Compute, () => new Survey(job, loaded.Site, area, grid) is var survey ? (survey.Solve(store), survey.Judge()) : default);
        if (isMerge && tiles.Computed > 0)
            job.Log.Add(NotInShards);
        findings = findings with { Scenarios = [.. job.Settings.Scenarios.Select(scenario => (scenario.Name, Run(job.Of(scenario), () => store, isMerge, folder).Tally))] };
        var outcome = Write(job, loaded, findings, tiles, outputs, folder);
        ownStore?.Complete();
        return outcome;
    }

    private static (RunResult Result, Tally Tally) Write(Job job, LoadedSite loaded, Findings findings, TileCounts tiles, NoiseOutputs outputs, ResultFolder folder)
    {
        var (settings, site, record) = (job.Settings, loaded.Site, RunRecord.Begin(job, loaded));
        job.During(Stage.Write, () => outputs.Write(folder, findings));
        var tally = Tally.Of(findings.Dwellings);
        var (day, night, counts) = (RangeOf(findings, Period.Day), RangeOf(findings, Period.Night), Count(findings, tally, tiles));
        static JsonObject? Range(LevelRange? range) => range is var (lowest, highest) ? new() { ["min"] = Round(lowest, 2), ["max"] = Round(highest, 2) } : null;
        (record["estimate"], record["counts"], record["levels"]) = (site.IsEstimate, RunRecord.Map(counts), new JsonObject { ["laeq_day"] = Range(day), ["laeq_night"] = Range(night) });
        record["measurements"] = RunRecord.Map(Periods.Both.Select(period => (period.Key(), findings.AgreementBy(period) is var (count, biasDb, spreadDb)
            ? (JsonNode?)new JsonObject { ["count"] = count, ["bias_db"] = Round(biasDb, 2), ["spread_db"] = spreadDb is { } db ? Round(db, 2) : null } : null)));
        record["scenarios"] = RunRecord.List(settings.Scenarios.Select(scenario => (JsonNode?)scenario.Name));
        return (new RunResult(job, folder, RunRecord.Commit(record, folder, job), site, Wording(findings, tally)) { Day = day, Night = night, Counts = counts }, tally);
    }

    private static LevelRange? RangeOf(Findings findings, Period period) => (findings.OnGrids[period], findings.AtPoints[period]) is var (cells, points)
        && new LevelRange(Min(cells.LowestDb, points.LowestDb), Max(cells.HighestDb, points.HighestDb)) is var range && range.LowestDb <= range.HighestDb ? range : null;

    private static Dictionary<string, long> Count(Findings findings, Tally tally, TileCounts tiles) =>
        new(RunRecord.Counts(findings.Site).Concat(Enum.GetValues<Verdict>().Where(_ => findings.Buildings.Count > 0).Select(verdict => KeyValuePair.Create("dwellings_" + Terms.Of(verdict).Code, (long)tally[verdict]))))
        {
            ["grid_cells"] = findings.Grids.Sum(grid => (long)grid.Day.Grid.Columns * grid.Day.Grid.Rows),
            ["grid_cells_with_level"] = findings.OnGrids.Count,
            ["facade_points"] = findings.Buildings.Sum(building => (long)building.PointCount),
            ["dwellings_assessed"] = tally.Total,
            ["tiles_computed"] = tiles.Computed,
            ["tiles_reused"] = tiles.Reused,
        };

    private static IEnumerable<Phrase> Wording(Findings findings, Tally tally)
    {
        if (findings.Buildings.Count > 0 && RunReport.Lead(tally, findings.Standard) is var lead)
            yield return new($"Verdict   {lead.En}", $"評価      {lead.Ja}");
        foreach (var (name, other) in findings.Scenarios)
        {
            yield return findings.Buildings.Count == 0 ? new Phrase($"Scenario  {name}, in scenarios/{name}", $"シナリオ  {name}（scenarios/{name}）")
                : new($"Scenario  {name}: {other.Exceeding:N0} dwellings exceed it ({other.Exceeding - tally.Exceeding:+0;-0;±0})", $"シナリオ  {name}: 基準値超過 {other.Exceeding:N0} 戸（{other.Exceeding - tally.Exceeding:+0;-0;±0}）");
        }
        foreach (var period in Periods.Both)
        {
            if (findings.AgreementBy(period) is var (count, biasDb, spreadDb))
            {
                yield return new($"Measured  {period.Key()}: computed less measured {biasDb:+0.0;-0.0;0.0} dB at {count} point{(count == 1 ? "" : "s")}{(spreadDb is null ? "" : InvariantText.Of($", spread {spreadDb:F1} dB"))}",
                    $"実測比較  {(period == Period.Day ? "昼間" : "夜間")}: 計算値－実測値 {biasDb:+0.0;-0.0;0.0} dB（{count} 地点{(spreadDb is null ? "" : InvariantText.Of($"、標準偏差 {spreadDb:F1} dB"))}）");
            }
        }
    }
}
