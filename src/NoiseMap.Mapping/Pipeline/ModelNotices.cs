using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>Says where a run leans on the model's averages and conventions.</summary>
internal static class ModelNotices
{
    private static readonly NoticeKind SpeedOutside = NoticeKind.Assumption("speed_outside_validated_range",
        "The model is validated for steady flow at 40–140 km/h and non-steady flow at 10–60 km/h. Other speeds are computed all the same, and below 10 as 10.",
        "予測式の適用範囲は、定常走行 40～140 km/h、非定常走行 10～60 km/h です。範囲外の速度もそのまま（10 km/h 未満は 10 km/h として）計算しています。");

    private static readonly NoticeKind PlaceOutside = NoticeKind.Assumption("place_outside_validated_range",
        "The model is validated to 200 m from the road and 12 m above the ground. Some levels lie farther or higher.", "予測式の検証範囲は道路から 200 m、高さ 12 m までです。範囲外の予測点があります。");

    private static readonly NoticeKind StillAir = NoticeKind.Assumption("ground_effect_in_still_air",
        "On some paths the ground takes off more than 20 dB, which holds in still air only.", "地表面効果による減衰が 20 dB を超える経路があります。この値は無風時にのみ成り立ちます。");

    private static readonly NoticeKind NoReflections = NoticeKind.Assumption("shadows_without_reflections",
        "Without --reflections 1, deep shadows behind buildings come out too quiet.", "--reflections 1 を指定しない場合、建物の深い影では過小な値になります。");

    private static readonly NoticeKind OldPorous = NoticeKind.Assumption("porous_asphalt_aged",
        "Porous asphalt of this age is louder than dense asphalt for light vehicles, as the formula has it.", "この経過年数の排水性舗装は、予測式どおり小型車で密粒舗装より大きな値になります。");

    private static readonly NoticeKind RowAverages = NoticeKind.Assumption("row_averages",
        "Levels behind buildings are averages along the road, not those of one house's shadow.", "建物背後のレベルは道路に沿った区間の平均値であり、個々の建物の影を表すものではありません。");

    /// <summary>Call once the levels are computed.</summary>
    public static void OfScene(Site site, NoiseScene scene, NoticeLog log)
    {
        OfRoads(site, scene, log);
        OfGrades(Evidence.UsedBy(site, scene), log);
    }

    public static void OfGrades(IEnumerable<(Phrase Name, EvidenceGrade Grade)> grades, NoticeLog log)
    {
        if (grades.Where(part => part.Grade is EvidenceGrade.B or EvidenceGrade.C).Select(part => new Phrase($"{part.Name.En} ({part.Grade})", $"{part.Name.Ja}（{part.Grade}）")).ToList() is { Count: > 0 } unsure)
        {
            log.Add(NoticeKind.Assumption("constants_not_checked_against_print", $"The result rests on constants of grade B (second-hand) or C (model-recalled): {Phrase.Join(unsure).En}.",
                $"原典で確認していない定数（B: 二次資料、C: 言語モデルの記憶）を用いています: {Phrase.Join(unsure).Ja}。"));
        }
    }

    public static void OfRoads(Site site, NoiseScene scene, NoticeLog log)
    {
        if (scene.Caveats.HasFlag(Caveats.OutsideValidatedRange))
            log.Add(PlaceOutside);
        if (scene.Rows is not null)
            log.Add(RowAverages);
        if (scene.Obstacles.Buildings is not null && !scene.Options.Reflections)
            log.Add(NoReflections);
        if (scene.Caveats.HasFlag(Caveats.StillAirOnly))
            log.Add(StillAir);
        var edition = scene.Options.Edition;
        foreach (var road in site.Roads.Where(road => road.HasTraffic))
        {
            var (slowest, fastest) = road.Flow is TrafficFlow.NonSteady or TrafficFlow.Accelerating ? (10, 60) : (road.Flow == TrafficFlow.Steady ? 40 : 10, 140);
            if (Min(road.SpeedKmh, road.HeavySpeedKmh) < slowest || Max(road.SpeedKmh, road.HeavySpeedKmh) > fastest)
                log.Add(SpeedOutside, road.Origin);
            if (edition.SoundPower.PavementDb(VehicleClass.Light, Emission.DrivingOf(road, VehicleClass.Light, forward: true)) > 0)
                log.Add(OldPorous, road.Origin);
        }
    }
}
