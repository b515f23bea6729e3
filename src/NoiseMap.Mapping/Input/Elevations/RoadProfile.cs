using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Reads a road's Z between its vertices.</summary>
internal static class RoadProfile
{
    /// <summary>Its vertices, and places between them that are at most the spacing apart. The road must have Z.</summary>
    public static Spot[] Spots(Road road, double spacingM)
    {
        Vec2[] profile = [.. Polyline.Chainages(road.Line).Zip(road.ElevationsM!, (atM, z) => new Vec2(atM, z))];
        var line = Polyline.Densified(road.Line, spacingM);
        return [.. line.Zip(Polyline.Chainages(line), (at, atM) => new Spot(at, Polyline.Interpolate(profile, atM)))];
    }
}
