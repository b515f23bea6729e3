using System.Xml.Linq;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Writers.Qgis.Markup;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>Writes a .qgs in the form of QGIS 3.22, which later versions upgrade as they read it.</summary>
internal static class QgisProject
{
    // Without any system QGIS knows no unit, and its scales would be wrong.
    private const string LocalMetres =
        "LOCAL_CS[\"Undefined Cartesian SRS\",UNIT[\"metre\",1],AXIS[\"Easting\",EAST],AXIS[\"Northing\",NORTH]]";

    public static void Write(Stream stream, ProjectContent content)
    {
        var title = content.Title.In(content.Language);
        var view = content.Bounds.Grow(0.02 * content.Bounds.RadiusM);
        Tag("qgis", ("version", QmlStyle.QgisVersion), ("projectname", title))
            .With(
                Tag("homePath", ("path", "")),
                Leaf("title", title),
                Tag("trust", ("active", 1)),
                Tag("projectCrs").With(Crs(content.Frame)),
                Tree(content),
                Tag("mapcanvas", ("name", "theMapCanvas"), ("annotationsVisible", 1))
                    .With(
                        Leaf("units", "meters"),
                        Extent(view),
                        Leaf("rotation", 0),
                        Tag("destinationsrs").With(Crs(content.Frame))
                    ),
                Tag("projectlayers").With(content.Layers.Select(layer => Layer(layer, content))),
                Tag("layerorder").With(content.Layers.Select(layer => Tag("layer", ("id", layer.Id)))),
                Properties(content),
                Tag("visibility-presets").With(content.Sheets.Select(sheet => Theme(sheet, content))),
                Tag("projectMetadata")
                    .With(
                        Leaf("title", title),
                        Leaf("abstract", QgisText.WithoutTags(content.Basis.In(content.Language)))
                    ),
                Tag("Layouts").With(content.Sheets.Select(sheet => new PrintLayout(content, sheet).ToXml())),
                Tag("ProjectViewSettings", ("UseProjectScales", 0))
                    .With(Corners("DefaultViewExtent", view).With(Crs(content.Frame)))
            )
            .WriteTo(stream);
    }

    public static XElement Corners(string tag, Box box) =>
        Tag(tag, ("xmin", box.MinX), ("ymin", box.MinY), ("xmax", box.MaxX), ("ymax", box.MaxY));

    public static XElement TreeLayer(ProjectLayer layer, Language language, bool isExpanded) =>
        Tag(
            "layer-tree-layer",
            ("id", layer.Id),
            ("name", layer.Name.In(language)),
            ("source", layer.Source.Uri),
            ("providerKey", layer.Source.Provider),
            ("checked", Checked(layer.IsShown)),
            ("expanded", isExpanded ? 1 : 0)
        );

    private static string Checked(bool isShown) => isShown ? "Qt::Checked" : "Qt::Unchecked";

    private static XElement Extent(Box box) =>
        Tag("extent")
            .With(Leaf("xmin", box.MinX), Leaf("ymin", box.MinY), Leaf("xmax", box.MaxX), Leaf("ymax", box.MaxY));

    // QGIS looks the code up only beside a positive srsid, whose value it then ignores.
    private static XElement Crs(CoordinateSystem frame) =>
        Tag("spatialrefsys")
            .With(
                Leaf("wkt", frame.IsLocal ? LocalMetres : WktWriter.Of(frame)),
                Leaf("srsid", frame.Epsg is null ? 0 : 1),
                Leaf("authid", frame.Epsg is null ? "" : frame.Code),
                Leaf("description", QgisText.WithoutTags(frame.Name))
            );

    private static XElement Tree(ProjectContent content)
    {
        XElement Heading(Phrase name, bool isShown) =>
            Tag(
                "layer-tree-group",
                ("name", name.In(content.Language)),
                ("checked", Checked(isShown)),
                ("expanded", isShown ? 1 : 0)
            );
        XElement Group(LayerGroup group, bool isShown) =>
            Heading(group.Name, isShown)
                .With(
                    group.Layers.Select(layer =>
                        TreeLayer(
                            layer,
                            content.Language,
                            isExpanded: layer.Legend is { En.Length: > 0 } && (layer.IsShown || !layer.Style.IsBanded)
                        )
                    )
                );

        var overlays = content.Overlays.Where(group => group.Layers.Count > 0).Select(group => Group(group, true));
        var surfaces =
            content.Surfaces.Count == 0
                ? null
                : Heading(content.SurfacesName, true)
                    .With(
                        new XAttribute("mutually-exclusive", 1),
                        new XAttribute("mutually-exclusive-child", 0),
                        content.Surfaces.Select((group, i) => Group(group, i == 0))
                    );
        return Tag("layer-tree-group").With(overlays, surfaces);
    }

