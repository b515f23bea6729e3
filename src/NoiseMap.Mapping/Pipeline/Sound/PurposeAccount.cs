using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Pipeline.Sound;

/// <summary>
/// What a premise adds to the sound power of the roads that rest on it, taken together, against its alternative.
/// </summary>
internal sealed record PremiseWorth(string Code, Phrase Words, int Roads, double? DayDb, double? NightDb);

/// <summary>The purpose that a site's roads were given, and what each of its premises is worth.</summary>
internal sealed class PurposeAccount
{
    private const double SurveyYears = DrivingPremises.SurveyAgeYears;
    private const double ForecastYears = DrivingPremises.ForecastAgeYears;

    private static readonly Alternative[] Alternatives =
    [
        new(
            "steady_flow",
            Messages.SteadyFlow,
            road => HasChoiceOfFlow(road) && road.Flow == TrafficFlow.Steady,
            road => road with { Flow = TrafficFlow.NonSteady }
        ),
        new(
            "non_steady_flow",
            Messages.NonSteadyFlow,
            road => HasChoiceOfFlow(road) && road.Flow == TrafficFlow.NonSteady,
            road => road with { Flow = TrafficFlow.Steady }
        ),
        new(
            "porous_surface",
            Messages.PorousSurface,
            road => road.Premised.HasFlag(Premised.Pavement) && road.Pavement == Pavement.Porous,
            road => road with { Pavement = Pavement.Dense, PavementAgeYears = 0 }
        ),
        new(
            "dense_surface",
            Messages.DenseSurface(SurveyYears),
            road => road.Premised.HasFlag(Premised.Pavement) && road.Pavement == Pavement.Dense,
            road => road with { Pavement = Pavement.Porous, PavementAgeYears = SurveyYears }
        ),
        AgeAgainst("survey_surface_age", SurveyYears, ForecastYears),
        AgeAgainst("forecast_surface_age", ForecastYears, SurveyYears),
    ];

    private readonly EmissionOptions options;
    private readonly int surveyed;
    private readonly int forecast;

    public PurposeAccount(Site site, NoiseScene scene)
    {
        options = scene.Options.Emission;
        var roads = site.Roads.Where(road => road.HasTraffic).ToList();
        surveyed = roads.Count(road => road.Purpose == Purpose.Survey);
        forecast = roads.Count - surveyed;
        Premises = [.. Alternatives.Select(alternative => WorthOf(alternative, roads)).OfType<PremiseWorth>()];
    }

    public IReadOnlyList<PremiseWorth> Premises { get; }

    /// <summary>As run.json has it.</summary>
    public string Code
    {
        get
        {
            if (surveyed == 0)
                return "forecast";
            return forecast == 0 ? "survey" : "mixed";
        }
    }

    public Phrase Name => Messages.PurposeName(surveyed, forecast);

    public IEnumerable<Phrase> Worths => Premises.Select(Messages.Worth);

    /// <summary>The purpose and its premises as running text.</summary>
    public Phrase Statement => Messages.PurposeStatement(Name, [.. Worths]);

    private static bool HasChoiceOfFlow(Road road) =>
        road.Premised.HasFlag(Premised.Flow)
        && road.Class != RoadClass.Expressway
        && road.SpeedKmh <= DrivingPremises.FastestNonSteadyKmh;

    private static Alternative AgeAgainst(string code, double years, double otherYears) =>
        new(
            code,
            Messages.SurfaceAge(years, otherYears),
            road => road.Premised.HasFlag(Premised.PavementAge) && road.PavementAgeYears == years,
            road => road with { PavementAgeYears = otherYears }
        );

    private PremiseWorth? WorthOf(Alternative alternative, List<Road> all)
    {
        var roads = all.FindAll(alternative.RestsOnPremise);
        if (roads.Count == 0)
            return null;

        // A city has a great many roads, but few kinds of them.
        var kinds = roads.GroupBy(road =>
            (
                road.Traffic,
                road.Class,
                road.SpeedKmh,
                road.HeavySpeedKmh,
                road.Flow,
                road.Pavement,
                road.PavementAgeYears,
                road.GradientPct
            )
        );
        DayNight taken = default;
        DayNight otherwise = default;
        foreach (var kind in kinds)
        {
            var lengthM = kind.Sum(road => Polyline.Length(road.Line));
            taken += StrengthOf(kind.First()) * lengthM;
            otherwise += StrengthOf(alternative.Change(kind.First())) * lengthM;
        }
        return new PremiseWorth(
            alternative.Code,
            alternative.Words,
            roads.Count,
            taken.DayDb - otherwise.DayDb,
            taken.NightDb - otherwise.NightDb
        );
    }

    private DayNight StrengthOf(Road road) =>
        DayNight.Sum([.. Emission.OfVehicles(road, options).Select(emission => emission.Merged.Strength)]);

    private sealed record Alternative(
        string Code,
        Phrase Words,
        Predicate<Road> RestsOnPremise,
        Func<Road, Road> Change
    );
}
