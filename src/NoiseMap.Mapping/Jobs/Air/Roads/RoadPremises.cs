using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>Says what was assumed of the roads, and how well the constants that they use are attested.</summary>
internal static class RoadPremises
{
    private static readonly NoticeKind Factors2030 = NoticeKind.Assumption("emission_factors_2030",
        "The built-in emission factors are for the vehicles of 2030 on a level road; older fleets and climbs emit more. Give your own in nox_light_gkm, nox_heavy_gkm, spm_light_gkm and spm_heavy_gkm.",
        "内蔵の排出係数は 2030 年次・平坦な道路の値です。それ以前の年次や上り勾配では排出量が多くなります。nox_light_gkm、nox_heavy_gkm、spm_light_gkm、spm_heavy_gkm で指定できます。");

    private static readonly NoticeKind SpeedClamped = NoticeKind.Warning("emission_speed_out_of_range",
        "The emission factors hold from 20 to 110 km/h, and to 90 for heavy vehicles. The nearest of those speeds was used; give your own factors for others.",
        "排出係数の適用範囲は 20～110 km/h（大型車は 90 km/h まで）のため、範囲内の最も近い速度を用いました。範囲外の速度では排出係数を入力してください。");

    private static readonly NoticeKind HoursSpread = NoticeKind.Assumption("traffic_hours_spread",
        "Without hourly counts, the traffic of day and night was spread over their hours by the census's daily profile. Give counts with --traffic.",
        "時間別交通量がないため、昼間・夜間の交通量を道路交通センサスの時間変動で各時間に配分しました。--traffic で指定できます。");

    private static readonly NoticeKind Motorcycles = NoticeKind.Assumption("motorcycles_emit_as_light",
        "Motorcycles have no emission factors of their own, and were counted as light vehicles.", "二輪車の排出係数はないため、小型車として扱いました。");

    private static readonly NoticeKind WorksDaily = NoticeKind.Assumption("works_traffic_every_day",
        "For the annual mean, works_vpd runs evenly through the working hours of every day of the year, as heavy vehicles.",
        "年平均値の計算では、works_vpd の大型車が毎日、作業時間帯に均等に走行するものとしました。");

    private static readonly NoticeKind Tunnel = NoticeKind.Warning("tunnel_exhaust_left_out",
        "The exhaust inside tunnels is left out, since the method has nothing for portals or vents. Concentrations near them are too low, and need a study of their own.",
        "坑口・換気塔の予測手法は含まれていないため、トンネル内の排出ガスは計算していません。その周辺の濃度は過小であり、別途予測が必要です。");

    private static readonly NoticeKind Raised = NoticeKind.Assumption("exhaust_height_raised",
        "Exhaust is released 1 m above a viaduct's deck or the top of a wall, and at half the height on an embankment, which lowers the concentrations beside the road.",
        "排出源の高さは、高架では路面の、遮音壁がある場合は天端の 1 m 上、盛土では（路面高さ + 1 m）/ 2 としました。沿道の濃度は低くなります。");

    public static List<(Phrase, EvidenceGrade)> Note(IReadOnlyList<RoadEmission> emissions, RoadPiece[] pieces, NoticeLog log)
    {
        var raised = pieces.Where(piece => piece.Spread.HeightM > 1).Select(piece => piece.Road).ToHashSet();
        HashSet<Pollutant> builtIn = [];
        foreach (var (number, emission) in emissions.Index())
        {
            var road = emission.Road;
            var lacking = (from pollutant in Enum.GetValues<Pollutant>()
                           from isHeavy in (bool[])[false, true]
                           where (isHeavy ? emission.HeavyVpd + road.WorksVpd : emission.LightVpd) > 0 && emission.OwnFactorGKm(pollutant, isHeavy) is null
                           let speeds = VehicleExhaust.Speeds(isHeavy)
                           select (Pollutant: pollutant, IsClamped: emission.SpeedKmh(isHeavy) < speeds.LeastKmh || emission.SpeedKmh(isHeavy) > speeds.MostKmh)).ToList();
            builtIn.UnionWith(lacking.Select(factor => factor.Pollutant));
            (NoticeKind Kind, bool Applies)[] notices = !emission.IsDispersed ? [(Tunnel, true)] :
            [
                (Factors2030, lacking.Count > 0), (SpeedClamped, lacking.Exists(factor => factor.IsClamped)), (HoursSpread, road.HasTraffic && road.Exhaust?.Counts is null),
                (Motorcycles, road.Traffic.Day.Motorcycle + road.Traffic.Night.Motorcycle > 0), (WorksDaily, road.WorksVpd > 0), (Raised, raised.Contains(number)),
            ];
            foreach (var (kind, _) in notices.Where(notice => notice.Applies))
                log.Add(kind, road.Origin);
        }
        (Phrase What, EvidenceGrade Grade, bool IsUsed)[] grades =
        [
            (new("Plume, puff and spreads of roads, and the annual mean", "道路のプルーム式・パフ式、拡散幅、年平均値の算出"), EvidenceGrade.A, true),
            (new("The puff's day of 07–19, and 523 mL to a gram of NOx", "パフ式の昼間（7～19 時）、NOx の体積換算係数 523 mL/g"), EvidenceGrade.C, true),
            (new("NOx emission factors of 2030", "NOx の排出係数（2030 年次）"), EvidenceGrade.B, builtIn.Contains(Pollutant.Nox)),
            (new("SPM emission factors of 2030", "SPM の排出係数（2030 年次）"), EvidenceGrade.C, builtIn.Contains(Pollutant.Spm)),
            (new("Source heights by road structure and wall", "道路構造・遮音壁による排出源の高さ"), EvidenceGrade.C, raised.Count > 0 || emissions.Any(emission => emission.Road.Structure == Sites.Structure.Cut)),
            (new("The first vertical spread of 4 m behind a barrier", "遮音壁がある場合の鉛直方向の初期拡散幅 4 m"), EvidenceGrade.C, pieces.Any(piece => piece.Spread.IsBehindBarrier)),
            (new("A wall on one side acts on that side alone", "片側の遮音壁はその側にのみ考慮"), EvidenceGrade.D, pieces.Any(piece => piece.Side != 0)),
        ];
        return [.. grades.Where(grade => grade.IsUsed && emissions.Count > 0).Select(grade => (grade.What, grade.Grade))];
    }
}
