using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Assessment;

/// <summary>
/// A segment from which a road's edge lies <see cref="EdgeM"/> off, with the lanes of all that road's carriageways. It
/// is on the road's own line, or on a ramp or frontage road beside that.
/// </summary>
internal readonly record struct RoadEdge(Road Road, Vec2 From, Vec2 To, double EdgeM, int Lanes);

/// <summary>Finds where the open roads with traffic end, so that land is measured from the outermost line.</summary>
internal static class RoadEdges
{
    public static IEnumerable<RoadEdge> Of(Site site)
    {
        var corridors = site.Corridors;
        var parts = corridors.Transects.Count == 0 ? null : site.Roads.ToLookup(road => road.Origin);
        Road? OpenRoadAt(Origin feature, Vec2 place)
        {
            var own = parts![feature];
            var road = own.Count() == 1 ? own.First() : own.MinBy(part => Polyline.Distance(part.Line, place));
            return road?.Structure == Structure.Tunnel ? null : road;
        }

        int LanesAt(Road road, Transect? cut) =>
            road.Lanes + (cut?.Carriageways.Sum(twin => OpenRoadAt(twin.Road, twin.Place)?.Lanes) ?? 0);

        foreach (var road in site.Roads.Where(road => road.HasTraffic && road.Structure != Structure.Tunnel))
        {
            var isInCorridor = corridors.Of(road.Origin).Any();
            var line = isInCorridor ? Polyline.Densified(road.Line, MeasuredLine.MarkSpacingM) : road.Line;
            foreach (var (from, to) in line.Zip(line.Skip(1)))
            {
                var cut = isInCorridor ? corridors.At(road.Origin, Vec2.Lerp(from, to, 0.5)) : null;
                yield return new RoadEdge(road, from, to, road.EdgeM, LanesAt(road, cut));
            }
        }
        foreach (var cut in corridors.Transects)
        {
            if (OpenRoadAt(cut.Road, cut.Place) is not { HasTraffic: true } road)
                continue;
            var half = cut.Along * (cut.LengthM / 2);
            foreach (var flank in cut.Flanks)
            {
                // A carriageway with traffic has its own segments.
                if (
                    OpenRoadAt(flank.Road, flank.Place) is { } beside
                    && (flank.Role != Role.Carriageway || !beside.HasTraffic)
                )
                    yield return new RoadEdge(
                        road,
                        flank.Place - half,
                        flank.Place + half,
                        beside.EdgeM,
                        LanesAt(road, cut)
                    );
            }
        }
    }
}
