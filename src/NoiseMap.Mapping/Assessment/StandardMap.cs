using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Assessment;

/// <summary>
/// The limits at a place and the reasons for them. <see cref="Road"/> is the road that it faces, if one is within the
/// assessed distance.
/// </summary>
internal sealed record Requirement(
    Zone Zone,
    bool ZoneIsAssumed,
    Road? Road,
    double FromEdgeM,
    bool IsNearRoad,
    Limits? Standard,
    Limits? Request
);

/// <summary>Finds the standard that applies at any place. Only open roads with traffic count.</summary>
internal sealed class StandardMap
{
    // Carriageways of a divided road lie no farther apart than this (grade D).
    private const double TwinWithinM = 40;

    // Their traffic runs against each other, within some 25° (grade D).
    private const double OppositeCosine = -0.9;

    // A place exactly on a boundary stays inside it, whatever the rounding.
    private const double OnTheLineM = 1e-6;

    private readonly NoiseStandard standard;
    private readonly IReadOnlyList<ZoneArea> zones;
    private readonly (Road Road, Vec2 From, Vec2 To, int Lanes)[] segments;
    private readonly BoxIndex zoneIndex;
    private readonly BoxIndex roadIndex;

    public StandardMap(Site site, NoiseStandard standard)
    {
        this.standard = standard;
        zones = [.. site.Zones.OrderBy(zone => zone.Area.AreaM2)];
        zoneIndex = new BoxIndex(zones.Select(zone => zone.Area.Bounds), cellM: 100);
        segments =
        [
            .. site
                .Roads.Where(road => road.HasTraffic && road.Structure != Structure.Tunnel)
                .SelectMany(road => road.Line.Zip(road.Line.Skip(1), (from, to) => (road, from, to, road.Lanes))),
        ];
        roadIndex = new BoxIndex(
            segments.Select(segment =>
                Box.Around(segment.From, segment.To)
                    .Grow(segment.Road.EdgeM + Max(standard.AssessedWithinM, TwinWithinM) + 1)
            ),
            cellM: 50
        );
        segments = Array.ConvertAll(segments, segment =>
            segment with
            {
                Lanes = segment.Lanes + LanesOfTwin(segment.Road, segment.From, segment.To),
            }
        );
    }

    /// <summary>How far the near-road space reaches from the edge of the road beside this place.</summary>
    public double NearRoadM(Road road, Vec2 place) =>
        standard.NearRoadM(
            segments
                .Where(segment => segment.Road.Origin == road.Origin)
                .OrderBy(segment => place.DistanceTo(segment.From, segment.To))
                .Select(segment => segment.Lanes)
                .FirstOrDefault(road.Lanes)
        );

    /// <summary>
    /// At a corner the near-road space of either road counts, and the place belongs to the road that sets its limit:
    /// the nearest of that rank.
    /// </summary>
    public Requirement At(Vec2 place)
    {
        Road? faced = null;
        var facedRank = -1;
        var facedM = double.NaN;
        var mostLanes = 0;
        foreach (var i in roadIndex.At(place))
        {
            var (road, from, to, lanes) = segments[i];
            var fromEdgeM = place.DistanceTo(from, to) - road.EdgeM;
            if (fromEdgeM > standard.AssessedWithinM + OnTheLineM)
                continue;
            var isTrunk =
                road.Class is RoadClass.Expressway or RoadClass.National or RoadClass.Prefectural
                || lanes >= standard.MunicipalTrunkFromLanes;
            var rank =
                !isTrunk ? Min(lanes, 2)
                : fromEdgeM <= standard.NearRoadM(lanes) + OnTheLineM ? 4
                : 3;
            mostLanes = Max(mostLanes, lanes);
            if (rank > facedRank || (rank == facedRank && fromEdgeM < facedM))
            {
                faced = road;
                facedRank = rank;
                facedM = fromEdgeM;
            }
        }
        var zone = ZoneAt(place);
        if (zone == Zone.None)
            return new Requirement(Zone.None, false, faced, facedM, facedRank == 4, null, null);
        var (limits, request) = standard.For((zone ?? Zone.B).ToString(), facedRank == 4, mostLanes);
        return new Requirement(zone ?? Zone.B, zone is null, faced, facedM, facedRank == 4, limits, request);
    }

    // The smallest area counts, so that a special zone drawn over a district wins.
    private Zone? ZoneAt(Vec2 place)
    {
        foreach (var i in zoneIndex.At(place))
        {
            if (zones[i].Area.Contains(place))
                return zones[i].Zone;
        }
        return null;
    }

    private int LanesOfTwin(Road road, Vec2 from, Vec2 to)
    {
        static Vec2 Heading(Road road, Vec2 from, Vec2 to) =>
            (to - from).Unit
            * (
                road.Direction == Direction.Both ? 0
                : road.Direction == Direction.Forward ? 1
                : -1
            );

        var middle = Vec2.Lerp(from, to, 0.5);
        if (road.Direction == Direction.Both)
            return 0;
        var heading = Heading(road, from, to);
        var twins =
            from i in roadIndex.At(middle).ToArray()
            let other = segments[i]
            where other.Road.Class == road.Class && road.Class != RoadClass.Local
            where other.Road.Name is null || road.Name is null || other.Road.Name == road.Name
            where Heading(other.Road, other.From, other.To).Dot(heading) < OppositeCosine
            let distanceM = middle.DistanceTo(other.From, other.To)
            where distanceM <= TwinWithinM
            orderby distanceM
            select other.Lanes;
        return twins.FirstOrDefault();
    }
}
