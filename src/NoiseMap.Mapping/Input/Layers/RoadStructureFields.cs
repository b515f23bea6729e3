using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>The fields of the roads layer that describe banks, cuts, viaducts, tunnels and walls.</summary>
internal static class RoadStructureFields
{
    public static readonly CodeField<Structure> Structure = new(
        "structure",
        "The road's structure",
        (Sites.Structure.AtGrade, "at_grade 平面 平面道路 通常部 雪覆い"),
        (Sites.Structure.Embankment, "embankment 盛土"),
        (Sites.Structure.Cut, "cut 切土 掘割"),
        (Sites.Structure.Viaduct, "viaduct bridge 高架 高架橋 橋梁 橋・高架"),
        (Sites.Structure.Tunnel, "tunnel トンネル")
    )
    {
        Default = "`at_grade`",
        Aliases = ["道路構造", "構造"],
    };

    public static readonly NumberField Height = new(
        "height_m",
        "The road surface above the ground, negative in a cut; on a ramp, at the line's start",
        Unit.Metres,
        -100,
        300
    )
    {
        Default = "6 a layer on a viaduct, 3 on an embankment, −4 in a cut",
        Aliases = ["height_start_m", "路面高", "路面高さ"],
    };

    public static readonly NumberField EndHeight = new(
        "height_end_m",
        "The same at the line's end, which makes a ramp",
        Unit.Metres,
        -100,
        300
    )
    {
        Default = "`height_m`",
        Aliases = ["終点路面高"],
    };
    public static readonly NumberField Slope = new(
        "slope",
        "Run per unit rise of the sides; 0 is upright",
        Unit.None,
        0,
        20
    )
    {
        Default = "1.5",
        Aliases = ["法面勾配"],
    };

    public static readonly CodeField<BridgeType> BridgeKind = new(
        "bridge_type",
        "A viaduct's deck and girders",
        (BridgeType.SteelDeckBox, "steel_deck_box 鋼床版鋼箱桁橋"),
        (BridgeType.ConcreteDeckBox, "concrete_deck_box コンクリート床版鋼箱桁橋"),
        (BridgeType.ConcreteDeckPlate, "concrete_deck_plate コンクリート床版鋼鈑桁橋"),
        (BridgeType.ConcreteDeckSteel, "concrete_deck_steel 鋼橋"),
        (BridgeType.ConcreteI, "concrete_i I桁"),
        (BridgeType.ConcreteOther, "concrete_other I桁以外"),
        (BridgeType.Concrete, "concrete コンクリート橋")
    )
    {
        Default = "`concrete_deck_steel`",
        Aliases = ["橋種"],
    };

    public static readonly NumberField Girder = new(
        "girder_m",
        "From a viaduct's road surface down to its underside",
        Unit.Metres,
        0.1,
        20
    )
    {
        Default = "2",
        Aliases = ["桁高"],
    };
    public static readonly NumberField UndersideAbsorption = CommonFields.Absorption(
        "underside_absorption",
        "Of a viaduct's underside; 0.9 with panels",
        "裏面吸音率"
    );
    public static readonly NumberField CutWallAbsorption = CommonFields.Absorption(
        "wall_absorption",
        "Of a cut's upright walls; 0.9 with panels",
        "壁面吸音率"
    );
    public static readonly NumberField WallAbsorption = CommonFields.Absorption(
        "barrier_absorption",
        "Of the walls on the road edge; absorptive from 0.7",
        "遮音壁吸音率"
    );

    public static readonly NumberField TunnelAbsorption = new(
        "tunnel_absorption",
        "A tunnel's parameter a: 0.4 with lined walls, 0.6 fully lined",
        Unit.Share,
        0.001,
        1
    )
    {
        Default = "0.04, or 0.1 with porous asphalt",
    };

    public static readonly CodeField<PortalShape> Portal = new(
        "portal_shape",
        "A tunnel's opening",
        (PortalShape.Semicircle, "semicircle 半円 半円形"),
        (PortalShape.Rectangle, "rectangle rectangular 矩形")
    )
    {
        Default = "`semicircle`",
        Aliases = ["坑口形状"],
    };

    public static readonly NumberField PortalWidth = new("portal_width_m", "The opening's width", Unit.Metres, 1, 150)
    {
        Default = "from road edge to road edge",
        Aliases = ["坑口幅"],
    };
    public static readonly NumberField PortalHeight = new(
        "portal_height_m",
        "The opening's height, which is a semicircle's radius",
        Unit.Metres,
        1,
        75
    )
    {
        Default = "half its width",
        Aliases = ["坑口高さ"],
    };

    public static readonly NumberField Wall = WallField(
        "barrier_m",
        "A wall on both road edges, above the road surface",
        "遮音壁高さ"
    );
    public static readonly NumberField LeftWall = WallField(
        "barrier_left_m",
        "A wall on the left edge, as the line is drawn",
        "左遮音壁高さ"
    );
    public static readonly NumberField RightWall = WallField(
        "barrier_right_m",
        "A wall on the right edge",
        "右遮音壁高さ"
    );

    public static readonly Field[] All =
    [
        Structure,
        Height,
        EndHeight,
        Slope,
        Wall,
        LeftWall,
        RightWall,
        WallAbsorption,
        CutWallAbsorption,
        BridgeKind,
        Girder,
        UndersideAbsorption,
        TunnelAbsorption,
        Portal,
        PortalWidth,
        PortalHeight,
    ];

    private static NumberField WallField(string name, string meaning, string alias) =>
        new(name, meaning, Unit.Metres, 0, 30) { Default = "0", Aliases = [alias] };
}
