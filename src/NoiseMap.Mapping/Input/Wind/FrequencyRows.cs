using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>One row of a frequency table. It has no classes where it gives no stability.</summary>
internal sealed record FrequencyRow(
    Origin Origin,
    WindPeriod Period,
    int Direction,
    double Percent,
    double SpeedMs,
    Stability[] Classes,
    string ClassName,
    double? HeightM
);

/// <summary>Reads the rows of a frequency table, each by itself.</summary>
internal sealed class FrequencyRows(Table table)
{
    /// <summary>
    /// Above any mean wind that has been measured at a station, and below the placeholders 99.9 and 999.
    /// </summary>
    public const double MostSpeedMs = 90;

    // 29 periods of 17 directions in 14 classes stay below this.
    private static readonly Limit RowCount = new(
        new("rows in a table of wind frequencies", "風向別出現頻度の表の行数"),
        10_000
    );

    private static readonly Dictionary<string, string[]> Names = new()
    {
        ["period"] = ["period", "hour", "season", "time", "期間", "時", "時刻", "時間", "時間帯", "季節", "区分"],
        ["direction"] = ["direction", "dir", "winddirection", "winddir", "directiondeg", "風向", "風向き", "方位"],
        ["frequency_pct"] =
        [
            "frequencypct",
            "frequency",
            "freq",
            "freqpct",
            "frequencypercent",
            "percent",
            "pct",
            "出現頻度",
            "頻度",
            "出現率",
            "観測頻度",
            "風向別出現頻度",
        ],
        ["speed_ms"] =
        [
            "speedms",
            "speed",
            "windspeed",
            "windspeedms",
            "meanspeed",
            "meanspeedms",
            "平均風速",
            "風速",
            "平均風速ms",
            "風速ms",
            "風向別平均風速",
        ],
        ["stability"] = ["stability", "stabilityclass", "安定度", "大気安定度"],
        ["height_m"] = ["heightm", "height", "風速の高さ", "観測高さ"],
    };

    private readonly ILookup<string?, int> columns = Enumerable
        .Range(0, table.Header.Length)
        .ToLookup(column => FieldOf(table.Header[column]));
    private readonly bool decimalComma = table.HasDecimalCommas();

    public static string? FieldOf(string column)
    {
        var key = WindWords.ColumnKey(column);
        return Names.FirstOrDefault(field => field.Value.Contains(key)).Key;
    }

    public List<FrequencyRow> Read()
    {
        RequireColumns();
        List<FrequencyRow> rows = [];
        var period = new WindPeriod();
        foreach (var row in table.Rows)
        {
            RowCount.Enforce(rows.Count + 1, table.OriginOf(row));
            // A printed table names each period once, and leaves the cells below it empty.
            if (Text(row, "period") is { Length: > 0 } named)
            {
                period = WindWords.Period(named)
                    ?? throw Invalid(
                        row,
                        "period",
                        new(
                            "an hour from 1 to 24, named by its end (1 is 00:00 to 01:00), or winter, spring, "
                                + "summer, autumn or annual",
                            "1～24 の時刻（終わりの時刻で表し、1 は 0～1 時）、または春・夏・秋・冬・通年"
                        )
                    );
            }
            rows.Add(Read(row, period));
        }
        if (rows.Count > 0)
            return rows;
        throw new InputException(
            new Origin(table.Name),
            "it has no rows of wind below its header.",
            "見出しの下に風のデータがありません。"
        );
    }

