using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>What the capacity job says of road links, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase UnderHalfItsCapacity { get; } = new("Under half its capacity", "環境容量の 1/2 未満");

    public static Phrase HalfToFull { get; } = new("Half to all of its capacity", "環境容量の 1/2～1 倍");

    public static Phrase UpToTwiceItsCapacity { get; } = new("Up to twice its capacity", "環境容量の 1～2 倍");

    public static Phrase OverTwiceItsCapacity { get; } = new("Over twice its capacity", "環境容量の 2 倍超");

    public static Phrase NoLimit { get; } = new("No limit", "上限なし");

    public static Phrase LimitingPoints { get; } = new("Limiting points", "上限を決める評価点");

    public static Phrase LimitingBuildings { get; } = new("Limiting buildings", "上限を決める建物");

    public static Phrase TrafficAgainstCapacity { get; } = new("Traffic against capacity", "交通量と環境容量");

    public static Phrase JointLoad { get; } =
        new("Traffic against capacity, if all roads change alike", "交通量と環境容量（全道路が同率で増減する場合）");

    public static Phrase Title { get; } = new("Traffic capacity for noise", "騒音からみた道路の環境容量");

    public static Phrase CapacityOfEachLink { get; } = new("Capacity of each link", "道路ごとの環境容量");

    public static Phrase EdgeAndDwellings { get; } =
        new(
            "the edge of a standard, and which dwellings limit a link",
            "基準値の上限の扱いと、環境容量の対象とする住居等"
        );

    public static Phrase WhatCapacityIs { get; } = new("What a capacity is", "環境容量の考え方");

    public static Phrase FullestLinks(Coded period) =>
        new(
            $"Links by how full they are, {period.Code}",
            $"環境容量に対する交通量の比が大きい道路（{period.Words.Ja}）"
        );

    public static Phrase DrownedLinks(Coded period) =>
        new(
            $"Links where other noise alone exceeds the standard, {period.Code}",
            $"他の騒音のみで基準値を超える道路（{period.Words.Ja}）"
        );

    public static Phrase DrownedLinksNote { get; } =
        new(
            "Their capacity is 0, and the level is that without the link.",
            "環境容量は 0 で、レベルはその道路を除いた値です。"
        );

    public static Phrase LinksWithoutLimit { get; } = new("Links without a limit", "上限のない道路");

    public static Phrase OtherNoiseAloneExceeds { get; } = new("Other noise alone exceeds", "他の騒音のみで基準値超過");

    public static Phrase OverItsCapacity { get; } = new("Over its capacity", "環境容量を超過");

    public static Phrase WithinItsCapacity { get; } = new("Within its capacity", "環境容量以内");

    public static Phrase NoDwellingsBeside { get; } =
        new("No limit: no dwellings beside it", "上限なし（沿道に住居等なし）");

    public static Phrase NotHeard { get; } =
        new("No limit: not heard at its dwellings", "上限なし（住居等に音が届かない）");

    public static Phrase NoLimitTunnel { get; } = new("No limit: tunnel", "上限なし（トンネル）");

    public static Phrase NoLimitNoTraffic { get; } = new("No limit: no traffic", "上限なし（交通量なし）");

    public static Phrase WhatCapacityMeans { get; } =
        new(
            "A link's capacity is the most traffic, at today's mix and speed, at which the dwellings beside it "
                + "meet their standard while the other roads keep today's traffic. "
                + "Levels are rounded to whole decibels before they are judged, so the capacity puts the limiting "
                + "dwelling 0.45 dB above the standard's figure. "
                + "It is a limit of noise, and may be more than the lanes can carry.",
            "環境容量は、他の道路の交通量を現況のままとし、車種構成と速度を変えずに、沿道の住居等が基準値を満たす最大の交通量です。"
                + "レベルは整数に四捨五入して評価するため、環境容量では上限を決める住居等が基準値＋0.45 dB となります。騒音からみた上限であり、道路の交通容量を上回ることがあります。"
        );

    public static Phrase LinksByStatus(Period period, int linksCount, int within, int over, int others, int free) =>
        new(
            $"Of {linksCount:N0} link{(linksCount == 1 ? "" : "s")} "
                + $"{(period == Period.Day ? "by day" : "at night")}: {within:N0} within capacity, {over:N0} over it, "
                + $"{others:N0} where other noise alone exceeds the standard, {free:N0} without a limit.",
            $"{Terms.Of(period).Words.Ja}の {linksCount:N0} 区間のうち、環境容量以内 {within:N0}、超過 "
                + $"{over:N0}、他の騒音のみで基準値超過 {others:N0}、上限なし {free:N0}。"
        );

    public static Phrase NothingLimits { get; } =
        new(
            "No dwelling with a standard lies beside a road, so nothing limits the traffic.",
            "基準の適用される住居等が沿道にないため、交通量の上限はありません。"
        );

    public static Phrase LimitingPlace(bool isReceiver, string id, Coded period, int? limitDb) =>
        new(
            $"{(isReceiver ? "receiver" : "building")} {id} ({period.Code}, {limitDb} dB)",
            $"{(isReceiver ? "予測地点" : "建物")} {id}（{period.Words.Ja}、{limitDb} dB）"
        );

    public static Phrase ResidualAloneExceeds(Phrase by) =>
        new(
            $"No traffic is low enough: the residual noise alone exceeds the standard of {by.En}.",
            $"残留騒音だけで{by.Ja}の基準値を超えるため、交通量を減らしても達成できません。"
        );

    public static Phrase TrafficMustFall(Figure figure, Phrase by) =>
        new(
            $"All traffic together must fall to {figure} times today's, for {by.En}.",
            $"全道路の交通量を現況の {figure} 倍まで減らす必要があります。上限を決めるのは{by.Ja}です。"
        );

    public static Phrase TrafficMayGrow(Figure figure, Phrase by) =>
        new(
            $"All traffic together may grow to {figure} times today's, limited by {by.En}.",
            $"全道路の交通量は現況の {figure} 倍まで増やせます。上限を決めるのは{by.Ja}です。"
        );

    public static NoticeKind OthersAloneExceed { get; } =
        NoticeKind.Warning(
            "others_alone_exceed",
            "Other roads or residual noise alone put a dwelling beside this link over its standard, so the "
                + "link's capacity is 0. The joint capacity says what it may carry if all roads change alike.",
            "他の道路または残留騒音だけで沿道の住居等が基準値を超えるため、環境容量が 0 の道路があります。全道路が同率で増減する場合の環境容量（joint）も参照してください。"
        );

    public static NoticeKind CapacityAtStep { get; } =
        NoticeKind.Assumption(
            "capacity_at_step",
            "With any more traffic on this link, a dwelling is judged at another wall, where it exceeds. "
                + "At the capacity its level is therefore short of the edge.",
            "交通量がこれを超えると評価する壁面が切り替わり、基準値を超える住居等があります。このため環境容量でのレベルは基準値の上限に達していません。"
        );

    public static NoticeKind TunnelWithoutCapacity { get; } =
        NoticeKind.Assumption(
            "tunnel_without_capacity",
            "A tunnel gets no capacity. The noise of its portals counts at today's traffic, and in the common growth.",
            "トンネルの環境容量は求めません。坑口からの騒音は現況の交通量で、全道路の増加率では同率で見込みます。"
        );

    public static NoticeKind ReceiversAsDwellings { get; } =
        NoticeKind.Assumption(
            "receivers_as_dwellings",
            "No building has a dwelling to assess, so each listed receiver stands for one.",
            "評価対象の住居等がないため、各予測地点を 1 戸の住居とみなしました。"
        );

    public static NoticeKind ReceiversSetNoLimit { get; } =
        NoticeKind.Assumption(
            "receivers_set_no_limit",
            "The buildings' dwellings set the capacities, and the listed receivers set none.",
            "環境容量は建物の住居等で決め、予測地点は用いていません。"
        );

    public static InputException NothingToProtect =>
        new(
            "A capacity needs places to protect. Give --buildings, or --receivers to stand for the dwellings. "
                + "For a cross-section without files, use --method regression.",
            "環境容量の計算には保全対象が必要です。--buildings、または住居の代わりとなる --receivers "
                + "を指定してください。ファイルを使わず断面で求める場合は --method regression を使います。"
        );
}
