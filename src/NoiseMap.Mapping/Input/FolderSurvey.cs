using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input;

/// <summary>
/// Tells which layers the files in a folder hold, from their names, their geometry and their columns.
/// </summary>
internal static class FolderSurvey
{
    private const int FeaturesSampled = 200;

    private static readonly string[] Extensions =
    [
        ".geojson",
        ".geojsonl",
        ".json",
        ".gz",
        ".shp",
        ".zip",
        ".gpkg",
        ".osm",
        ".pbf",
        ".gml",
        ".csv",
        ".tsv",
        ".xlsx",
        ".kml",
        ".fgb",
        ".tif",
        ".tiff",
        ".asc",
        ".xml",
    ];

    /// <summary>Every file that may hold data, with the options that it suits, which may be none.</summary>
    public static List<(string Path, List<string> Layers)> Look(string folder) =>
        [
            .. Directory
                .EnumerateFiles(
                    folder,
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 }
                )
                .Where(path => Extensions.Contains(Path.GetExtension(path).ToLowerInvariant()) && !IsResult(path))
                .Order(StringComparer.Ordinal)
                .Select(path => (path, LayersOf(path))),
        ];

    private static bool IsResult(string path) =>
        new[] { "run.json", "check.json" }.Any(record =>
            File.Exists(Path.Combine(Path.GetDirectoryName(path)!, record))
        );

    private static List<string> LayersOf(string path)
    {
        if (Elevations.TerrainLoader.LooksLikeTerrain(Path.GetFileName(path)))
            return ["terrain"];
        var scores = SiteLoader
            .Schemas.Select(schema => (schema.Name, Fit: Try(() => Fit(path, schema))))
            .Where(entry => entry.Fit.Score > 0)
            .ToList();
        // One file may hold several layers, each in its own part. A part is one layer only.
        if (scores.Count > 0)
            return
            [
                .. scores
                    .GroupBy(entry => entry.Fit.Part)
                    .Select(rivals => rivals.MaxBy(entry => entry.Fit.Score).Name),
            ];
        if (
            Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".zip"
            && Try(() => TrafficTable.Read(path, new InputOptions(), new NoticeLog()).Any())
        )
            return ["traffic"];
        return [];
    }

    private static (int Score, string? Part) Fit(string path, LayerSchema schema)
    {
        var choices = new FieldChoices(schema);
        var log = new NoticeLog();
        foreach (var file in FeatureFiles.Open(path, SiteLoader.Want(choices, null), log))
        {
            var binder = new ColumnBinder(choices, log, listsFaults: true);
            var origin = default(Origin);
            var sample = file.Features.Take(FeaturesSampled).Where(feature => schema.Takes(feature.Shape)).ToList();
            if (sample.Count == 0)
                continue;
            var values = sample.ConvertAll(feature => binder.Bind(feature.Cells, ref origin, file.HasDecimalCommas));
            var fed = schema.Fields.Count(field =>
                field.Name is not ("id" or "name") && values.Exists(row => row.Own(field) is not null)
            );
            var sortsItself =
                file.Format.StartsWith("OpenStreetMap", StringComparison.Ordinal) || file.Format == "CityGML";
            var needsType = schema == GroundLayer.Schema || schema == ZoneLayer.Schema || schema == BarrierLayer.Schema;
            var nameFit = SiteLoader.Want(choices, null).NameFit(Path.GetFileName(file.Name));
            var needsName =
                schema == SectionLayer.Schema
                || schema == BoundaryLayer.Schema
                || (
                    schema == MachineLayer.Schema
                    && !values.Exists(row => (row.Own(MachineLayer.Kind) ?? row.Own(MachineLayer.Power)) is not null)
                );
            var isUsualLayer = schema == RoadFields.Schema || schema == ReceiverLayer.Schema;
            var score = 10 * nameFit + 2 * fed + (isUsualLayer ? 1 : 0);
            if (needsName && nameFit < 1)
                score = 0;
            else if (sortsItself)
                score = 1;
            else if (needsType && fed == 0)
                score = 0;
            return (score, sortsItself ? schema.Name : file.Name);
        }
        return default;
    }

    // A file that cannot be read as a layer is simply not that layer.
    private static T? Try<T>(Func<T> look)
    {
        try
        {
            return look();
        }
        catch (InputException)
        {
            return default;
        }
    }
}
