using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>What a report rests on: its inputs, settings, notices and evidence grades.</summary>
internal static class ReportBasis
{
    private static readonly Phrase[] Grades = [Messages.GradeA, Messages.GradeB, Messages.GradeC, Messages.GradeD];

    public static ResultTable[] Tables(
        Job job,
        LoadedSite? loaded,
        IEnumerable<(Phrase Name, EvidenceGrade Grade)> grades
    )
    {
        static Coded Words(Phrase phrase) => new(phrase.En, phrase);
        var inputs = loaded is null ? [] : Inputs(job, loaded).ToList();
        var changed = job
            .Kind.Settings.Where(setting => IsListed(setting, job))
            .Select(setting => (setting, Value: Shown(setting, job.Settings)));
        return
        [
            ResultTable.Of(
                Messages.Inputs,
                inputs,
                new("layer", "Layer", "レイヤ", row => Words(row.Layer)),
                new("file", "File", "ファイル", row => Path.GetFileName(row.File)),
                new("format", "Format", "形式", row => row.Format),
                new("crs", "Coordinate system", "座標系", row => row.Crs),
                new("count", "Features", "件数", row => row.Count)
            ),
            .. loaded is null || !job.Kind.Heeds("traffic") ? [] : TrafficSources.Tables(loaded.Site),
            ResultTable.Of(
                Messages.Settings,
                changed,
                new("key", "Key", "設定", row => row.setting.Key),
                new("value", "Value", "値", row => row.Value),
                new("meaning", "Meaning (default)", "内容（既定値）", row => Words(row.setting.Help))
            ),
            ResultTable.Of(
                Messages.AssumptionsAndWarnings,
                job.Log.All,
                new("level", "Kind", "種別", notice =>
                    Words(notice.Level == NoticeLevel.Warning ? Messages.Warning : Messages.Assumption)
                ),
                new("text", "Notice", "内容", notice => Words(notice.Kind.Text)),
                new("count", "Times", "件数", notice => notice.Places.Count == 0 ? null : notice.Count)
            ),
            ResultTable.Of(
                Messages.EvidenceForMethod,
                grades,
                new("part", "Part", "項目", part => Words(part.Name)),
                new("grade", "Grade", "根拠の区分", part => Words(Grades[(int)part.Grade]))
            ),
        ];
    }

    private static string Shown(Setting setting, StudySettings settings) =>
        setting.ValueIn(settings) switch
        {
            System.Text.Json.Nodes.JsonArray items => string.Join(", ", items),
            System.Text.Json.Nodes.JsonObject pairs => string.Join(
                ", ",
                pairs.Select(pair => $"{pair.Key}={pair.Value}")
            ),
            var single => single?.ToString() ?? "",
        };

    private static bool IsListed(Setting setting, Job job)
    {
        if (!setting.IsReported || setting.ValueName is "FILE" or "DIR")
            return false;
        var isChanged = Shown(setting, job.Settings) != Shown(setting, new StudySettings());
        return isChanged || setting.AlwaysReportedBy.Contains(job.Kind.Name);
    }

    private static IEnumerable<(Phrase Layer, string File, string Format, string Crs, int? Count)> Inputs(
        Job job,
        LoadedSite loaded
    )
    {
        foreach (var file in loaded.Files)
            yield return (file.Schema.Title, file.Source.Name, file.Source.Format, file.Crs.Code, file.FeatureCount);
        foreach (var table in loaded.TrafficTables)
            yield return (Messages.Traffic, table.Source.Name, table.Source.Format, "", table.RowCount);
        foreach (var file in loaded.TerrainFiles)
            yield return (Messages.Terrain, file.Name, file.Format, file.Crs.Code, null);
        foreach (var file in job.Wind?.Files ?? [])
            yield return (Messages.WindOfKind(file.Kind), file.Name, file.Format, "", file.RowCount);
    }
}
