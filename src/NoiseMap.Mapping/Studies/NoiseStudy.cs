using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Output.Reports;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Studies;

/// <summary>Road noise from files to files.</summary>
public static class NoiseStudy
{
    /// <summary>
    /// Runs the base, and each scenario into a folder of its own under "scenarios". Whatever goes wrong, earlier results stay whole.
    /// Progress is reported from any thread.
    /// </summary>
    /// <exception cref="InputException">A file or a setting cannot be used.</exception>
    public static RunResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default) =>
        Run(new Job(settings, progress, cancellation), progress).Result;

    private static (RunResult Result, Tally Tally) Run(Job job, IProgress<StudyProgress>? progress)
    {
        var (settings, loaded) = (job.Settings, job.LoadWithTraffic());
        var (site, area, outputs) = (loaded.Site, new MappedArea(settings, loaded), new NoiseOutputs(job, loaded));
        if (settings.CellM == 0 && !settings.Facades && site.Receivers.Count + site.Sections.Count == 0)
            throw new InputException("There is nothing to compute. Give a --grid above 0, --facades, or --receivers with some points.", "計算する対象がありません。--grid に正の値を指定するか、--facades または --receivers を指定してください。");
        var grid = settings.CellM > 0 ? area.ToGrid(settings.CellM, settings.HeightsM.Count) : null;
        var record = job.During(Stage.Read, () => RunRecord.Begin(settings, loaded));
        // Every scenario's input is read before anything is computed, so that a mistake in one leaves no results of mixed ages.
        Job JobOf(string name) => new(settings with { Scenario = name, Out = Path.Combine(settings.Out, "scenarios", name) }, progress, job.Workers.Cancellation) { Corrections = job.Corrections };
        foreach (var scenario in settings.Scenarios)
            JobOf(scenario.Name).LoadWithTraffic();
        using var folder = new ResultFolder(settings.Out);
        folder.RequireFree(outputs.Names);

        var findings = job.During(Stage.Compute, () => Survey.Compute(job, site, area, grid));
        if (outputs.NeedsPremises)
            findings = findings with { Premises = job.During(Stage.Compute, () => Survey.UnderOtherPremises(job, findings)) };
        findings = findings with { Scenarios = [.. settings.Scenarios.Select(scenario => (scenario.Name, Run(JobOf(scenario.Name), progress).Tally))] };
        var files = job.During(Stage.Write, () => outputs.Write(folder, findings));
        var tally = Tally.Of(findings.Dwellings);
        var result = new RunResult
        {
            Folder = settings.Out,
            Files = [.. files, RunRecord.FileName],
            Crs = site.Frame.Code,
            FrameName = site.Frame.ToString(),
            IsEstimate = site.Roads.Any(road => road.TrafficIsAssumed),
            Day = RangeOf(findings.AllDb(Period.Day)),
            Night = RangeOf(findings.AllDb(Period.Night)),
            Counts = Count(findings, tally),
            Notices = job.Log.All,
            Seconds = job.Seconds,
            Findings = [.. Wording(findings, tally)],
        };
        RunRecord.Describe(record, result);
        record["measurements"] = RunRecord.Map(Periods.Both.Select(period => (period.Key(), findings.AgreementBy(period) is var (count, biasDb, spreadDb)
            ? (JsonNode?)new JsonObject { ["count"] = count, ["bias_db"] = Round(biasDb, 2), ["spread_db"] = spreadDb is { } db ? Round(db, 2) : null } : null)));
        record["scenarios"] = RunRecord.List(settings.Scenarios.Select(scenario => (JsonNode?)scenario.Name));
        result.Json = RunRecord.Commit(record, folder, job);
        return (result, tally);
    }

    private static LevelRange? RangeOf(IEnumerable<double> levelsDb) =>
        levelsDb.Aggregate((LevelRange?)null, (range, db) => new LevelRange(Min(range?.LowestDb ?? db, db), Max(range?.HighestDb ?? db, db)));

    private static Dictionary<string, long> Count(Findings findings, Tally tally) =>
        new(RunRecord.Counts(findings.Site).Concat(Enum.GetValues<Verdict>().Where(_ => findings.Buildings.Count > 0).Select(verdict => KeyValuePair.Create("dwellings_" + Terms.Of(verdict).Code, (long)tally[verdict]))))
        {
            ["grid_cells"] = findings.Grids.Sum(grid => (long)grid.Day.Grid.Columns * grid.Day.Grid.Rows),
            ["grid_cells_with_level"] = findings.Grids.Sum(grid => Max(grid.Day.Values.LongCount(), grid.Night.Values.LongCount())),
            ["facade_points"] = findings.Buildings.Sum(building => (long)building.Points.Length),
            ["dwellings_assessed"] = tally.Total,
        };

    private static IEnumerable<Phrase> Wording(Findings findings, Tally tally)
    {
        if (findings.Buildings.Count > 0 && Report.Lead(tally, findings.Standard) is var lead)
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
                yield return new($"Measured  {period.Key()}: computed less measured {biasDb:+0.0;-0.0} dB at {count} points{(spreadDb is null ? "" : InvariantText.Of($", spread {spreadDb:F1} dB"))}",
                    $"実測比較  {(period == Period.Day ? "昼間" : "夜間")}: 計算値－実測値 {biasDb:+0.0;-0.0} dB（{count} 地点{(spreadDb is null ? "" : InvariantText.Of($"、標準偏差 {spreadDb:F1} dB"))}）");
            }
        }
    }
}
