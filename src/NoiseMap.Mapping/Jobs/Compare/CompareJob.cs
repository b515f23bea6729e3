using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>Takes a comparison from the folders of two runs to its results.</summary>
internal static class CompareJob
{
    public static JobKind Kind { get; } = new("compare", new("Show what a measure or a new road changes", "対策や新しい道路による変化を示す"))
    {
        RecordName = "compare.json",
        Examples =
        [
            new("compare out out/scenarios/wall --out change", new("A scenario against the base", "シナリオを現況と比べる")),
        ],
    };

    public static StudyResult Run(Job job, string beforeFolder, string afterFolder)
    {
        var before = new StoredRun(beforeFolder);
        var after = new StoredRun(afterFolder);
        RequireAlike(before, after);
        var changes = job.During(Stage.Read, () => new Changes(before, after));
        if (!changes.HaveAnythingInCommon)
            throw Refusal(before, after, new("they have no grid cell, receiver or building in common.", "共通のメッシュ・予測地点・建物がありません。"));

        WarnOfDifferences(before, after, job.Log);

        // A run's folder has a web map and a project of its own.
        var folder = job.Settings.Out;
        if (File.Exists(Path.Combine(folder, RunRecord.FileName)))
            folder = Path.Combine(folder, "comparison");
        using var delivery = new Delivery(job, folder);
        var results = new CompareResults(before, after, changes).Describe(folder);
        if (results.Web is null)
            job.Log.Add(NoticeKind.Warning("no_web_map", "There is no map.html, since the later run has no grid, receivers or GeoPackage to draw. Add geopackage to its --outputs.", "対策後の計算結果にメッシュ・予測地点・GeoPackage がないため、map.html は出力していません。その計算の --outputs に geopackage を加えてください。"));
        return delivery.Complete(results, RunRecord.Begin(job.Name));
    }

    private static void RequireAlike(StoredRun before, StoredRun after)
    {
        void Require(string key, string one, string other)
        {
            if (one != other)
                throw Refusal(before, after, new($"{key} is {Origin.Shorten(one, 20)} in one and {Origin.Shorten(other, 20)} in the other. Run both alike.", $"{key} が一方は {Origin.Shorten(one, 20)}、他方は {Origin.Shorten(other, 20)} です。同じ設定で計算し直してください。"));
        }

        Require("work_crs", before.Crs, after.Crs);
        var haveGrids = Changes.PeriodsOnGrids(before, after).Any();
        // The method comes first, since a difference there matters most.
        foreach (var row in SettingTable.Shared.OrderBy(row => row.Listed?.Topic != HelpTopic.Method).ThenBy(row => row.InComparison).ThenBy(row => row.Listed?.Rank))
        {
            if (row.InComparison == CompareRule.MustAgree || (row.InComparison == CompareRule.MustAgreeOnGrids && haveGrids))
                Require(row.Key, before.ValueOf(row), after.ValueOf(row));
        }
    }

    private static void WarnOfDifferences(StoredRun before, StoredRun after, NoticeLog log)
    {
        foreach (var row in SettingTable.Shared.Where(row => row.InComparison == CompareRule.Warn))
        {
            var key = row.Key;
            var one = before.ValueOf(row);
            var other = after.ValueOf(row);
            if (one != other)
                log.Add(NoticeKind.Warning("settings_differ", $"{key} is {one} before and {other} after, so a part of each difference is due to the method and not the measure. Run both alike.", $"{key} が対策前は {one}、対策後は {other} です。差の一部は対策ではなく計算方法によるものです。同じ設定で計算し直してください。"));
        }
    }

    private static InputException Refusal(StoredRun before, StoredRun after, Phrase why) =>
        new($"{before.Folder} and {after.Folder} cannot be compared: {why.En}", $"{before.Folder} と {after.Folder} は比較できません。{why.Ja}");
}
