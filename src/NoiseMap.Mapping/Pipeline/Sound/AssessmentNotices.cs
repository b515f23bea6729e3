using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Pipeline.Sound;

/// <summary>Says which receivers are doubtful, and where verdicts and counts rest on assumptions.</summary>
internal static class AssessmentNotices
{
    public static void Of(Findings findings, NoticeLog log, bool hasIndoorLevels = false)
    {
        void Note(NoticeKind kind, bool applies, Origin? place = null)
        {
            if (applies)
                log.Add(kind, place);
        }

        foreach (var (receiver, level) in findings.Receivers)
        {
            Note(Messages.ReceiverOutOfReach, level.Energy == default, receiver.Origin);
            var place = findings.Scene.Footprints.ClearOfWalls(receiver.Position, []);
            var roofM = findings.Scene.Footprints.BuildingAt(place)?.HeightM;
            Note(Messages.ReceiverInsideBuilding, roofM > receiver.HeightM, receiver.Origin);
        }
        foreach (var result in findings.Buildings)
        {
            Note(Messages.BuildingWithoutLevel, result.Loudest is null, result.Building.Origin);
            Note(
                Messages.DwellingsEstimated,
                result.Occupancy.Dwellings > 0 && (result.Occupancy.IsEstimated || result.Building.Population is null),
                result.Building.Origin
            );
            Note(
                Messages.BuildingUseUnknown,
                result.Occupancy is { Kind: BuildingKind.Unknown, IsEstimated: true },
                result.Building.Origin
            );
        }
        var places = findings
            .Receivers.Select(entry => entry.Level.Requirement)
            .Concat(findings.Sections.Select(point => point.Level.Requirement))
            .Concat(findings.Buildings.Select(building => building.Requirement))
            .ToList();
        Note(Messages.ZoneAssumed, places.Exists(place => place.ZoneIsAssumed));
        Note(Messages.TrunkByLanesAlone, places.Exists(place => place.Road is { Class: null }));
        Note(
            Messages.InsulationAssumed,
            hasIndoorLevels && findings.Buildings.Any(result => result.Building.InsulationDb is null)
        );
        var residual = findings.Scene.Options.Residual;
        if (residual != default)
        {
            var day = residual.DayDb ?? 0;
            var night = residual.NightDb ?? 0;
            log.Add(Messages.ResidualNoiseAdded(day, night));
        }
    }
}
