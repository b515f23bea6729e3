using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Input.Layers;

internal static class BarrierLayer
{
    private const double OsmHeightM = 3;

    private static readonly NumberField Height = new(
        "height_m",
        "Height of the wall above its foot",
        Unit.Metres,
        0,
        50
    )
    {
        Default = "must be given",
        Aliases = ["高さ", "壁高", "遮音壁高さ"],
        OsmTags = ["height"],
    };

    private static readonly NumberField Base = new(
        "base_m",
        "Its foot above the ground: on a retaining wall, a bank or a viaduct",
        Unit.Metres,
        0,
        300
    )
    {
        Default = "0, or the deck that it runs along",
        Aliases = ["基礎高"],
    };
    private static readonly NumberField Thickness = new(
        "thickness_m",
        "The width of an earth berm's crown",
        Unit.Metres,
        0,
        100
    )
    {
        Default = "0",
        Aliases = ["天端幅"],
    };
    private static readonly NumberField Absorption = CommonFields.Absorption(
        "absorption",
        "Absorptive from 0.7",
        "吸音率"
    );
    private static readonly NumberField Openings = new(
        "opening_ratio",
        "The share of its length that is open, for a section's average",
        Unit.Share,
        0,
        1
    )
    {
        Default = "0",
        Aliases = ["開口率"],
    };

    // Road noise does not ask what a barrier is made of, so no value may stop it.
    private static readonly CodeField<BarrierMaterial> Material = new(
        "material",
        "For `construction`: `sheet` and `panel` make it a fence of the works, with a loss of 10 and 20 dB",
        (BarrierMaterial.Sheet, "sheet sheets シート 防音シート"),
        (BarrierMaterial.Panel, "panel panels パネル 防音パネル 仮囲い 万能鋼板"),
        (BarrierMaterial.Solid, "solid permanent concrete brick stone earth 常設 既設 コンクリート ブロック 土")
    )
    {
        Default = "`solid`",
        Aliases = ["fence", "材質", "材料"],
        Otherwise = BarrierMaterial.Unknown,
    };

    private static readonly NumberField Loss = new(
        "transmission_loss_db",
        "For `construction`: makes it a fence with this loss",
        Unit.Decibels,
        0,
        80
    )
    {
        Default = "that of `material`",
        Aliases = ["transmission_loss", "transmission_db", "loss_db", "tl_db", "透過損失", "音響透過損失"],
    };

    private static readonly TextField OsmWall = new(
        "wall",
        "OpenStreetMap's tag. A `noise_barrier` without a height is 3 m high"
    )
    {
        Aliases = ["fence_type", "barrier"],
    };

    public static readonly LayerSchema Schema = new(
        "barriers",
        new("barriers", "遮音壁"),
        GeometryKind.Lines,
        CommonFields.Id(),
        Height,
        Base,
        Thickness,
        Absorption,
        Openings,
        Material,
        Loss,
        OsmWall
    )
    {
        NameHints = ["barrier", "wall", "遮音", "防音", "fence", "仮囲"],
    };

    private static readonly NoticeKind HeightAssumed = NoticeKind.Assumption(
        "barrier_height_assumed",
        "OpenStreetMap's noise barriers without a height were taken as 3 m high.",
        "高さのない OpenStreetMap の遮音壁は、高さ 3 m としました。"
    );

    public static List<Barrier> Build(IReadOnlyList<Feature> features, NoticeLog log) =>
        [
            .. from feature in features
            from line in ShapeRepair.Lines(feature, log)
            let barrier = new Barrier(feature.Origin, line.Points, HeightM(feature, log))
            {
                BaseM = feature.Values[Base] ?? 0,
                MayRise = feature.Values[Base] is null,
                ThicknessM = feature.Values[Thickness] ?? 0,
                Absorption = feature.Values[Absorption] ?? Surfaces.BareAbsorption,
                OpeningRatio = feature.Values[Openings] ?? 0,
                Material = feature.Values.Code(Material),
                OwnLossDb = feature.Values[Loss],
            }
            where barrier.HeightM + barrier.BaseM > 0
            select barrier,
        ];

    private static double HeightM(Feature feature, NoticeLog log)
    {
        if (feature.Values[Height] is { } heightM)
            return heightM;
        if (feature.Values[OsmWall] != "noise_barrier")
        {
            throw new InputException(
                feature.Origin,
                "the barrier has no height. Give height_m, or use --default barriers.height_m=3.",
                "遮音壁の高さがありません。height_m を入力するか、--default barriers.height_m=3 のように指定してください。"
            );
        }
        log.Add(HeightAssumed, feature.Origin);
        return OsmHeightM;
    }
}
