using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>A road's surface as it is written. Asphalt may be dense or porous.</summary>
internal enum Surfacing
{
    Dense,
    Porous,
    Asphalt,
}

/// <summary>The declared fields of the roads layer.</summary>
internal static class RoadFields
{
    private static readonly NoticeKind TravelSpeedUsed = NoticeKind.Warning(
        "travel_speed_used",
        "A travel speed was read as the running speed. It is a mean with stops, and in steady flow gives over 5 dB "
            + "too little. Give the speed limit in speed_kmh.",
        "旅行速度を走行速度として読みました。旅行速度は停止時間を含む平均のため、定常走行では 5 dB 以上低く計算されます。speed_kmh に規制速度を入力してください。"
    );

    public static readonly TextField Id = CommonFields.Id("road_id", "link_id", "道路ID");
    public static readonly TextField Name = new("name", "The road's name") { Aliases = ["路線名", "道路名", "名称"] };
    public static readonly TextField Route = new("ref", "The route's number, which helps to find its count")
    {
        Aliases = ["路線番号"],
    };
    public static readonly TextField Group = new(
        "group",
        "Results are also split by this, such as planned and existing"
    )
    {
        Aliases = ["グループ"],
    };

    public static readonly NumberField LightDay = Hourly(
        "light_day_vph",
        "Light vehicles by day (06–22), both directions together",
        "昼間",
        "小型車"
    );
    public static readonly NumberField HeavyDay = Hourly("heavy_day_vph", "Heavy vehicles by day", "昼間", "大型車");
    public static readonly NumberField MotoDay = Hourly("moto_day_vph", "Motorcycles by day", "昼間", "二輪車");
    public static readonly NumberField LightNight = Hourly(
        "light_night_vph",
        "Light vehicles at night (22–06)",
        "夜間",
        "小型車"
    );
    public static readonly NumberField HeavyNight = Hourly(
        "heavy_night_vph",
        "Heavy vehicles at night",
        "夜間",
        "大型車"
    );
    public static readonly NumberField MotoNight = Hourly("moto_night_vph", "Motorcycles at night", "夜間", "二輪車");

    public static readonly NumberField MediumDay = Hourly(
        "medium_day_vph",
        "Medium vehicles by day, in place of part of the heavy ones (2018)",
        "昼間",
        "中型車"
    );
    public static readonly NumberField MediumNight = Hourly(
        "medium_night_vph",
        "Medium vehicles at night (2018)",
        "夜間",
        "中型車"
    );
    public static readonly NumberField LargeDay = Hourly(
        "large_day_vph",
        "Large vehicles by day, in place of part of the heavy ones (2018)",
        "昼間",
        null
    );
    public static readonly NumberField LargeNight = Hourly(
        "large_night_vph",
        "Large vehicles at night (2018)",
        "夜間",
        null
    );

    public static readonly NumberField Aadt = new(
        "aadt",
        "Vehicles per day, in place of hourly figures",
        Unit.PerDay,
        0,
        1_000_000
    )
    {
        Aliases = ["日交通量", "24時間交通量", "計画交通量"],
    };
    public static readonly NumberField HeavyPct = new("heavy_pct", "Heavy share of `aadt`", Unit.Percent, 0, 100)
    {
        Default = "typical of the class",
        Aliases = ["大型車混入率"],
    };
    public static readonly NumberField NightPct = new("night_pct", "Share of `aadt` in 22–06", Unit.Percent, 0, 100)
    {
        Default = "typical of the class",
        Aliases = ["夜間率", "夜間割合"],
    };

    public static readonly NumberField Light12h = Census(
        "light_12h",
        "Light vehicles in 07–19, as the census counts them",
        "昼間12時間",
        "小型車"
    );
    public static readonly NumberField Heavy12h = Census(
        "heavy_12h",
        "Heavy vehicles in 07–19",
        "昼間12時間",
        "大型車"
    );
    public static readonly NumberField Light24h = Census("light_24h", "Light vehicles in 24 hours", "24時間", "小型車");
    public static readonly NumberField Heavy24h = Census("heavy_24h", "Heavy vehicles in 24 hours", "24時間", "大型車");

    public static readonly NumberField WorksVpd = new(
        "works_vpd",
        "For `construction`, `air` and `dust`: heavy construction vehicles by day, there and back counted as two",
        Unit.PerDay,
        0,
        100_000
    )
    {
        Default = "0",
        Aliases = ["工事用車両", "工事用車両台数", "工事車両"],
    };

    public static readonly TextField TrafficKey = new("traffic_key", "Joins the road to a `--traffic` table")
    {
        Default = "`id`",
        Aliases =
        [
            "key",
            "census",
            "census_id",
            "section",
            "section_id",
            "交通調査基本区間番号",
            "交通量調査単位区間番号",
            "交通量/調査単位区間番号",
            "調査単位区間番号",
            "区間番号",
        ],
    };