    private void RequireColumns()
    {
        var lacking = string.Join(
            ", ",
            ((string[])["direction", "frequency_pct", "speed_ms"]).Where(field => !columns.Contains(field))
        );
        var found = Origin.Shorten(string.Join(", ", table.Header), 200);
        if (lacking.Length > 0)
        {
            throw new InputException(
                new Origin(table.Name),
                $"it has no column {lacking}. A wind table has the columns period, direction, frequency_pct and "
                    + $"speed_ms, with one row for each period and direction; or give the Japan Meteorological "
                    + $"Agency's download of hourly wind (時別値, 風向・風速). Its columns are: {found}.",
                $"列 {lacking} がありません。period（時刻・季節）、direction（風向）、frequency_pct（出現頻度）、"
                    + $"speed_ms（平均風速）の列を持つ表か、気象庁の時別値（風向・風速）"
                    + $"のダウンロードファイルを指定してください。この表の列: {found}"
            );
        }
        if (columns.FirstOrDefault(field => field.Key is not (null or "period") && field.Count() > 1) is { } twice)
            throw new InputException(
                new Origin(table.Name),
                $"several columns give {twice.Key}. Keep one of them.",
                $"{twice.Key} に当たる列が複数あります。1 列だけにしてください。"
            );
        var speed = table.Header[columns["speed_ms"].First()];
        if (((string[])["km", "kt", "knot", "mph", "ノット"]).Any(Spellings.Key(speed).Contains))
            throw new InputException(
                new Origin(table.Name),
                $"the column \"{Origin.Shorten(speed)}\" is not in m/s. Convert its speeds.",
                $"列「{Origin.Shorten(speed)}」の単位が m/s ではありません。換算してください。"
            );
    }

    private FrequencyRow Read(TableRow row, WindPeriod period)
    {
        var direction = WindWords.Direction(Text(row, "direction"), decimalComma)
            ?? throw Invalid(
                row,
                "direction",
                new(
                    "one of the 16 points (N, NNE … or 0, 22.5 … degrees), or calm",
                    "16 方位（N、NNE…、北、北北東…、または 0、22.5… 度）か静穏"
                )
            );
        var percent = Number(row, "frequency_pct", Unit.Percent, 0, 101) ?? 0;
        var speedMs = direction == WindWords.Calm ? 0 : Number(row, "speed_ms", WindWords.Speed, 0, MostSpeedMs) ?? 0;
        if (direction != WindWords.Calm && percent > 0 && speedMs == 0)
        {
            throw new InputException(
                table.OriginOf(row),
                $"this wind blows {percent} % of the time, but speed_ms is 0 or empty. "
                    + $"Give its mean speed, or add its frequency to calm.",
                $"出現頻度が {percent} % ですが、speed_ms が 0 または空欄です。平均風速を入力するか、頻度を静穏（calm）に加えてください。"
            );
        }
        var text = Text(row, "stability");
        var classes = NumberText.MeansNothing(text)
            ? []
            : WindWords.Classes(text)
                ?? throw Invalid(
                    row,
                    "stability",
                    new("a class from A to G, or one between two such as A-B", "A～G、または A-B のような中間の階級")
                );
        return new FrequencyRow(
            table.OriginOf(row),
            period,
            direction,
            percent,
            speedMs,
            classes,
            classes is [] ? "" : Spellings.Key(text),
            Number(row, "height_m", Unit.Metres, 1, WindOptions.MostHeightM)
        );
    }

    // Hours and seasons may each have a column of their own.
    private string Text(TableRow row, string field) =>
        string.Join(
            ' ',
            columns[field].Select(column => WindWords.TextOf(row.CellAt(column))).Where(text => text.Length > 0)
        );

    private double? Number(TableRow row, string field, Unit unit, double least, double most)
    {
        var text = Text(row, field);
        if (NumberText.MeansNothing(text))
            return null;
        if (
            NumberText.Parse(text, unit, decimalComma && text.Contains(',', StringComparison.Ordinal)) is { } number
            && number >= least
            && number <= most
        )
            return number;
        throw Invalid(
            row,
            field,
            new($"a number from {least} to {most} {unit.Symbol}", $"{least}～{most} {unit.Symbol} の数値")
        );
    }

    private InputException Invalid(TableRow row, string field, Phrase wanted) =>
        new(
            table.OriginOf(row),
            $"{field} is \"{Origin.Shorten(Text(row, field))}\", but must be {wanted.En}.",
            $"{field} の「{Origin.Shorten(Text(row, field))}」は使えません。{wanted.Ja}を入力してください。"
        );
}
