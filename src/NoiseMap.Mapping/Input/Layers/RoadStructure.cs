using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Gives a road its structure from its fields or its tags.</summary>
internal static class RoadStructure
{
    // A viaduct without a height gets this for each layer: a street's headroom of 4.5 m and a deck (grade D).
    private const double LayerM = 6;

    // An embankment and a cut without one get these (grade D).
    private const double EmbankmentM = 3;
    private const double CutM = -4;

    private static readonly NoticeKind HeightAssumed = NoticeKind.Assumption(
        "structure_height_assumed",
        "Without height_m, a viaduct is 6 m high for each layer, an embankment 3 m, and a cut 4 m deep, all "
            + "reached by ramps of 5 %. A short bridge that crosses no road stays level. "
            + "Only stated walls stand on them.",
        "height_m がないため、高架は layer ごとに 6 m、盛土は 3 m、切土は深さ 4 m とし、5 % の勾配で接続しました。"
            + "道路をまたがない短い橋は前後と同じ高さです。壁高欄・遮音壁は入力されたものだけです。"
    );

    private static readonly NoticeKind FromHeight = NoticeKind.Assumption(
        "structure_from_height",
        "A road with height_m and no structure was taken as an embankment, or below the ground as a cut.",
        "height_m があり structure のない道路は、盛土（地盤より低ければ切土）としました。"
    );

    private static readonly NoticeKind DepthAsHeight = NoticeKind.Warning(
        "cut_height_positive",
        "A cut has a positive height_m, which was taken as its depth.",
        "切土の height_m が正の値のため、深さとして扱いました。"
    );

    private static readonly NoticeKind HeightIgnored = NoticeKind.Warning(
        "height_at_grade",
        "A road at grade has a height_m, which was not used. Change its structure if it is raised or sunk.",
        "平面道路の height_m は使っていません。盛土・切土であれば structure を変更してください。"
    );

    private static readonly NoticeKind BridgeAssumed = NoticeKind.Assumption(
        "bridge_assumed",
        "Without bridge_type or girder_m, a viaduct has a concrete deck on steel girders 2 m deep.",
        "bridge_type または girder_m がないため、桁高 2 m のコンクリート床版鋼橋としました。"
    );

    private static readonly NoticeKind PortalAssumed = NoticeKind.Assumption(
        "portal_assumed",
        "Without a portal's size or tunnel_absorption, the opening spans the road and the tunnel has no lining.",
        "坑口の寸法または tunnel_absorption がないため、道路幅の坑口・吸音対策なしとしました。"
    );

    private static readonly NoticeKind SlopeAssumed = NoticeKind.Assumption(
        "slope_assumed",
        "Without slope, the sides of embankments and cuts run 1.5 to 1.",
        "slope がないため、盛土・切土の法面勾配を 1:1.5 としました。"
    );