    public static readonly TextField CensusArea = new(
        "census_area",
        "The census's prefecture or city code, where the key is only a section's number"
    )
    {
        Aliases = ["都道府県指定市コード", "交通量/都道府県指定市コード"],
    };

    public static readonly TextField Observed = new(
        "census_observed",
        "The census's mark: 1 or 観測 where it counted, 2 or 非観測 where it estimated"
    )
    {
        Aliases =
        [
            "観測・非観測の別",
            "令和3年度調査交通量観測・非観測の別",
            "上り/令和3年度調査交通量観測・非観測の別",
            "平成27年度調査交通量観測・非観測の別",
        ],
    };

    public static readonly NumberField Speed = new("speed_kmh", "Mean speed", Unit.Kmh, 1, 200)
    {
        Default = "the legal speed: 60, and 100 on expressways",
        Aliases =
        [
            "speed",
            "速度",
            "走行速度",
            "規制速度",
            "制限速度",
            "指定最高速度",
            "昼間12時間平均旅行速度(時間帯別交通量加重)/上り",
            "昼間12時間平均旅行速度(時間帯別交通量加重)/下り",
        ],
        OsmTags = ["maxspeed"],
        CautionFor = column => IsTravelSpeed(column) ? TravelSpeedUsed : null,
        HasPlaceholders = true,
    };

    public static readonly NumberField HeavySpeed = new(
        "speed_heavy_kmh",
        "Mean speed of heavy vehicles",
        Unit.Kmh,
        1,
        200
    )
    {
        Default = "a stated `speed_kmh`; else 60, and 80 on expressways",
        Aliases = ["大型車速度"],
        OsmTags = ["maxspeed:hgv"],
        CautionFor = column => IsTravelSpeed(column) ? TravelSpeedUsed : null,
        HasPlaceholders = true,
    };

    public static readonly CodeField<TrafficFlow> Flow = new(
        "flow",
        "How the traffic runs",
        (TrafficFlow.Steady, "steady 定常 定常走行"),
        (TrafficFlow.NonSteady, "non_steady unsteady 非定常 非定常走行"),
        (TrafficFlow.Accelerating, "accelerating 加速 加速走行"),
        (TrafficFlow.Decelerating, "decelerating 減速 減速走行"),
        (TrafficFlow.TollAccelerating, "toll_accelerating 料金所 料金所加速")
    )
    {
        Default = "by `--purpose`",
        Aliases = ["走行状態"],
    };

    // The digits are the road census's 道路種別.
    public static readonly CodeField<RoadClass> Class = new(
        "road_class",
        "The road's class",
        (RoadClass.Expressway, "expressway motorway 高速道路 高速自動車国道 都市高速道路 都市高速 自動車専用道路 1 2"),
        (RoadClass.National, "national 国道 一般国道 3"),
        (
            RoadClass.Prefectural,
            "prefectural 都道府県道 一般都道府県道 主要地方道 主要地方道(都道府県道) 県道 一般県道 都道 府道 道道 4 6"
        ),
        (
            RoadClass.Municipal,
            "municipal 市町村道 市区町村道 市道 区道 町道 村道 主要地方道(指定市市道) 指定市の一般市道 5 7"
        ),
        (RoadClass.Local, "local 生活道路 細街路 私道")
    )
    {
        Default = "from `highway`, else none",
        Aliases = ["道路種別"],
    };

    public static readonly NumberField Lanes = new("lanes", "Lanes, both directions together", Unit.Count, 1, 24)
    {
        Default = "2",
        IsWhole = true,
        HasPlaceholders = true,
        Aliases = ["車線数", "車線"],
        OsmTags = ["lanes"],
    };

    public static readonly NumberField Width = new("width_m", "Width of the carriageway", Unit.Metres, 0.5, 120)
    {
        Default = "3.25 a lane",
        HasPlaceholders = true,
        Aliases = ["車道幅員", "幅員構成/車道幅員", "車道部幅員", "幅員"],
        OsmTags = ["width"],
    };

    public static readonly NumberField Verge = new(
        "verge_m",
        "From the carriageway to the road edge, on each side",
        Unit.Metres,
        0,
        100
    )
    {
        Default = "by class; 0 without one",
        Aliases = ["歩道幅員"],
    };

    public static readonly CodeField<Direction> Oneway = new(
        "oneway",
        "Whether traffic runs only as the line is drawn, or only against it (`-1`)",
        (Direction.Forward, "yes true 1 y はい あり 有"),
        (Direction.Both, "no false 0 n b reversible alternating いいえ なし 無"),
        (Direction.Backward, "-1 reverse")
    )
    {
        Default = "`no`",
        Aliases = ["一方通行"],
        OsmTags = ["oneway"],
    };

