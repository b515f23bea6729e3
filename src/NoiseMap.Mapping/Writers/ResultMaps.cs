using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoJson;
using NoiseMap.Mapping.Writers.GeoTiff;
using NoiseMap.Mapping.Writers.Pictures;
using NoiseMap.Mapping.Writers.Qgis;
using NoiseMap.Mapping.Writers.Web;
using static NoiseMap.Mapping.Writers.Qgis.ProjectLayers;

namespace NoiseMap.Mapping.Writers;

/// <summary>The surfaces and layers of a <see cref="ResultSet"/> over their site: as GIS files, pictures, a web map and a QGIS project.</summary>
internal sealed class ResultMaps
{
    private const double MarginM = 40, LeastAspect = 0.3;

    private readonly Job job;
    private readonly Site site;
    private readonly ResultSet results;
    private readonly HashSet<OutputKind> chosen;
    private readonly List<StyledLayer> layers;
    private readonly VectorOutputs vectors;
    private readonly QgisOutputs qgis;
    private readonly Box bounds;
    private readonly bool isEstimate;

    public ResultMaps(Job job, Site site, ResultSet results, HashSet<OutputKind> chosen)
    {
        (this.job, this.results, this.chosen, layers) = (job, results, chosen, [.. results.Layers.Where(layer => layer.Layer.Features.Any())]);
        IReadOnlyList<T> Unless<T>(string name, IReadOnlyList<T> input) => layers.Exists(layer => layer.Name == name) ? [] : input;
        this.site = site with { Roads = Unless("roads", site.Roads), Buildings = Unless("buildings", site.Buildings), Barriers = Unless("barriers", site.Barriers) };
        (vectors, qgis, isEstimate) = (new VectorOutputs(chosen, job.Workers.Cancellation), new QgisOutputs(job, chosen), site.IsEstimate);
        bounds = results.Surfaces.Count > 0 ? results.Surfaces[0].Values.Grid.Bounds : Roomy(results.View ?? Box.Around(layers.Select(layer => layer.Bounds)));
        foreach (var surface in results.Surfaces)
            qgis.PlanSurface(surface.Name, surface.Suffix, surface.Scale);
        foreach (var layer in layers)
            qgis.Plan(layer.Name, layer.Style, HasGeoJson(layer) || (layer.Name == "receivers" && chosen.Contains(OutputKind.Receivers)), layer.HasGeoJson ? layer.Name : null);
        qgis.PlanInputs(this.site);
    }

    public IEnumerable<Chart> Pictures => results.Surfaces.Take(results.PicturedSurfaces).DefaultIfEmpty().Select((surface, i) =>
        new Chart(i == 0 ? "map.png" : $"map_{surface!.Name}.png", surface?.Title ?? new("Map", "地図"), (stream, lettering) =>
            new MapPicture(site, bounds, lettering).Write(stream, TitleOf(surface), Phrase.Dotted(HeightOf(surface), Phrase.Verbatim(site.Frame.Code), Basis), surface, job.Workers, layers.Where(layer => layer.IsShown))));

    private Phrase Basis => Phrase.Dotted(results.Basis, isEstimate ? Terms.Estimate : null);

    /// <summary>Tasks that may run at the same time, the longest first.</summary>
    public IEnumerable<Action> Tasks(ResultFolder folder)
    {
        var web = new WebOutputs(chosen, results.Surfaces.Count > 0, job);
        return
        [
            .. vectors.Tasks(folder, site.Frame, results.Surfaces, layers.Select(layer => layer.Layer).Concat(ResultLayers.Inputs(site)), qgis.StyleLayersOf),
            () => web.Write(folder, results.Surfaces, shown => new WebTiles(results.Title, Basis, site.Credits, site.Frame, shown, layers.Select(WebShapes.Of).Concat(WebLayers.Inputs(site)), bounds)),
            .. results.Surfaces.Where(_ => chosen.Contains(OutputKind.Rasters))
                .Select(surface => (Action)(() => folder.Write(surface.Name + ".tif", stream => GeoTiffWriter.Write(stream, surface, site.Frame)))),
            .. layers.Where(HasGeoJson).Select(layer => (Action)(() => folder.Write(layer.Name + ".geojson", stream => GeoJsonWriter.Write(stream, layer.Layer, site.Frame, precisionM: 0.001)))),
        ];
    }

    /// <summary>Call it once the tasks are done.</summary>
    public void WriteProject(ResultFolder folder) => qgis.Write(folder, vectors.Stored, () =>
    {
        var written = new ProjectLayers(site, vectors.Stored, folder.Files);
        var overlays = Present([.. layers.Select(layer => Hidden(written.Layer(layer.Name, layer.Title, layer.Style.Classes.Count > 1 ? layer.Title : NoHeading,
            layer.Layer.Features.Count(), layer.Style, () => layer.Layer.Fields), !layer.IsShown))]);
        var inputs = written.Inputs(areOverSurface: results.Surfaces.Count > 0);
        var surfaces = results.Surfaces.Select(surface => (Surface: surface, Group: written.Of(surface))).Where(entry => entry.Group.Layers.Count > 0).ToList();
        Sheet SheetOf(Surface? surface, LayerGroup? group) =>
            new(group?.Name ?? results.Title, TitleOf(surface), HeightOf(surface) ?? NoHeading, [.. overlays.Concat(inputs.Layers).Concat(group?.Layers ?? []).Where(layer => layer.IsShown)]);
        return new ProjectContent(results.Title, site.Frame, bounds, job.Settings.EffectiveLanguage)
        {
            Overlays = [new(new("Results", "予測結果"), overlays), inputs],
            Surfaces = surfaces.ConvertAll(entry => entry.Group),
            SurfacesName = new("Maps", "分布図"),
            Sheets = surfaces.Count > 0 ? surfaces.ConvertAll(entry => SheetOf(entry.Surface, entry.Group)) : overlays.Count > 0 ? [SheetOf(null, null)] : [],
            Basis = RunRecord.Signed(Phrase.Dotted(results.Basis, Phrase.Verbatim($"{site.Frame}"))),
            IsEstimate = isEstimate,
            Credits = site.Credits,
        };
    });

    private static Phrase? HeightOf(Surface? surface) => surface?.HeightM is { } heightM ? new($"{heightM} m above the ground", $"地上 {heightM} m") : null;

    /// <summary>With a margin, and no mere strip where the results lie along one street.</summary>
    private static Box Roomy(Box box)
    {
        var (centre, width, height) = (box.Centre, Max(box.Width, LeastAspect * box.Height), Max(box.Height, LeastAspect * box.Width));
        return new Box(centre.X - width / 2, centre.Y - height / 2, centre.X + width / 2, centre.Y + height / 2).Grow(MarginM);
    }

    private Phrase TitleOf(Surface? surface) => surface is null ? results.Title : new($"{results.Title.En}: {surface.Title.En}", $"{results.Title.Ja}：{surface.Title.Ja}");

    private bool HasGeoJson(StyledLayer layer) => layer.HasGeoJson && chosen.Contains(OutputKind.Layers);
}
