using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>The options that name the files of a site.</summary>
internal static class LayerRows
{
    public static IReadOnlyList<Setting> All { get; } =
    [
        Files(
            "roads",
            new(
                "Road centrelines, such as GeoJSON, a shapefile, a GeoPackage or an OpenStreetMap extract",
                "道路中心線（GeoJSON、シェープファイル、GeoPackage、OpenStreetMap など）"
            ),
            (s, paths) => s with { Roads = paths },
            s => s.Roads
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 1),
        },
        Files(
            "buildings",
            new("Building footprints", "建物の外形"),
            (s, paths) => s with { Buildings = paths },
            s => s.Buildings
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 2),
        },
        Files(
            "ground",
            new(
                "Areas of paved, hard, grass or soft ground (all paved)",
                "地表面の種別: paved、hard、grass、soft（すべて舗装面）"
            ),
            (s, paths) => s with { Ground = paths },
            s => s.Ground
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 3),
            IdleIn = ["air", "dust"],
        },
        Files(
            "barriers",
            new("Noise barriers", "遮音壁"),
            (s, paths) => s with { Barriers = paths },
            s => s.Barriers
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 4),
            IdleIn = ["dust"],
        },
        Files(
            "zones",
            new("Zones of the environmental standard, or use districts", "環境基準の地域類型または用途地域"),
            (s, paths) => s with { Zones = paths },
            s => s.Zones
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 5),
            IdleIn = ["air", "dust"],
        },
        Files(
            "terrain",
            new(
                "Ground elevations: GeoTIFF, Esri ASCII grid, GSI's XML or PLATEAU's TIN",
                "地形（GeoTIFF、ASCII グリッド、基盤地図情報 XML、PLATEAU の TIN）"
            ),
            (s, paths) => s with { Terrain = paths },
            s => s.Terrain
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 6),
            IdleIn = ["air", "dust"],
            ToInput = (options, s) => options with { TerrainPaths = s.Terrain },
        },
        Files(
            "receivers",
            new("Points to compute", "予測地点"),
            (s, paths) => s with { Receivers = paths },
            s => s.Receivers
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 7),
        },
        Files(
            "traffic",
            new(
                "Traffic counts or the road census: tables joined by a key, or lines and points matched by place",
                "交通量・道路交通センサス（表はキーで、線・点は位置で道路に結合）"
            ),
            (s, paths) => s with { Traffic = paths },
            s => s.Traffic
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 8),
            IdleIn = ["dust"],
            ToInput = (options, s) => options with { TrafficPaths = s.Traffic },
        },
        Files(
            "sections",
            new("Lines across roads, for the assessment's own table", "予測断面（道路を横切る線）"),
            (s, paths) => s with { Sections = paths },
            s => s.Sections
        ) with
        {
            Listed = new(HelpTopic.InputFiles, 9),
            IdleIn = ["explain", "section", "capacity", "barrier", "construction", "air", "dust"],
        },
        Files(
            "machines",
            new("Construction machines, as points or work areas", "建設機械（点または作業範囲）"),
            (s, paths) => s with { Machines = paths },
            s => s.Machines
        ) with
        {
            Jobs = ["construction", "air", "dust", "check"],
            Listed = new(HelpTopic.InputFiles, 10),
        },
    ];
}
