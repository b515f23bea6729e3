using System.Xml.Linq;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Writers.Qgis.Markup;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>A style in QGIS's own XML, for a QML file or a project's layer.</summary>
internal static class QmlStyle
{
    public const string QgisVersion = "3.22.0";

    private const double Open = 1e9;

    // QGIS includes a class's upper bound, and we include the lower one. The gap is less than a step of a Float32
    // level.
    private const double JustBelow = 1e-6;

    /// <summary>QGIS applies it by itself when it lies beside a file of the same name.</summary>
    public static XElement Document(LayerStyle style, Language language, IReadOnlyList<LayerField>? fields = null) =>
        Tag("qgis", ("version", QgisVersion), ("styleCategories", "Symbology|Labeling|Rendering|Fields"))
            .Styled(style, language, fields ?? []);

    public static XElement Styled(
        this XElement layer,
        LayerStyle style,
        Language language,
        IReadOnlyList<LayerField> fields
    )
    {
        layer.With(
            Tag(
                    "scales",
                    ("hasScaleBasedVisibilityFlag", style.FarthestScale is null ? 0 : 1),
                    ("minScale", style.FarthestScale + 1 ?? 100_000_000),
                    ("maxScale", 0)
                )
                .Attributes()
        );
        // Simplifying each band by itself would open gaps between them.
        if (style.Drawn == Drawn.Cells)
            return layer.With(Pipe(style, language));
        return layer.With(
            Tag(
                    "flags",
                    ("labelsEnabled", style.LabelField is null ? 0 : 1),
                    ("simplifyDrawingHints", style.IsBanded ? 0 : 1)
                )
                .Attributes(),
            Renderer(style, language),
            Labels(style, language),
            Leaf("layerOpacity", 1),
            Tag("aliases")
                .With(
                    fields.Select(field =>
                        Tag(
                            "alias",
                            ("field", field.Name),
                            ("name", QgisText.WithoutTags(FieldAliases.Of(field).In(language)))
                        )
                    )
                )
        );
    }

    public static XElement Symbol(string name, Drawn drawn, Paint paint)
    {
        var fill = QgisText.Rgba(paint.Fill ?? paint.Stroke, (int)(255 * paint.FillOpacity));
        var stroke = QgisText.Rgba(paint.Stroke);
        var dash = paint.IsDashed ? "dash" : "solid";
        var (type, layerClass, options) = drawn switch
        {
            Drawn.Lines => (
                "line",
                "SimpleLine",
                Options(
                    ("line_color", stroke),
                    ("line_width", paint.StrokeMm),
                    ("line_style", dash),
                    ("joinstyle", "round"),
                    ("capstyle", "flat")
                )
            ),
            Drawn.Points => (
                "marker",
                "SimpleMarker",
                Options(
                    ("name", paint.Marker),
                    ("size", paint.MarkerMm),
                    ("color", fill),
                    ("outline_color", stroke),
                    ("outline_width", paint.StrokeMm)
                )
            ),
            _ => (
                "fill",
                "SimpleFill",
                Options(
                    ("color", fill),
                    ("outline_color", stroke),
                    ("outline_width", paint.StrokeMm),
                    ("outline_style", dash),
                    ("joinstyle", "bevel")
                )
            ),
        };
        return Tag("symbol", ("name", name), ("type", type), ("alpha", 1), ("clip_to_extent", 1))
            .With(Tag("layer", ("class", layerClass), ("enabled", 1), ("pass", 0), ("locked", 0)).With(options));
    }

    public static XElement Options(params ReadOnlySpan<(string Name, object Value)> options)
    {
        var map = Tag("Option", ("type", "Map"));
        foreach (var (name, value) in options)
            map.Add(Tag("Option", ("name", name), ("type", "QString"), ("value", value)));
        return map;
    }

