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
    private static readonly Phrase[] Grades =
    [
        new("A: printed in a publication or a legal table", "A: 刊行物または法令の表で確認"), new("B: seen only second-hand", "B: 二次資料のみで確認"),
        new("C: model-recalled, not checked against print", "C: 言語モデルの記憶によるもので、原典は未確認"), new("D: NoiseMap's own convention", "D: NoiseMap 独自の取り決め"),
    ];

    public static ResultTable[] Tables(Job job, LoadedSite? loaded, IEnumerable<(Phrase Name, EvidenceGrade Grade)> grades)
    {
        static Coded Words(Phrase phrase) => new(phrase.En, phrase);
        var inputs = loaded is null ? [] : loaded.Files.Select(file => (Layer: file.Schema.Title, File: file.Source.Name, file.Source.Format, Crs: file.Crs.Code, Count: (int?)file.FeatureCount))
            .Concat(loaded.TrafficTables.Select(table => (new Phrase("traffic", "交通量"), table.Source.Name, table.Source.Format, "", (int?)table.RowCount)))
            .Concat(loaded.TerrainFiles.Select(file => (new Phrase("terrain", "地形"), file.Name, file.Format, file.Crs.Code, (int?)null)))
            .Concat((job.Wind?.Files ?? []).Select(file => (new Phrase($"wind ({file.Kind.En})", $"風（{file.Kind.Ja}）"), file.Name, file.Format, "", (int?)file.RowCount))).ToList();
        var changed = job.Kind.Settings.Where(setting => IsListed(setting, job)).Select(setting => (setting, Value: Shown(setting, job.Settings)));
        return
        [
            ResultTable.Of(new("Inputs", "入力データ"), inputs, new("layer", "Layer", "レイヤ", row => Words(row.Item1)), new("file", "File", "ファイル", row => Path.GetFileName(row.Item2)),
                new("format", "Format", "形式", row => row.Item3), new("crs", "Coordinate system", "座標系", row => row.Item4), new("count", "Features", "件数", row => row.Item5)),
            ResultTable.Of(new("Settings", "計算条件"), changed, new("key", "Key", "設定", row => row.setting.Key), new("value", "Value", "値", row => row.Value), new("meaning", "Meaning (default)", "内容（既定値）", row => Words(row.setting.Help))),
            ResultTable.Of(new("Assumptions and warnings", "前提条件と警告"), job.Log.All,
                new("level", "Kind", "種別", notice => Words(notice.Level == NoticeLevel.Warning ? new("Warning", "警告") : new("Assumption", "前提条件"))),
                new("text", "Notice", "内容", notice => Words(notice.Kind.Text)), new("count", "Times", "件数", notice => notice.Places.Count == 0 ? null : notice.Count)),
            ResultTable.Of(new("Evidence for the method", "予測手法の根拠"), grades, new("part", "Part", "項目", part => Words(part.Name)), new("grade", "Grade", "根拠の区分", part => Words(Grades[(int)part.Grade]))),
        ];
    }

    private static string Shown(Setting setting, StudySettings settings) => setting.ValueIn(settings) switch
    {
        System.Text.Json.Nodes.JsonArray items => string.Join(", ", items),
        System.Text.Json.Nodes.JsonObject pairs => string.Join(", ", pairs.Select(pair => $"{pair.Key}={pair.Value}")),
        var single => single?.ToString() ?? "",
    };

    private static bool IsListed(Setting setting, Job job)
    {
        if (!setting.IsReported || setting.ValueName is "FILE" or "DIR")
            return false;
        var isChanged = Shown(setting, job.Settings) != Shown(setting, new StudySettings());
        return isChanged || setting.AlwaysReportedBy.Contains(job.Kind.Name);
    }
}
