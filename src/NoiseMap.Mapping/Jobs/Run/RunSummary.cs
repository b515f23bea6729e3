using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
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
        static Phrase Range(LevelRange? range) =>
            range switch
            {
                null => Messages.NoLevel,
                { HighestDb: < ShownLevel.QuietestDb } => ShownLevel.TooQuiet,
                { LowestDb: < ShownLevel.QuietestDb } known => Messages.RangeFromQuiet(
                    ShownLevel.TooQuiet,
                    known.HighestDb
                ),
                { } known => Messages.Range(known.LowestDb, known.HighestDb),
            };

        var counts = result.Counts;
        var day = Range(result.Day);
        var night = Range(result.Night);
        var seconds = job.Seconds;
        var isShard = job.Settings.Shard is not null;
        var warnings = result.Notices.Count(notice => notice.Level == NoticeLevel.Warning);
        var assumed = result
            .Notices.Where(notice => notice.Level == NoticeLevel.Assumption)
            .Select(notice => notice.Code)
            .Distinct();
        yield return Messages.ReadLine(
            counts["roads"],
            counts["roads_with_traffic"],
            counts["buildings"],
            counts["ground"],
            counts["barriers"],
            warnings
        );
        yield return Messages.FrameLine(site.Frame);
        yield return Messages.AssumedLine(assumed);
        if (!isShard)
        {
            yield return Messages.ComputedLine(
                counts["grid_cells_with_level"],
                counts["receivers"],
                counts["facade_points"]
            );
            yield return Messages.LevelsLine(day, night, result.IsEstimate);
        }
        if (isShard || counts["tiles_reused"] > 0)
            yield return Messages.TilesLine(counts["tiles_computed"], counts["tiles_reused"]);
        foreach (var line in result.Lines)
            yield return line;
        yield return Messages.TimeLine(seconds[Stage.Read], seconds[Stage.Compute], seconds[Stage.Write]);
        yield return Messages.WroteLine(result.Files.Count, Path.GetFullPath(result.Folder));
    }

    public static IEnumerable<Phrase> OfFindings(Findings findings, Tally tally)
    {
        var purpose = new PurposeAccount(findings.Site, findings.Scene);
        yield return Messages.PurposeLine(purpose.Name);
        foreach (var worth in purpose.Worths)
            yield return Messages.PremiseLine(worth);
        if (findings.Buildings.Count > 0)
        {
            var lead = RunReport.Lead(tally, findings.Standard);
            yield return Messages.VerdictLine(lead);
        }
        foreach (var (name, other) in findings.Scenarios)
        {
            yield return findings.Buildings.Count == 0
                ? Messages.ScenarioLine(name)
                : Messages.JudgedScenarioLine(name, other.Exceeding, other.Exceeding - tally.Exceeding);
        }
        foreach (var period in Periods.Both)
        {
            if (findings.AgreementBy(period) is { } fit)
            {
                var (count, biasDb, spreadDb) = fit;
                var spread = spreadDb is null ? Phrase.Empty : Messages.Spread(spreadDb);
                yield return Messages.MeasuredLine(Terms.Of(period), biasDb, count, spread);
            }
        }
    }
}
