using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// Gives each road its height above the ground at every vertex, adding vertices where it has to follow a ramp or the
/// terrain.
/// </summary>
internal static class RoadHeights
{
    /// <summary>Only the wanted roads are returned, but the others shape them too.</summary>
    public static Dictionary<Road, double[]> Resolve(
        IReadOnlyList<Road> drawn,
        Func<Road, bool> isWanted,
        Terrain? terrain
    )
    {
        var structures = new BoxIndex(
            drawn.Where(road => road.HeightIsAssumed).Select(road => Box.Around(road.Line).Grow(Ramps.LongestM)),
            cellM: 200
        );
        var roads = drawn
            .Where(road => isWanted(road) || structures.AnyIn(Box.Around(road.Line)))
            .Select(road => terrain is { IsSurveyed: true } ? OnTerrain(road) : road)
            .ToList();
        var overpasses = Overpasses(roads);
        var nearOverpasses = new BoxIndex(
            overpasses.Select(overpass => Box.Around(overpass.Place).Grow(Ramps.LongestM)),
            cellM: 200
        );
        bool NeedsVertices(Road road) =>
            terrain is not null
            || road.HeightIsAssumed
            || (road.MayRise && nearOverpasses.AnyIn(Box.Around(road.Line)));

        var spacingM = Clamp(terrain?.CellM ?? Ramps.VertexSpacingM, 5, Ramps.VertexSpacingM);
        List<Road> fine = [.. roads.Select(road => NeedsVertices(road) ? Densified(road, spacingM) : road)];
        var heights = fine.ConvertAll(Stated);
        if (fine.Exists(road => road.HeightIsAssumed))
            heights = new Ramps(fine, heights, roads).WithoutSteps(overpasses);
        return new Dictionary<Road, double[]>(
            fine.Zip(heights, KeyValuePair.Create).Where(entry => isWanted(entry.Key)),
            ReferenceEqualityComparer.Instance
        );
    }

    // Terrain already shows the banks and cuttings that a tag only hints at.
    private static Road OnTerrain(Road road) =>
        road is { HeightIsAssumed: true, Structure: not Structure.Viaduct }
            ? road with
            {
                Structure = Structure.AtGrade,
                HeightIsAssumed = false,
                HeightM = 0,
            }
            : road;

    private static double[] Stated(Road road)
    {
        var chainages = Polyline.Chainages(road.Line);
        return Array.ConvertAll(chainages, chainageM =>
            road.EndHeightM is { } endM ? double.Lerp(road.HeightM, endM, chainageM / chainages[^1]) : road.HeightM
        );
    }

    private static Road Densified(Road road, double spacingM)
    {
        var line = Polyline.Densified(road.Line, spacingM);
        Vec2[] profile =
        [
            .. Polyline.Chainages(road.Line).Zip(road.ElevationsM ?? [], (chainageM, z) => new Vec2(chainageM, z)),
        ];
        return road with
        {
            Line = line,
            ElevationsM = road.ElevationsM is null
                ? null
                : Array.ConvertAll(Polyline.Chainages(line), chainageM => Polyline.Interpolate(profile, chainageM)),
        };
    }

    /// <summary>
    /// Where a bridge of assumed height crosses a road at grade without meeting it. There it must clear the traffic,
    /// however short it is. A road below layer 0 dips instead.
    /// </summary>
    private static List<(Origin Bridge, Vec2 Place)> Overpasses(List<Road> roads)
    {
        var bridges = roads.FindAll(road => road is { HeightIsAssumed: true, Structure: Structure.Viaduct });
        var streets =
            bridges.Count == 0
                ? []
                : roads.FindAll(road => road is { Structure: Structure.AtGrade, Layer: null or >= 0 });
        var index = new BoxIndex(streets.Select(street => Box.Around(street.Line)), cellM: 200);
        return
        [
            .. from bridge in bridges
            from found in index.Find(Box.Around(bridge.Line))
            let street = streets[found]
            where !street.Line.Intersect(bridge.Line).Any()
            from span in bridge.Line.Zip(bridge.Line.Skip(1))
            from part in street.Line.Zip(street.Line.Skip(1))
            let share = Polyline.Crosses(span.First, span.Second, part.First, part.Second, out var along, out _)
                ? along
                : -1
            where share >= 0
            select (bridge.Origin, Vec2.Lerp(span.First, span.Second, share)),
        ];
    }
}
