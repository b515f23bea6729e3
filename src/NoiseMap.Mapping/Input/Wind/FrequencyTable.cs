using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>
/// The rows of one or more frequency tables, checked period by period. Their figures are used as they are given.
/// </summary>
internal sealed class FrequencyTable : IWindSource
{
    private const double TolerancePoints = 1 + 1e-9;

    private readonly ILookup<WindPeriod, FrequencyRow> periods;
    private readonly Origin origin;

    public FrequencyTable(IReadOnlyList<FrequencyRow> rows, Origin origin)
    {
        periods = rows.ToLookup(row => row.Period);
        this.origin = origin;
        foreach (var period in periods)
            RequireDistinct(period);
        RequireWhole();
    }

    public Phrase Contents =>
        Phrase.Join([
            .. new (int Count, Phrase Words)[]
            {
                (HoursGiven.Count(), new($"{HoursGiven.Count()} hours", $"{HoursGiven.Count()} 時刻")),
                (SeasonsGiven.Count(), Phrase.Join([.. SeasonsGiven.Select(WindRose.NameOf)])),
                (periods[default].Count(), default(WindPeriod).Name),
                (
                    periods.Count(period => period.Any(row => row.Classes.Length > 0)),
                    new("with stability classes", "大気安定度別")
                ),
            }
                .Where(part => part.Count > 0)
                .Select(part => part.Words),
        ]);

    private IEnumerable<int> HoursGiven =>
        Enumerable.Range(1, 24).Where(hour => periods.Contains(new WindPeriod(hour)));

    private IEnumerable<Season> SeasonsGiven =>
        Enum.GetValues<Season>().Where(season => periods.Contains(new WindPeriod(Season: season)));

    public WindClimate Hours(WindOptions options, NoticeLog log)
    {
        var isAnnual = !HoursGiven.Any() && periods.Contains(default);
        if (isAnnual)
            log.Add(WindNotices.OneRoseForHours, origin);
        else if (string.Join(", ", Enumerable.Range(1, 24).Except(HoursGiven)) is { Length: > 0 } lacking)
        {
            throw HoursGiven.Any()
                ? new InputException(
                    origin,
                    $"there is no wind for these hours: {lacking}. Add their rows; "
                        + $"an hour is named by its end, from 1 to 24.",
                    $"次の時刻の風がありません: {lacking}。行を追加してください（時刻は終わりの時刻で 1～24）。"
                )
                : new InputException(
                    origin,
                    "it gives only seasons, and air quality needs the wind of each hour. "
                        + "Add rows with the periods 1 to 24, or give a year of hourly observations.",
                    "季節別の風しかありません。大気質の予測には時刻別の風が必要です。period が 1～24 の行を追加するか、1 年分の時別値を指定してください。"
                );
        }
        var hours = Enumerable
            .Range(1, 24)
            .Select(hour => periods[isAnnual ? default : new WindPeriod(hour)].ToList())
            .ToList();
        var used = hours.SelectMany(rows => rows).Distinct().Where(row => row.Percent > 0).ToList();
        var heightM = HeightOf(used, options, log);
        foreach (var row in used.Where(row => row.Direction != WindWords.Calm && row.SpeedMs < WindRose.CalmMs))
            log.Add(WindNotices.WeakWind, row.Origin);
        NoteEightPoints(used, log);
        var byClass = used.Exists(row => row.Classes.Length > 0) ? hours.ConvertAll(ByClass) : null;
        if (used.Exists(row => row.Classes.Length > 1))
            log.Add(WindNotices.IntermediateClasses, origin);
        if (byClass is not null && used.Find(row => row.Classes.Length == 0) is { } unclassed)
            log.Add(WindNotices.HoursWithoutClasses, unclassed.Origin);
        return new WindClimate(origin)
        {
            Hours = hours.ConvertAll(rows => RoseOf(rows, _ => 1)),
            HoursByStability = byClass,
            HeightM = heightM,
            Exponent = options.ExponentNoted(log),
        };
    }

    public WindClimate Seasons(WindOptions options, NoticeLog log)
    {
        var isAnnual = !SeasonsGiven.Any();
        if (isAnnual && !periods.Contains(default))
        {
            throw new InputException(
                origin,
                "it gives only hours, and dust fall needs the wind of each season. "
                    + "Add rows with the periods winter, spring, summer and autumn, or give a year of hourly "
                    + "observations.",
                "時刻別の風しかありません。降下ばいじんの予測には季節別の風が必要です。period が春・夏・秋・冬の行を追加するか、1 年分の時別値を指定してください。"
            );
        }
        if (isAnnual)
            log.Add(WindNotices.OneRoseForSeasons, origin);
        var seasons = (isAnnual ? Enum.GetValues<Season>() : SeasonsGiven).ToDictionary(
            season => season,
            season => periods[isAnnual ? default : new WindPeriod(Season: season)]
        );
        WindNotices.NoteLackingSeasons(seasons.Keys, origin, log);
        NoteEightPoints(seasons.Values.SelectMany(rows => rows), log);
        return new WindClimate(origin)
        {
            Seasons = seasons.ToDictionary(season => season.Key, season => RoseOf(season.Value, _ => 1)),
        };
    }

