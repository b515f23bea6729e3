using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>One station's hourly observations, and the roses that they make.</summary>
internal sealed class ObservedWind : IWindSource
{
    /// <summary>Grade D.</summary>
    private const double UsualHeightM = 10;

    /// <summary>The least that stands for a season: a week's survey with some hours lost. Grade D.</summary>
    private const int LeastDays = 5;

    /// <summary>
    /// A season with less than this share of a year's quarter, or of the fullest season, gets a warning. Grade D.
    /// </summary>
    private const double EvenShare = 0.85;

    // The roses are rounded as their table shows them, so that it gives the same results when it is read back.
    private const int Decimals = 4;

    private readonly List<(DateTime Start, int Direction, double SpeedMs)> sound;
    private readonly Origin origin;

    public ObservedWind(IEnumerable<Observation> observations, Origin origin, NoticeLog log)
    {
        SortedDictionary<DateTime, Observation> hours = [];
        foreach (var hour in observations)
        {
            if (!hours.TryGetValue(hour.Start, out var earlier) || earlier.Wind is null)
                hours[hour.Start] = hour;
            else if (hour.Wind is not null && hour.Wind != earlier.Wind)
                throw new InputException(
                    hour.Origin,
                    $"this hour has another wind in {earlier.Origin.Label.En}. "
                        + $"Give each hour once, and from one station.",
                    $"同じ時刻に別の観測値が {earlier.Origin.Label.Ja}にあります。1 地点の観測値を重複なく指定してください。"
                );
            if (earlier is not null)
                log.Add(WindNotices.Repeated, hour.Origin);
        }
        sound =
        [
            .. from hour in hours.Values
            where hour.Wind is not null
            select (hour.Start, hour.Wind!.Value.Direction, hour.Wind.Value.SpeedMs),
        ];
        this.origin = origin;
        var first = hours.Keys.First();
        var last = hours.Keys.Last();
        // What a short series lacks of a year is missing too.
        var spanned = Max((int)(last - first).TotalHours + 1, 365 * 24);
        Contents = new(
            $"{first:yyyy-MM-dd} to {last:yyyy-MM-dd}, {sound.Count:N0} hours observed, "
                + $"{spanned - sound.Count:N0} missing",
            $"{first:yyyy-MM-dd}～{last:yyyy-MM-dd}、有効 {sound.Count:N0} 時間、欠測 {spanned - sound.Count:N0} 時間"
        );
        if (sound.Count < spanned)
            log.Add(WindNotices.Missing(spanned - sound.Count, spanned), origin);
        var days = Array.ConvertAll(Enum.GetValues<Season>(), DaysOf);
        if (days.Min() < EvenShare * Max(days.Max(), 365 / 4.0))
            log.Add(WindNotices.Uneven(DaysBySeason), origin);
    }

    public Phrase Contents { get; }

    private Phrase DaysBySeason =>
        Phrase.Join([
            .. Enum.GetValues<Season>()
                .Select(season => new Phrase(
                    $"{WindRose.NameOf(season).En} {DaysOf(season):0.#}",
                    $"{WindRose.NameOf(season).Ja} {DaysOf(season):0.#}"
                )),
        ]);

    /// <summary>
    /// Each speed is brought to 1 m, the height of a road's exhaust, before it is told from calm. So the roses are
    /// those of 1 m.
    /// </summary>
    public WindClimate Hours(WindOptions options, NoticeLog log)
    {
        if (Enum.GetValues<Season>().Any(season => DaysOf(season) < LeastDays))
        {
            throw new InputException(
                origin,
                $"an annual mean needs a year of wind, or at least {LeastDays} days of each season. "
                    + $"Days observed: {DaysBySeason.En}. Add the rest of the year, with another --wind for each file.",
                $"年平均値の予測には 1 年分（少なくとも各季節 {LeastDays} 日分）の風が必要です。観測日数: {DaysBySeason.Ja}。残りの期間のファイルを --wind で追加してください。"
            );
        }
        var byHour = sound.ToLookup(hour => hour.Start.Hour);
        if (
            string.Join(", ", Enumerable.Range(1, 24).Where(end => byHour[end - 1].Count() < 4 * LeastDays)) is
            { Length: > 0 } thin
        )
        {
            throw new InputException(
                origin,
                $"these hours of the day were observed fewer than {4 * LeastDays} times: {thin}. "
                    + $"Download all 24 hours of each day.",
                $"次の時刻の観測値が {4 * LeastDays} 個未満です: {thin}。毎日 24 時間分をダウンロードしてください。"
            );
        }
        if (options.HeightM is null)
            log.Add(WindNotices.StationHeight, origin);
        var exponent = options.ExponentNoted(log);
        var toOneMetre = Pow(1 / (options.HeightM ?? UsualHeightM), exponent);
        (int, double) AtOneMetre(int direction, double speedMs) =>
            (speedMs * toOneMetre <= WindRose.CalmMs + 1e-9 ? WindWords.Calm : direction, speedMs * toOneMetre);
        return new WindClimate(origin)
        {
            Hours =
            [
                .. Enumerable
                    .Range(0, 24)
                    .Select(start =>
                        RoseOf([.. byHour[start].Select(hour => AtOneMetre(hour.Direction, hour.SpeedMs))])
                    ),
            ],
            HeightM = 1,
            Exponent = exponent,
        };
    }

    public WindClimate Seasons(WindOptions options, NoticeLog log)
    {
        var least = LeastDays * options.Working.Hours;
        var working = sound.Where(hour => options.Working.Includes(hour.Start.Hour));
        var wellObserved = working
            .GroupBy(hour => SeasonOf(hour.Start))
            .Where(season => season.Count() >= least)
            .OrderBy(season => season.Key);
        var seasons = wellObserved.ToDictionary(
            season => season.Key,
            season =>
                RoseOf([.. season.Select(hour => (hour.SpeedMs == 0 ? WindWords.Calm : hour.Direction, hour.SpeedMs))])
        );
        if (seasons.Count == 0)
        {
            throw new InputException(
                origin,
                $"no season has {LeastDays} days of wind in the working hours ({least} hours). "
                    + $"Give a year of hourly observations.",
                $"作業時間帯の観測値が {LeastDays} 日分（{least} 時間）以上ある季節がありません。1 年分の時別値を指定してください。"
            );
        }
        WindNotices.NoteLackingSeasons(seasons.Keys, origin, log);
        log.Add(WindNotices.WorkingHours(options.Working));
        return new WindClimate(origin) { Seasons = seasons };
    }

    private static Season SeasonOf(DateTime time) => (Season)(time.Month % 12 / 3);

    private static WindRose RoseOf(List<(int Direction, double SpeedMs)> hours) =>
        WindRose.Of(
            hours
                .GroupBy(hour => hour.Direction)
                .Select(same =>
                    (
                        same.Key,
                        Round(100.0 * same.Count() / hours.Count, Decimals) / 100,
                        Round(same.Average(hour => hour.SpeedMs), Decimals)
                    )
                )
        );

    private double DaysOf(Season season) => sound.Count(hour => SeasonOf(hour.Start) == season) / 24.0;
}
