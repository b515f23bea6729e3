using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.Web;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>The shapes of a comparison's web map and pictures: those of the later run, with the earlier run's levels beside their own.</summary>
internal static class ComparedShapes
{
    private static readonly string[] Texts = ["id", "name", "structure", "dwellings_estimated", "verdict", "verdict_before"];

    /// <summary><paramref name="buildings"/> and <paramref name="receivers"/> pair the rows of the two runs' tables. Without a GeoPackage there are only receivers.</summary>
    public static IEnumerable<WebShapes> Of(StoredRun after, List<(Row? Before, Row? After)> buildings, List<(Row? Before, Row? After)> receivers)
    {
        var footprints = after.Features("buildings", GeometryKind.Polygons);
        var earlier = buildings.Where(pair => pair is (not null, not null)).DistinctBy(pair => PlaceOf(pair.After!)).ToDictionary(pair => PlaceOf(pair.After!), pair => pair.Before);
        string[] judged = [.. WebLayers.Shown, "before_day", "before_night", "verdict_before"];
        yield return Layer("buildings", WebShapes.ZoomFor(footprints.Count), buildings.Count > 0 ? judged : ["id", "height_m"], footprints.ConvertAll(feature =>
            ((object)Array.ConvertAll(feature.Shape.Polygons, rings => new Region(rings)), buildings.Count > 0 ? Beside(feature.Cells, earlier.GetValueOrDefault(PlaceOf(feature.Cells))) : feature.Cells)));
        yield return Layer("receivers", 0, [.. judged.Except(["dwellings", "dwellings_estimated"])], [.. receivers.Where(pair => pair.After is not null).Select(pair => ((object)PlaceOf(pair.After!), Beside(pair.After!, pair.Before)))]);
        yield return Lines("roads", "id", "name", "structure");
        yield return Lines("barriers", "height_m");

        WebShapes Lines(string name, params string[] fields) =>
            Layer(name, WebLayers.LinesZoom, fields, after.Features(name, GeometryKind.Lines).ConvertAll(feature => ((object)feature.Shape.Lines[0].Points, feature.Cells)));
    }

    /// <summary>Without a GeoPackage they are empty.</summary>
    public static StyledLayer[] ForPictures(StoredRun after)
    {
        StyledLayer Of(string name, GeometryKind kind, Phrase title, LayerStyle style) => new(VectorLayer.Of(name, kind == GeometryKind.Lines ? ShapeKind.LineString : ShapeKind.MultiPolygon, after.Features(name, kind),
            feature => kind == GeometryKind.Lines ? feature.Shape.Lines[0].Points : Array.ConvertAll(feature.Shape.Polygons, rings => new Region(rings)),
            new Column<(Shape Shape, Row Cells)>("structure", "", "", feature => feature.Cells.GetValueOrDefault("structure"))), title, style);

        return
        [
            Of("barriers", GeometryKind.Lines, new("Noise barriers", "遮音壁"), LayerStyles.Barriers), Of("roads", GeometryKind.Lines, new("Roads", "道路"), LayerStyles.Roads),
            Of("buildings", GeometryKind.Polygons, new("Buildings", "建物"), LayerStyles.Footprints),
        ];
    }

    private static double? Number(Row row, string column) => NumberText.Parse(row.GetValueOrDefault(column, ""), Unit.None);

    private static Vec2 PlaceOf(Row row) => new(Number(row, "x") ?? 0, Number(row, "y") ?? 0);

    private static Row Beside(Row after, Row? before) =>
        before is null ? after : new(after) { ["before_day"] = before["laeq_day"], ["before_night"] = before["laeq_night"], ["verdict_before"] = before["verdict"] };

    private static WebShapes Layer(string name, int minZoom, string[] fields, List<(object Shape, Row Cells)> features) => WebShapes.Of(name, features, minZoom, feature => feature.Shape,
        Array.ConvertAll(fields, field => Texts.Contains(field)
            ? new Column<(object Shape, Row Cells)>(field, "", "", feature => feature.Cells.GetValueOrDefault(field) is { Length: > 0 } text ? text : null)
            : new Column<(object Shape, Row Cells)>(field, "", "", feature => Figure.Db(Number(feature.Cells, field)))));
}
