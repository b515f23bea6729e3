using System.Text.RegularExpressions;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>
/// The wind of the hour that begins at <see cref="Start"/>, which is observed at its end. Null is missing.
/// </summary>
internal sealed record Observation(Origin Origin, DateTime Start, (int Direction, double SpeedMs)? Wind);

/// <summary>Reads the hours of the Japan Meteorological Agency's download.</summary>
internal static partial class JmaRows
{
    private static readonly Limit RowCount = new(
        new("hours of wind in one file", "1 ファイルの風の観測時間数"),
        1_000_000
    );

    public static List<Observation> Read(Table table, JmaColumns columns, NoticeLog log)
    {
        var time = JmaColumns.TimeIn(table);
        List<Observation> hours = [];
        string? homogeneity = null;
        foreach (var row in table.Rows)
        {
            var origin = table.OriginOf(row);
            var first = WindWords.TextOf(row.CellAt(time[0]));
            // The header's lower rows, and its upper ones where downloads were pasted one below another.
            if (
                (first.Length == 0 && NumberText.Parse(WindWords.TextOf(row.CellAt(columns.Speed)), Unit.None) is null)
                || first.StartsWith("ダウンロード", StringComparison.Ordinal)
                || JmaColumns.Knows(first)
            )
                continue;
            RowCount.Enforce(hours.Count + 1, origin);
            var wind = WindOf(row, columns, origin);
            hours.Add(
                new Observation(
                    origin,
                    EndOf(string.Join(' ', time.Select(column => WindWords.TextOf(row.CellAt(column)))), origin)
                        .AddHours(-1),
                    wind
                )
            );
            if (wind is not null && WindWords.TextOf(row.CellAt(columns.Homogeneity)) is { Length: > 0 } number)
            {
                if (number != (homogeneity ?? number))
                    log.Add(WindNotices.StationChanged, origin);
                homogeneity = number;
            }
        }
        if (hours.Count > 0)
            return hours;
        throw new InputException(
            new Origin(table.Name),
            "it has no hours of wind below its header.",
            "見出しの下に風の観測値がありません。"
        );
    }

    private static (int, double)? WindOf(TableRow row, JmaColumns columns, Origin origin)
    {
        if (
            Sound(row, columns.Speed, columns.SpeedQuality) is not { } speed
            || Sound(row, columns.Direction, columns.DirectionQuality) is not { } direction
        )
            return null;
        // Numbers are not taken: 0 is north in degrees, but calm in the agency's codes.
        var point = (direction.Any(char.IsAsciiDigit) ? null : WindWords.Direction(direction))
            ?? throw new InputException(
                origin,
                $"the wind direction is \"{Origin.Shorten(direction)}\", but must be one of the 16 points by "
                    + $"name, or 静穏. Empty the cell if it is missing.",
                $"風向「{Origin.Shorten(direction)}」は使えません。16 方位の名前か静穏を入力し、欠測は空欄にしてください。"
            );
        if (NumberText.Parse(speed, WindWords.Speed) is >= 0 and <= FrequencyRows.MostSpeedMs and { } speedMs)
            return (point, speedMs);
        throw new InputException(
            origin,
            $"the wind speed is \"{Origin.Shorten(speed)}\", but must be from 0 to {FrequencyRows.MostSpeedMs} "
                + $"m/s. Empty the cell if it is missing.",
            $"風速「{Origin.Shorten(speed)}」は使えません。0～{FrequencyRows.MostSpeedMs} m/s の数値を入力し、欠測は空欄にしてください。"
        );
    }

    // Normal (8) and nearly normal values (5, or ")") count. Insufficient (4, "]"), doubtful (2, "#"), missing (1, "×")
    // and unobserved ones (0, "///") do not.
    private static string? Sound(TableRow row, int column, int qualityColumn)
    {
        var text = WindWords.TextOf(row.CellAt(column)).TrimEnd(')', ' ');
        var isUnsound =
            NumberText.MeansNothing(text)
            || text is "×" or "x" or "X"
            || text.Trim('/').Length == 0
            || text.AsSpan().ContainsAny(']', '#');
        return isUnsound || WindWords.TextOf(row.CellAt(qualityColumn)) is not ("" or "8" or "5") ? null : text;
    }

    // Midnight is 24時 of one day, or 0:00 of the next, which a spreadsheet may show as a bare date.
    private static DateTime EndOf(string text, Origin origin)
    {
        // A spreadsheet's count of days, from 1954 to 2119.
        if (
            NumberText.Parse(text, Unit.None) is > 20_000 and < 80_000 and { } days
            && Abs(IEEERemainder(24 * days, 1)) < 0.01
        )
            return DateTime.FromOADate(0).AddHours(Round(24 * days));
        var match = DateAndHour().Match(text);
        int Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].Value, provider: null) : 0;
        var year = Part("year");
        var month = Part("month");
        var day = Part("day");
        var hour = Part("hour");
        if (
            year is >= 1800 and < 3000
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month)
            && hour <= 24
        )
            return new DateTime(year, month, day).AddHours(hour);
        throw new InputException(
            origin,
            $"\"{Origin.Shorten(text)}\" is not a date and a whole hour, such as 2024/4/1 13:00. "
                + $"Give hourly values (時別値), with the year first.",
            $"「{Origin.Shorten(text)}」は 2024/4/1 13:00 のような年月日と正時ではありません。時別値を、年から始まる日時で指定してください。"
        );
    }

    [GeneratedRegex(
        "^(?<year>[0-9]{4})[-/年 ]+(?<month>[0-9]{1,2})[-/月 ]+(?<day>[0-9]{1,2})(?:日|[日T ]+(?<hour>[0-9]{1,2})(?:時(?:00分)?|(?::00){1,2})?)?$"
    )]
    private static partial Regex DateAndHour();
}
