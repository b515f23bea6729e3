using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>What the checks of a road's Z share.</summary>
internal static class RoadProfile
{
    /// <summary>Whether it has Z and no structure, so that its Z should be that of the ground.</summary>
    public static bool GivesGround(Road road) => road is { Structure: Structure.AtGrade, ElevationsM: not null };

    /// <summary>0 where there are no values.</summary>
    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted.Count == 0 ? 0 : sorted[sorted.Count / 2];
    }

    /// <summary>
    /// Its vertices, and places between them that are at most the spacing apart. The road must have Z.
    /// </summary>
    public static Spot[] Spots(Road road, double spacingM)
    {
        Vec2[] profile = [.. Polyline.Chainages(road.Line).Zip(road.ElevationsM!, (atM, z) => new Vec2(atM, z))];
        var line = Polyline.Densified(road.Line, spacingM);
        return [.. line.Zip(Polyline.Chainages(line), (at, atM) => new Spot(at, Polyline.Interpolate(profile, atM)))];
    }
}
