using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Assessment;

/// <summary>
/// The features that are calibrated as one road: those of one name, or else those of one id in one file, or else one
/// alone.
/// </summary>
internal sealed record RoadKey(string? Name, Origin? Unnamed)
{
    public static RoadKey Of(Road road)
    {
        if (road.Name is not null)
            return new(road.Name, null);
        return new(null, road.Origin.Id is null ? road.Origin : road.Origin with { Number = 0 });
    }
}

/// <summary>
/// Finds the calibrated roads of the base again in a scenario. A name finds a road wherever it lies. Without one the
/// place counts, since numbers shift when a road is added or removed. An id counts only where the road has left its
/// place.
/// </summary>
internal sealed class CalibratedRoads(IReadOnlyList<Road> baseRoads, HashSet<RoadKey> calibrated)
{
    // Saving a file anew moves its vertices by less than this, and two roads side by side lie farther apart.
    private const double SameLineWithinM = 1;

    private readonly BoxIndex index = new(
        baseRoads.Select(road => Box.Around(road.Line).Grow(SameLineWithinM)),
        cellM: 100
    );

    /// <summary>The key of each road, or null where it was not calibrated.</summary>
    public List<RoadKey?> KeysOf(IReadOnlyList<Road> roads)
    {
        var twins = roads.Select(TwinOf).ToList();
        var keys = roads.Select((road, i) => KeyByNameOrPlace(road, twins[i])).ToList();
        foreach (var lost in calibrated.Where(key => key.Unnamed?.Id is not null && !keys.Contains(key)).ToList())
        {
            for (var i = 0; i < roads.Count; i++)
            {
                if (twins[i] is null && roads[i].Origin.Id == lost.Unnamed?.Id)
                    keys[i] = lost;
            }
        }
        return keys;
    }

    private static bool LiesAlong(Road road, Road other) =>
        road.Line.All(point => Polyline.Distance(other.Line, point) <= SameLineWithinM);

    /// <summary>A viaduct that another file adds above a street is not that street.</summary>
    private static bool MayBe(Road road, Road other) =>
        road.Structure == other.Structure
        || road.Origin.File == other.Origin.File
        || (road.Origin.Id is { } id && id == other.Origin.Id);

    private Road? TwinOf(Road road) =>
        index
            .At(road.Line[0])
            .ToArray()
            .Select(number => baseRoads[number])
            .Where(other => MayBe(road, other) && LiesAlong(road, other))
            .MaxBy(other =>
                (other.Origin == road.Origin, other.Structure == road.Structure, other.Origin.Id == road.Origin.Id)
            );

    private RoadKey? KeyByNameOrPlace(Road road, Road? twin)
    {
        if (road.Name is not null && calibrated.Contains(RoadKey.Of(road)))
            return RoadKey.Of(road);
        return twin is { Name: null } && calibrated.Contains(RoadKey.Of(twin)) ? RoadKey.Of(twin) : null;
    }
}
