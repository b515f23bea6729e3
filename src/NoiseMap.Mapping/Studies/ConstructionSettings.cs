using NoiseMap.Acoustics;

namespace NoiseMap.Mapping.Studies;

/// <summary>What only <see cref="ConstructionStudy"/> can be told.</summary>
public sealed record ConstructionSettings
{
    /// <summary>Files of the site boundary, as lines or polygons.</summary>
    public IReadOnlyList<string> Boundary { get; init; } = [];

    public double BoundaryHeightM { get; init; } = 1.2;

    public int BoundaryLimitDb { get; init; } = ConstructionNoise.BoundaryLimitDb;

    /// <summary>Whether the buildings inside the site boundary screen the machines.</summary>
    public bool KeepsSiteBuildings { get; init; }

    /// <summary>Whether the machines' sound bends only over screens, and not round their ends.</summary>
    public bool OverTopOnly { get; init; }
}
