using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Assessment;

/// <summary>A point of the assessment's own table: at the road edge for the near-road space, or at the hinterland's near edge.</summary>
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

    public IEnumerable<(Building Building, (FacadePoint Facade, Judged Level)[] Points)> FacadePoints => Buildings.Select(result => (result.Building, result.Points));

    public IEnumerable<double> AllDb(Period period) => Grids.SelectMany(grid => grid[period].Values).Select(value => (double)value)
        .Concat(Receivers.Select(receiver => receiver.Level).Concat(Sections.Select(point => point.Level)).Concat(Buildings.SelectMany(building => building.Points).Select(point => point.Level))
            .Select(level => Tiles.LevelDb(level.Energy[period])).OfType<double>());

    /// <summary>Null where nothing was measured.</summary>
    public Agreement? AgreementBy(Period period)
    {
        var errors = Receivers.Select(entry => period == Period.Day ? entry.Level.DayDb - entry.Receiver.MeasuredDayDb : entry.Level.NightDb - entry.Receiver.MeasuredNightDb).OfType<double>().ToList();
        return errors.Count > 0 && errors.Average() is var biasDb
            ? new Agreement(errors.Count, biasDb, errors.Count > 1 ? Sqrt(errors.Sum(error => Pow(error - biasDb, 2)) / (errors.Count - 1)) : null) : null;
    }
}
