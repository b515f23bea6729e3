using System.Xml.Linq;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Writers.Qgis.Markup;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>
/// One sheet on A3 landscape: the title above the map, the legend and scale to its right, the basis and credits below.
/// Lengths are in millimetres.
/// </summary>
internal sealed class PrintLayout(ProjectContent content, Sheet sheet)
{
    private const int PageItem = 65638;
    private const int MapItem = 65639;
    private const int PictureItem = 65640;
    private const int LabelItem = 65641;
    private const int LegendItem = 65642;
    private const int ScaleBarItem = 65646;
    private const int PaperWidth = 420;
    private const int PaperHeight = 297;
    private const int MapTop = 32;
    private const int WidestMap = 324;
    private const int TallestMap = 242;
    private const int SmallestMap = 170;
    private const int Gutter = 6;
    private const int SideWidth = 68;
    private const int LegendHalfEms = 32;
    private const string MapUuid = "{00000000-0000-4000-8000-000000000001}";

    private static readonly double[] RoundScales =
    [
        1,
        1.1,
        1.2,
        1.25,
        1.4,
        1.5,
        1.6,
        1.8,
        2,
        2.25,
        2.5,
        2.75,
        3,
        3.5,
        4,
        4.5,
        5,
        5.5,
        6,
        6.5,
        7,
        7.5,
        8,
        9,
        10,
    ];

    private readonly Language language = content.Language;
    private int itemCount;

    public XElement ToXml()
    {
        // A sheet whose subject would be hidden at the scale of the whole shows the middle instead.
        var whole = ScaleThatFits(content.Bounds);
        var scale = sheet.Layers.Any(layer => layer.Style.Drawn == Drawn.Cells)
            ? whole
            : Min(whole, sheet.Layers.LastOrDefault(layer => layer.Legend is not null)?.Style.FarthestScale ?? whole);
        var title =
            sheet.Title.In(language)
            + (scale < whole ? new Phrase(" (part of the area)", "（区域の一部）").In(language) : "");
        var width = Clamp(1000 * content.Bounds.Width / scale, SmallestMap, WidestMap);
        var height = Clamp(1000 * content.Bounds.Height / scale, SmallestMap, TallestMap);
        var fullWidth = width + Gutter + SideWidth;
        var bottom = MapTop + height;
        var left = (PaperWidth - fullWidth) / 2;
        var side = left + width + Gutter;
        return Tag(
                "Layout",
                ("name", sheet.Name.In(language)),
                ("units", "mm"),
                ("printResolution", 300),
                ("worldFileMap", MapUuid)
            )
            .With(
                Map(scale, left, width, height),
                Label("title", title, left, 10, fullWidth, 12, 22, isBold: true),
                Label("subtitle", sheet.Subtitle.In(language), left, 22, width, 10, 11),
                content.Caveat is { } caveat
                    ? Label("caveat", caveat, side, 22, SideWidth, 10, 11, isBold: true, "highlight")
                    : null,
                Legend(scale, side),
                ScaleBar(side, bottom - 10, isLong: scale > 40_000),
                Item(PictureItem, "north", side, bottom - 36, 9, 13)
                    .With(
                        Tag(
                                "picture",
                                ("file", ":/images/north_arrows/layout_default_north_arrow.svg"),
                                ("mode", 0),
                                ("resizeMode", 0),
                                ("mapUuid", MapUuid),
                                ("northMode", 0),
                                ("svgBorderWidth", 0.2)
                            )
                            .Attributes()
                    ),
                Label(
                    "scale",
                    "1:[% format_number(map_get(item_variables('map'), 'map_scale'), 0) %] (A3)",
                    side,
                    bottom - 19,
                    SideWidth,
                    7,
                    10,
                    isLiteral: false
                ),
                Label(
                    "basis",
                    $"{content.Basis.In(language)}\n{content.CreditLine}",
                    left,
                    bottom + 2,
                    fullWidth,
                    PaperHeight - bottom - 6,
                    9
                ),
                Tag("PageCollection").With(Item(PageItem, "", 0, 0, PaperWidth, PaperHeight, isPaper: true))
            );
    }

