using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>What a run says in the terminal.</summary>
internal static class RunSummary
{
    /// <summary>The result's own lines stand among these.</summary>
    public static IEnumerable<Phrase> Of(Job job, Site site, RunResult result)
    {
        static Phrase Range(LevelRange? range) => range is (double lowest, double highest) ? new($"{lowest:F1} to {highest:F1} dB", $"{lowest:F1}～{highest:F1} dB") : new("no level", "値なし");

        var counts = result.Counts;
        var day = Range(result.Day);
        var night = Range(result.Night);
        var seconds = job.Seconds;
        var isShard = job.Settings.Shard is not null;
        var warnings = result.Notices.Count(notice => notice.Level == NoticeLevel.Warning);
        var assumed = result.Notices.Where(notice => notice.Level == NoticeLevel.Assumption).Select(notice => notice.Code).Distinct();
        yield return new($"Read      roads {counts["roads"]:N0} (with traffic {counts["roads_with_traffic"]:N0}), buildings {counts["buildings"]:N0}, unpaved areas {counts["ground"]:N0}, barriers {counts["barriers"]:N0}; warnings {warnings}",
            $"入力      道路 {counts["roads"]:N0}（交通量あり {counts["roads_with_traffic"]:N0}）、建物 {counts["buildings"]:N0}、非舗装面 {counts["ground"]:N0}、遮音壁 {counts["barriers"]:N0}、警告 {warnings} 件");
        yield return new($"Frame     {site.Frame}", $"座標系    {site.Frame}");
        yield return new($"Assumed   {string.Join(", ", assumed.DefaultIfEmpty("nothing"))}", $"前提      {string.Join("、", assumed.DefaultIfEmpty("なし"))}");
        if (!isShard)
        {
            yield return new($"Computed  grid cells {counts["grid_cells_with_level"]:N0}, receivers {counts["receivers"]:N0}, facade points {counts["facade_points"]:N0}", $"計算      メッシュ {counts["grid_cells_with_level"]:N0} セル、予測地点 {counts["receivers"]:N0}、壁面の予測点 {counts["facade_points"]:N0}");
            yield return new($"Levels    day {day.En}, night {night.En}{(result.IsEstimate ? " (estimates from assumed traffic)" : "")}", $"レベル    昼間 {day.Ja}、夜間 {night.Ja}{(result.IsEstimate ? "（標準的な交通量による推計値）" : "")}");
        }
        if (isShard || counts["tiles_reused"] > 0)
            yield return new($"Tiles     {counts["tiles_computed"]:N0} computed, {counts["tiles_reused"]:N0} reused", $"タイル    計算 {counts["tiles_computed"]:N0}、再利用 {counts["tiles_reused"]:N0}");
        foreach (var line in result.Lines)
            yield return line;
        yield return new($"Time      read {seconds[Stage.Read]:F1} s, compute {seconds[Stage.Compute]:F1} s, write {seconds[Stage.Write]:F1} s",
            $"時間      読込 {seconds[Stage.Read]:F1} 秒、計算 {seconds[Stage.Compute]:F1} 秒、出力 {seconds[Stage.Write]:F1} 秒");
        yield return new($"Wrote     {result.Files.Count} files in {Path.GetFullPath(result.Folder)}", $"出力      {Path.GetFullPath(result.Folder)}（{result.Files.Count} ファイル）");
    }

    public static IEnumerable<Phrase> OfFindings(Findings findings, Tally tally)
    {
        if (findings.Buildings.Count > 0)
        {
            var lead = RunReport.Lead(tally, findings.Standard);
            yield return new($"Verdict   {lead.En}", $"評価      {lead.Ja}");
        }
        foreach (var (name, other) in findings.Scenarios)
        {
            yield return findings.Buildings.Count == 0 ? new Phrase($"Scenario  {name}, in scenarios/{name}", $"シナリオ  {name}（scenarios/{name}）")
                : new($"Scenario  {name}: {other.Exceeding:N0} dwellings exceed it ({other.Exceeding - tally.Exceeding:+0;-0;±0})", $"シナリオ  {name}: 基準値超過 {other.Exceeding:N0} 戸（{other.Exceeding - tally.Exceeding:+0;-0;±0}）");
        }
        foreach (var period in Periods.Both)
        {
            if (findings.AgreementBy(period) is { } fit)
{
var (count, biasDb, spreadDb) = fit;
var when = Terms.Of(period);
var points = count == 1 ? "point" : "points";
var spread = spreadDb is null ? Phrase.Empty : new($", spread {spreadDb:F1} dB", $"、標準偏差 {spreadDb:F1} dB");
yield return new($"Measured  {when.Code}: computed less measured {biasDb:+0.0;-0.0;0.0} dB at {count} {points}{spread.En}", $"実測比較  {when.Words.Ja}: 計算値－実測値 {biasDb:+0.0;-0.0;0.0} dB（{count} 地点{spread.Ja}）");
            }
        }
    }
}
