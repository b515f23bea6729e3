using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Results;

/// <summary>The usual ways in which inputs, layers and surfaces stand in an <see cref="Atlas"/>.</summary>
internal static class AtlasLayers
{
    // More features or cells than these take QGIS seconds to draw.
    private const int ManyFeatures = 50_000;
    private const int ManyCells = 2_000_000;

    // So such layers show only from these scales on.
    private const int CrowdedScale = 15_000;
    private const int CrowdedRoadsScale = 100_000;

    // Isolines crowd each other out once a cell is smaller than a millimetre on the screen.
    private const int ScalePerCellM = 1000;

    /// <summary>Hidden in wide views, if it has so many features that drawing them would be slow.</summary>
    public static LayerStyle UnlessCrowded(LayerStyle style, int count) =>
        count > ManyFeatures ? style with { FarthestScale = CrowdedScale } : style;

    public static AtlasLayer Of(StyledLayer layer, int count) =>
        new(layer.Name, layer.Title, UnlessCrowded(layer.Style, count))
        {
            CsvFile = layer.CsvFile,
            Fields = layer.Layer.Fields,
            IsShown = layer.IsShown,
        };

    /// <summary>Its isolines, bands and cells.</summary>
    public static AtlasGroup Of(Surface surface)
    {
        var grid = surface.Values.Grid;
        var scale = surface.Scale;
        var name = surface.HeightM is { } heightM
            ? new Phrase($"{surface.ShortName.En}, {heightM} m", $"{surface.ShortName.Ja} 地上 {heightM} m")
            : surface.ShortName;
        var isLarge = (long)grid.Columns * grid.Rows > ManyCells;
        var cellScale = (int)Clamp(grid.CellM * ScalePerCellM, 2500, 1e7);

        var isolineStyle = LayerStyles.Isolines(scale) with { FarthestScale = isLarge ? cellScale : null };
        var isolines = new AtlasLayer(
            surface.IsolinesLayer,
            Phrase.Bracketed(isolineStyle.Classes[0].Label, name),
            isolineStyle
        )
        {
            Fields = ContourFields.OfIsolines(scale.Unit),
            Legend = Phrase.Empty,
        };
        var bands = new AtlasLayer(
            surface.BandsLayer,
            Phrase.Bracketed(Terms.Bands, name),
            LayerStyles.Bands("contours", scale)
        )
        {
            Fields = ContourFields.OfBands(scale.Unit),
            Legend = surface.Title,
        };
        var cells = new AtlasLayer(
            surface.Name,
            Phrase.Bracketed(Terms.Cells, name),
            LayerStyles.Cells(surface.Name, scale)
        )
        {
            RasterBounds = grid.Bounds,
            Legend = surface.Title,
            IsShown = isLarge,
            StandsInFor = bands,
        };
        return new AtlasGroup(
            name,
            [isolines, isLarge ? bands with { YieldsTo = (cells, 2 * cellScale) } : bands, cells]
        );
    }

    public static AtlasGroup Inputs(Site site, bool areOverSurface)
    {
        List<AtlasLayer> layers = [];
        if (site.Barriers.Count > 0)
            layers.Add(
                new("barriers", Terms.Barriers, UnlessCrowded(LayerStyles.Barriers, site.Barriers.Count))
                {
                    Legend = Phrase.Empty,
                }
            );
        if (site.Roads.Count > 0)
            layers.Add(new("roads", Terms.Roads, RoadStyle(site.Roads, areOverSurface)) { Legend = Phrase.Empty });
        if (site.Buildings.Count > 0)
            layers.Add(
                new("footprints", Terms.Buildings, UnlessCrowded(LayerStyles.Footprints, site.Buildings.Count))
                {
                    Data = "buildings",
                    Legend = Phrase.Empty,
                }
            );
        if (site.Zones.Count > 0)
            layers.Add(
                new("zones", Terms.ZoneAreas, UnlessCrowded(LayerStyles.Zones, site.Zones.Count)) { IsShown = false }
            );
        if (site.Ground.Count > 0)
            layers.Add(
                new("ground", Terms.Ground, UnlessCrowded(LayerStyles.Ground, site.Ground.Count)) { IsShown = false }
            );
        return new AtlasGroup(new("Inputs", "入力データ"), layers);
    }

    /// <summary>Without the structures that no road has, which would only lengthen the legend.</summary>
    private static LayerStyle RoadStyle(IReadOnlyList<Road> roads, bool areOverSurface)
    {
        var structures = roads.Select(road => road.Structure).Distinct().Select(Spellings.SnakeCase).ToList();
        return LayerStyles.Roads with
        {
            Classes = [.. LayerStyles.Roads.Classes.Where(row => row.Code is null || structures.Contains(row.Code))],
            FarthestScale = areOverSurface && roads.Count > ManyFeatures ? CrowdedRoadsScale : null,
        };
    }
}
