using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>The files that a job wrote, as layers of a QGIS project. A layer comes from the GeoPackage, or else from a file of its own, or is null.</summary>
internal sealed class ProjectLayers(Site site, IReadOnlyList<StoredLayer> stored, IReadOnlyList<string> files)
{
    // More features or cells than these take QGIS seconds to draw, so such layers show only from these scales on.
    private const int ManyFeatures = 50_000, ManyCells = 2_000_000, CrowdedScale = 15_000, CrowdedRoadsScale = 100_000;

    // Isolines crowd each other out once a cell is smaller than a millimetre.
    private const int ScalePerCellM = 1000;

    public static Phrase NoHeading { get; } = Phrase.Verbatim("");

    public ProjectLayer? Footprints => Input("buildings", new("Buildings", "建物"), NoHeading, site.Buildings.Count, LayerStyles.Footprints) is { } plain ? plain with { Key = "footprints" } : null;

    public ProjectLayer? Barriers => Input("barriers", new("Noise barriers", "遮音壁"), NoHeading, site.Barriers.Count, LayerStyles.Barriers);

    public static List<ProjectLayer> Present(params ProjectLayer?[] layers) => [.. layers.OfType<ProjectLayer>()];

    public static ProjectLayer? Hidden(ProjectLayer? layer, bool when = true) => layer is null ? null : layer with { IsShown = !when };

    /// <summary>Without the structures that no road has, which would only lengthen the legend.</summary>
    public ProjectLayer? Roads(bool areOverSurface) => Input("roads", new("Roads", "道路"), NoHeading, site.Roads.Count, LayerStyles.Roads with
    {
        Classes = [.. LayerStyles.Roads.Classes.Where(row => row.Code is null || site.Roads.Any(road => road.Structure == (row.Code == "tunnel" ? Structure.Tunnel : Structure.Viaduct)))],
        FarthestScale = areOverSurface && site.Roads.Count > ManyFeatures ? CrowdedRoadsScale : null,
    }, mayBeCrowded: false);

    public LayerGroup Inputs(bool areOverSurface) => new(new("Inputs", "入力データ"), Present(Barriers, Roads(areOverSurface), Footprints,
        Hidden(Input("zones", new("Zones", "地域類型"), null, site.Zones.Count, LayerStyles.Zones)), Hidden(Input("ground", new("Ground", "地表面"), null, site.Ground.Count, LayerStyles.Ground))));

    public LayerGroup Of(Surface surface)
    {
        var (grid, scale, file) = (surface.Values.Grid, surface.Scale, surface.Name + ".tif");
        var name = surface.HeightM is { } heightM ? new Phrase($"{surface.ShortName.En}, {heightM} m", $"{surface.ShortName.Ja} 地上 {heightM} m") : surface.ShortName;
        Phrase Named(Phrase kind) => new($"{kind.En} ({name.En})", $"{kind.Ja}（{name.Ja}）");

        var (cellScale, isLarge) = ((int)Min(1e7, Max(2500, grid.CellM * ScalePerCellM)), (long)grid.Columns * grid.Rows > ManyCells);
        var isolineStyle = LayerStyles.Isolines(scale) with { FarthestScale = isLarge ? cellScale : null };
        var isolines = Layer(surface.IsolinesLayer, Named(isolineStyle.Classes[0].Label), NoHeading, 0, isolineStyle, () => ContourFiles.IsolineFields(scale.Unit));
        var bands = Layer(surface.BandsLayer, Named(new("Bands", "区分")), surface.Title, 0,
            LayerStyles.Bands("contours", scale) with { FarthestScale = isLarge && files.Contains(file) ? 2 * cellScale : null }, () => ContourFiles.BandFields(scale.Unit));
        var cells = !files.Contains(file) ? null
            : new ProjectLayer(surface.Name, Named(new("Cells", "メッシュ")), LayerSource.Raster(file, site.Frame, grid.Bounds), LayerStyles.Cells(surface.Name, scale)) { IsShown = bands is null || isLarge, Legend = surface.Title };
        return new LayerGroup(name, Present(isolines, bands, cells));
    }

    /// <summary><paramref name="ownFields"/> are those of the layer's own file, or null where it has none.</summary>
    public ProjectLayer? Layer(string key, Phrase name, Phrase? legend, int count, LayerStyle style, Func<IReadOnlyList<LayerField>>? ownFields)
    {
        var source = files.Contains(VectorOutputs.PackageName) ? stored.FirstOrDefault(layer => layer.Name == key) is { } table ? LayerSource.Packaged(VectorOutputs.PackageName, table, site.Frame) : null
            : ownFields is null ? null
            : files.Contains(key + ".geojson") ? LayerSource.GeoJson(key + ".geojson", site.Frame) with { Fields = ownFields() }
            : key == "receivers" && files.Contains("receivers.csv") ? LayerSource.Csv("receivers.csv", site.Frame) with { Fields = ownFields() } : null;
        return source is null ? null : new ProjectLayer(key, name, source, count > ManyFeatures ? style with { FarthestScale = CrowdedScale } : style) { Legend = legend };
    }

    private ProjectLayer? Input(string key, Phrase name, Phrase? legend, int count, LayerStyle style, bool mayBeCrowded = true) =>
        count == 0 ? null : Layer(key, name, legend, mayBeCrowded ? count : 0, style, key == "buildings" ? () => [] : null);
}
