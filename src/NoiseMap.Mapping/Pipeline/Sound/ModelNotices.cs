using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Pipeline.Sound;

/// <summary>Says where a run leans on the model's averages and conventions.</summary>
internal static class ModelNotices
{
    /// <summary>Call once the levels are computed.</summary>
    public static void OfScene(Site site, NoiseScene scene, NoticeLog log)
    {
        OfRoads(site, scene, log);
        OfGrades(Evidence.UsedBy(site, scene), log);
    }

    public static void OfGrades(IEnumerable<(Phrase Name, EvidenceGrade Grade)> grades, NoticeLog log)
    {
        var unsure = grades
            .Where(part => part.Grade is EvidenceGrade.B or EvidenceGrade.C)
            .Select(part => Messages.PartWithGrade(part.Name, part.Grade))
            .ToList();
        if (unsure.Count > 0)
        {
            log.Add(Messages.ConstantsNotCheckedAgainstPrint(Phrase.Join(unsure)));
        }
    }

    public static void OfRoads(Site site, NoiseScene scene, NoticeLog log)
    {
        if (scene.Caveats.HasFlag(Caveats.OutsideValidatedRange))
            log.Add(Messages.PlaceOutsideValidatedRange);
        if (scene.Rows is not null)
            log.Add(scene.IsMixed ? Messages.MixedModel : Messages.RowAverages);
        if (scene.Obstacles.Buildings is not null && !scene.Options.Reflections)
            log.Add(Messages.ShadowsWithoutReflections);
        if (scene.Caveats.HasFlag(Caveats.StillAirOnly))
            log.Add(Messages.GroundEffectInStillAir);
        var purpose = new PurposeAccount(site, scene);
        if (purpose.Premises.Count > 0)
            log.Add(Messages.PremisesWorth(purpose.Statement));
        var edition = scene.Options.Edition;
        foreach (var road in site.Roads.Where(road => road.HasTraffic))
        {
            var (slowest, fastest) = road.Flow is TrafficFlow.NonSteady or TrafficFlow.Accelerating
                ? (10, 60)
                : (road.Flow == TrafficFlow.Steady ? 40 : 10, 140);
            if (Min(road.SpeedKmh, road.HeavySpeedKmh) < slowest || Max(road.SpeedKmh, road.HeavySpeedKmh) > fastest)
                log.Add(Messages.SpeedOutsideValidatedRange, road.Origin);
            if (
                edition.SoundPower.PavementDb(
                    VehicleClass.Light,
                    Emission.DrivingOf(road, VehicleClass.Light, forward: true)
                ) > 0
            )
                log.Add(Messages.PorousAsphaltAged, road.Origin);
        }
    }
}
