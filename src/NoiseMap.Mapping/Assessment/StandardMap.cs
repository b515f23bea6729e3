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

/// <summary>Finds the standard at any place. Only open roads with traffic count, as whole corridors.</summary>
internal sealed class StandardMap
{
    // A place exactly on a boundary stays inside it, whatever the rounding.
    private const double OnTheLineM = 1e-6;

    private readonly NoiseStandard standard;
    private readonly IReadOnlyList<ZoneArea> zones;
    private readonly RoadEdge[] segments;
    private readonly BoxIndex zoneIndex;
    private readonly BoxIndex roadIndex;

    public StandardMap(Site site, NoiseStandard standard)
    {
        this.standard = standard;
        zones = [.. site.Zones.OrderBy(zone => zone.Area.AreaM2)];
        zoneIndex = new BoxIndex(zones.Select(zone => zone.Area.Bounds), cellM: 100);
        segments = [.. RoadEdges.Of(site)];
        roadIndex = new BoxIndex(
            segments.Select(segment =>
                Box.Around(segment.From, segment.To).Grow(segment.EdgeM + standard.AssessedWithinM + 1)
            ),
            cellM: 50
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
            var (road, from, to, edgeM, lanes) = segments[i];
            var fromEdgeM = place.DistanceTo(from, to) - edgeM;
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
}
