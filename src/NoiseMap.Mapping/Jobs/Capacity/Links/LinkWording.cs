using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>What the capacities come to, in sentences and notices.</summary>
internal static class LinkWording
{
    public static void Note(NetworkCapacity network, Site site, NoticeLog log)
    {
        if (network.Homes.AreReceivers)
            log.Add(Messages.ReceiversAsDwellings);
        else if (site.Receivers.Count > 0 && network.Homes.All.Count > 0)
            log.Add(Messages.ReceiversSetNoLimit);
        foreach (var link in network.Links)
        {
            if (link.Tighter.Status == CapacityStatus.OthersExceed)
                log.Add(Messages.OthersAloneExceed, link.Road.Origin);
            if (link.Day.IsAtStep || link.Night.IsAtStep)
                log.Add(Messages.CapacityAtStep, link.Road.Origin);
            if (link.Tighter.Status == CapacityStatus.Tunnel)
                log.Add(Messages.TunnelWithoutCapacity, link.Road.Origin);
        }
    }

    public static Phrase Count(NetworkCapacity network, Period period)
    {
        int Of(CapacityStatus status) => network.Links.Count(link => link[period].Status == status);
        var within = Of(CapacityStatus.Within);
        var over = Of(CapacityStatus.Over);
        var others = Of(CapacityStatus.OthersExceed);
        var free = network.Links.Count(link => link[period].Factor is null);
        return Messages.LinksByStatus(period, network.Links.Count, within, over, others, free);
    }

    public static Phrase Growth(NetworkCapacity network)
    {
        if (network.Growth is not { } growth)
            return Messages.NothingLimits;
        var (factor, limit) = growth;
        var id = Origin.Shorten(limit.Home.Id);
        var figure = LinkTables.Down(factor);
        var when = Terms.Of(limit.Period);
        var by = Messages.LimitingPlace(limit.Home.Building is null, id, when, limit.LimitDb);
        if (factor == 0)
            return Messages.ResidualAloneExceeds(by);
        if (factor < 1)
            return Messages.TrafficMustFall(figure, by);
        return Messages.TrafficMayGrow(figure, by);
    }
}
