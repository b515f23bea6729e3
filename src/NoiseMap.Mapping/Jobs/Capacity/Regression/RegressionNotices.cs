using System.Text.Json.Nodes;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// What the regression assumed, where it left the ground that its paper covers, and which settings it has no use for.
/// </summary>
internal static class RegressionNotices
{
    // The paper gives no range of distance. This one is our convention: from its kerb to twice as far as its examples
    // go.
    private const double NearestM = 5;
    private const double FarthestM = 50;

    private static readonly string[] SharedOptions =
    [
        "method",
        "height",
        "out",
        "outputs",
        "lang",
        "threads",
        "quiet",
        "json",
        "scenario",
        "credit",
    ];

    public static void Add(RegressionCase study, StudySettings settings, NoticeLog log)
    {
        AddDefaults(study, settings, log);
        AddRanges(study, log);
        // Receivers change the default of --grid, which was not typed for all that.
        var untouched = new StudySettings { Receivers = settings.Receivers.Count > 0 ? [""] : [] };
        var unused = (
            from row in SettingTable.Shared
            where !SharedOptions.Contains(row.Name)
            where !JsonNode.DeepEquals(row.ValueIn(settings), row.ValueIn(untouched))
            select Phrase.Verbatim("--" + row.Name)
        ).ToList();
        if (unused.Count > 0)
        {
            var names = Phrase.Join(unused);
            log.Add(Messages.RegressionUnused(names));
        }
    }

    private static void AddDefaults(RegressionCase study, StudySettings settings, NoticeLog log)
    {
        void Assume(bool applies, string code, Phrase text)
        {
            if (applies)
                log.Add(new NoticeKind("regression_" + code, NoticeLevel.Assumption, text));
        }

        var given = settings.Regression;
        var road = study.Road;
        var traffic = study.Traffic;
        var isPlaced = given.DistanceM is null || road.HasWall;
        Assume(given.SpeedKmh is null, "speed", Messages.SpeedAssumed(road.SpeedKmh));
        Assume(
            given.StandardL50Db is null && given.TimeOfDay is null,
            "standard",
            Messages.StandardAssumed(road.StandardL50Db)
        );
        Assume((given.DistanceM ?? given.FromKerbM) is null, "point", Messages.PlaceAssumed(study.FromKerbM));
        Assume(isPlaced && settings.StatedHeightsM is null, "height", Messages.HeightAssumed(study.HeightM));
        Assume(settings.HeightsM.Count > 1, "first_height", Messages.FirstHeightTaken(study.HeightM));
        Assume(
            given.CarriagewayM is null || given.NearestLaneM is null,
            "section",
            Messages.SectionAssumed(road.Lanes, road.CarriagewayM, road.NearestLaneM)
        );
        Assume(traffic.IsExample, "example_traffic", Messages.VolumeAssumed(traffic.Volume));
        Assume(given.HeavyPct is null, "heavy_share", Messages.HeavyShareAssumed(traffic.HeavyPct));
        Assume(
            !traffic.IsExample && traffic.HeavyPct > 0 && given.HeavyNoisePcu is null,
            "heavy_noise",
            Messages.NoisePcuAssumed(traffic.HeavyNoisePcu)
        );
        Assume(
            given.VolumePcuH is not null && traffic.HeavyPct > 0 && given.HeavyFlowPcu is null,
            "heavy_flow",
            Messages.FlowPcuAssumed(traffic.HeavyFlowPcu)
        );
        Assume(road.HasWall && given.HeavySpectrum is null, "spectrum", Messages.SpectrumAssumed);
    }

    private static void AddRanges(RegressionCase study, NoticeLog log)
    {
        void Warn(bool applies, string code, Phrase text)
        {
            if (applies)
                log.Add(new NoticeKind("regression_" + code, NoticeLevel.Warning, text));
        }

        var road = study.Road;
        var traffic = study.Traffic;
        Warn(road.StandardL50Db < 55, "standard_low", Messages.StandardTooLow(road.StandardL50Db));
        Warn(road.StandardL50Db > 65, "standard_high", Messages.StandardTooHigh(road.StandardL50Db));
        Warn(road.SpeedKmh is < 40 or > 60, "speed_range", Messages.SpeedOutside(road.SpeedKmh));
        Warn(
            study.DistanceM is < NearestM or > FarthestM,
            "distance_range",
            Messages.DistanceOutside(NearestM, FarthestM, study.DistanceM)
        );
        Warn(study.ComparedWallsM.Any(wallM => wallM is (> 0 and < 0.9) or > 3), "wall_range", Messages.WallOutside);
        Warn(traffic.HeavyFlowPcu is < 1.7 or > 2.1, "heavy_flow_range", Messages.FlowPcuOutside(traffic.HeavyFlowPcu));
        Warn(
            traffic.HeavyPct is > 0 and < 1,
            "heavy_share_small",
            Messages.HeavyShareLooksLikeFraction(traffic.HeavyPct)
        );
    }
}