    public static readonly CodeField<Surfacing> Surface = new(
        "surface",
        "Pavement. `asphalt` counts as empty, and OpenStreetMap's other surfaces as dense",
        (
            Surfacing.Dense,
            "dense 密粒 密粒舗装 密粒度 通常舗装 concrete concrete:plates "
                + "concrete:lanes paving_stones sett cobblestone unhewn_cobblestone bricks metal wood unpaved gravel "
                + "fine_gravel pebblestone compacted dirt ground"
        ),
        (Surfacing.Porous, "porous 排水性 排水性舗装 低騒音 低騒音舗装 高機能舗装"),
        (Surfacing.Asphalt, "asphalt アスファルト paved")
    )
    {
        Default = "by `--purpose`",
        Aliases = ["舗装", "舗装種別"],
        OsmTags = ["surface"],
    };

    public static readonly NumberField SurfaceAge = new("surface_age", "Age of porous asphalt", Unit.Years, 0, 50)
    {
        Default = "by `--purpose`",
        Aliases = ["経過年数"],
    };
    public static readonly NumberField Gradient = new(
        "gradient_pct",
        "Positive uphill in the direction drawn",
        Unit.Percent,
        -40,
        40
    )
    {
        Default = "from the ramp and the terrain",
        Aliases = ["縦断勾配", "勾配"],
    };

    public static readonly TextField Highway = new(
        "highway",
        "OpenStreetMap's kind of way: gives the class, and leaves footways out"
    )
    {
        Aliases = ["fclass"],
    };
    public static readonly TextField Bridge = new("bridge", "OpenStreetMap's tag");
    public static readonly TextField Tunnel = new("tunnel", "OpenStreetMap's tag. A `building_passage` is at grade");
    public static readonly TextField Embankment = new("embankment", "OpenStreetMap's tag");
    public static readonly TextField Cutting = new("cutting", "OpenStreetMap's tag");
    public static readonly TextField Layer = new(
        "layer",
        "OpenStreetMap's tag. It gives a bridge its height, and alone makes none"
    );
    public static readonly TextField Motorcar = new("motorcar", "OpenStreetMap's tag. With `no`, no traffic is assumed")
    {
        Aliases = ["motor_vehicle", "vehicle", "access"],
    };
    public static readonly TextField Junction = new("junction", "OpenStreetMap's tag. A `roundabout` is one-way");
    public static readonly TextField WidthRange = new(
        "yh:WIDTH",
        "The range of widths in Japanese OpenStreetMap data; its middle is used"
    );

    public static readonly LayerSchema Schema = new(
        "roads",
        new("roads", "道路"),
        GeometryKind.Lines,
        [
            Id,
            Name,
            Route,
            Group,
            LightDay,
            HeavyDay,
            MotoDay,
            LightNight,
            HeavyNight,
            MotoNight,
            MediumDay,
            MediumNight,
            LargeDay,
            LargeNight,
            Aadt,
            HeavyPct,
            NightPct,
            Light12h,
            Heavy12h,
            Light24h,
            Heavy24h,
            WorksVpd,
            TrafficKey,
            CensusArea,
            Observed,
            Speed,
            HeavySpeed,
            Flow,
            Class,
            Lanes,
            Width,
            Verge,
            Oneway,
            Surface,
            SurfaceAge,
            Gradient,
            .. RoadStructureFields.All,
            Highway,
            Bridge,
            Tunnel,
            Embankment,
            Cutting,
            Layer,
            Junction,
            Motorcar,
            WidthRange,
            .. GsiCentreline.Fields,
            .. RoadExhaustFields.All,
            .. HaulFields.All,
        ]
    )
    {
        NameHints = ["road", "street", "highway", "centre", "center", "道路", "路線", "中心線"],
    };

    public static bool HasCensusTotals(Attributes values) =>
        (values[Light12h] ?? values[Heavy12h] ?? values[Light24h] ?? values[Heavy24h]) is not null;

    public static bool IsEstimatedByCensus(Attributes values) =>
        values[Observed] is { } mark
        && (Spellings.Fold(mark).StartsWith('2') || mark.Contains("非観測", StringComparison.Ordinal));

    private static bool IsTravelSpeed(string column) =>
        column.Contains("旅行速度", StringComparison.Ordinal)
        || column.Contains("travel", StringComparison.OrdinalIgnoreCase);

    private static NumberField Census(string name, string meaning, string hours, string vehicle) =>
        new(name, meaning, Unit.PerDay, 0, 1_000_000)
        {
            Aliases = [$"{hours}自動車類交通量(上下合計)/{vehicle}", $"{hours}{vehicle}"],
        };

    private static NumberField Hourly(string name, string meaning, string period, string? vehicle) =>
        new(name, meaning, Unit.PerHour, 0, 50_000)
        {
            Default = "0 where another of its period is given",
            Aliases =
            [
                name[..^"_vph".Length],
                .. vehicle is null ? [] : new[] { period + vehicle, vehicle + period, period + vehicle[..2] },
            ],
        };
}
