using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>The ground layer: its fields, and unpaved areas that do not overlap.</summary>
internal static class GroundLayer
{
    // After our own words come OpenStreetMap's, and PLATEAU's land use codes. Grade D: fields and woods are hard, which
    // errs on the loud side.
    private static readonly CodeField<GroundType> Type = new(
        "ground",
        "The surface: `hard` as a sports ground, `grass` as a lawn or paddy, `soft` as a tilled field",
        (
            GroundType.Paved,
            "paved 舗装 舗装面 コンクリート アスファルト 水面 asphalt concrete "
                + "water reservoir basin swimming_pool residential commercial retail industrial railway "
                + "construction education religious military garages bare_rock "
                + "204 211 212 213 214 215 216 218 219 221 222 223 224 231 251 252 261 262 263 264"
        ),
        (
            GroundType.Hard,
            "hard 固い地面 グラウンド 運動場 裸地 田 畑 山林 "
                + "farmland farmyard orchard vineyard allotments plant_nursery forest wood scrub heath wetland "
                + "sand beach park garden pitch playground recreation_ground cemetery brownfield greenfield "
                + "201 202 203 205 217 260"
        ),
        (GroundType.Grass, "grass 芝地 芝生 草地 田んぼ 水田 lawn meadow grassland village_green golf_course 220"),
        (GroundType.Soft, "soft 柔らかい畑地 畑地 耕田")
    )
    {
        Default = "paved",
        Aliases = ["ground_type", "地表面", "地表面種別", "地表", "land_use_class"],
        OsmTags = ["natural", "leisure", "landuse", "landcover"],
    };

    public static readonly LayerSchema Schema = new(
        "ground",
        new("ground areas", "地表面"),
        GeometryKind.Polygons,
        CommonFields.Id(),
        Type
    )
    {
        NameHints = ["ground", "landuse", "land_use", "landcover", "luse", "地表", "土地利用"],
    };

    private static readonly NoticeKind Untyped = NoticeKind.Warning(
        "ground_without_type",
        "Ground areas without a type count as paved.",
        "種別のない地表面は舗装面として扱いました。"
    );

    private static readonly NoticeKind Trimmed = NoticeKind.Warning(
        "ground_overlaps",
        "Where ground areas overlap, the smaller one counts.",
        "地表面が重なる部分は、面積の小さい方を採用しました。"
    );

    public static List<GroundArea> Build(IReadOnlyList<Feature> features, Workers workers, NoticeLog log)
    {
        var typed = features.Where(feature => feature.Values.Code(Type) is not null).ToList();
        if (typed.Count == 0 && features.Count > 0)
        {
            throw new InputException(
                new Origin(features[0].Origin.File),
                $"no area has a ground type. Add a column \"ground\" with {Type.Accepts.En}, or use --field "
                    + $"ground.ground=COLUMN or --default ground.ground=grass.",
                $"地表面の種別がありません。列 ground に {Type.Accepts.Ja}を入力するか、--field "
                    + $"ground.ground=列名 または --default ground.ground=grass を指定してください。"
            );
        }
        foreach (var feature in features.Where(feature => feature.Values.Code(Type) is null))
            log.Add(Untyped, feature.Origin);
        var drawn = ShapeRepair.Polygons(typed, workers, log);
        var areasM2 = Array.ConvertAll(drawn, regions => regions.Sum(region => region.AreaM2));
        var areas = Overlaps.Resolve(drawn, (a, b) => areasM2[b].CompareTo(areasM2[a]), cellM: 100, workers);

        List<GroundArea> ground = [];
        foreach (var (i, feature) in typed.Index())
        {
            if (areas[i] != drawn[i])
                log.Add(Trimmed, feature.Origin);
            if (feature.Values.Code(Type) is { } type and not GroundType.Paved)
                ground.AddRange(areas[i].Select(area => new GroundArea(area, type)));
        }
        return ground;
    }
}
