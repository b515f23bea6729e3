using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli;

/// <summary>Says which of a result's many files to open, and what a first run may have left out.</summary>
internal static class NextSteps
{
    private static readonly (string File, Phrase Use)[] Entrances =
    [
        ("map.html", new("the map, in a browser", "地図（ブラウザ）")),
        ("noisemap.qgs", new("in QGIS", "QGIS プロジェクト")),
        ("compare.qgs", new("in QGIS", "QGIS プロジェクト")),
        ("report.html", new("the report", "報告書")),
    ];

    public static IEnumerable<Phrase> ToOpen(StudyResult result)
    {
        var heading = new Phrase("Open      ", "開く      ");
        var present = Entrances.Where(entrance => result.Files.Contains(entrance.File));
        foreach (var (i, (file, use)) in present.Index())
        {
            var lead = i == 0 ? heading : Phrase.Verbatim(new string(' ', heading.En.Length));
            var path = Path.Combine(result.Folder, file);
            yield return new($"{lead.En}{path}  {use.En}", $"{lead.Ja}{path}  {use.Ja}");
        }
    }

    public static IEnumerable<Phrase> OfRun(StudySettings settings, RunResult result)
    {
        if (
            settings.Buildings.Count == 0
            && settings.Roads.FirstOrDefault(path => Path.GetExtension(path).ToLowerInvariant() is ".osm" or ".pbf")
                is { } extract
        )
            return ToOpen(result)
                .Append(
                    new(
                        $"Hint      No buildings screen the roads. To use the extract's, add --buildings {extract}",
                        $"ヒント    建物による遮蔽を計算していません。同じファイルの建物を使うには --buildings {extract} を追加してください。"
                    )
                );
        return ToOpen(result);
    }
}