    private static WindRose RoseOf(IEnumerable<FrequencyRow> rows, Func<FrequencyRow, double> part) =>
        WindRose.Of(rows.Select(row => (row.Direction, row.Percent * part(row) / 100, row.SpeedMs)));

    private static IReadOnlyDictionary<Stability, WindRose> ByClass(List<FrequencyRow> rows)
    {
        static Stability[] ClassesOf(FrequencyRow row) => row.Classes is [] ? [Stability.D] : row.Classes;
        var classes = rows.Where(row => row.Percent > 0).SelectMany(ClassesOf).Distinct().Order();
        return classes.ToDictionary(
            stability => stability,
            stability => RoseOf(rows, row => ClassesOf(row).Contains(stability) ? 1.0 / ClassesOf(row).Length : 0)
        );
    }

    private static void RequireDistinct(IGrouping<WindPeriod, FrequencyRow> period)
    {
        // By the class as it is written, since D by day and D by night may both occur in a period.
        foreach (var same in period.GroupBy(row => (row.Direction, row.ClassName)).Select(same => same.ToList()))
        {
            if (same is [var first, .., var last])
            {
                throw new InputException(
                    last.Origin,
                    $"this direction is given twice for {period.Key.Name.En}: also in {first.Origin.Label.En}. "
                        + $"Keep one of the rows, or tell them apart in the column period.",
                    $"{period.Key.Name.Ja}の同じ風向が {first.Origin.Label.Ja}にもあります。どちらかを削除するか、period 列で区別してください。"
                );
            }
        }
        if (
            period.Any(row => row.Classes.Length > 0)
            && period.FirstOrDefault(row => row is { Classes: [], Percent: > 0 }) is { } bare
        )
            throw new InputException(
                bare.Origin,
                $"it has no stability, though other rows of {period.Key.Name.En} have. "
                    + $"Give a class in all of them, calm too.",
                $"{period.Key.Name.Ja}の他の行にある大気安定度がありません。静穏も含め、すべての行に入力してください。"
            );
    }

    private void RequireWhole()
    {
        var wrong = periods
            .Select(period => (period.Key.Name, Rows: period, Sum: period.Sum(row => row.Percent)))
            .Where(period => Abs(period.Sum - 100) > TolerancePoints)
            .ToList();
        if (wrong.Count == 0)
            return;
        var sums = Phrase.Join([
            .. wrong.Select(period => new Phrase(
                $"{period.Name.En} ({period.Sum:0.###} %)",
                $"{period.Name.Ja}（{period.Sum:0.###} %）"
            )),
        ]);
        var mend = new Phrase("Look for a missing or mistyped row.", "行の抜けや入力の誤りがないか確認してください。");
        if (wrong.TrueForAll(period => Abs(period.Sum - 1) <= 0.02))
            mend = new(
                "They look like fractions: multiply them by 100.",
                "割合で入力されているようです。100 倍して % にしてください。"
            );
        else if (wrong.Count > 1 && Abs(wrong.Sum(period => period.Sum) - 100) <= TolerancePoints)
            mend = new(
                "They look like shares of the whole year: give each as a share of its own period.",
                "年間に対する割合のようです。各期間の中での割合にしてください。"
            );
        else if (
            wrong.TrueForAll(period => period.Sum < 100 && period.Rows.All(row => row.Direction != WindWords.Calm))
        )
            mend = new(
                "If the rest is calm, add a row with the direction calm.",
                "残りが静穏であれば、風向が calm の行を追加してください。"
            );
        throw new InputException(
            new Origin(wrong[0].Rows.First().Origin.File),
            $"the frequencies of a period, calm included, must add up to 100 within 1 point, and these do not: "
                + $"{sums.En}. {mend.En}",
            $"出現頻度の合計（静穏を含む）は期間ごとに 100 ± 1 % でなければなりません: {sums.Ja}。{mend.Ja}"
        );
    }

    private double HeightOf(List<FrequencyRow> rows, WindOptions options, NoticeLog log)
    {
        var stated = rows.Where(row => row.HeightM is not null).DistinctBy(row => row.HeightM).ToList();
        if (stated is [var first, var other, ..])
            throw new InputException(
                other.Origin,
                $"height_m is {other.HeightM}, but {first.HeightM} in {first.Origin.Label.En}. "
                    + $"Give all hours at one height.",
                $"height_m が {other.HeightM} ですが、{first.Origin.Label.Ja}では {first.HeightM} です。高さを統一してください。"
            );
        var heightM = stated.FirstOrDefault()?.HeightM;
        if (heightM is null && options.HeightM is null)
            log.Add(WindNotices.TableHeight, origin);
        else if (heightM is not null && options.HeightM is not null && heightM != options.HeightM)
            log.Add(WindNotices.HeightOverruled, origin);
        return heightM ?? options.HeightM ?? 1;
    }

    private void NoteEightPoints(IEnumerable<FrequencyRow> rows, NoticeLog log)
    {
        if (
            rows.Where(row => row.Percent > 0 && row.Direction != WindWords.Calm)
                .Select(row => row.Direction)
                .ToHashSet()
                .SetEquals([0, 2, 4, 6, 8, 10, 12, 14])
        )
            log.Add(WindNotices.EightPoints, origin);
    }
}
