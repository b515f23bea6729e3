using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>Lays a job's surfaces and layers over its site: in pictures, a web map and a project.</summary>
internal sealed class UsualMaps
{
    private const double MarginM = 40;

    // Results along one street would else give a mere strip.
    private const double LeastAspect = 0.3;

    private readonly ResultSet found;
    private readonly Site site;
    private readonly Box bounds;
    private readonly bool isEstimate;

    /// <summary>A layer of results takes the place of the input of its name.</summary>
    public UsualMaps(ResultSet found, Site whole, Box? view)
    {
        IReadOnlyList<T> Unless<T>(string name, IReadOnlyList<T> input) =>
            found.Layers.Any(layer => layer.Name == name) ? [] : input;

        this.found = found;
        isEstimate = whole.IsEstimate;
        site = whole with
        {
            Roads = Unless("roads", whole.Roads),
            Buildings = Unless("buildings", whole.Buildings),
            Barriers = Unless("barriers", whole.Barriers),
        };
        bounds =
            found.Surfaces.Count > 0
                ? found.Surfaces[0].Values.Grid.Bounds
                : Roomy(view ?? Box.Around(found.Layers.Select(layer => layer.Bounds)));
    }

    private Phrase Basis => Phrase.Dotted(found.Basis, isEstimate ? Terms.Estimate : null);

    public ResultSet Describe(int picturedSurfaces) =>
        found with
        {
            Site = site,
            Layers = [.. found.Layers, .. InputLayers.Of(site)],
            PackageName = ResultSet.UsualPackageName,
            Maps = [.. found.Surfaces.Take(picturedSurfaces).DefaultIfEmpty().Select(Picture)],
            Web = new WebView(
                found.Title,
                Basis,
                found.Surfaces,
                found.Layers.Select(WebLayer.Of).Concat(InputLayers.ForWeb(site))
            )
            {
                Bounds = bounds,
            },
            Atlas = Atlas(),
        };

    private static Box Roomy(Box box)
    {
        var centre = box.Centre;
        var width = Max(box.Width, LeastAspect * box.Height);
        var height = Max(box.Height, LeastAspect * box.Width);
        return new Box(centre.X - width / 2, centre.Y - height / 2, centre.X + width / 2, centre.Y + height / 2).Grow(
            MarginM
        );
    }

    private static AtlasLayer Overlay(StyledLayer layer) =>
        AtlasLayers.Of(layer, layer.Layer.Features.Count()) with
        {
            Legend = layer.Style.Classes.Count > 1 ? layer.Title : Phrase.Empty,
        };

    private Phrase TitleOf(Surface? surface) =>
        surface is null ? found.Title : Phrase.Headed(found.Title, surface.Title);

    private MapImage Picture(Surface? surface, int number)
    {
        var name = number == 0 ? "map.png" : $"map_{surface!.Name}.png";
        var subtitle = Phrase.Dotted(Terms.AboveGround(surface?.HeightM), Phrase.Verbatim(site.Frame.Code), Basis);
        return new MapImage(name, TitleOf(surface), subtitle, site, bounds)
        {
            Surface = surface,
            Layers = [.. found.Layers.Where(layer => layer.IsShown)],
        };
    }

    private Atlas Atlas()
    {
        List<AtlasLayer> overlays = [.. found.Layers.Select(Overlay)];
        var inputs = AtlasLayers.Inputs(site, areOverSurface: found.Surfaces.Count > 0);
        List<AtlasLayer> shown = [.. overlays.Concat(inputs.Layers).Where(layer => layer.IsShown)];
        var basis = RunRecord.Signed(Phrase.Dotted(found.Basis, Phrase.Verbatim($"{site.Frame}")));
        return new Atlas(found.Title, bounds, basis)
        {
            IsEstimate = isEstimate,
            Overlays = [new(Messages.Results, overlays), inputs],
            Views =
            [
                .. found.Surfaces.Select(surface => new AtlasView(
                    AtlasLayers.Of(surface),
                    TitleOf(surface),
                    Terms.AboveGround(surface.HeightM) ?? Phrase.Empty
                )),
            ],
            ViewsName = Messages.Maps,
            OverlaySheet = new(found.Title, found.Title, overlays, shown) { IsOnlyWithoutViews = true },
        };
    }
}
