using System.Xml.Linq;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Writers.Qgis.Markup;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>A style as an OGC Styled Layer Descriptor 1.0, for GeoServer.</summary>
internal static class SldStyle
{
    // The size of a pixel, as the SLD standard fixes it.
    private const double PixelMm = 0.28;

    // A raster's nodata lies below this.
    private const double NoLevelBelow = -9000;

    // Stands for the open end of the top band.
    private const double Open = 1e9;

    private static readonly XNamespace Sld = "http://www.opengis.net/sld";
    private static readonly XNamespace Ogc = "http://www.opengis.net/ogc";

    public static XElement Document(LayerStyle style, Language language) =>
        Tag(Sld + "StyledLayerDescriptor", ("version", "1.0.0"))
            .With(
                new XAttribute(XNamespace.Xmlns + "ogc", Ogc),
                Tag(Sld + "NamedLayer")
                    .With(
                        Leaf(Sld + "Name", style.Name),
                        Tag(Sld + "UserStyle")
                            .With(
                                Leaf(Sld + "Name", style.Name),
                                Tag(Sld + "FeatureTypeStyle")
                                    .With(
                                        style.Drawn == Drawn.Cells
                                            ? Cells(style, language)
                                            : style.Classes.Select(row => Rule(style, row, language))
                                    )
                            )
                    )
            );

    // "intervals" is GeoServer's addition to the standard: an entry colours what lies below its quantity.
    private static XElement Cells(LayerStyle style, Language language) =>
        Tag(Sld + "Rule")
            .With(
                Tag(Sld + "RasterSymbolizer")
                    .With(
                        Tag(Sld + "ColorMap", ("type", "intervals"))
                            .With(
                                Tag(
                                    Sld + "ColorMapEntry",
                                    ("color", Palette.Named("no_level")),
                                    ("quantity", NoLevelBelow),
                                    ("opacity", 0)
                                ),
                                style.Classes.Select(row =>
                                    Tag(
                                        Sld + "ColorMapEntry",
                                        ("color", row.Paint.Fill),
                                        ("quantity", row.Band!.High ?? Open),
                                        ("opacity", 1),
                                        ("label", row.Label.In(language))
                                    )
                                )
                            )
                    )
            );

    private static XElement Rule(LayerStyle style, StyleClass row, Language language) =>
        Tag(Sld + "Rule")
            .With(
                Leaf(Sld + "Name", row.Code ?? row.Label.En),
                Leaf(Sld + "Title", row.Label.In(language)),
                Filter(style, row),
                style.FarthestScale is { } scale ? Leaf(Sld + "MaxScaleDenominator", scale + 1) : null,
                Symbolizer(style.Drawn, row.Paint),
                Label(style)
            );

    private static XElement? Filter(LayerStyle style, StyleClass row)
    {
        if (row.Band is { } band)
        {
            var from = band.Low is { } low
                ? Compare("GreaterThanOrEqualTo", style.Field ?? style.Scale!.Unit.LowField, low)
                : null;
            var under =
                band.High is not { } high ? null
                : style.Field is null ? Compare("LessThanOrEqualTo", style.Scale!.Unit.HighField, high)
                : Compare("LessThan", style.Field, high);
            return Tag(Ogc + "Filter")
                .With(from is null || under is null ? from ?? under : Tag(Ogc + "And").With(from, under));
        }
        if (style.Field is null)
            return null;
        if (row.Code is null)
            return Tag(Sld + "ElseFilter");
        return Tag(Ogc + "Filter").With(Compare("EqualTo", style.Field, row.Code));
    }

    private static XElement Compare(string relation, string field, object value) =>
        Tag(Ogc + ("PropertyIs" + relation)).With(Leaf(Ogc + "PropertyName", field), Leaf(Ogc + "Literal", value));

    private static XElement Symbolizer(Drawn drawn, Paint paint)
    {
        var fill = paint.Fill is null
            ? null
            : Tag(Sld + "Fill").With(Parameter("fill", paint.Fill), Parameter("fill-opacity", paint.FillOpacity));
        var stroke = Tag(Sld + "Stroke")
            .With(
                Parameter("stroke", paint.Stroke),
                Parameter("stroke-width", Pixels(paint.StrokeMm)),
                Parameter("stroke-linejoin", "round"),
                paint.IsDashed ? Parameter("stroke-dasharray", "4 2") : null
            );
        return drawn switch
        {
            Drawn.Lines => Tag(Sld + "LineSymbolizer").With(stroke),
            Drawn.Points => Tag(Sld + "PointSymbolizer")
                .With(
                    Tag(Sld + "Graphic")
                        .With(
                            Tag(Sld + "Mark").With(Leaf(Sld + "WellKnownName", paint.Marker), fill, stroke),
                            Leaf(Sld + "Size", Pixels(paint.MarkerMm))
                        )
                ),
            _ => Tag(Sld + "PolygonSymbolizer").With(fill, stroke),
        };
    }

    private static XElement? Label(LayerStyle style)
    {
        if (style.LabelField is null)
            return null;
        return Tag(Sld + "TextSymbolizer")
            .With(
                Tag(Sld + "Label").With(Leaf(Ogc + "PropertyName", style.LabelField)),
                Tag(Sld + "Font").With(Parameter("font-family", "SansSerif"), Parameter("font-size", 10)),
                Tag(Sld + "LabelPlacement")
                    .With(
                        style.Drawn == Drawn.Lines
                            ? Tag(Sld + "LinePlacement")
                            : Tag(Sld + "PointPlacement")
                                .With(
                                    Tag(Sld + "Displacement")
                                        .With(Leaf(Sld + "DisplacementX", 8), Leaf(Sld + "DisplacementY", 4))
                                )
                    ),
                Tag(Sld + "Halo").With(Leaf(Sld + "Radius", 2)),
                Tag(Sld + "Fill").With(Parameter("fill", Palette.Named("ink")))
            );
    }

    private static XElement Parameter(string name, object value) =>
        Tag(Sld + "CssParameter", ("name", name)).Holding(value);

    private static double Pixels(double mm) => Round(mm / PixelMm, 2);
}
