using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>
/// Finds the layers of an <see cref="Atlas"/> among the files that were written, and leaves out the rest.
/// </summary>
internal sealed class WrittenAtlas(ResultSet results, IReadOnlyList<StoredLayer> stored, IReadOnlyList<string> files)
{
    private CoordinateSystem Frame => results.Site.Frame;

    public ProjectContent Arrange(Atlas atlas, Language language)
    {
        var views = atlas.Views.Where(view => view.Group.Layers.Any(IsWritten)).ToList();
        var hasViews = views.Count > 0;
        var printed = atlas
            .Overlays.SelectMany(group => group.Layers)
            .Where(layer => layer.IsPrintedOverViews)
            .ToList();

        List<Sheet> sheets = [];
        foreach (var (group, title, subtitle) in views)
        {
            var layers = Written([.. printed, .. group.Layers], hasViews).FindAll(layer => layer.IsShown);
            sheets.Add(new(group.Name, title, subtitle, layers));
        }
        if (atlas.OverlaySheet is { } sheet && sheet.Subjects.Any(IsWritten) && !(sheet.IsOnlyWithoutViews && hasViews))
            sheets.Add(SheetOf(sheet));

        return new ProjectContent(atlas.Title, Frame, atlas.Bounds, language)
        {
            Overlays = [.. atlas.Overlays.Select(group => new LayerGroup(group.Name, Written(group.Layers, hasViews)))],
            Surfaces = views.ConvertAll(view => new LayerGroup(view.Group.Name, Written(view.Group.Layers, hasViews))),
            SurfacesName = atlas.ViewsName,
            Sheets = sheets,
            Basis = atlas.Basis,
            IsEstimate = atlas.IsEstimate,
            Credits = results.Site.Credits,
        };
    }

    private Sheet SheetOf(OverlaySheet sheet)
    {
        var subjects = sheet.Subjects.Where(IsWritten).ToList();
        var notes = subjects.Select(layer => layer.Note).OfType<Phrase>().ToList();
        var layers = sheet
            .Layers.DistinctBy(layer => layer.Data)
            .Select(layer =>
                layer.Key == subjects[0].Key ? layer with { Legend = sheet.SharedLegend ?? layer.Legend } : layer
            );
        return new(sheet.Name, sheet.Title, Phrase.Sentences(notes), Written(layers, isOverViews: false));
    }

    private List<ProjectLayer> Written(IEnumerable<AtlasLayer> layers, bool isOverViews)
    {
        List<ProjectLayer> written = [];
        foreach (var layer in layers)
        {
            if (SourceOf(layer) is not { } source)
                continue;
            var style =
                layer.YieldsTo is { } quicker && IsWritten(quicker.Layer)
                    ? layer.Style with
                    {
                        FarthestScale = quicker.FarthestScale,
                    }
                    : layer.Style;
            var standsIn = layer.StandsInFor is { } other && !IsWritten(other);
            var isShown = standsIn || (layer.IsShown && !(layer.IsHiddenOverViews && isOverViews));
            written.Add(new(layer.Key, layer.Name, source, style) { IsShown = isShown, Legend = layer.Legend });
        }
        return written;
    }

    private bool IsWritten(AtlasLayer layer) => SourceOf(layer) is not null;

    private LayerSource? SourceOf(AtlasLayer layer)
    {
        if (layer.RasterBounds is { } bounds)
            return files.Contains(layer.Data + ".tif") ? LayerSource.Raster(layer.Data + ".tif", Frame, bounds) : null;
        if (stored.FirstOrDefault(table => table.Name == layer.Data) is { } packaged)
            return LayerSource.Packaged(results.PackageName!, packaged, Frame);
        // Contours that the GeoPackage lacks turned out empty, and so is their own file.
        if (
            stored.Count > 0
            && results.Surfaces.Any(surface =>
                surface.IsPackaged && (layer.Data == surface.Files.Bands || layer.Data == surface.Files.Isolines)
            )
        )
            return null;
        if (files.Contains(layer.Data + ".geojson"))
            return LayerSource.GeoJson(layer.Data + ".geojson", Frame) with { Fields = layer.Fields };
        if (layer.CsvFile is { } csv && files.Contains(csv))
            return LayerSource.Csv(csv, Frame) with { Fields = layer.Fields };
        return null;
    }
}
