using NoiseMap.Dispersion;

namespace NoiseMap.Mapping.Studies;

/// <summary>What only <see cref="DustStudy"/> can be told.</summary>
public sealed record DustSettings
{
    /// <summary>What the works may add, in t/km² a month.</summary>
    public double ReferenceValue { get; init; } = DustFall.ReferenceValue;
}
