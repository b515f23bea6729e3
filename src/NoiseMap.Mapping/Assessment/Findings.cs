using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Assessment;

/// <summary>
/// A point of the assessment's own table: at the road edge for the near-road space, or at the hinterland's near edge.
/// </summary>
internal sealed record SectionPoint(string Section, string Side, bool IsAtRoadEdge, int Storey, Judged Level);

/// <summary>The mean and the standard deviation of computed less measured.</summary>
internal sealed record Agreement(int Count, double BiasDb, double? SpreadDb);

/// <summary>All that one run found.</summary>
internal sealed record Findings(Site Site, NoiseScene Scene, NoiseStandard Standard, IReadOnlyList<GridLevels> Grids)
{
    public IReadOnlyList<(ListedReceiver Receiver, Judged Level)> Receivers { get; init; } = [];

    public IReadOnlyList<BuildingResult> Buildings { get; init; } = [];

    public IReadOnlyList<SectionPoint> Sections { get; init; } = [];

    /// <summary>The verdicts under other premises.</summary>
    public IReadOnlyList<(Phrase Premise, Tally Tally)> Premises { get; init; } = [];

    public IReadOnlyList<(string Name, Tally Tally)> Scenarios { get; init; } = [];

    public IEnumerable<Dwelling> Dwellings => Buildings.SelectMany(building => building.Dwellings);

    /// <summary>Read from the stored tiles each time, neighbours together.</summary>
    public IEnumerable<(Building Building, (FacadePoint Facade, Judged Level)[] Points)> FacadePoints { get; init; } =
    [];

    /// <summary>Of the grids' cells, and of all other points.</summary>
    public LevelSpread OnGrids { get; init; } = new();
    public LevelSpread AtPoints { get; init; } = new();

    /// <summary>Null where nothing was measured.</summary>
    public Agreement? AgreementBy(Period period)
    {
        var errors = Receivers
            .Select(entry =>
                period == Period.Day
                    ? entry.Level.DayDb - entry.Receiver.MeasuredDayDb
                    : entry.Level.NightDb - entry.Receiver.MeasuredNightDb
            )
            .OfType<double>()
            .ToList();
        if (errors.Count == 0)
            return null;
        var biasDb = errors.Average();
        var squares = errors.Sum(error => Pow(error - biasDb, 2));
        return new Agreement(errors.Count, biasDb, errors.Count > 1 ? Sqrt(squares / (errors.Count - 1)) : null);
    }
}
