using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Fills a road's empty flow, pavement and pavement age by the purpose, and says so.</summary>
internal sealed class DrivingPremises(InputOptions options, NoticeLog log)
{
    /// <summary>The model knows non-steady flow up to this speed.</summary>
    public const double FastestNonSteadyKmh = 60;

    /// <summary>With this age, levels agree with those measured beside Tokyo's porous roads (grade D).</summary>
    public const double SurveyAgeYears = 3;

    /// <summary>By this age porous asphalt no longer helps light vehicles: the loud side (grade D).</summary>
    public const double ForecastAgeYears = 5;

    // The model knows steady flow from this speed, so a table of typical traffic sets no flow below it.
    private const double SlowestSteadyKmh = 40;

    private static readonly NoticeKind FlowAssumed = NoticeKind.Assumption(
        "flow_assumed",
        "Without flow, traffic is non-steady up to 60 km/h off expressways, and steady otherwise.",
        "flow がないため、60 km/h 以下の一般道路は非定常走行、それ以外は定常走行としました。"
    );

    private static readonly NoticeKind SteadyAssumed = NoticeKind.Assumption(
        "steady_flow_assumed",
        "Without flow, traffic on trunk roads is steady, as between junctions. "
            + "Beside signals the levels are too low: give those stretches the flow non_steady.",
        "flow のない幹線道路は、交差点間と同じ定常走行としました。信号の近くでは低めに計算されるため、その区間の flow を non_steady にしてください。"
    );

    private static readonly NoticeKind PorousAssumed = NoticeKind.Assumption(
        "porous_surface_assumed",
        "Without surface, trunk roads have porous asphalt, as is the habit in Tokyo. "
            + "Where that is not so, give surface, or add --default roads.surface=dense.",
        "surface のない幹線道路は、東京都で一般的な排水性舗装としました。異なる地域では surface を入力するか、--default roads.surface=dense を指定してください。"
    );

    private static readonly NoticeKind AgeAssumed = NoticeKind.Assumption(
        "surface_age_assumed",
        "Porous asphalt without surface_age was taken as 3 years old in a survey, and 5 in a forecast.",
        "surface_age のない排水性舗装は、survey では施工後 3 年、forecast では 5 年としました。"
    );

    public static Pavement? PavementOf(Surfacing? surface) =>
        surface switch
        {
            Surfacing.Dense => Pavement.Dense,
            Surfacing.Porous => Pavement.Porous,
            _ => null,
        };

    /// <summary><paramref name="assumed"/> is the row that gave the road its traffic, if one did.</summary>
    public Road Fill(Road road, Feature feature, TypicalRoad? assumed)
    {
        var values = feature.Values;
        var isFoundToday = assumed is not null || (feature.IsFromCensus && !options.KeepsFirstPremises);
        var purpose = options.Purpose ?? (isFoundToday ? Purpose.Survey : Purpose.Forecast);

        // Release 1.0.0 took what it could from the table, and the rest from a forecast.
        var table = options.KeepsFirstPremises || assumed is { IsOwn: true } ? assumed : null;
        var isSurvey = purpose == Purpose.Survey && !options.KeepsFirstPremises;
        var isSurveyedTrunk = isSurvey && IsTrunk(road, feature);

        var tableFlow = road.SpeedKmh >= SlowestSteadyKmh ? table?.Flow : null;
        var knownFlow = values.Code(F.Flow) ?? tableFlow;
        var isFreeFlowing = road.Class == RoadClass.Expressway || road.SpeedKmh > FastestNonSteadyKmh;
        var flow = knownFlow ?? (isFreeFlowing || isSurveyedTrunk ? TrafficFlow.Steady : TrafficFlow.NonSteady);

        var knownPavement = StatedPavement(values, assumed) ?? table?.Pavement;
        var pavement = knownPavement ?? (isSurveyedTrunk ? Pavement.Porous : Pavement.Dense);
        var isPorous = pavement == Pavement.Porous;
        var knownAgeYears = values[F.SurfaceAge] ?? table?.PavementAgeYears;
        var ageYears = knownAgeYears ?? (isSurvey ? SurveyAgeYears : ForecastAgeYears);

        var premised = Premised.None;
        if (knownFlow is null)
        {
            premised |= Premised.Flow;
            Note(isSurveyedTrunk && !isFreeFlowing ? SteadyAssumed : FlowAssumed, road);
        }
        if (knownPavement is null)
            premised |= Premised.Pavement;
        if (knownPavement is null && isPorous)
            Note(PorousAssumed, road);
        if (knownAgeYears is null && isPorous)
        {
            premised |= Premised.PavementAge;
            Note(AgeAssumed, road);
        }
        return road with
        {
            Purpose = purpose,
            Premised = premised,
            Flow = flow,
            Pavement = pavement,
            PavementAgeYears = isPorous ? ageYears : 0,
        };
    }

    /// <summary>As the environmental standard has it. The census counts trunk roads, whatever their class.</summary>
    private static bool IsTrunk(Road road, Feature feature) =>
        road.Class is RoadClass.Expressway or RoadClass.National or RoadClass.Prefectural
        || road.Lanes >= NoiseStandard.Japan.MunicipalTrunkFromLanes
        || feature.IsFromCensus;

    private Pavement? StatedPavement(Attributes values, TypicalRoad? assumed)
    {
        var surface = values.Code(F.Surface);
        if (!options.KeepsFirstPremises)
            return PavementOf(surface) ?? PavementOf(values.DefaultCode(F.Surface));
        if (surface is null or Surfacing.Porous)
            return PavementOf(surface);
        var isAssumedOsmWay = assumed is not null && new OsmWay(values).Class is not null;
        return isAssumedOsmWay ? null : Pavement.Dense;
    }

    private void Note(NoticeKind kind, Road road)
    {
        if (road.HasTraffic || road.WorksVpd > 0)
            log.Add(kind, road.Origin);
    }
}
