using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>The buildings layer: its fields, and buildings that do not overlap.</summary>
internal static class BuildingLayer
{
    // For a building that states only its storeys (grade D).
    private const double StoreyM = 3;

    // For one that states nothing: a house of two storeys with its roof (grade D).
    private const double UnknownHeightM = 7;

    private static readonly NumberField Height = new(
        "height_m",
        "Height of the roof above the ground",
        Unit.Metres,
        0.1,
        900
    )
    {
        Default = "3 m a storey, else 7",
        HasPlaceholders = true,
        Aliases = ["measuredHeight", "measurHgt", "高さ", "建物高さ", "計測高さ"],
        OsmTags = ["height"],
    };

    private static readonly NumberField Storeys = new("storeys", "Storeys above the ground", Unit.Count, 1, 200)
    {
        HasPlaceholders = true,
        Aliases = ["storeysAboveGround", "strysAbvG", "stories", "floors", "levels", "階数", "地上階数"],
        OsmTags = ["building:levels"],
    };

    private static readonly TextField Use = new("use", "What the building is used for")
    {
        Aliases = ["usage", "用途", "建物用途"],
        OsmTags = ["building"],
    };

    private static readonly NumberField Dwellings = new("dwellings", "Dwellings in it", Unit.Count, 0, 20_000)
    {
        Default = "estimated",
        IsWhole = true,
        HasPlaceholders = true,
        Aliases = ["戸数", "住戸数", "世帯数"],
        OsmTags = ["building:flats"],
    };

    private static readonly NumberField Population = new("population", "People who live in it", Unit.Count, 0, 50_000)
    {
        Default = "2.2 a dwelling",
        HasPlaceholders = true,
        Aliases = ["人口", "居住者数"],
    };
    private static readonly NumberField Insulation = new(
        "insulation_db",
        "What its walls and shut windows take off",
        Unit.Decibels,
        0,
        70
    )
    {
        Default = "20",
        HasPlaceholders = true,
        Aliases = ["防音性能"],
    };
    private static readonly NumberField Absorption = CommonFields.Absorption(
        "absorption",
        "Of its walls, with `--reflections 1`",
        "吸音率"
    );

    public static readonly LayerSchema Schema = new(
        "buildings",
        new("buildings", "建物"),
        GeometryKind.Polygons,
        CommonFields.Id("建物ID", "buildingID"),
        Height,
        Storeys,
        Use,
        Dwellings,
        Population,
        Insulation,
        Absorption
    )
    {
        NameHints = ["building", "bldg", "footprint", "house", "建物", "建築", "家屋"],
    };

    private static readonly NoticeKind HeightFromStoreys = NoticeKind.Assumption(
        "height_from_storeys",
        "Buildings without a height were given 3 m a storey.",
        "高さのない建物は、1 階あたり 3 m としました。"
    );

    private static readonly NoticeKind HeightAssumed = NoticeKind.Assumption(
        "height_assumed",
        "Buildings with neither height nor storeys were taken as 7 m high.",
        "高さも階数もない建物は、高さ 7 m としました。"
    );

    private static readonly NoticeKind Trimmed = NoticeKind.Warning(
        "buildings_overlap",
        "Where buildings overlap, the taller one keeps the ground.",
        "建物が重なる部分は、高い方の建物としました。"
    );

    private static readonly NoticeKind Covered = NoticeKind.Warning(
        "duplicate_building",
        "Buildings that repeat another, or lie wholly inside a taller one, were left out.",
        "重複する建物、より高い建物に完全に含まれる建物を除外しました。"
    );

    public static List<Building> Build(IReadOnlyList<Feature> features, Workers workers, NoticeLog log)
    {
        var drawn = ShapeRepair.Polygons(features, workers, log);
        double[] heightsM =
        [
            .. features.Select(feature =>
                feature.Values[Height] ?? StoreyM * feature.Values[Storeys] ?? UnknownHeightM
            ),
        ];
        double AreaM2(int i) => Round(drawn[i].Sum(part => part.AreaM2), 1);
        var footprints = Overlaps.Resolve(
            drawn,
            (a, b) => heightsM[a] != heightsM[b] ? heightsM[a].CompareTo(heightsM[b]) : AreaM2(a).CompareTo(AreaM2(b)),
            cellM: 25,
            workers
        );

        List<Building> buildings = new(features.Count);
        foreach (var (i, feature) in features.Index())
        {
            if (footprints[i] != drawn[i])
                log.Add(footprints[i].Length == 0 ? Covered : Trimmed, feature.Origin);
            if (footprints[i].Length == 0)
                continue;
            var values = feature.Values;
            if (values[Height] is null)
                log.Add(values[Storeys] is null ? HeightAssumed : HeightFromStoreys, feature.Origin);
            buildings.Add(
                new Building(feature.Origin, footprints[i], heightsM[i])
                {
                    HeightIsAssumed = values[Height] is null,
                    Storeys = values[Storeys] is { } storeys ? (int)Ceiling(storeys) : null,
                    Id = feature.Id,
                    Use = values[Use],
                    Dwellings = (int?)values[Dwellings],
                    Population = values[Population],
                    InsulationDb = values[Insulation],
                    Absorption = values[Absorption] ?? Surfaces.BareAbsorption,
                }
            );
        }
        return buildings;
    }
}