    private static XElement Layer(ProjectLayer layer, ProjectContent content)
    {
        var source = layer.Source;
        var drawn = layer.Style.Drawn;
        return Tag(
                "maplayer",
                ("type", drawn == Drawn.Cells ? "raster" : "vector"),
                (
                    "geometry",
                    drawn switch
                    {
                        Drawn.Areas => "Polygon",
                        Drawn.Lines => "Line",
                        Drawn.Points => "Point",
                        _ => null,
                    }
                ),
                ("styleCategories", "AllStyleCategories")
            )
            .With(
                source.Bounds is { } bounds ? Extent(bounds) : null,
                Leaf("id", layer.Id),
                Leaf("datasource", source.Uri),
                Leaf("layername", layer.Name.In(content.Language)),
                content.Credits.Count == 0
                    ? null
                    : Tag("attribution", ("href", "")).Holding(QgisText.WithoutTags(content.CreditLine)),
                Tag("resourceMetadata")
                    .With(
                        Leaf("type", "dataset"),
                        content.Credits.Select(credit => Leaf("rights", QgisText.WithoutTags(credit)))
                    ),
                Tag("srs").With(Crs(source.Frame)),
                Tag("provider", ("encoding", drawn == Drawn.Cells ? null : "UTF-8")).Holding(source.Provider),
                drawn == Drawn.Cells ? Tag("noData").With(Tag("noDataList", ("bandNo", 1), ("useSrcNoData", 1))) : null
            )
            .Styled(layer.Style, content.Language, source.Fields);
    }

    private static XElement Theme(Sheet sheet, ProjectContent content)
    {
        var groups = content
            .Overlays.Where(Has)
            .Select(group => group.Name.In(content.Language))
            .Concat(
                content
                    .Surfaces.Where(Has)
                    .SelectMany(group =>
                        new[]
                        {
                            content.SurfacesName.In(content.Language),
                            $"{content.SurfacesName.In(content.Language)}/{group.Name.In(content.Language)}",
                        }
                    )
            );
        bool Has(LayerGroup group) => group.Layers.Any(layer => sheet.Layers.Any(shown => shown.Id == layer.Id));

        return Tag("visibility-preset", ("name", sheet.Name.In(content.Language)), ("has-checked-group-info", 1))
            .With(
                sheet.Layers.Select(layer => Tag("layer", ("id", layer.Id), ("visible", 1))),
                Tag("checked-group-nodes").With(groups.Select(id => Tag("checked-group-node", ("id", id))))
            );
    }

    private static XElement Properties(ProjectContent content)
    {
        const int bottomRight = 3;
        static XElement Entry(string name, object value) =>
            Tag(
                    name,
                    (
                        "type",
                        value switch
                        {
                            int => "int",
                            "true" or "false" => "bool",
                            _ => "QString",
                        }
                    )
                )
                .Holding(value);
        var notice = string.Join('\n', content.Credits.Prepend(content.Caveat).OfType<string>());
        return Tag("properties")
            .With(
                Tag("Paths").With(Entry("Absolute", "false")),
                Tag("SpatialRefSys").With(Entry("ProjectionsEnabled", 1)),
                Tag("Measure").With(Entry("Ellipsoid", "NONE")),
                Tag("Measurement").With(Entry("DistanceUnits", "meters"), Entry("AreaUnits", "m2")),
                Tag("PAL").With(Entry("ShowingPartialsLabels", "false"), Entry("PlacementEngineVersion", 1)),
                Tag("CopyrightLabel")
                    .With(
                        Entry("Enabled", notice.Length > 0 ? "true" : "false"),
                        Tag("Label", ("type", "QString")).Holding(QgisText.WithoutExpressions(notice)),
                        Entry("Placement", bottomRight),
                        Entry("MarginH", 2),
                        Entry("MarginV", 2),
                        Entry("MarginUnit", "MM"),
                        Entry("Font", QgisText.Format(content.Language, 9, hasHalo: true).ToLine())
                    )
            );
    }
}