    private static double ScaleThatFits(Box bounds)
    {
        var least = Max(200, 1000 * Max(bounds.Width / WidestMap, bounds.Height / TallestMap));
        var power = Pow(10, Floor(Log10(least)));
        var step = 0;
        while (step < RoundScales.Length - 1 && RoundScales[step] * power < least)
            step++;
        return RoundScales[step] * power;
    }

    private XElement Item(int type, string id, double x, double y, double width, double height, bool isPaper = false) =>
        Tag(
                "LayoutItem",
                ("type", type),
                ("id", id),
                ("uuid", InvariantText.Of($"{{00000000-0000-4000-8000-{++itemCount:D12}}}")),
                ("zValue", type == PageItem ? 0 : itemCount),
                ("position", InvariantText.Of($"{x},{y},mm")),
                ("size", InvariantText.Of($"{width},{height},mm")),
                ("referencePoint", 0),
                ("visibility", 1),
                ("opacity", 1),
                ("frame", type == MapItem ? "true" : "false"),
                ("outlineWidthM", "0.25,mm"),
                ("background", isPaper ? "true" : "false")
            )
            .With(
                Colour("FrameColor", "ink"),
                Tag("BackgroundColor", ("red", 255), ("green", 255), ("blue", 255), ("alpha", 255))
            );

    private static XElement Colour(string tag, string name)
    {
        var rgb = Convert.FromHexString(Palette.Named(name).AsSpan(1));
        return Tag(tag, ("red", rgb[0]), ("green", rgb[1]), ("blue", rgb[2]), ("alpha", 255));
    }

    /// <summary>It must be the first item, which is how it comes by <see cref="MapUuid"/>.</summary>
    private XElement Map(double scale, double left, double width, double height)
    {
        var centre = content.Bounds.Centre;
        var halfWidthM = width * scale / 2000;
        var halfHeightM = height * scale / 2000;
        return Item(MapItem, "map", left, MapTop, width, height, isPaper: true)
            .With(
                Tag(
                        "map",
                        ("keepLayerSet", "true"),
                        ("followPreset", "false"),
                        ("drawCanvasItems", "true"),
                        ("mapFlags", 0)
                    )
                    .Attributes(),
                QgisProject.Corners(
                    "Extent",
                    new Box(
                        centre.X - halfWidthM,
                        centre.Y - halfHeightM,
                        centre.X + halfWidthM,
                        centre.Y + halfHeightM
                    )
                ),
                Tag("LayerSet")
                    .With(
                        sheet.Layers.Select(layer =>
                            Tag(
                                    "Layer",
                                    ("name", layer.Name.In(language)),
                                    ("source", layer.Source.Uri),
                                    ("provider", layer.Source.Provider)
                                )
                                .Holding(layer.Id)
                        )
                    )
            );
    }

    private XElement Label(
        string id,
        string text,
        double x,
        double y,
        double width,
        double height,
        int sizePt,
        bool isBold = false,
        string colour = "ink",
        bool isLiteral = true
    ) =>
        Item(LabelItem, id, x, y, width, height)
            .With(
                Tag(
                        "label",
                        ("labelText", isLiteral ? QgisText.WithoutExpressions(text) : text),
                        ("htmlState", 0),
                        ("halign", 1),
                        ("valign", 32),
                        ("marginX", 0),
                        ("marginY", 0)
                    )
                    .Attributes(),
                QgisText.Font("LabelFont", language, sizePt, isBold),
                Colour("FontColor", colour),
                QgisText.Format(language, sizePt, colour, isBold)
            );

