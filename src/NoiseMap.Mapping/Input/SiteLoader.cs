using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input;

/// <summary>A site, how its files were understood, and the polygons to map if a file gave them.</summary>
internal sealed record LoadedSite(Site Site, IReadOnlyList<LayerFile> Files, Placement Placement, IReadOnlyList<Region> Area)
{
    /// <summary>Every file on disk that the site rests on, a shapefile's companions too.</summary>
    public IReadOnlyList<(string Layer, string Path)> FilesRead { get; init; } = [];
}

/// <summary>Files to site: read, place, repair.</summary>
internal static class SiteLoader
{
    public static readonly LayerSchema AreaSchema = new("area", new("areas", "計算範囲"), GeometryKind.Polygons);

    public static IReadOnlyList<LayerSchema> Schemas { get; } = [RoadFields.Schema, BuildingLayer.Schema, GroundLayer.Schema, BarrierLayer.Schema, ReceiverLayer.Schema];

    public static LoadedSite Load(InputOptions options, Workers workers, NoticeLog log)
    {
        RequireKnownLayers(options);
        List<LayerFile> Read(LayerSchema schema) => new LayerReader(schema, options, log, workers.Cancellation).ReadAll(options.Paths.GetValueOrDefault(schema) ?? []);

        var files = Read(RoadFields.Schema);
        if (files.Count == 0)
            throw new InputException("No roads were given. Name a file with --roads, or a project file.", "道路が指定されていません。--roads でファイルを指定するか、プロジェクトファイルを指定してください。");
        if (files.TrueForAll(file => file.Features.Count == 0))
            throw new InputException(files[0].Origin, "it holds no roads. Check that this is the right file.", "道路が含まれていません。ファイルを確認してください。");
        var placement = new Placement(files, options, workers, log);
        var roads = new RoadLayer(TypicalTraffic.BuiltIn, options.AssumeTraffic, log).Build([.. files.SelectMany(file => file.Features)]);

        List<Feature> Features(LayerSchema schema)
        {
            var layer = Read(schema);
            placement.Place(layer, mustMeet: schema != ReceiverLayer.Schema);
            files.AddRange(layer);
            return [.. layer.SelectMany(file => file.Features)];
        }

        var site = new Site(placement.Frame)
        {
            Roads = roads,
            Buildings = BuildingLayer.Build(Features(BuildingLayer.Schema), workers, log),
            Ground = GroundLayer.Build(Features(GroundLayer.Schema), workers, log),
            Barriers = BarrierLayer.Build(Features(BarrierLayer.Schema), log),
            Receivers = ReceiverLayer.Build(Features(ReceiverLayer.Schema), log),
        };
        return new LoadedSite(site, files, placement, [.. ShapeRepair.Polygons(Features(AreaSchema), workers, log).SelectMany(regions => regions)])
        {
            FilesRead = [.. options.Paths.SelectMany(layer => layer.Value.SelectMany(FeatureFiles.OnDisk).Select(path => (layer.Key.Name, path)))],
        };
    }

    private static void RequireKnownLayers(InputOptions options)
    {
        var names = Schemas.Select(schema => schema.Name).ToList();
        foreach (var key in options.Columns.Keys.Concat(options.Defaults.Keys))
        {
            if (key.Split('.', 2) is not [var layer, _] || !names.Contains(layer, StringComparer.OrdinalIgnoreCase))
            {
                throw new InputException($"\"{key}\" must have the form LAYER.FIELD, where LAYER is one of {string.Join(", ", names)}.",
                    $"「{key}」は レイヤ.項目 の形で指定してください。レイヤは {string.Join("、", names)} のいずれかです。");
            }
        }
    }
}
