using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>Says why a word of --outputs yields no file.</summary>
internal static class UnwrittenOutputs
{
    public static void Note(Job job, IEnumerable<PlannedFile> planned)
    {
        var written = planned.Select(file => file.Kind).ToHashSet();
        foreach (var word in job.Settings.Outputs.Distinct())
        {
            var kinds = OutputKinds.Named(word);
            if (kinds.Length == 0 || kinds.Any(kind => written.Contains(kind)))
                continue;
            var why = Phrase.Sentences([.. kinds.Select(kind => Reason(kind, job.Kind)).Distinct()]);
            var name = Origin.Shorten(word);
            job.Log.Add(NoticeKind.Warning("output_not_written", $"--outputs {name} yields no file. {why.En}", $"--outputs {name} に当たるファイルは出力されません。{why.Ja}"));
        }
    }

    private static Phrase Reason(OutputKind kind, JobKind job) => kind switch
    {
        OutputKind.Rasters or OutputKind.Contours or OutputKind.Isolines or OutputKind.Picture when job.Heeds("grid") =>
            new("No grid was computed: give --grid a cell size.", "メッシュを計算していません。--grid でメッシュ幅を指定してください。"),
        OutputKind.Receivers => new("There is no table of receivers, which needs --receivers.", "予測地点の表がありません（--receivers が必要です）。"),
        OutputKind.Buildings or OutputKind.Facades or OutputKind.Summary =>
            new("Only run with --facades judges buildings.", "建物の評価は、--facades を付けた run でのみ行います。"),
        OutputKind.Sections => new("Only run with --sections has a table of sections.", "予測断面の表は、--sections を付けた run でのみ出力します。"),
        OutputKind.Workbook when job.Heeds("sections") => new("A workbook needs --facades or --sections.", "ワークブックには --facades または --sections が必要です。"),
        OutputKind.Layers when job.Heeds("sections") =>
            new("For the GeoJSON of judged buildings or facade points, name buildings or facades. Receivers are in geopackage.", "建物や壁面の予測点の GeoJSON には buildings または facades を指定してください。予測地点は geopackage に含まれます。"),
        OutputKind.Styles => new("Styles come with their layers: add geopackage, rasters or contours.", "スタイルはレイヤとともに出力します。geopackage、rasters、contours のいずれかを加えてください。"),
        _ => new($"These results of {job.Name} have nothing of that kind.", $"今回の {job.Name} の結果には、その種類のものがありません。"),
    };
}
