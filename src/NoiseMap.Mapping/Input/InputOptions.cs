using System.Text;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Schema;

namespace NoiseMap.Mapping.Input;

/// <summary>The files of a study, and how to understand them.</summary>
internal sealed record InputOptions
{
    public required IReadOnlyDictionary<LayerSchema, IReadOnlyList<string>> Paths { get; init; }

    /// <summary>Column names by LAYER.FIELD.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>Values for empty cells by LAYER.FIELD.</summary>
    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    public CoordinateSystem? Crs { get; init; }

    public CoordinateSystem? WorkCrs { get; init; }

    public Encoding? Encoding { get; init; }

    public bool AssumeTraffic { get; init; }
}
