using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>Takes a comparison from the folders of two runs to its results.</summary>
internal static class CompareJob
{
    public static JobKind Kind { get; } =
        new("compare", Messages.Description)
        {
            RecordName = "compare.json",
            Examples = [new("compare out out/scenarios/wall --out change", Messages.ExampleScenario)],
        };

    public static StudyResult Run(Job job, string beforeFolder, string afterFolder)
    {
        var before = new StoredRun(beforeFolder);
        var after = new StoredRun(afterFolder);
        RequireAlike(before, after);
        var changes = job.During(Stage.Read, () => new Changes(before, after));
        if (!changes.HaveAnythingInCommon)
            throw Refusal(before, after, Messages.NothingInCommon);

        WarnOfDifferences(before, after, job.Log);

        // A run's folder has a web map and a project of its own.
        var folder = job.Settings.Out;
        if (File.Exists(Path.Combine(folder, RunRecord.FileName)))
            folder = Path.Combine(folder, "comparison");
        using var delivery = new Delivery(job, folder);
        var results = new CompareResults(before, after, changes).Describe(folder);
        if (results.Web is null)
            job.Log.Add(Messages.NoWebMap);
        return delivery.Complete(results, RunRecord.Begin(job.Name));
    }

    private static void RequireAlike(StoredRun before, StoredRun after)
    {
        void Require(string key, string one, string other)
        {
            if (one != other)
                throw Refusal(
                    before,
                    after,
                    Messages.SettingDiffers(key, Origin.Shorten(one, 20), Origin.Shorten(other, 20))
                );
        }

        Require("work_crs", before.Crs, after.Crs);
        var haveGrids = Changes.PeriodsOnGrids(before, after).Any();
        // The method comes first, since a difference there matters most.
        foreach (
            var row in SettingTable
                .Shared.OrderBy(row => row.Listed?.Topic != HelpTopic.Method)
                .ThenBy(row => row.InComparison)
                .ThenBy(row => row.Listed?.Rank)
        )
        {
            var mustAgree =
                row.InComparison == CompareRule.MustAgree
                || (row.InComparison == CompareRule.MustAgreeOnGrids && haveGrids);
            if (mustAgree && !AreComparable(row, before, after))
                Require(row.Key, before.ValueOf(row), after.ValueOf(row));
        }
    }

    private static bool AreComparable(Setting row, StoredRun before, StoredRun after) =>
        row.ComparableValues.Count > 0
        && row.ComparableValues.Contains(before.ValueOf(row))
        && row.ComparableValues.Contains(after.ValueOf(row));

    private static void WarnOfDifferences(StoredRun before, StoredRun after, NoticeLog log)
    {
        foreach (
            var row in SettingTable.Shared.Where(row =>
                row.InComparison == CompareRule.Warn || AreComparable(row, before, after)
            )
        )
        {
            var key = row.Key;
            var one = before.ValueOf(row);
            var other = after.ValueOf(row);
            if (one != other)
                log.Add(Messages.SettingsDiffer(key, one, other));
        }
    }

    private static InputException Refusal(StoredRun before, StoredRun after, Phrase why) =>
        Messages.CannotBeCompared(before.Folder, after.Folder, why);
}