    private static XElement Pipe(LayerStyle style, Language language) =>
        Tag("pipe")
            .With(
                Tag(
                        "rasterrenderer",
                        ("type", "singlebandpseudocolor"),
                        ("band", 1),
                        ("opacity", 1),
                        ("alphaBand", -1),
                        ("nodataColor", ""),
                        ("classificationMin", style.Classes[0].Band!.High),
                        ("classificationMax", style.Classes[^1].Band!.Low)
                    )
                    .With(
                        Tag("rastershader")
                            .With(
                                Tag(
                                        "colorrampshader",
                                        ("colorRampType", "DISCRETE"),
                                        ("classificationMode", 1),
                                        ("clip", 0)
                                    )
                                    .With(
                                        style.Classes.Select(row =>
                                            Tag(
                                                "item",
                                                (
                                                    "value",
                                                    (object?)(row.Band!.High - JustBelow * style.Scale!.LeastStep)
                                                        ?? "inf"
                                                ),
                                                ("color", row.Paint.Fill),
                                                ("alpha", 255),
                                                ("label", row.Label.In(language))
                                            )
                                        )
                                    )
                            )
                    )
            );

    private static XElement Renderer(LayerStyle style, Language language)
    {
        var renderer = style.Scale is { } scale ? Graduated(style, scale, language) : Categorised(style, language);
        renderer.Add(
            Tag("symbols")
                .With(style.Classes.Select((row, i) => Symbol(InvariantText.Of($"{i}"), style.Drawn, row.Paint)))
        );
        return style.TopmostBy is null
            ? renderer
            : renderer.With(
                new XAttribute("enableorderby", 1),
                Tag("orderby")
                    .With(Tag("orderByClause", ("asc", 1), ("nullsFirst", 1)).Holding($"\"{style.TopmostBy}\""))
            );
    }

    private static XElement? Labels(LayerStyle style, Language language)
    {
        const int aroundPoint = 6;
        const int alongLine = 2;
        const int onLine = 1;
        var isLine = style.Drawn == Drawn.Lines;
        if (style.LabelField is null)
            return null;
        var text = QgisText
            .Format(language, isLine ? 7 : 8, hasHalo: true)
            .With(
                new XAttribute("fieldName", style.LabelExpression ?? style.LabelField),
                new XAttribute("isExpression", style.LabelExpression is null ? 0 : 1)
            );
        var placement = isLine
            ? Tag(
                "placement",
                ("placement", alongLine),
                ("placementFlags", onLine),
                ("priority", 2),
                ("repeatDistance", 150),
                ("repeatDistanceUnits", "MM")
            )
            : Tag("placement", ("placement", aroundPoint), ("dist", 2.2), ("distUnits", "MM"), ("priority", 9));
        return Tag("labeling", ("type", "simple"))
            .With(
                Tag("settings")
                    .With(
                        text,
                        Tag("text-format", ("multilineAlign", 3)),
                        placement,
                        Tag(
                            "rendering",
                            ("drawLabels", 1),
                            ("minFeatureSize", isLine ? 60 : 0),
                            ("obstacle", isLine ? 0 : 1),
                            ("limitNumLabels", 1),
                            ("maxNumLabels", 500)
                        )
                    )
            );
    }

    private static XElement Graduated(LayerStyle style, ColourScale scale, Language language)
    {
        var unit = scale.Unit;
        var step = scale.LeastStep;
        var value = style.Field is null
            ? InvariantText.Of(
                $"coalesce(\"{unit.LowField}\" + {step / 2:0.#########}, \"{unit.HighField}\" - {step / 2:0.#########})"
            )
            : InvariantText.Of($"\"{style.Field}\" + {JustBelow * step:0.###############}");
        var ranges = style.Classes.Select(
            (row, i) =>
                Tag(
                    "range",
                    ("lower", row.Band!.Low ?? -Open),
                    ("upper", row.Band.High ?? Open),
                    ("symbol", i),
                    ("render", "true"),
                    ("label", row.Label.In(language))
                )
        );
        return Tag("renderer-v2", ("type", "graduatedSymbol"), ("graduatedMethod", "GraduatedColor"), ("attr", value))
            .With(Tag("ranges").With(ranges));
    }

    private static XElement Categorised(LayerStyle style, Language language)
    {
        if (style.Field is null)
            return Tag("renderer-v2", ("type", "singleSymbol"));
        var categories = style.Classes.Select(
            (row, i) =>
                Tag(
                    "category",
                    ("value", row.Code ?? ""),
                    ("symbol", i),
                    ("render", "true"),
                    ("label", row.Label.In(language))
                )
        );
        return Tag("renderer-v2", ("type", "categorizedSymbol"), ("attr", style.Field))
            .With(Tag("categories").With(categories));
    }
}
