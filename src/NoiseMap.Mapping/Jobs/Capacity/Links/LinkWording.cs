using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>What the capacities come to, in sentences and notices.</summary>
internal static class LinkWording
{
    private static readonly NoticeKind OthersExceed = NoticeKind.Warning("others_alone_exceed",
        "Other roads or residual noise alone put a dwelling beside this link over its standard, so the link's capacity is 0. The joint capacity says what it may carry if all roads change alike.",
        "他の道路または残留騒音だけで沿道の住居等が基準値を超えるため、環境容量が 0 の道路があります。全道路が同率で増減する場合の環境容量（joint）も参照してください。");

    private static readonly NoticeKind AtStep = NoticeKind.Assumption("capacity_at_step",
        "With any more traffic on this link, a dwelling is judged at another wall, where it exceeds. At the capacity its level is therefore short of the edge.",
        "交通量がこれを超えると評価する壁面が切り替わり、基準値を超える住居等があります。このため環境容量でのレベルは基準値の上限に達していません。");

    private static readonly NoticeKind Portals = NoticeKind.Assumption("tunnel_without_capacity",
        "A tunnel gets no capacity. The noise of its portals counts at today's traffic, and in the common growth.", "トンネルの環境容量は求めません。坑口からの騒音は現況の交通量で、全道路の増加率では同率で見込みます。");

    private static readonly NoticeKind ByReceivers = NoticeKind.Assumption("receivers_as_dwellings",
        "No building has a dwelling to assess, so each listed receiver stands for one.", "評価対象の住居等がないため、各予測地点を 1 戸の住居とみなしました。");

    private static readonly NoticeKind ReceiversUnused = NoticeKind.Assumption("receivers_set_no_limit",
        "The buildings' dwellings set the capacities, and the listed receivers set none.", "環境容量は建物の住居等で決め、予測地点は用いていません。");

    public static Phrase Definition { get; } = new(
        "A link's capacity is the most traffic, at today's mix and speed, at which the dwellings beside it meet their standard while the other roads keep today's traffic. "
        + "Levels are rounded to whole decibels before they are judged, so the capacity puts the limiting dwelling 0.45 dB above the standard's figure. It is a limit of noise, and may be more than the lanes can carry.",
        "環境容量は、他の道路の交通量を現況のままとし、車種構成と速度を変えずに、沿道の住居等が基準値を満たす最大の交通量です。"
        + "レベルは整数に四捨五入して評価するため、環境容量では上限を決める住居等が基準値＋0.45 dB となります。騒音からみた上限であり、道路の交通容量を上回ることがあります。");

    public static void Note(NetworkCapacity network, Site site, NoticeLog log)
    {
        if (network.Homes.AreReceivers)
            log.Add(ByReceivers);
        else if (site.Receivers.Count > 0 && network.Homes.All.Count > 0)
            log.Add(ReceiversUnused);
        foreach (var link in network.Links)
        {
            if (link.Tighter.Status == CapacityStatus.OthersExceed)
                log.Add(OthersExceed, link.Link.Road.Origin);
            if (link.Day.IsAtStep || link.Night.IsAtStep)
                log.Add(AtStep, link.Link.Road.Origin);
            if (link.Tighter.Status == CapacityStatus.Tunnel)
                log.Add(Portals, link.Link.Road.Origin);
        }
    }

    public static Phrase Count(NetworkCapacity network, Period period)
    {
        int Of(CapacityStatus status) => network.Links.Count(link => link[period].Status == status);
        var within = Of(CapacityStatus.Within);
        var over = Of(CapacityStatus.Over);
        var others = Of(CapacityStatus.OthersExceed);
        var free = network.Links.Count(link => link[period].Factor is null);
        return new($"Of {network.Links.Count:N0} link{(network.Links.Count == 1 ? "" : "s")} {(period == Period.Day ? "by day" : "at night")}: {within:N0} within capacity, {over:N0} over it, {others:N0} where other noise alone exceeds the standard, {free:N0} without a limit.",
            $"{LinkTables.Of(period).Words.Ja}の {network.Links.Count:N0} 区間のうち、環境容量以内 {within:N0}、超過 {over:N0}、他の騒音のみで基準値超過 {others:N0}、上限なし {free:N0}。");
    }

    public static Phrase Growth(NetworkCapacity network)
    {
        if (network.Growth is not { } growth)
            return new("No dwelling with a standard lies beside a road, so nothing limits the traffic.", "基準の適用される住居等が沿道にないため、交通量の上限はありません。");
var (factor, limit) = growth;
        var id = Origin.Shorten(limit.Home.Id);
        var figure = LinkTables.Down(factor);
        var when = LinkTables.Of(limit.Period);
        var by = new Phrase($"{(limit.Home.Building is null ? "receiver" : "building")} {id} ({when.Code}, {limit.LimitDb} dB)", $"{(limit.Home.Building is null ? "予測地点" : "建物")} {id}（{when.Words.Ja}、{limit.LimitDb} dB）");
        return factor == 0 ? new($"No traffic is low enough: the residual noise alone exceeds the standard of {by.En}.", $"残留騒音だけで{by.Ja}の基準値を超えるため、交通量を減らしても達成できません。")
            : factor < 1 ? new($"All traffic together must fall to {figure} times today's, for {by.En}.", $"全道路の交通量を現況の {figure} 倍まで減らす必要があります。上限を決めるのは{by.Ja}です。")
            : new($"All traffic together may grow to {figure} times today's, limited by {by.En}.", $"全道路の交通量は現況の {figure} 倍まで増やせます。上限を決めるのは{by.Ja}です。");
    }
}
