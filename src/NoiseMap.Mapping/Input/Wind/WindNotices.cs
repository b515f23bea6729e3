using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>What is assumed of the wind, or doubtful in it.</summary>
internal static class WindNotices
{
    public static readonly NoticeKind TableHeight = NoticeKind.Assumption(
        "wind_height_assumed",
        "The table's hourly wind speeds are taken as those 1 m above the ground. "
            + "If they are an anemometer's, give its height with --wind-height.",
        "表の時刻別の風速は地上 1 m の値としました。風速計の高さの値であれば --wind-height で高さを指定してください。"
    );

    public static readonly NoticeKind StationHeight = NoticeKind.Assumption(
        "wind_height_assumed",
        "The anemometer is taken to stand 10 m above the ground. The download does not say, and many stand "
            + "higher: look it up in the agency's list of stations, and give it with --wind-height.",
        "風速計の高さを地上 10 m としました。ダウンロードファイルには記載がなく、より高い観測所も多いため、気象庁の観測所一覧で確認して --wind-height で指定してください。"
    );

    public static readonly NoticeKind HeightOverruled = NoticeKind.Warning(
        "wind_height_unused",
        "The wind table gives its own height_m, which is used in place of --wind-height.",
        "風の表に height_m があるため、--wind-height ではなくその値を使いました。"
    );

    public static readonly NoticeKind Exponent = NoticeKind.Assumption(
        "wind_exponent_assumed",
        "Wind speeds are scaled with height by the power 1/5, as for suburbs. --wind-exponent gives another.",
        "風速の高さ補正のべき指数は 1/5（郊外）としました。--wind-exponent で変更できます。"
    );

    public static readonly NoticeKind OneRoseForHours = NoticeKind.Assumption(
        "wind_one_period",
        "The wind table has no hours, so its rose for the whole year stands for every hour.",
        "風の表に時刻の区分がないため、通年の風をすべての時刻に使いました。"
    );

    public static readonly NoticeKind OneRoseForSeasons = NoticeKind.Assumption(
        "wind_one_period",
        "The wind table has no seasons, so its rose for the whole year stands for every season.",
        "風の表に季節の区分がないため、通年の風をすべての季節に使いました。"
    );

    public static readonly NoticeKind IntermediateClasses = NoticeKind.Assumption(
        "wind_stability_split",
        "An intermediate stability class such as A-B counts half as each of its two classes.",
        "A-B などの中間の大気安定度は、両側の階級に半分ずつ配分しました。"
    );

    public static readonly NoticeKind HoursWithoutClasses = NoticeKind.Assumption(
        "wind_stability_partial",
        "Hours for which the wind table gives no stability are taken as neutral (D).",
        "風の表に大気安定度のない時刻は中立（D）としました。"
    );

    public static readonly NoticeKind WeakWind = NoticeKind.Warning(
        "wind_below_calm",
        "An hour's mean wind speed is below 1 m/s, which the method counts as calm. "
            + "It is used as given, and so raises the concentration downwind.",
        "時刻別の平均風速が 1 m/s 未満で、本来は弱風時に当たります。入力どおりに使ったため、風下の濃度が高くなります。"
    );

    public static readonly NoticeKind EightPoints = NoticeKind.Warning(
        "wind_eight_points",
        "The wind table has only 8 of the 16 points. The others count as 0, so maps show spokes.",
        "風の表が 16 方位のうち 8 方位だけです。残りの方位は 0 としたため、分布が放射状になります。"
    );

    public static readonly NoticeKind Repeated = NoticeKind.Warning(
        "wind_hours_repeated",
        "An hour of wind is given more than once, and is counted once.",
        "同じ時刻の風の観測値が重複しています。1 回だけ数えました。"
    );

    public static readonly NoticeKind StationChanged = NoticeKind.Warning(
        "wind_station_changed",
        "The homogeneity number (均質番号) changes, so the station or its anemometer was moved or altered. "
            + "One height is used for all hours.",
        "均質番号が途中で変わっています。観測所の移転や風速計の変更がありますが、全期間で同じ高さとしました。"
    );

    public static NoticeKind Missing(int missing, int hours) =>
        NoticeKind.Warning(
            "wind_hours_missing",
            $"Missing hours of wind: {missing:N0} of {hours:N0} ({100.0 * missing / hours:0.0#} %). "
                + $"They are absent, empty or marked as unsound, and the frequencies are shares of the rest.",
            $"風の欠測は {hours:N0} 時間のうち {missing:N0} 時間（{100.0 * missing / hours:0.0#} %）"
                + $"です（行なし・空欄・資料不足値・疑問値）。出現頻度は残りの時間に対する割合です。"
        );

    public static NoticeKind Uneven(Phrase days) =>
        NoticeKind.Warning(
            "wind_year_uneven",
            $"The observations do not cover whole years evenly, so the wind may not be that of a year. "
                + $"Days observed: {days.En}.",
            $"観測値が 1 年を均等に含んでいないため、年間の風を代表しない可能性があります。観測日数: {days.Ja}。"
        );

    public static NoticeKind WorkingHours(WorkingTime working) =>
        NoticeKind.Assumption(
            "wind_working_hours",
            $"Each season's wind is that observed from {working.FromHour}:00 to {working.ToHour}:00 "
                + $"(--work-hours), at the anemometer's height.",
            $"季節別の風は {working.FromHour}～{working.ToHour} 時（--work-hours）の観測値で、風速は風速計の高さの値です。"
        );

    public static void NoteLackingSeasons(IEnumerable<Season> known, Origin origin, NoticeLog log)
    {
        if (
            Phrase.Join([.. Enum.GetValues<Season>().Except(known).Select(WindRose.NameOf)]) is
            { En.Length: > 0 } lacking
        )
            log.Add(
                NoticeKind.Warning(
                    "wind_season_missing",
                    $"There is no wind, or too little, for {lacking.En}, which is left out.",
                    $"{lacking.Ja}は風のデータがないか不足しているため、予測しません。"
                ),
                origin
            );
    }
}
