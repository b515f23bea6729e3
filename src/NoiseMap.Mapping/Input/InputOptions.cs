using System.Text;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Schema;

namespace NoiseMap.Mapping.Input;

/// <summary>The files of a study, and how to understand them.</summary>
internal sealed record InputOptions
{
    public IReadOnlyDictionary<LayerSchema, IReadOnlyList<string>> Paths { get; init; } =
        new Dictionary<LayerSchema, IReadOnlyList<string>>();

    /// <summary>Layers that are no part of the site.</summary>
    public IReadOnlyDictionary<LayerSchema, IReadOnlyList<string>> ExtraPaths { get; init; } =
        new Dictionary<LayerSchema, IReadOnlyList<string>>();

    /// <summary>Column names by LAYER.FIELD.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>Values for empty cells by LAYER.FIELD.</summary>
    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    public CoordinateSystem? Crs { get; init; }

    public CoordinateSystem? WorkCrs { get; init; }

    public Encoding? Encoding { get; init; }

    public IReadOnlyList<string> TrafficPaths { get; init; } = [];

    public IReadOnlyList<string> TerrainPaths { get; init; } = [];

    /// <summary>Terrain is kept this far round the roads.</summary>
    public double ReachM { get; init; } = 500;

    public double ReceiverHeightM { get; init; } = Layers.ReceiverLayer.UsualHeightM;

    public bool ZIsElevation { get; init; }

    public bool AssumeTraffic { get; init; }

    /// <summary>Null leaves it to where each road's traffic came from.</summary>
    public Purpose? Purpose { get; init; }

    /// <summary>Whether empty fields are filled as release 1.0.0 did, whatever the purpose.</summary>
    public bool KeepsFirstPremises { get; init; }

    public string? TypicalTrafficPath { get; init; }

    public Layers.RoadChange? Change { get; init; }

    /// <summary>Every file on disk that these options name, a shapefile's companions too.</summary>
    public IEnumerable<(string Layer, string Path)> FilesOnDisk() =>
        from layer in Paths
            .Select(entry => (entry.Key.Name, Paths: entry.Value))
            .Append(("terrain", TerrainPaths))
            .Append(("traffic", TrafficPaths))
            .Append(("typical_traffic", TypicalTrafficPath is null ? [] : [TypicalTrafficPath]))
        from path in layer.Item2.SelectMany(Formats.FeatureFiles.OnDisk)
        select (layer.Item1, path);

    /// <summary>
    /// Asked once, before any building is held. Its answer picks the buildings to keep by their bounds in the working
    /// frame.
    /// </summary>
    public Func<IReadOnlyList<Sites.Road>, BuildingCensus, Func<Planar.Box, bool>>? BuildingWindow { get; init; }

    /// <summary>
    /// Whether to go on past bad values and list them all, and to keep the raw features to show them by, as a check
    /// does.
    /// </summary>
    public bool ListsFaults { get; init; }
}
