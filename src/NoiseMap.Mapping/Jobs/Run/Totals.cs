using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The assessed dwellings of one row of a summary.</summary>
internal sealed class VerdictCount(object key)
{
    private readonly int[] byVerdict = new int[(int)Verdict.NoLevel + 1];

    public object Key => key;

    /// <summary>To be read once all are added.</summary>
    public Tally Tally => field ??= new Tally(Verdicts());

    public double? LargestExcessDb { get; set; }

    public void Add(Verdict verdict) => byVerdict[(int)verdict]++;

    private IEnumerable<Verdict> Verdicts()
    {
        for (var verdict = 0; verdict < byVerdict.Length; verdict++)
        {
            for (var i = 0; i < byVerdict[verdict]; i++)
                yield return (Verdict)verdict;
        }
    }
}

internal sealed class KindCount(BuildingKind kind)
{
    public BuildingKind Kind => kind;

    public int Buildings { get; set; }

    public int Dwellings { get; set; }

    public int Estimated { get; set; }

    public int Assessed { get; set; }

    public int WithoutLevel { get; set; }
}

/// <summary>
/// All that the summaries count, in one pass over the buildings, and without holding anything for a dwelling.
/// </summary>
internal sealed class Totals
{
    private static readonly Coded NoRoad = new("", Messages.NoRoad);

    private readonly Dictionary<object, VerdictCount> bySpace = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, VerdictCount> byZone = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, VerdictCount> byRoad = [];
    private readonly Dictionary<object, VerdictCount> bySection = [];
    private readonly KindCount?[] byKind = new KindCount?[(int)BuildingKind.Unknown + 1];

    public Totals(IEnumerable<BuildingResult> buildings)
    {
        foreach (var building in buildings)
        {
            var kind = byKind[(int)building.Occupancy.Kind] ??= new KindCount(building.Occupancy.Kind);
            kind.Buildings++;
            kind.Dwellings += building.Occupancy.Dwellings;
            kind.Estimated += building.Occupancy.IsEstimated ? building.Occupancy.Dwellings : 0;
            kind.WithoutLevel += building.Loudest is null ? 1 : 0;
            foreach (var dwelling in building.Dwellings)
            {
                if (dwelling.Point?.DayDb is { } dayDb)
                    PeopleByDay[Palette.Levels.BandOf(dayDb)] += dwelling.People;
                if (dwelling.Point?.NightDb is { } nightDb)
                    PeopleByNight[Palette.Levels.BandOf(nightDb)] += dwelling.People;
                if (!dwelling.IsAssessed)
                    continue;
                kind.Assessed++;
                AddAssessed(building, dwelling);
            }
        }
    }

    public VerdictCount Overall { get; } = new(new Coded("all", Messages.All));

    public IEnumerable<VerdictCount> BySpace => bySpace.Values;

    public IEnumerable<VerdictCount> ByZone => byZone.Values;

    public IEnumerable<VerdictCount> ByRoad => byRoad.Values;

    /// <summary>By feature of the roads' files. A key is a <see cref="Road"/>.</summary>
    public IEnumerable<VerdictCount> BySection => bySection.Values;

    public IEnumerable<KindCount> ByKind => byKind.OfType<KindCount>();

    /// <summary>In each band of the palette, whether assessed or not.</summary>
    public double[] PeopleByDay { get; } = new double[Palette.Levels.Bands.Count];

    public double[] PeopleByNight { get; } = new double[Palette.Levels.Bands.Count];

    private static VerdictCount RowOf(Dictionary<object, VerdictCount> rows, object key, object? shown = null) =>
        rows.TryGetValue(key, out var row) ? row : rows[key] = new VerdictCount(shown ?? key);

    private void AddAssessed(BuildingResult building, Dwelling dwelling)
    {
        var verdict = dwelling.Verdict;
        var place = dwelling.Point?.Requirement is { Road: not null } own ? own : building.Requirement;
        Overall.Add(verdict);
        RowOf(bySpace, place.IsNearRoad ? Terms.NearRoad : Terms.Hinterland).Add(verdict);
        RowOf(byZone, Terms.Of(place.Zone)).Add(verdict);
        RowOf(byRoad, (object?)(place.Road?.Name ?? place.Road?.Id) ?? NoRoad).Add(verdict);
        if (dwelling.Point is not { Requirement.Road: { } road } point)
            return;
        var section = RowOf(bySection, road.Origin, road);
        section.Add(verdict);
        if (point.ExcessDb is { } excessDb)
            section.LargestExcessDb = Max(excessDb, section.LargestExcessDb ?? excessDb);
    }
}
