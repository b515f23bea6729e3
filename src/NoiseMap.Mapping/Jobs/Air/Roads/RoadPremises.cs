using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>Says what was assumed of the roads, and how well the constants that they use are attested.</summary>
internal static class RoadPremises
{
    public static List<(Phrase, EvidenceGrade)> Note(
        IReadOnlyList<RoadEmission> emissions,
        RoadPiece[] pieces,
        NoticeLog log
    )
    {
        var raised = pieces.Where(piece => piece.Spread.HeightM > 1).Select(piece => piece.Road).ToHashSet();
        HashSet<Pollutant> builtIn = [];
        foreach (var (number, emission) in emissions.Index())
        {
            var road = emission.Road;
            var lacking = (
                from pollutant in Enum.GetValues<Pollutant>()
                from isHeavy in (bool[])[false, true]
                where
                    (isHeavy ? emission.HeavyVpd + road.WorksVpd : emission.LightVpd) > 0
                    && emission.OwnFactorGKm(pollutant, isHeavy) is null
                let speeds = VehicleExhaust.Speeds(isHeavy)
                select (
                    Pollutant: pollutant,
                    IsClamped: emission.SpeedKmh(isHeavy) < speeds.LeastKmh
                        || emission.SpeedKmh(isHeavy) > speeds.MostKmh
                )
            ).ToList();
            builtIn.UnionWith(lacking.Select(factor => factor.Pollutant));
            (NoticeKind Kind, bool Applies)[] notices = !emission.IsDispersed
                ? [(Messages.TunnelExhaustLeftOut, true)]
                :
                [
                    (Messages.EmissionFactors2030, lacking.Count > 0),
                    (Messages.EmissionSpeedOutOfRange, lacking.Exists(factor => factor.IsClamped)),
                    (Messages.TrafficHoursSpread, road.HasTraffic && road.Exhaust?.Counts is null),
                    (Messages.MotorcyclesEmitAsLight, road.Traffic.Day.Motorcycle + road.Traffic.Night.Motorcycle > 0),
                    (Messages.WorksTrafficEveryDay, road.WorksVpd > 0),
                    (Messages.ExhaustHeightRaised, raised.Contains(number)),
                ];
            foreach (var (kind, _) in notices.Where(notice => notice.Applies))
                log.Add(kind, road.Origin);
        }
        (Phrase What, EvidenceGrade Grade, bool IsUsed)[] grades =
        [
            (Messages.PlumeAndPuff, EvidenceGrade.A, true),
            (Messages.DayAndNoxVolume, EvidenceGrade.C, true),
            (Messages.NOxEmissionFactorsOf2030, EvidenceGrade.B, builtIn.Contains(Pollutant.Nox)),
            (Messages.SpmEmissionFactorsOf2030, EvidenceGrade.C, builtIn.Contains(Pollutant.Spm)),
            (
                Messages.SourceHeights,
                EvidenceGrade.C,
                raised.Count > 0 || emissions.Any(emission => emission.Road.Structure == Sites.Structure.Cut)
            ),
            (Messages.SpreadBehindBarrier, EvidenceGrade.C, pieces.Any(piece => piece.Spread.IsBehindBarrier)),
            (Messages.OneSidedWall, EvidenceGrade.D, pieces.Any(piece => piece.Side != 0)),
        ];
        return
        [
            .. grades.Where(grade => grade.IsUsed && emissions.Count > 0).Select(grade => (grade.What, grade.Grade)),
        ];
    }
}
