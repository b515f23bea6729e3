using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>What a line is to the road that it belongs to.</summary>
internal enum Role
{
    Carriageway,
    Ramp,
    Frontage,
}

/// <summary>Another line of the same road, where a transect meets it.</summary>
internal readonly record struct Flank(Origin Road, Vec2 Place, Role Role);

/// <summary>A cut across a corridor from one of its lines. It stands for a few metres of that line.</summary>
internal sealed record Transect(Origin Road, Vec2 Place, Vec2 Along, double LengthM, Flank[] Flanks)
{
    public IEnumerable<Flank> Carriageways => Flanks.Where(flank => flank.Role == Role.Carriageway);
}

/// <summary>
/// Which lines lie side by side as one road. It goes by feature and place, so it holds however a road is cut later.
/// A road that is drawn as one line has no transects.
/// </summary>
internal sealed class Corridors
{
    // A place on a line is this much farther from its transect than half the transect's length, at most.
    private const double SlackM = 1;

    private readonly BoxIndex index;
    private readonly ILookup<Origin, Transect> byRoad;

    public Corridors(IReadOnlyList<Transect> transects)
    {
        Transects = transects;
        index = new BoxIndex(transects.Select(cut => Box.Around(cut.Place).Grow(ReachM(cut))), cellM: 100);
        byRoad = transects.ToLookup(cut => cut.Road);
    }

    public static Corridors None { get; } = new([]);

    public IReadOnlyList<Transect> Transects { get; }

    public IEnumerable<Transect> Of(Origin road) => byRoad[road];

    /// <summary>The transect at a place on a road's line, or null where the line stands alone.</summary>
    public Transect? At(Origin road, Vec2 place)
    {
        Transect? nearest = null;
        var nearestM = double.PositiveInfinity;
        foreach (var number in index.At(place))
        {
            var cut = Transects[number];
            var distanceM = cut.Place.DistanceTo(place);
            if (distanceM < nearestM && distanceM <= ReachM(cut) && cut.Road == road)
            {
                nearest = cut;
                nearestM = distanceM;
            }
        }
        return nearest;
    }

    /// <summary>
    /// Gathers features whose carriageways lie side by side for at least half of the shorter one. Each feature is in
    /// one group, most of them alone, and the order of the roads is kept.
    /// </summary>
    public List<Road[]> Gather(IReadOnlyList<Road> roads)
    {
        var features = roads.GroupBy(road => road.Origin).ToList();
        var numbers = features.Index().ToDictionary(feature => feature.Item.Key, feature => feature.Index);
        var lengthsM = features.ConvertAll(parts => parts.Sum(road => Polyline.Length(road.Line)));
        var meetings =
            from cut in Transects
            from flank in cut.Carriageways
            where numbers.ContainsKey(cut.Road) && numbers.ContainsKey(flank.Road)
            group cut.LengthM by (Own: numbers[cut.Road], Other: numbers[flank.Road]);
        var groups = new DisjointSets(features.Count);
        foreach (var meeting in meetings)
        {
            if (2 * meeting.Sum() >= lengthsM[meeting.Key.Own])
                groups.Join(meeting.Key.Own, meeting.Key.Other);
        }
        return [.. roads.GroupBy(road => groups.RootOf(numbers[road.Origin])).Select(group => group.ToArray())];
    }

    private static double ReachM(Transect cut) => cut.LengthM / 2 + SlackM;
}