    private XElement Legend(double scale, double left)
    {
        XElement Style(string name, int sizePt, bool isBold, double top, double indent = 0) =>
            Tag(
                    "style",
                    ("name", name),
                    ("alignment", 1),
                    ("marginTop", top),
                    ("marginLeft", indent),
                    ("marginBottom", isBold ? 2 : 0)
                )
                .With(QgisText.Font("styleFont", language, sizePt, isBold));

        string Wrapped(Phrase text) => LineBreaks.Wrap(text.In(language), LegendHalfEms);
        static bool HasHeading(ProjectLayer layer) =>
            layer.Legend!.En.Length > 0 && layer.Style is not { Field: null, Classes: [_] };

        XElement Entry(ProjectLayer layer)
        {
            XElement Properties()
            {
                if (layer.Style is { Field: null, Classes: [var only] })
                    return QmlStyle.Options(("legend/title-label", Wrapped(only.Label)));
                // A raster's first row is its band's name.
                if (layer.Style.Drawn == Drawn.Cells)
                    return QmlStyle.Options(
                        ("legend/title-label", Wrapped(layer.Legend!)),
                        ("legend/node-order", string.Join(',', Enumerable.Range(1, layer.Style.Classes.Count)))
                    );
                return QmlStyle.Options(
                    ("legend/title-label", Wrapped(layer.Legend!)),
                    ("legend/title-style", layer.Legend!.En.Length == 0 ? "hidden" : "subgroup")
                );
            }

            var entry = QgisProject.TreeLayer(layer with { IsShown = true }, language, isExpanded: true);
            return entry.With(Tag("customproperties").With(Properties()));
        }

        var listed = sheet
            .Layers.Where(layer => layer.Legend is not null && !(layer.Style.FarthestScale < scale))
            .Reverse()
            .ToList();
        // Bands and cells have the same classes.
        if (listed.Count(layer => layer.Style.IsBanded) > 1)
            listed.RemoveAll(layer => layer.Style.Drawn == Drawn.Cells);
        // Layers without a heading get one in common, or they would seem to belong to the heading above them.
        var headed = listed.Where(HasHeading).Select(Entry).ToList();
        var rest = listed.Where(layer => !HasHeading(layer)).Select(Entry).ToList();
        if (headed.Count > 0 && rest.Count > 0)
            rest =
            [
                Tag(
                        "layer-tree-group",
                        ("name", new Phrase("Other symbols", "その他の記号").In(language)),
                        ("checked", "Qt::Checked"),
                        ("expanded", 1)
                    )
                    .With(rest),
            ];
        return Item(LegendItem, "legend", left, MapTop, SideWidth, SmallestMap - 40)
            .With(
                Tag(
                        "legend",
                        ("title", ""),
                        ("map_uuid", MapUuid),
                        ("resizeToContents", 1),
                        ("columnCount", 1),
                        ("boxSpace", 0),
                        ("symbolWidth", 10),
                        ("symbolHeight", 4.5),
                        ("rasterBorder", 0),
                        ("fontColor", Palette.Named("ink")),
                        ("wrapChar", "")
                    )
                    .Attributes(),
                Tag("styles")
                    .With(
                        Style("title", 12, true, 0),
                        Style("group", 11, true, 5),
                        Style("subgroup", 11, true, 5),
                        Style("symbol", 10, false, 1.2),
                        Style("symbolLabel", 10, false, 1.2, 3)
                    ),
                Tag("layer-tree-group").With(headed, rest)
            );
    }

    private XElement ScaleBar(double left, double top, bool isLong)
    {
        const int fitWidth = 1;
        return Item(ScaleBarItem, "scale bar", left, top, SideWidth, 10)
            .With(
                Tag(
                        "bar",
                        ("mapUuid", MapUuid),
                        ("style", "Single Box"),
                        ("unitType", isLong ? "km" : "meters"),
                        ("unitLabel", isLong ? "km" : "m"),
                        ("numMapUnitsPerScaleBarUnit", 1),
                        ("numSegments", 2),
                        ("numSegmentsLeft", 0),
                        ("segmentSizeMode", fitWidth),
                        ("minBarWidth", 25),
                        ("maxBarWidth", 55),
                        ("height", 2),
                        ("labelBarSpace", 1.5),
                        ("boxContentSpace", 0),
                        ("outlineWidth", 0.2)
                    )
                    .Attributes(),
                QgisText.Format(language, 9),
                Colour("fillColor", "ink"),
                Colour("strokeColor", "ink")
            );
    }
}