    public static Road Apply(Road road, Feature feature, bool hasElevations, NoticeLog log)
    {
        var values = feature.Values;
        var tags = new RoadTags(values);
        var startM = values[RoadStructureFields.Height];
        var endM = values[RoadStructureFields.EndHeight];
        var named = tags.Structure;
        var mostM = Abs(startM ?? 0) > Abs(endM ?? 0) ? startM ?? 0 : endM ?? 0;
        var structure = named
            ?? (
                mostM > 0 ? Structure.Embankment
                : mostM < 0 ? Structure.Cut
                : Structure.AtGrade
            );
        if (
            structure is Structure.Embankment or Structure.Viaduct
            && Min(startM ?? 0, endM ?? 0) < 0
            && named is not null
        )
        {
            throw new InputException(
                feature.Origin,
                "an embankment or a viaduct cannot have a negative height_m. Correct the height, or make it a cut.",
                "盛土・高架の height_m は負にできません。高さを修正するか、structure を cut にしてください。"
            );
        }
        var isAssumed =
            (startM ?? endM) is null && !hasElevations && structure is not (Structure.AtGrade or Structure.Tunnel);
        var sign =
            structure == Structure.AtGrade ? 0
            : structure == Structure.Cut && mostM > 0 ? -1
            : 1;

        void Note(NoticeKind kind, bool applies)
        {
            if (applies && (road.HasTraffic || road.WorksVpd > 0))
                log.Add(kind, feature.Origin);
        }

        Note(HeightAssumed, isAssumed);
        Note(FromHeight, named is null && mostM != 0);
        Note(sign == 0 ? HeightIgnored : DepthAsHeight, sign < 1 && mostM != 0);
        Note(
            SlopeAssumed,
            structure is Structure.Embankment or Structure.Cut && values[RoadStructureFields.Slope] is null
        );
        Note(
            BridgeAssumed,
            structure == Structure.Viaduct
                && (values.Code(RoadStructureFields.BridgeKind) is null || values[RoadStructureFields.Girder] is null)
        );
        Note(
            PortalAssumed,
            structure == Structure.Tunnel
                && (
                    (values[RoadStructureFields.PortalWidth] ?? values[RoadStructureFields.PortalHeight]) is null
                    || values[RoadStructureFields.TunnelAbsorption] is null
                )
        );
        return road with
        {
            Structure = structure,
            HeightIsAssumed = isAssumed,
            Layer = tags.MappedClass is null && tags.Layer == 0 ? null : tags.Layer,
            MayRise = named is null && (startM ?? endM) is null && !hasElevations && tags.Layer >= 0,
            HeightM = isAssumed ? AssumedHeightM(structure, tags.Layer) : sign * (startM ?? 0),
            EndHeightM = sign * endM,
            Slope = values[RoadStructureFields.Slope] ?? road.Slope,
            LeftWallM = values[RoadStructureFields.LeftWall] ?? values[RoadStructureFields.Wall] ?? 0,
            RightWallM = values[RoadStructureFields.RightWall] ?? values[RoadStructureFields.Wall] ?? 0,
            WallAbsorption = values[RoadStructureFields.WallAbsorption] ?? road.WallAbsorption,
            CutWallAbsorption = values[RoadStructureFields.CutWallAbsorption] ?? road.CutWallAbsorption,
            BridgeType = values.Code(RoadStructureFields.BridgeKind) ?? road.BridgeType,
            GirderM = values[RoadStructureFields.Girder] ?? road.GirderM,
            UndersideAbsorption = values[RoadStructureFields.UndersideAbsorption] ?? road.UndersideAbsorption,
            TunnelAbsorption = values[RoadStructureFields.TunnelAbsorption]
                ?? (
                    road.Pavement == Acoustics.Pavement.Porous ? Surfaces.PorousTunnelAbsorption : road.TunnelAbsorption
                ),
            PortalShape = values.Code(RoadStructureFields.Portal) ?? road.PortalShape,
            PortalWidthM = values[RoadStructureFields.PortalWidth],
            PortalHeightM = values[RoadStructureFields.PortalHeight],
        };
    }

    /// <summary>A road whose Z proved unusable, as it would be without one.</summary>
    public static Road WithoutElevations(Road road, NoticeLog log)
    {
        road = road with { ElevationsM = null };
        if (road.HeightM != 0 || road.EndHeightM is not null || road.Structure == Structure.Tunnel)
            return road;
        if (road.Structure == Structure.AtGrade)
            return road with { MayRise = road.Layer is null or >= 0 };
        if (road.HasTraffic || road.WorksVpd > 0)
            log.Add(HeightAssumed, road.Origin);
        return road with { HeightIsAssumed = true, HeightM = AssumedHeightM(road.Structure, road.Layer ?? 0) };
    }

    private static double AssumedHeightM(Structure structure, int layer) =>
        structure switch
        {
            Structure.Viaduct => LayerM * Max(layer, 1),
            Structure.Cut => CutM,
            _ => EmbankmentM,
        };
}
