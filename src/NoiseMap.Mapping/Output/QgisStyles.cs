using System.Xml.Linq;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Output;

/// <summary>QML styles. QGIS applies one by itself when it lies beside a layer of the same name.</summary>
internal static class QgisStyles
{
    private const double Open = 999;

    // QGIS includes a class's upper bound, and we include the lower one. The gap is less than a step of a Float32 level.
    private const double JustBelow = 1e-6;

    public static XElement Raster(ColourScale scale) => Style(new XElement("pipe",
        Element("rasterrenderer", ("type", "singlebandpseudocolor"), ("band", 1), ("opacity", 0.85), ("alphaBand", -1), ("nodataColor", ""),
            ("classificationMin", scale.BreaksDb[0]), ("classificationMax", scale.BreaksDb[^1])).With(
            new XElement("rastershader", Element("colorrampshader", ("colorRampType", "DISCRETE"), ("classificationMode", 1), ("clip", 0)).With(
                scale.Bands.Select(band => Element("item", ("value", (object?)(band.High - JustBelow) ?? "inf"), ("color", band.Colour), ("alpha", 255), ("label", band.Label + " dB"))))))));

    public static XElement Bands(ColourScale scale) => Style(
        Element("renderer-v2", ("type", "graduatedSymbol"), ("graduatedMethod", "GraduatedColor"), ("attr", "coalesce(\"low_db\" + 0.5, \"high_db\" - 0.5)")).With(
            new XElement("ranges", scale.Bands.Select((band, i) =>
                Element("range", ("lower", band.Low ?? -Open), ("upper", band.High ?? Open), ("symbol", i), ("render", "true"), ("label", band.Label + " dB")))),
            new XElement("symbols", scale.Bands.Select((band, i) => Symbol(i, "fill", "SimpleFill", ("color", band.Colour), ("outline_style", "no"))))),
        new XElement("layerOpacity", 0.85));

    public static XElement Verdicts(IReadOnlyList<Coded> verdicts, Language language) => Style(
        Element("renderer-v2", ("type", "categorizedSymbol"), ("attr", "verdict")).With(
            new XElement("categories", verdicts.Select((verdict, i) => Element("category", ("value", verdict.Code), ("symbol", i), ("render", "true"), ("label", verdict.Words.In(language))))),
            new XElement("symbols", verdicts.Select((verdict, i) => Symbol(i, "fill", "SimpleFill", ("color", Palette.Named(verdict.Code)), ("outline_color", Palette.Named("building_outline")), ("outline_width", "0.1"))))));

    public static XElement Isolines() => Style(
        Element("renderer-v2", ("type", "singleSymbol")).With(
            new XElement("symbols", Symbol(0, "line", "SimpleLine", ("line_color", Palette.Named("isoline")), ("line_width", "0.15")))),
        Element("labeling", ("type", "simple")).With(new XElement("settings",
            Element("text-style", ("fieldName", "level_db"), ("fontSize", 7), ("textColor", "29,29,34,255")).With(Element("text-buffer", ("bufferDraw", 1), ("bufferSize", 0.6))),
            Element("placement", ("placement", 2), ("placementFlags", 1)),
            Element("rendering", ("minFeatureSize", 25)))));

    private static XElement Style(params XElement[] parts) => Element("qgis", ("version", "3.22.0"), ("styleCategories", "Symbology|Labeling|Rendering"), ("labelsEnabled", 1)).With(parts);

    private static XElement Symbol(int name, string type, string layerClass, params (string Key, string Value)[] properties) =>
        Element("symbol", ("name", name), ("type", type), ("alpha", 1)).With(Element("layer", ("class", layerClass), ("enabled", 1)).With(
            Element("Option", ("type", "Map")).With(properties.Select(property => Element("Option", ("name", property.Key), ("type", "QString"), ("value", property.Value))))));

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, InvariantText.Of($"{attribute.Value}"))));

    private static XElement With(this XElement element, params IEnumerable<XElement> children)
    {
        element.Add(children);
        return element;
    }
}
