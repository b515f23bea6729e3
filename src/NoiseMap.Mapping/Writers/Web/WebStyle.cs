using System.Net;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>
/// The MapLibre style of a map's tiles, for style.json and for the page. It needs no glyphs or sprites.
/// </summary>
internal static class WebStyle
{
    private const string Source = "noise";

    /// <summary>
    /// Each verdict with its colour. The palette's "no_level" is the paper's white, on which a building would be lost.
    /// </summary>
    public static IEnumerable<(Coded Term, string Colour)> Verdicts =>
        Enum.GetValues<Verdict>()
            .Select(verdict =>
                (Terms.Of(verdict), Palette.Named(verdict == Verdict.NoLevel ? "building" : Terms.Of(verdict).Code))
            );

    public static void Write(Stream stream, WebMap map, Language language)
    {
        using var writer = new Utf8JsonWriter(
            stream,
            new JsonWriterOptions
            {
                Indented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        Of(map, language).WriteTo(writer);
    }

    public static JsonObject Of(WebMap map, Language language)
    {
        var shown = map.Surfaces.FirstOrDefault(surface => surface.Case == SurfaceCase.Difference)
            ?? (map.Surfaces.Count > 0 ? map.Surfaces[0] : null);
        var paper = new JsonObject
        {
            ["id"] = "paper",
            ["type"] = "background",
            ["paint"] = new JsonObject { ["background-color"] = Palette.Named("no_level") },
        };
        return new JsonObject
        {
            ["version"] = 8,
            ["name"] = map.Title.In(language),
            ["center"] = new JsonArray(map.Bounds.Centre.X, map.Bounds.Centre.Y),
            ["zoom"] = OpeningZoom(map),
            ["light"] = new JsonObject { ["intensity"] = 0.3 },
            ["sources"] = new JsonObject
            {
                // MapLibre reads an attribution as HTML.
                [Source] = new JsonObject
                {
                    ["type"] = "vector",
                    ["url"] = $"pmtiles://{WebMap.TilesName}",
                    ["maxzoom"] = map.MaxZoom,
                    ["attribution"] = WebUtility.HtmlEncode(string.Join(" | ", map.Credits.Append("NoiseMap"))),
                },
            },
            ["layers"] = new JsonArray([
                paper,
                .. map.Surfaces.SelectMany(surface => SurfaceLayers(surface, ReferenceEquals(surface, shown))),
                .. ShapeLayers(map),
                .. map.Overlays.Reverse().SelectMany(overlay => WebOverlays.Layers(overlay.Styled, overlay.MinZoom)),
            ]),
        };
    }

    /// <summary>At which the whole map is about 512 pixels across.</summary>
    private static double OpeningZoom(WebMap map) =>
        Round(
            Clamp(
                Log2(
                    360 / Max(map.Bounds.Width, map.Bounds.Height / Cos(double.DegreesToRadians(map.Bounds.Centre.Y)))
                ),
                map.MinZoom,
                18
            ),
            1
        );

    private static JsonObject[] SurfaceLayers(Surface surface, bool isShown)
    {
        var bands = surface.Scale.Bands;
        var colour = new JsonArray([
            "step",
            new JsonArray("coalesce", Field(surface.Scale.Unit.LowField), surface.Scale.Breaks[0] - 1),
            bands[0].Colour,
            .. bands.Skip(1).SelectMany(band => new JsonNode[] { band.Low!.Value, band.Colour }),
        ]);
        return
        [
            // Smoothed edges would show as pale seams between the bands.
            Layer(
                surface.BandsLayer,
                surface.BandsLayer,
                "bands",
                "fill",
                new() { ["fill-color"] = colour, ["fill-antialias"] = false },
                isShown
            ),
            Layer(
                $"{surface.BandsLayer}_lines",
                surface.BandsLayer,
                "isolines",
                "line",
                new()
                {
                    ["line-color"] = Palette.Named("isoline"),
                    ["line-width"] = 0.6,
                    ["line-opacity"] = ByZoom(13, 0, 17, 0.3),
                },
                isShown
            ),
        ];
    }

    private static IEnumerable<JsonObject> ShapeLayers(WebMap map)
    {
        // Verdicts share colours with the bands, and would be lost among them.
        var showsVerdicts = map.Surfaces.Count == 0;
        JsonObject[] fromTheGroundUp =
        [
            Layer(
                "roads",
                "roads",
                "roads",
                "line",
                new()
                {
                    ["line-color"] = Palette.Named("road"),
                    ["line-width"] = ByZoom(12, 0.3, 19, 1.8),
                    ["line-opacity"] = new JsonArray("match", Field("structure"), "tunnel", 0.2, 0.6),
                }
            ),
            Layer("buildings", "buildings", "buildings", "fill", new() { ["fill-color"] = Palette.Named("heading") }),
            Layer(
                "buildings_verdict",
                "buildings",
                "buildings",
                "fill",
                new() { ["fill-color"] = ByVerdict("heading") },
                showsVerdicts
            ),
            Layer(
                "buildings_outline",
                "buildings",
                "buildings",
                "line",
                new() { ["line-color"] = Palette.Named("building_outline"), ["line-width"] = ByZoom(14, 0.1, 18, 1) }
            ),
            Layer(
                "barriers",
                "barriers",
                "barriers",
                "line",
                new() { ["line-color"] = Palette.Named("barrier"), ["line-width"] = ByZoom(12, 1, 18, 4) }
            ),
            Layer(
                "buildings_3d",
                "buildings",
                "buildings",
                "fill-extrusion",
                new()
                {
                    ["fill-extrusion-color"] = showsVerdicts ? ByVerdict("heading") : Palette.Named("heading"),
                    ["fill-extrusion-height"] = new JsonArray("coalesce", Field("height_m"), 0),
                },
                isShown: false
            ),
            Layer(
                "receivers",
                "receivers",
                "receivers",
                "circle",
                new()
                {
                    ["circle-color"] = showsVerdicts ? ByVerdict("no_level") : Palette.Named("no_level"),
                    ["circle-radius"] = ByZoom(12, 2, 18, 6),
                    ["circle-stroke-color"] = Palette.Named("ink"),
                    ["circle-stroke-width"] = ByZoom(12, 0.5, 18, 2),
                }
            ),
        ];
        foreach (var layer in fromTheGroundUp)
        {
            foreach (var shapes in map.Shapes.Where(shapes => shapes.Layer == (string?)layer["source-layer"]))
            {
                layer["minzoom"] = shapes.MinZoom;
                yield return layer;
            }
        }
    }

    public static JsonObject Layer(
        string id,
        string sourceLayer,
        string pageSwitch,
        string type,
        JsonObject paint,
        bool isShown = true
    ) =>
        new()
        {
            ["id"] = id,
            ["type"] = type,
            ["source"] = Source,
            ["source-layer"] = sourceLayer,
            ["metadata"] = new JsonObject { ["noisemap:switch"] = pageSwitch },
            ["layout"] = new JsonObject { ["visibility"] = isShown ? "visible" : "none" },
            ["paint"] = paint,
        };

    private static JsonArray ByVerdict(string otherwise) =>
        new([
            "match",
            Field("verdict"),
            .. Verdicts.SelectMany(verdict => new JsonNode[] { verdict.Term.Code, verdict.Colour }),
            Palette.Named(otherwise),
        ]);

    public static JsonArray ByZoom(int farZoom, double far, int nearZoom, double near) =>
        new("interpolate", new JsonArray("linear"), new JsonArray("zoom"), farZoom, far, nearZoom, near);

    public static JsonArray Field(string name) => new("get", name);
}
