using System.Text.RegularExpressions;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>An hour named by its end, a season, or with neither the whole year.</summary>
internal readonly record struct WindPeriod(int? Hour = null, Season? Season = null)
{
    public Phrase Name =>
        Hour is { } hour ? new Phrase($"hour {hour}", $"{hour} 時")
        : Season is { } season ? WindRose.NameOf(season)
        : new Phrase("the whole year", "通年");
}

/// <summary>
/// The ways in which directions, periods and stability classes are written. Each reader gives null for what it does not
/// know.
/// </summary>
internal static partial class WindWords
{
    /// <summary>Follows the 16 points.</summary>
    public const int Calm = WindRose.Points;

    public static readonly Unit Speed = new("m/s", ("m/s", 1), ("m/秒", 1), ("m/sec", 1));

    private static readonly Unit Degrees = new("°", ("°", 1), ("度", 1), ("deg", 1));
    private static readonly string[] Calms =
    [
        "calm",
        "calms",
        "c",
        "weak",
        "静穏",
        "静穏時",
        "無風",
        "無風時",
        "弱風",
        "弱風時",
        "カーム",
    ];
    private static readonly string[] WholeYear =
    [
        "annual",
        "all",
        "year",
        "allyear",
        "yearly",
        "通年",
        "年間",
        "全年",
        "年",
        "全日",
        "全期間",
        "年平均",
    ];
    private static readonly string[][] Seasons =
    [
        ["winter", "冬", "冬季", "冬期"],
        ["spring", "春", "春季", "春期"],
        ["summer", "夏", "夏季", "夏期"],
        ["autumn", "fall", "秋", "秋季", "秋期"],
    ];

    private static readonly Dictionary<string, int> Directions = WindRose
        .PointNames.Index()
        .Concat(WindRose.JapanesePointNames.Index())
        .Concat(
            WindRose
                .PointNames.Select(name =>
                    name.Replace("N", "north").Replace("E", "east").Replace("S", "south").Replace("W", "west")
                )
                .Index()
        )
        .Concat(Calms.Select(name => (Calm, name)))
        .ToDictionary(entry => Spellings.Key(entry.Item2), entry => entry.Item1);

    /// <summary>A cell as plain text, which is empty for an empty cell.</summary>
    public static string TextOf(object? cell) => Spellings.Fold(CellText.Of(cell) ?? "");

    /// <summary>A column's name without the unit or remark in brackets.</summary>
    public static string ColumnKey(string name) => Spellings.Key(Spellings.Fold(name).Split('(', '[')[0]);

    /// <summary>
    /// Degrees must be those of a point, to the whole degree: 36 sectors or the codes 1 to 16 would else be misread.
    /// </summary>
    public static int? Direction(string text, bool decimalComma = false)
    {
        const double SectorDeg = 360.0 / WindRose.Points;
        if (Directions.TryGetValue(ColumnKey(text), out var named))
            return named;
        return
            NumberText.Parse(text, Degrees, decimalComma) is >= 0 and <= 360 and { } degrees
            && Abs(IEEERemainder(degrees, SectorDeg)) <= 0.5
            ? (int)Round(degrees / SectorDeg) % WindRose.Points
            : null;
    }

    public static WindPeriod? Period(string text)
    {
        var key = ColumnKey(text);
        if (WholeYear.Contains(key))
            return new WindPeriod();
        var season = Array.FindIndex(Seasons, names => names.Contains(key));
        if (season >= 0)
            return new WindPeriod(Season: (Season)season);
        if (Span(text) is { } span)
            return (span.To - span.From + 24) % 24 == 1 ? new WindPeriod(span.From % 24 + 1) : null;
        // 7時台 is the hour that starts at 7.
        var match = OneHour().Match(text);
        if (!match.Success)
            return null;
        var hour = int.Parse(match.Groups[1].Value, provider: null) + (text.EndsWith('台') ? 1 : 0);
        return hour is >= 1 and <= 24 ? new WindPeriod(hour) : null;
    }

    /// <summary>Two whole hours of the clock, as in 8-18, 8:00～18:00 or 8時-18時.</summary>
    public static (int From, int To)? Span(string text)
    {
        if (
            TwoHours().Match(Spellings.Fold(text)) is { Success: true } match
            && (int.Parse(match.Groups[1].Value, provider: null), int.Parse(match.Groups[2].Value, provider: null))
                is (<= 24, <= 24) span
        )
            return span;
        return null;
    }

    /// <summary>
    /// One class, or the two that an intermediate one such as A-B lies between. D may be marked as of the day or the
    /// night.
    /// </summary>
    public static Stability[]? Classes(string text) =>
        Spellings.Key(text) switch
        {
            "dd" or "dn" or "dday" or "dnight" or "d昼" or "d夜" or "d昼間" or "d夜間" => [Stability.D],
            [>= 'a' and <= 'g' and var only] => [(Stability)(only - 'a')],
            [>= 'a' and <= 'f' and var first, var second] when second == first + 1 =>
            [
                (Stability)(first - 'a'),
                (Stability)(second - 'a'),
            ],
            _ => null,
        };

    [GeneratedRegex("^([0-9]{1,2})(?:\\.0+|:00(?::00)?| ?時台?| ?h)?$")]
    private static partial Regex OneHour();

    [GeneratedRegex("^([0-9]{1,2})(?::00|時)? ?[-~] ?([0-9]{1,2})(?::00|時)?$")]
    private static partial Regex TwoHours();
}
