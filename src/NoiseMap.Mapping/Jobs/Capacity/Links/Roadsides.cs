using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// Which homes lie beside which links: those with a point within the assessed distance of its edge. A listed receiver
/// beyond that of every link belongs to the nearest.
/// </summary>
internal sealed class Roadsides
{
    private const double OnTheLineM = 1e-6;

    private readonly Dictionary<Home, RoadLink[]> linksByHome;
    private readonly ILookup<Origin, Home> homesByLink;

    public Roadsides(
        IEnumerable<RoadLink> links,
        IReadOnlyList<Home> homes,
        double withinM,
        double reachM,
        Workers workers
    )
    {
        var segments = (
            from link in links
            from part in link.Parts
            where part.HasTraffic && part.Structure != Sites.Structure.Tunnel
            from ends in part.Line.Zip(part.Line.Skip(1))
            select (Link: link, From: ends.First, To: ends.Second, part.EdgeM)
        ).ToArray();
        var index = new BoxIndex(
            segments.Select(segment => Box.Around(segment.From, segment.To).Grow(segment.EdgeM)),
            cellM: 100
        );
        RoadLink[] Within(Home home, double distanceM)
        {
            List<int> found = [];
            index.Find(home.Bounds.Grow(distanceM + 1), found);
            return
            [
                .. found
                    .Select(i => segments[i])
                    .Where(segment =>
                        Array.Exists(home.Points, point =>
                            point.Position.DistanceTo(segment.From, segment.To) - segment.EdgeM
                            <= distanceM + OnTheLineM
                        )
                    )
                    .Select(segment => segment.Link)
                    .Distinct(),
            ];
        }

        var beside = workers.Map(homes, home =>
        {
            var near = Within(home, withinM);
            return (near.Length > 0 || home.Building is not null)
                ? near
                : Nearest(Within(home, reachM), home.Points[0].Position);
        });
        linksByHome = homes.Zip(beside).ToDictionary();
        homesByLink = homes
            .SelectMany((home, i) => beside[i].Select(link => (link, home)))
            .ToLookup(pair => pair.link.Road.Origin, pair => pair.home);
    }

    public IEnumerable<Home> Beside(RoadLink link) => homesByLink[link.Road.Origin];

    /// <summary>Whether a point's standard is that of facing this link, or no other link is nearer to it.</summary>
    public bool Fronts(Reading point, RoadLink link) =>
        link.Owns(point.Requirement.Road)
        || Nearest(linksByHome[point.Home], point.Place.Position).Any(nearest => link.Owns(nearest.Road));

    private static RoadLink[] Nearest(RoadLink[] links, Vec2 place)
    {
        var leastM = links.Select(link => link.FromEdgeM(place)).DefaultIfEmpty().Min();
        return Array.FindAll(links, link => link.FromEdgeM(place) <= leastM + OnTheLineM);
    }
}
