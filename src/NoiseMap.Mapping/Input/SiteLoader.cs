using NoiseMap.Mapping.Input.Elevations;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input;

/// <summary>A site, how its files were understood, and the polygons to map if a file gave them.</summary>
internal sealed record LoadedSite(
    Site Site,
    IReadOnlyList<LayerFile> Files,
    Placement Placement,
    IReadOnlyList<Region> Area
)
{
    public IReadOnlyList<TrafficTable> TrafficTables { get; init; } = [];

    public IReadOnlyList<TerrainFile> TerrainFiles { get; init; } = [];

    /// <summary>The bounds of all placed building features before repair, whichever were kept.</summary>
    public Box BuildingExtent { get; init; } = Box.Empty;

    public InputHashes Hashes { get; init; } = new();

    public IReadOnlyDictionary<LayerSchema, List<Feature>> Extra { get; init; } =
        new Dictionary<LayerSchema, List<Feature>>();

    public IReadOnlyList<(string Layer, string Path)> ExtraFiles { get; init; } = [];
}

/// <summary>Files to site: read, place, repair.</summary>
internal static class SiteLoader
{
    public static readonly LayerSchema AreaSchema = new("area", new("areas", "計算範囲"), GeometryKind.Polygons);

    public static IReadOnlyList<LayerSchema> Schemas { get; } =
    [
        RoadFields.Schema,
        BuildingLayer.Schema,
        GroundLayer.Schema,
        BarrierLayer.Schema,
        ZoneLayer.Schema,
        ReceiverLayer.Schema,
        SectionLayer.Schema,
        MachineLayer.Schema,
        BoundaryLayer.Schema,
    ];

    public static Wanted Want(FieldChoices choices, System.Text.Encoding? encoding) =>
        new(choices.Schema.Name, choices.Schema.Geometry, choices.Knows, encoding)
        {
            AlsoTakes = choices.Schema.AlsoTakes,
            ChosenColumn = choices.PositionColumn,
            NameFit = name =>
                choices.Schema.IsHintedBy(name) ? 1
                : Schemas.Any(other => other.IsHintedBy(name)) ? -1
                : 0,
        };

    /// <summary>
    /// The first layer that has features sets the frame, so roads do where there are any, and else machines.
    /// </summary>
    public static LoadedSite Load(InputOptions options, Workers workers, NoticeLog log)
    {
        RequireKnownLayers(options);
        options = options with { Paths = options.Paths.Concat(options.ExtraPaths).ToDictionary() };
        using var ahead = new ReadAhead([.. Schemas, AreaSchema, .. options.ExtraPaths.Keys], options, workers);
        var layers = new PlacedLayers(ahead, options, workers, log);
        List<Feature> Features(LayerSchema schema) => layers.Read(schema);

        var drawnRoads = Features(RoadFields.Schema);
        var traffic = new TrafficJoin(options, workers, log);
        var roadFeatures = traffic.Apply(drawnRoads, layers.Placement);
        var changed = options.Change?.ApplyToFields(roadFeatures);
        var roads = new RoadLayer(options, log).Build(roadFeatures);
        var site = new Site(Geodesy.CoordinateSystem.Local)
        {
            Roads = roads,
            Corridors = traffic.Corridors,
            Machines = MachineLayer.Build(Features(MachineLayer.Schema), workers, log),
            Boundary = BoundaryLayer.Build(Features(BoundaryLayer.Schema), workers, log),
            Buildings = BuildingLayer.Build(
                options.BuildingWindow is { } window
                    ? layers.ReadBuildings(census => window(roads, census))
                    : Features(BuildingLayer.Schema),
                workers,
                log
            ),
            Ground = GroundLayer.Build(Features(GroundLayer.Schema), workers, log),
            Barriers = BarrierLayer.Build(Features(BarrierLayer.Schema), log),
            Zones = ZoneLayer.Build(Features(ZoneLayer.Schema), workers, log),
            Receivers = ReceiverLayer.Build(Features(ReceiverLayer.Schema), options, log),
            Sections = SectionLayer.Build(Features(SectionLayer.Schema), log),
        };
        List<Region> area =
        [
            .. ShapeRepair.Polygons(Features(AreaSchema), workers, log).SelectMany(regions => regions),
        ];
        var extra = options.ExtraPaths.Keys.ToDictionary(schema => schema, Features);
        var files = layers.Files;
        if (layers.Placement is not { } placement)
        {
            throw files.Count > 0
                ? new InputException(
                    files[0].Origin,
                    "it holds no features. Check that this is the right file.",
                    "地物が含まれていません。ファイルを確認してください。"
                )
                : new InputException(
                    "No input was given. Name a file with --roads, or a project file.",
                    "入力がありません。--roads でファイルを指定するか、プロジェクトファイルを指定してください。"
                );
        }
        site = (options.Change?.ApplyToSite(site, changed!, log) ?? site) with { Frame = placement.Frame };
        var buildingExtent = layers.ExtentOf(BuildingLayer.Schema);
        var (terrain, terrainFiles) = TerrainLoader.Load(site, buildingExtent, options, workers, log);
        site = RoadElevations.Settle(site with { Terrain = terrain }, options.ReachM, workers, log);
        return new LoadedSite(site, files, placement, area)
        {
            TrafficTables = traffic.Tables,
            TerrainFiles = terrainFiles,
            BuildingExtent = buildingExtent,
            Hashes = ahead.Finish(),
            Extra = extra,
            ExtraFiles = [.. new InputOptions { Paths = options.ExtraPaths }.FilesOnDisk()],
        };
    }

    private static void RequireKnownLayers(InputOptions options)
    {
        var names = Schemas
            .Append(TrafficFields.Schema)
            .Concat(options.ExtraPaths.Keys)
            .Select(schema => schema.Name)
            .ToList();
        foreach (var key in options.Columns.Keys.Concat(options.Defaults.Keys))
        {
            if (key.Split('.', 2) is not [var layer, _] || !names.Contains(layer, StringComparer.OrdinalIgnoreCase))
            {
                throw new InputException(
                    $"\"{key}\" must have the form LAYER.FIELD, where LAYER is one of {string.Join(", ", names)}.",
                    $"「{key}」は レイヤ.項目 の形で指定してください。レイヤは {string.Join("、", names)} のいずれかです。"
                );
            }
        }
    }
}
