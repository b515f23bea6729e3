using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

internal static class MachineLayer
{
    public static readonly CodeField<WorkKind> Kind = new(
        "unit",
        "The kind of work, which gives the sound power and ΔL, or the dust",
        (WorkKind.Excavation, "excavation 土砂掘削 掘削工 掘削"),
        (WorkKind.Embankment, "embankment 盛土(路体、路床) 盛土工(路体・路床) 盛土工 盛土"),
        (WorkKind.SlopeFill, "slope_fill 法面整形(盛土部) 法面整形工(盛土部)"),
        (WorkKind.SlopeCut, "slope_cut 法面整形(掘削部) 法面整形工(掘削部) 法面整形(切土部)"),
        (
            WorkKind.ConcretePump,
            "concrete_pump コンクリートポンプ車を利用したコンクリート工 コンクリートポンプ車を使用したコンクリート工 コンクリートポンプ車 コンクリート工 現場打躯体工"
        ),
        (
            WorkKind.DownTheHoleHammer,
            "down_the_hole_hammer ダウンザホールハンマ工 ダウンザホールハンマー工 ダウンザホールハンマ ダウンザホールハンマー"
        ),
        (WorkKind.SteelBridgeErection, "steel_bridge_erection 鋼橋架設 鋼橋架設工"),
        (WorkKind.AsphaltPaving, "asphalt_paving 表層・基層 アスファルト舗装工 アスファルト舗装"),
        (WorkKind.Demolition, "demolition 構造物取壊し工 構造物取壊し 構造物取り壊し コンクリート構造物取壊し"),
        (WorkKind.CrushedStone, "crushed_stone 基礎・裏込め砕石工 基礎・裏込め砕石 基礎・裏込砕石工"),
        (WorkKind.BaseCourse, "base_course 路盤工 路盤工(上層・下層路盤)")
    )
    {
        Default = "`lwa_db` or `dust_coefficient` must be given",
        Aliases = ["ユニット", "ユニット名", "工種"],
    };

    public static readonly NumberField Power = new(
        "lwa_db",
        "Effective A-weighted sound power of one unit, L_WAeff",
        Unit.Decibels,
        40,
        160
    )
    {
        Default = "that of `unit`",
        HasPlaceholders = true,
        Aliases = ["lwa", "lwaeff", "パワーレベル", "音響パワーレベル", "実効音響パワーレベル"],
    };

    private static readonly TextField Name = new("name", "What to call it in tables")
    {
        Aliases = ["名称", "機械名", "機種"],
    };
    private static readonly NumberField Delta = new(
        "delta_db",
        "ΔL, by which L_A5 lies above L_Aeff",
        Unit.Decibels,
        0,
        30
    )
    {
        Default = "that of `unit`, else 5",
        Aliases = ["delta", "delta_l", "ΔL", "補正値"],
    };
    private static readonly NumberField Count = new(
        "count",
        "Units at work at once",
        new Unit("", ("台", 1), ("基", 1), ("ユニット", 1)),
        0,
        1000
    )
    {
        Default = "1",
        Aliases = ["ユニット数", "台数"],
    };
    private static readonly NumberField Height = new(
        "height_m",
        "Height of the source above the ground",
        Unit.Metres,
        0,
        300
    )
    {
        Default = "1.5",
        Aliases = ["height", "高さ", "音源高さ"],
    };
    private static readonly TextField Phase = new("phase", "Machines of one phase work at the same time")
    {
        Default = "every phase",
        Aliases = ["stage", "工程", "工期", "段階", "施工段階", "フェーズ"],
    };

    private static readonly NumberField Dust = new(
        "dust_coefficient",
        "For `dust`: t/km² for one unit and one day; 0 for work that raises none",
        Unit.None,
        0,
        1_000_000
    )
    {
        Default = "that of `unit`",
        Aliases = ["基準降下ばいじん量"],
    };

    private static readonly NumberField Reduction = new(
        "dust_reduction_pct",
        "For `dust`: what watering or another measure takes off",
        Unit.Percent,
        0,
        100
    )
    {
        Default = "0",
        Aliases = ["粉じん低減率", "散水低減率"],
    };
    private static readonly TextField Seasons = new(
        "seasons",
        "For `dust`: when it works, such as `spring, summer` or `autumn-spring`"
    )
    {
        Default = "all year",
        Aliases = ["season", "季節", "施工季節"],
    };

    public static readonly LayerSchema Schema = new(
        "machines",
        new("machines", "建設機械"),
        GeometryKind.Points,
        [
            CommonFields.Id(),
            Name,
            Kind,
            Power,
            Delta,
            Count,
            Height,
            Phase,
            Dust,
            Reduction,
            Seasons,
            .. EngineFields.All,
        ]
    )
    {
        AlsoTakes = [GeometryKind.Polygons, GeometryKind.Lines],
        NameHints = ["machine", "work_area", "建設機械", "重機", "作業範囲"],
    };

    /// <summary>
    /// Each point is a machine of its own, while one machine moves over all of a feature's areas and lines.
    /// </summary>
    public static List<Machine> Build(IReadOnlyList<Feature> features, Workers workers, NoticeLog log)
    {
        var areas = ShapeRepair.Polygons(
            [
                .. features.Select(feature =>
                    feature.With(
                        new Shape([], Array.FindAll(feature.Shape.Lines, line => line.IsClosed), feature.Shape.Polygons)
                    )
                ),
            ],
            workers,
            log
        );
        List<Machine> machines = [];
        foreach (var (feature, regions) in features.Zip(areas))
        {
            var values = feature.Values;
            var engine = EngineFields.Read(feature.Values);
            Vec2[][] lines =
            [
                .. ShapeRepair
                    .Lines(
                        feature.With(new Shape([], Array.FindAll(feature.Shape.Lines, line => !line.IsClosed), [])),
                        log
                    )
                    .Select(line => line.Points),
            ];
            List<WorkPlace> places =
            [
                .. feature.Shape.Points.Select(WorkPlace.At),
                .. regions.Length + lines.Length > 0 ? new[] { new WorkPlace(regions, lines) } : [],
            ];
            machines.AddRange(
                places.Select(
                    (place, i) =>
                        new Machine(feature.Origin, places.Count > 1 ? $"{feature.Id}-{i + 1}" : feature.Id, place)
                        {
                            Name = values[Name],
                            Work = values.Code(Kind),
                            DustCoefficient = values[Dust],
                            DustReductionPct = values[Reduction] ?? 0,
                            Seasons = values[Seasons],
                            PowerDb = values[Power],
                            DeltaDb = values[Delta],
                            Count = values[Count] ?? 1,
                            HeightM = values[Height],
                            Engine = engine,
                            Phase = values[Phase],
                        }
                )
            );
        }
        return machines;
    }
}
