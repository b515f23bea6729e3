using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Studies;

/// <summary>Says where a run leans on the model's averages and conventions.</summary>
internal static class ModelNotices
{
    private static readonly NoticeKind TunnelSilent = NoticeKind.Assumption("tunnel_silent",
        "Tunnels are silent: the sound from their portals is not computed.", "トンネルは音源としていません（坑口からの音は計算していません）。");

    private static readonly NoticeKind AtGrade = NoticeKind.Assumption("structure_at_grade",
        "Bridges, embankments and cuts are computed as if they lay at grade.", "高架・盛土・切土は平面道路として計算しています。");

    private static readonly NoticeKind OldPorous = NoticeKind.Assumption("porous_asphalt_aged",
        "Porous asphalt of this age is louder than dense asphalt for light vehicles, as the formula has it.", "この経過年数の排水性舗装は、予測式どおり小型車で密粒舗装より大きな値になります。");

    private static readonly NoticeKind RowAverages = NoticeKind.Assumption("row_averages",
        "Levels behind buildings are averages along the road, not those of one house's shadow.", "建物背後のレベルは道路に沿った区間の平均値であり、個々の建物の影を表すものではありません。");

    private static readonly NoticeKind OutOfReach = NoticeKind.Warning("receiver_out_of_reach",
        "A receiver has no level, because no road with traffic lies within --max-distance.", "--max-distance の範囲内に交通量のある道路がないため、レベルのない予測地点があります。");

    private static readonly NoticeKind Indoors = NoticeKind.Warning("receiver_inside_building",
        "A receiver stands inside a building. Its level is not an indoor level; move it outside the wall.", "建物の内部にある予測地点があります。値は屋内のレベルではありません。壁の外へ移動してください。");

    public static void OfRoads(Site site, Edition edition, NoticeLog log)
    {
        foreach (var road in site.Roads.Where(road => road.HasTraffic))
        {
            if (road.Structure != Structure.AtGrade)
                log.Add(road.Structure == Structure.Tunnel ? TunnelSilent : AtGrade, road.Origin);
            if (edition.SoundPower.PavementDb(VehicleClass.Light, Emission.DrivingOf(road, VehicleClass.Light, forward: true)) > 0)
                log.Add(OldPorous, road.Origin);
        }
    }

    public static void OfReceivers(Site site, NoiseScene scene, IReadOnlyList<DayNight[]?> energies, NoticeLog log)
    {
        if (scene.Rows is not null)
            log.Add(RowAverages);
        foreach (var (receiver, byGroup) in site.Receivers.Zip(energies))
        {
            if (Tiles.Total(byGroup) == default)
                log.Add(OutOfReach, receiver.Origin);
            else if (scene.Footprints.BuildingAt(receiver.Position)?.HeightM > receiver.HeightM)
                log.Add(Indoors, receiver.Origin);
        }
    }
}
