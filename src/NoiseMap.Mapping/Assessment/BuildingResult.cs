using NoiseMap.Acoustics;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Assessment;

/// <summary>One dwelling, judged at the loudest point of its share of the walls.</summary>
internal readonly record struct Dwelling(Judged? Point, double People, bool IsAssessed)
{
    public Verdict Verdict => Point?.Verdict ?? Verdict.NoLevel;
}

/// <summary>A building's loudest facade level, and its dwellings. It keeps only the points that judge them.</summary>
internal sealed class BuildingResult
{
    /// <summary>The least that NILIM Technical Note 617 gives any house with its windows shut.</summary>
    private const double UsualInsulationDb = 20;

    public BuildingResult(Building building, (FacadePoint Facade, Judged Level)[] points, StandardMap map)
    {
        Building = building;
        PointCount = points.Length;
        Occupancy = Occupancy.Of(building);
        var hasAssessedWall = false;
        foreach (var (_, level) in points)
        {
            Loudest = Loudness(level) > (Loudest is null ? 0 : Loudness(Loudest)) ? level : Loudest;
            hasAssessedWall |= level.Requirement.Road is not null;
        }
        Requirement = Loudest?.Requirement ?? map.At(building.Footprint[0].Centroid);
        // A house counts where any of its walls lies within the assessed distance.
        IsAssessed = Requirement.Road is not null || hasAssessedWall;
        var people = Occupancy.People / Max(Occupancy.Dwellings, 1);
        Dwelling At(Judged? point) =>
            new(point, people, point is null ? IsAssessed : point.Requirement.Road is not null);

        Dwellings = Occupancy.Dwellings switch
        {
            0 => [],
            1 => [new Dwelling(Loudest, people, IsAssessed)],
            _ => [.. Allot(Occupancy.Dwellings, points).Select(At)],
        };
    }

    public Building Building { get; }

    public Occupancy Occupancy { get; }

    public int PointCount { get; }

    /// <summary>Null where the building has no level.</summary>
    public Judged? Loudest { get; }

    public Requirement Requirement { get; }

    public bool IsAssessed { get; }

    public Dwelling[] Dwellings { get; }

    public double InsulationDb => Building.InsulationDb ?? UsualInsulationDb;

    private static double Loudness(Judged level) => level.Energy.Day + level.Energy.Night;

    private static IEnumerable<Judged?> Spread(int count, IEnumerable<(FacadePoint Facade, Judged Level)> walls)
    {
        var ranked = walls.OrderByDescending(point => Loudness(point.Level)).ToList();
        var wallM = ranked.Sum(point => point.Facade.WallM);
        var passedM = 0.0;
        var next = 0;
        for (var dwelling = 0; dwelling < count; dwelling++)
        {
            while (next < ranked.Count - 1 && passedM + ranked[next].Facade.WallM <= wallM * dwelling / count + 1e-6)
                passedM += ranked[next++].Facade.WallM;
            yield return ranked[next].Level;
        }
    }

    /// <summary>
    /// Flats are spread evenly over the storeys, and on each over its walls by length, from the loudest stretch to the
    /// quietest.
    /// </summary>
    private IEnumerable<Judged?> Allot(int dwellings, (FacadePoint Facade, Judged Level)[] points)
    {
        var floors = points
            .Where(point => point.Level.Energy != default)
            .GroupBy(point => dwellings < Facades.StoreysOf(Building) ? 0 : point.Facade.Storey)
            .OrderBy(floor => floor.Key)
            .ToList();
        return floors.Count == 0
            ? Enumerable.Repeat(Loudest, dwellings)
            : floors.SelectMany(
                (floor, number) =>
                {
                    // How many lie within the assessed distance follows from the walls alone, so that no measure
                    // changes the number assessed.
                    var count = dwellings / floors.Count + (number < dwellings % floors.Count ? 1 : 0);
                    var isWithin = floor.ToLookup(point => point.Level.Requirement.Road is not null);
                    var within = (int)Ceiling(
                        count * isWithin[true].Sum(point => point.Facade.WallM) / floor.Sum(point => point.Facade.WallM)
                            - 1e-9
                    );
                    return Spread(within, isWithin[true]).Concat(Spread(count - within, isWithin[false]));
                }
            );
    }
}
