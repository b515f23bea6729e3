using System.Text.Json.Nodes;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.Qgis;
using static NoiseMap.Mapping.Writers.Web.WebStyle;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>
/// A styled layer on the web map: its MapLibre layers, and what the page needs for its switch, legend and popups.
/// </summary>
internal static class WebOverlays
{
    private const double PixelsPerMm = 4;

    public static IEnumerable<JsonObject> Layers(StyledLayer styled, int minZoom)
    {
        JsonNode By(Func<Paint, JsonNode> property, JsonNode otherwise) => ByClass(styled.Style, property, otherwise);
        JsonObject Of(string suffix, string type, JsonObject paint)
        {
            var layer = Layer(IdOf(styled) + suffix, styled.Name, IdOf(styled), type, paint, styled.IsShown);
            layer["minzoom"] = minZoom;
            return layer;
        }

        const string clear = "rgba(0,0,0,0)";
        JsonNode fill = By(paint => paint.Fill ?? clear, clear);
        JsonNode stroke = By(paint => paint.Stroke, clear);
        JsonNode width = By(paint => paint.StrokeMm * PixelsPerMm, 0);
        return styled.Style.Drawn switch
        {
            Drawn.Points =>
            [
                Of(
                    "",
                    "circle",
                    new()
                    {
                        ["circle-color"] = fill,
                        ["circle-radius"] = By(paint => paint.MarkerMm * PixelsPerMm / 2, 0),
                        ["circle-stroke-color"] = stroke,
                        ["circle-stroke-width"] = width,
                    }
                ),
            ],
            Drawn.Lines when IsDashed(styled.Style) =>
            [
                Of(
                    "",
                    "line",
                    new()
                    {
                        ["line-color"] = stroke,
                        ["line-width"] = width,
                        ["line-dasharray"] = new JsonArray(4, 2),
                    }
                ),
            ],
            Drawn.Lines => [Of("", "line", new() { ["line-color"] = stroke, ["line-width"] = width })],
            _ =>
            [
                Of("", "fill", new() { ["fill-color"] = fill, ["fill-opacity"] = By(paint => paint.FillOpacity, 0) }),
                Of("_outline", "line", new() { ["line-color"] = stroke, ["line-width"] = width }),
            ],
        };
    }

    /// <summary>As <c>Overlay</c> in src/web/page/types.d.ts.</summary>
    public static JsonObject Config(StyledLayer styled, Language language)
    {
        var words = Array.ConvertAll(styled.Layer.Fields, _ => new JsonObject());
        var isLevel = new bool[words.Length];
        foreach (var (_, cells) in styled.Layer.Features)
        {
            foreach (var (i, cell) in cells.Index())
                isLevel[i] |= cell is Figure { IsLevel: true };
            foreach (var (i, cell) in cells.Index().Where(entry => entry.Item is Coded))
                words[i][((Coded)cell!).Code] ??= ((Coded)cell).Words.In(language);
        }
        return new JsonObject
        {
            ["id"] = IdOf(styled),
            ["title"] = styled.Title.In(language),
            ["shape"] = styled.Style.Drawn switch
            {
                Drawn.Points => "dot",
                Drawn.Lines => "line",
                _ => "",
            },
            ["isShown"] = styled.IsShown,
            ["classes"] = new JsonArray([
                .. styled
                    .ByClass()
                    .Where(row => row.Shapes.Count > 0)
                    .Select(row => new JsonObject
                    {
                        ["name"] = row.Class.Label.In(language),
                        ["colour"] = SwatchColour(row.Class.Paint),
                        ["isDashed"] = IsDashed(styled.Style),
                    }),
            ]),
            ["fields"] = new JsonArray([
                .. styled.Layer.Fields.Select(
                    (field, i) =>
                        new JsonObject
                        {
                            ["key"] = field.Name,
                            ["heading"] = FieldAliases.Of(field).In(language),
                            ["words"] = words[i],
                            ["isLevel"] = isLevel[i],
                        }
                ),
            ]),
        };
    }

    // One MapLibre layer has one dash pattern, so a style is dashed only where all its classes are.
    private static bool IsDashed(LayerStyle style) =>
        style.Drawn == Drawn.Lines && style.Classes.All(row => row.Paint.IsDashed);

    private static string SwatchColour(Paint paint) =>
        paint.FillOpacity == 0 ? "transparent" : paint.Fill ?? paint.Stroke;

    private static string IdOf(StyledLayer styled) => "result_" + styled.Name;

    private static JsonNode ByClass(LayerStyle style, Func<Paint, JsonNode> property, JsonNode otherwise) =>
        style.Field is null ? property(style.Classes[0].Paint)
        : style.IsBanded
            ? new JsonArray(
                "case",
                new JsonArray("has", style.Field),
                new JsonArray([
                    "step",
                    Field(style.Field),
                    property(style.Classes[0].Paint),
                    .. style.Classes.Skip(1).SelectMany(row => new[] { row.Band!.Low!.Value, property(row.Paint) }),
                ]),
                otherwise
            )
        : new JsonArray([
            "match",
            Field(style.Field),
            .. style
                .Classes.Where(row => row.Code is not null)
                .SelectMany(row => new[] { row.Code!, property(row.Paint) }),
            style.Classes.FirstOrDefault(row => row.Code is null) is { } others ? property(others.Paint) : otherwise,
        ]);
}
