using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>
/// Where one station's wind stands in the Japan Meteorological Agency's download; −1 is no column. The stations are
/// named above the header. All five columns of a wind are headed 風速(m/s), and up to two rows below tell them apart as
/// 風向, 品質情報 and 均質番号.
/// </summary>
internal sealed record JmaColumns(
    string Station,
    int Speed,
    int SpeedQuality,
    int Direction,
    int DirectionQuality,
    int Homogeneity
)
{
    private const string Quality = "品質情報";

    private static readonly string[][] TimeLayouts =
    [
        ["年月日時"],
        ["日時"],
        ["年", "月", "日", "時"],
        ["年月日", "時"],
        ["年月日", "時刻"],
        ["日付", "時"],
        ["日付", "時刻"],
    ];

    public static bool Knows(string column)
    {
        var key = WindWords.ColumnKey(column);
        return (key is "風速" or "年月" || TimeLayouts.Any(layout => layout.Contains(key)));
    }

    /// <summary>Whether the table is a series in time, be it of hours or not.</summary>
    public static bool IsDated(Table table) =>
        KeysOf(table).Any(key => key is "年月日時" or "日時" or "年月日" or "年月" or "日付" or "日");

    /// <summary>The columns that together give the date and the hour.</summary>
    public static int[] TimeIn(Table table)
    {
        var keys = KeysOf(table);
        return TimeLayouts
            .Select(layout => Array.ConvertAll(layout, name => Array.IndexOf(keys, name)))
            .FirstOrDefault(columns => !columns.Contains(-1))
            ?? throw new InputException(
                new Origin(table.Name),
                "it has dates but no hours. Download the hourly values (時別値) of 風向・風速.",
                "時刻の列がありません。「時別値」の「風向・風速」をダウンロードしてください。"
            );
    }

    public static JmaColumns In(Table table, IReadOnlyList<string> stations, string? wantedStation)
    {
        var time = TimeIn(table)[0];
        var below = table.Rows.Take(3).TakeWhile(row => WindWords.TextOf(row.CellAt(time)).Length == 0).ToList();
        bool Says(int column, string word) =>
            column < table.Header.Length
            && (
                table.Header[column].Contains(word, StringComparison.Ordinal)
                || below.Exists(row => WindWords.TextOf(row.CellAt(column)) == word)
            );
        int QualityOf(int column) => Says(column + 1, Quality) ? column + 1 : -1;

        List<JmaColumns> found = [];
        foreach (
            var wind in Enumerable
                .Range(0, table.Header.Length)
                .Where(column => WindWords.ColumnKey(table.Header[column]) is "風速" or "風向")
                .GroupBy(column => stations.ElementAtOrDefault(column) ?? "")
        )
        {
            var values = wind.Where(column => !Says(column, Quality) && !Says(column, "均質番号"))
                .ToLookup(column => Says(column, "風向"));
            // Two stations may bear one name.
            found.AddRange(
                values[false]
                    .Zip(values[true], (speed, direction) =>
                        new JmaColumns(
                            wind.Key,
                            speed,
                            QualityOf(speed),
                            direction,
                            QualityOf(direction),
                            wind.FirstOrDefault(column => column > direction && Says(column, "均質番号"), -1)
                        )
                    )
            );
        }
        if (found.Count == 0)
        {
            throw new InputException(
                new Origin(table.Name),
                "it has no hourly wind speed and direction. Download the hourly values (時別値) with the "
                    + "element 風向・風速, and keep all the header's rows.",
                "時別の風向・風速の列がありません。「時別値」で「風向・風速」を選んでダウンロードし、見出しの行は削除しないでください。"
            );
        }
        var names = Origin.Shorten(string.Join(", ", found.Select(columns => columns.Station)), 200);
        if (
            found.FindAll(columns =>
                wantedStation is null || Spellings.Key(columns.Station) == Spellings.Key(wantedStation)
            )
            is [var only]
        )
            return only;
        throw new InputException(
            new Origin(table.Name),
            $"it is not clear which station is meant. Its stations are: {names}. "
                + $"Name one after a CSV file, as in \"data.csv#{Origin.Shorten(found[0].Station)}\", or delete the "
                + $"others' columns.",
            $"使う観測地点を特定できません。地点: {names}。CSV では「data.csv#{Origin.Shorten(found[0].Station)}」の形で指定するか、他の地点の列を削除してください。"
        );
    }

    // In some downloads the dates have no heading.
    private static string[] KeysOf(Table table) =>
        Array.ConvertAll(table.Header, WindWords.ColumnKey) switch
        {
            ["", .. var rest]
                when rest.Contains("風速") && !rest.Any(key => TimeLayouts.Any(layout => layout.Contains(key))) =>
            [
                "年月日時",
                .. rest,
            ],
            var keys => keys,
        };
}
