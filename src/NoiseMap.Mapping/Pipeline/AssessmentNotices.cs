using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>Says which receivers are doubtful, and where verdicts and counts rest on assumptions.</summary>
internal static class AssessmentNotices
{
    private static readonly NoticeKind OutOfReach = NoticeKind.Warning("receiver_out_of_reach",
        "A receiver has no level, because no road with traffic lies within --max-distance.", "--max-distance の範囲内に交通量のある道路がないため、レベルのない予測地点があります。");

    private static readonly NoticeKind Indoors = NoticeKind.Warning("receiver_inside_building",
        "A receiver stands inside a building. Its level is not an indoor level; move it outside the wall.", "建物の内部にある予測地点があります。値は屋内のレベルではありません。壁の外へ移動してください。");

    private static readonly NoticeKind NoLevel = NoticeKind.Warning("building_without_level",
        "A building has no exposed wall, or no road in reach, and so no level.", "外気に面する壁がない、または計算距離内に道路がないため、予測値のない建物があります。");

    private static readonly NoticeKind ZoneAssumed = NoticeKind.Assumption("zone_assumed",
        "Where no zone is given, zone B is assumed, and the verdict is for reference only.", "地域類型のない場所は B 類型とみなしました。その評価は参考値です。");

    private static readonly NoticeKind Unclassed = NoticeKind.Assumption("trunk_by_lanes_alone",
        "A road without road_class is a trunk road only with four lanes or more.", "road_class のない道路は、4 車線以上の場合のみ幹線交通を担う道路としました。");

    private static readonly NoticeKind Estimated = NoticeKind.Assumption("dwellings_estimated",
        "Without dwellings, a house has one, and a block of flats one for each 70 m² of floor. Without population, a dwelling has 2.2 people.",
        "戸数のない建物は、戸建住宅を 1 戸、集合住宅を延床面積 70 m² あたり 1 戸としました。人口のない建物は 1 戸あたり 2.2 人としました。");

    private static readonly NoticeKind UseUnknown = NoticeKind.Assumption("building_use_unknown",
        "A building of unknown use is a shed under 20 m², a house up to 200 m² and three storeys, and else flats. In a business district this counts too many dwellings.",
        "用途不明の建物は、20 m² 未満を非住居、200 m² 以下かつ 3 階以下を戸建住宅、それ以外を集合住宅としました。業務地区では戸数が過大になります。");

    private static readonly NoticeKind InsulationAssumed = NoticeKind.Assumption("insulation_assumed", "Without insulation_db, indoor levels are 20 dB below the facade's.", "防音性能のない建物の屋内レベルは、壁面より 20 dB 低いものとしました。");

    public static void Of(Findings findings, NoticeLog log, bool hasIndoorLevels = false)
    {
        void Note(NoticeKind kind, bool applies, Origin? place = null)
        {
            if (applies)
                log.Add(kind, place);
        }

        foreach (var (receiver, level) in findings.Receivers)
        {
            Note(OutOfReach, level.Energy == default, receiver.Origin);
            Note(Indoors, findings.Scene.Footprints.BuildingAt(receiver.Position)?.HeightM > receiver.HeightM, receiver.Origin);
        }
        foreach (var result in findings.Buildings)
        {
            Note(NoLevel, result.Loudest is null, result.Building.Origin);
            Note(Estimated, result.Occupancy.Dwellings > 0 && (result.Occupancy.IsEstimated || result.Building.Population is null), result.Building.Origin);
            Note(UseUnknown, result.Occupancy is { Kind: BuildingKind.Unknown, IsEstimated: true }, result.Building.Origin);
        }
        var places = findings.Receivers.Select(entry => entry.Level.Requirement).Concat(findings.Sections.Select(point => point.Level.Requirement)).Concat(findings.Buildings.Select(building => building.Requirement)).ToList();
        Note(ZoneAssumed, places.Exists(place => place.ZoneIsAssumed));
        Note(Unclassed, places.Exists(place => place.Road is { Class: null }));
        Note(InsulationAssumed, hasIndoorLevels && findings.Buildings.Any(result => result.Building.InsulationDb is null));
        var residual = findings.Scene.Options.Residual;
        if (residual != default)
        {
            var day = residual.DayDb ?? 0;
            var night = residual.NightDb ?? 0;
            log.Add(NoticeKind.Assumption("residual_noise_added", $"Residual noise of {day:0.#} dB by day and {night:0.#} dB at night is in every level.", $"すべての値に残留騒音（昼間 {day:0.#} dB、夜間 {night:0.#} dB）を加えています。"));
        }
    }
}
