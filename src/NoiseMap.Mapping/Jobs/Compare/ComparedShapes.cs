using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>
/// The shapes of the later run, with the earlier run's levels beside their own. Without its GeoPackage there are only
/// receivers.
/// </summary>
internal sealed class ComparedShapes(StoredRun after, Changes changes)
{
    private static readonly string[] TextFields =
    [
        "id",
        "name",
        "structure",
        "dwellings_estimated",
        "verdict",
        "verdict_before",
    ];
    private static readonly string[] RoadFields = ["id", "name", "structure"];
    private static readonly string[] JudgedFields =
    [
        .. WebLayer.VerdictFields,
        "before_day",
        "before_night",
        "verdict_before",
    ];

    private readonly List<StoredFeature> buildings = after.Features("buildings", GeometryKind.Polygons);
    private readonly List<StoredFeature> roads = after.Features("roads", GeometryKind.Lines);
    private readonly List<StoredFeature> barriers = after.Features("barriers", GeometryKind.Lines);

    public StyledLayer Barriers => Lines(barriers, Terms.Barriers, LayerStyles.Barriers, "height_m");

    public StyledLayer Roads => Lines(roads, Terms.Roads, LayerStyles.Roads, RoadFields);

    public StyledLayer Footprints =>
        new(
            VectorLayer.Of("buildings", ShapeKind.MultiPolygon, buildings, AreasOf),
            Terms.Buildings,
            LayerStyles.Footprints
        );

    public bool HasAny =>
        buildings.Count + roads.Count + barriers.Count > 0 || changes.Receivers.Exists(pair => pair.After is not null);

    public bool HasRoadsOf(string structure) => roads.Exists(road => road.Cells["structure"] == structure);

    public IEnumerable<WebLayer> ForWeb()
    {
        var earlier = changes
            .Buildings.Where(pair => pair.IsInBoth)
            .DistinctBy(pair => pair.After!.Place)
            .ToDictionary(pair => pair.After!.Place, pair => pair.Before);
        var footprints = buildings.ConvertAll(building => new Shown(
            AreasOf(building),
            building.Cells,
            earlier.GetValueOrDefault(building.Cells.Place)
        ));
        yield return Layer(
            "buildings",
            WebLayer.ZoomFor(footprints.Count),
            footprints,
            changes.Buildings.Count > 0 ? JudgedFields : ["id", "height_m"]
        );

        List<Shown> receivers =
        [
            .. from pair in changes.Receivers
            where pair.After is not null
            select new Shown(pair.After!.Place, pair.After, pair.Before),
        ];
        yield return Layer(
            "receivers",
            minZoom: 0,
            receivers,
            [.. JudgedFields.Except(["dwellings", "dwellings_estimated"])]
        );

        yield return Layer(
            "roads",
            WebLayer.LinesZoom,
            roads.ConvertAll(road => new Shown(LineOf(road), road.Cells)),
            RoadFields
        );
        yield return Layer(
            "barriers",
            WebLayer.LinesZoom,
            barriers.ConvertAll(barrier => new Shown(LineOf(barrier), barrier.Cells)),
            "height_m"
        );
    }

    private static Vec2[] LineOf(StoredFeature feature) => feature.Shape.Lines[0].Points;

    private static Region[] AreasOf(StoredFeature feature) =>
        Array.ConvertAll(feature.Shape.Polygons, rings => new Region(rings));

    private static StyledLayer Lines(
        List<StoredFeature> features,
        Phrase title,
        LayerStyle style,
        params string[] fields
    )
    {
        var columns = Array.ConvertAll(fields, field => new Column<StoredFeature>(field, feature =>
            feature.Cells[field]
        )
        {
            Kind = CellKind.Text,
        });
        return new(VectorLayer.Of(style.Name, ShapeKind.LineString, features, LineOf, columns), title, style)
        {
            HasQml = false,
        };
    }

    private static WebLayer Layer(string name, int minZoom, List<Shown> shapes, params string[] fields) =>
        WebLayer.Of(name, shapes, minZoom, shown => shown.Shape, Array.ConvertAll(fields, ColumnOf));

    private static Column<Shown> ColumnOf(string field)
    {
        if (TextFields.Contains(field))
            return new(field, shown => shown[field] is { Length: > 0 } text ? text : null) { Kind = CellKind.Text };
        return new(field, shown => Figure.Db(NumberText.Parse(shown[field] ?? "", Unit.None)));
    }

    private sealed record Shown(object Shape, StoredRow After, StoredRow? Before = null)
    {
        public string? this[string field] =>
            field switch
            {
                "before_day" => Before?["laeq_day"],
                "before_night" => Before?["laeq_night"],
                "verdict_before" => Before?["verdict"],
                _ => After[field],
            };
    }
}
