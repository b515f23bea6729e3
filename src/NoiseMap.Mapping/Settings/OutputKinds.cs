using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Settings;

internal enum OutputKind
{
    Rasters,
    Contours,
    Isolines,
    Receivers,
    Styles,
    Picture,
    Buildings,
    Facades,
    Summary,
    Sections,
    Tables,
    Layers,
    Workbook,
    Report,
    Geopackage,
    Web,
    Tiles,
    Project,
}

/// <summary>What --outputs may name: a kind, a file's name or its extension.</summary>
internal static class OutputKinds
{
    public static IEnumerable<string> Names => Enum.GetValues<OutputKind>().Select(Input.Text.Spellings.SnakeCase);

    /// <summary>Facade points are too many for GeoJSON to be a default. The GeoPackage has them.</summary>
    public static HashSet<OutputKind> Chosen(IReadOnlyList<string> names) =>
        names.Count == 0
            ? [.. Enum.GetValues<OutputKind>().Where(kind => kind != OutputKind.Facades)]
            : [.. names.SelectMany(Named)];

    /// <summary>Tables and layers are the CSV and GeoJSON files that have no kind of their own.</summary>
    public static OutputKind OfTable(string name) =>
        name switch
        {
            "receivers.csv" => OutputKind.Receivers,
            "buildings.csv" => OutputKind.Buildings,
            "summary.csv" => OutputKind.Summary,
            "sections.csv" => OutputKind.Sections,
            _ => OutputKind.Tables,
        };

    /// <exception cref="InputException">The word names no kind.</exception>
    public static OutputKind[] Named(string name) =>
        name.ToLowerInvariant() switch
        {
            "all" => Enum.GetValues<OutputKind>(),
            "none" or "run.json" => [],
            "rasters" or "raster" or "tif" or "geotiff" or "laeq" => [OutputKind.Rasters],
            "contours" => [OutputKind.Contours],
            "isolines" => [OutputKind.Isolines],
            "geojson" => [OutputKind.Contours, OutputKind.Isolines, OutputKind.Layers],
            "receivers" or "receivers.csv" => [OutputKind.Receivers],
            "csv" =>
            [
                OutputKind.Receivers,
                OutputKind.Buildings,
                OutputKind.Summary,
                OutputKind.Sections,
                OutputKind.Tables,
            ],
            "tables" => [OutputKind.Tables],
            "layers" => [OutputKind.Layers],
            "styles" or "qml" or "sld" => [OutputKind.Styles],
            "project" or "qgs" or "noisemap.qgs" => [OutputKind.Project],
            "picture" or "png" => [OutputKind.Picture],
            "buildings" or "buildings.csv" or "buildings.geojson" => [OutputKind.Buildings],
            "facades" or "facades.geojson" => [OutputKind.Facades],
            "summary" or "summary.csv" => [OutputKind.Summary],
            "sections" or "sections.csv" => [OutputKind.Sections],
            "workbook" or "xlsx" or "assessment.xlsx" => [OutputKind.Workbook],
            "report" or "report.html" => [OutputKind.Report],
            "geopackage" or "gpkg" or "results.gpkg" => [OutputKind.Geopackage],
            "web" or "map.html" or "levels.pmtiles" => [OutputKind.Web],
            "html" => [OutputKind.Web, OutputKind.Report],
            "tiles" or "pmtiles" or "noise.pmtiles" or "style.json" => [OutputKind.Tiles],
            var file when file.EndsWith(".tif", StringComparison.Ordinal) => [OutputKind.Rasters],
            var file when file.EndsWith(".png", StringComparison.Ordinal) => [OutputKind.Picture],
            var file when file.EndsWith(".csv", StringComparison.Ordinal) => [OutputKind.Tables],
            var file when file.EndsWith(".geojson", StringComparison.Ordinal) =>
            [
                file.Split('_')[0] switch
                {
                    "contours" => OutputKind.Contours,
                    "isolines" => OutputKind.Isolines,
                    _ => OutputKind.Layers,
                },
            ],
            _ => throw new InputException(
                $"--outputs: \"{Origin.Shorten(name)}\" must be one of {string.Join(", ", Names)}.",
                $"--outputs: 「{Origin.Shorten(name)}」は使えません。{string.Join("、", Names)} から選んでください。"
            ),
        };
}
