using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Pipeline.Sound;

/// <summary>What the jobs about road noise say alike, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase RoundingToWholeDecibels { get; } = new("rounding to whole decibels", "整数への丸め方");

    public static Phrase RowsPointsAndDwellings { get; } =
        new("measuring rows, placing points and counting dwellings", "建物条件の算定、予測点の配置、戸数の推計");

    public static Phrase SoundPower { get; } = new("sound power", "パワーレベル");

    public static Phrase Motorcycles { get; } = new("motorcycles", "二輪車");

    public static Phrase PorousAsphalt { get; } = new("porous asphalt", "排水性舗装");

    public static Phrase Gradient { get; } = new("gradient", "縦断勾配");

    public static Phrase Directivity { get; } = new("directivity", "指向性");

    public static Phrase MotorcycleAllowance { get; } = new("motorcycle allowance", "二輪車の補正");

    public static Phrase Diffraction { get; } = new("diffraction", "回折");

    public static Phrase DoubleDiffraction { get; } = new("double diffraction", "二重回折");

    public static Phrase AbsorptiveBarriers { get; } = new("absorptive barriers", "吸音性遮音壁");

    public static Phrase Ground { get; } = new("ground", "地表面効果");

    public static Phrase AirAbsorption { get; } = new("air absorption", "空気の音響吸収");

    public static Phrase BuildingRows { get; } = new("building rows", "建物列・建物群");

    public static Phrase StructureBorneSound { get; } = new("structure-borne sound", "高架構造物音");

    public static Phrase ReflectionFromUndersidesAndCuts { get; } =
        new("reflection from undersides and cuts", "高架裏面・掘割壁面の反射");

    public static Phrase TunnelPortals { get; } = new("tunnel portals", "トンネル坑口");

    public static Phrase PartWithGrade(Phrase name, EvidenceGrade grade) =>
        new($"{name.En} ({grade})", $"{name.Ja}（{grade}）");

    public static Phrase LevelByDay { get; } = new("LAeq by day (06–22)", "昼間（6～22時）の等価騒音レベル");

    public static Phrase LevelAtNight { get; } = new("LAeq at night (22–06)", "夜間（22～6時）の等価騒音レベル");

    public static Phrase ChangeInLAeqByDay { get; } =
        new("Change in LAeq by day (06–22)", "昼間（6～22時）の LAeq の増減");

    public static Phrase ChangeInLAeqAtNight { get; } =
        new("Change in LAeq at night (22–06)", "夜間（22～6時）の LAeq の増減");

    public static NoticeKind ReceiverOutOfReach { get; } =
        NoticeKind.Warning(
            "receiver_out_of_reach",
            "A receiver has no level, because no road with traffic lies within --max-distance.",
            "--max-distance の範囲内に交通量のある道路がないため、レベルのない予測地点があります。"
        );

    public static NoticeKind ReceiverInsideBuilding { get; } =
        NoticeKind.Warning(
            "receiver_inside_building",
            "A receiver stands inside a building. Its level is not an indoor level; move it outside the wall.",
            "建物の内部にある予測地点があります。値は屋内のレベルではありません。壁の外へ移動してください。"
        );

    public static NoticeKind BuildingWithoutLevel { get; } =
        NoticeKind.Warning(
            "building_without_level",
            "A building has no exposed wall, or no road in reach, and so no level.",
            "外気に面する壁がない、または計算距離内に道路がないため、予測値のない建物があります。"
        );

    public static NoticeKind ZoneAssumed { get; } =
        NoticeKind.Assumption(
            "zone_assumed",
            "Where no zone is given, zone B is assumed, and the verdict is for reference only.",
            "地域類型のない場所は B 類型とみなしました。その評価は参考値です。"
        );

    public static NoticeKind TrunkByLanesAlone { get; } =
        NoticeKind.Assumption(
            "trunk_by_lanes_alone",
            "A road without road_class is a trunk road only with four lanes or more.",
            "road_class のない道路は、4 車線以上の場合のみ幹線交通を担う道路としました。"
        );

    public static NoticeKind DwellingsEstimated { get; } =
        NoticeKind.Assumption(
            "dwellings_estimated",
            "Without dwellings, a house has one, and a block of flats one for each 70 m² of floor. "
                + "Without population, a dwelling has 2.2 people.",
            "戸数のない建物は、戸建住宅を 1 戸、集合住宅を延床面積 70 m² あたり 1 戸としました。人口のない建物は 1 戸あたり 2.2 人としました。"
        );

    public static NoticeKind BuildingUseUnknown { get; } =
        NoticeKind.Assumption(
            "building_use_unknown",
            "A building of unknown use is a shed under 20 m², a house up to 200 m² and three storeys, and else "
                + "flats. In a business district this counts too many dwellings.",
            "用途不明の建物は、20 m² 未満を非住居、200 m² 以下かつ 3 階以下を戸建住宅、それ以外を集合住宅としました。業務地区では戸数が過大になります。"
        );

    public static NoticeKind InsulationAssumed { get; } =
        NoticeKind.Assumption(
            "insulation_assumed",
            "Without insulation_db, indoor levels are 20 dB below the facade's.",
            "防音性能のない建物の屋内レベルは、壁面より 20 dB 低いものとしました。"
        );

    public static NoticeKind ResidualNoiseAdded(double day, double night) =>
        NoticeKind.Assumption(
            "residual_noise_added",
            $"Residual noise of {day:0.#} dB by day and {night:0.#} dB at night is in every level.",
            $"すべての値に残留騒音（昼間 {day:0.#} dB、夜間 {night:0.#} dB）を加えています。"
        );

    public static NoticeKind SpeedOutsideValidatedRange { get; } =
        NoticeKind.Assumption(
            "speed_outside_validated_range",
            "The model is validated for steady flow at 40–140 km/h and non-steady flow at 10–60 km/h. "
                + "Other speeds are computed all the same, and below 10 as 10.",
            "予測式の適用範囲は、定常走行 40～140 km/h、非定常走行 10～60 km/h です。範囲外の速度もそのまま（10 km/h 未満は 10 km/h として）計算しています。"
        );

    public static NoticeKind PlaceOutsideValidatedRange { get; } =
        NoticeKind.Assumption(
            "place_outside_validated_range",
            "The model is validated to 200 m from the road and 12 m above the ground. "
                + "Some levels lie farther or higher.",
            "予測式の検証範囲は道路から 200 m、高さ 12 m までです。範囲外の予測点があります。"
        );

    public static NoticeKind GroundEffectInStillAir { get; } =
        NoticeKind.Assumption(
            "ground_effect_in_still_air",
            "On some paths the ground takes off more than 20 dB, which holds in still air only.",
            "地表面効果による減衰が 20 dB を超える経路があります。この値は無風時にのみ成り立ちます。"
        );

    public static NoticeKind ShadowsWithoutReflections { get; } =
        NoticeKind.Assumption(
            "shadows_without_reflections",
            "Without --reflections 1, deep shadows behind buildings come out too quiet.",
            "--reflections 1 を指定しない場合、建物の深い影では過小な値になります。"
        );

    public static NoticeKind PorousAsphaltAged { get; } =
        NoticeKind.Assumption(
            "porous_asphalt_aged",
            "Porous asphalt of this age is louder than dense asphalt for light vehicles, as the formula has it.",
            "この経過年数の排水性舗装は、予測式どおり小型車で密粒舗装より大きな値になります。"
        );

    public static NoticeKind RowAverages { get; } =
        NoticeKind.Assumption(
            "row_averages",
            "Levels behind buildings are averages along the road, not those of one house's shadow.",
            "建物背後のレベルは道路に沿った区間の平均値であり、個々の建物の影を表すものではありません。"
        );

    public static NoticeKind ConstantsNotCheckedAgainstPrint(Phrase unsure) =>
        NoticeKind.Assumption(
            "constants_not_checked_against_print",
            $"The result rests on constants of grade B (second-hand) or C (model-recalled): {unsure.En}.",
            $"原典で確認していない定数（B: 二次資料、C: 言語モデルの記憶）を用いています: {unsure.Ja}。"
        );

    public static Phrase SteadyFlow { get; } = new("steady flow against non-steady", "定常走行（非定常走行との差）");

    public static Phrase NonSteadyFlow { get; } = new("non-steady flow against steady", "非定常走行（定常走行との差）");

    public static Phrase PorousSurface { get; } = new("porous asphalt against dense", "排水性舗装（密粒舗装との差）");

    public static Phrase DenseSurface(double years) =>
        new($"dense asphalt against porous of {years} years", $"密粒舗装（施工後 {years} 年の排水性舗装との差）");

    public static Phrase SurfaceAge(double years, double otherYears) =>
        new(
            $"porous asphalt of {years} years against {otherYears}",
            $"排水性舗装の経過年数 {years} 年（{otherYears} 年との差）"
        );

    public static Phrase PurposeName(int surveyed, int forecast)
    {
        if (surveyed == 0)
            return new("forecast, with an assessment's cautious premises", "予測（forecast、安全側の前提）");
        if (forecast == 0)
            return new("survey, with roads as they are found today", "現況把握（survey、現況の前提）");
        return new(
            $"survey on {surveyed:N0} of the roads, and forecast on {forecast:N0}",
            $"現況把握（survey）{surveyed:N0} 本、予測（forecast）{forecast:N0} 本"
        );
    }

    public static Phrase Worth(PremiseWorth premise)
    {
        var db = premise.DayDb ?? premise.NightDb;
        return new(
            $"{premise.Words.En}, {db:+0.0;-0.0;0.0} dB on {premise.Roads:N0} of the roads",
            $"{premise.Words.Ja}{db:+0.0;-0.0;0.0} dB（道路 {premise.Roads:N0} 本）"
        );
    }

    public static Phrase PurposeStatement(Phrase name, IReadOnlyList<Phrase> worths)
    {
        if (worths.Count == 0)
            return new($"Purpose: {name.En}.", $"計算の目的: {name.Ja}。");
        var english = string.Join("; ", worths.Select(worth => worth.En));
        var japanese = string.Join("、", worths.Select(worth => worth.Ja));
        return new(
            $"Purpose: {name.En}. What the premises for empty fields are worth by day: {english}.",
            $"計算の目的: {name.Ja}。空欄に与えた前提の昼間の効果: {japanese}。"
        );
    }

    public static NoticeKind PremisesWorth(Phrase statement) =>
        new("premises_worth", NoticeLevel.Assumption, statement);

    public static NoticeKind MixedModel { get; } =
        NoticeKind.Assumption(
            "mixed_building_model",
            "Buildings screen by the mixed model: the method's row average for what is hidden, with open streets and "
                + "single buildings' shadows by our own rules. --building-model rows gives the average alone.",
            "建物の遮蔽は mixed で計算しました。見通せない音源には建物群の区間平均を、見通せる街路と個々の建物の影には独自の規則を用いています。"
                + "区間平均のみで計算するには --building-model rows を指定します。"
        );

    public static Phrase MixedRules { get; } =
        new("open streets, shadows and scattering among buildings", "見通せる街路・建物の影・建物間の散乱");
}
