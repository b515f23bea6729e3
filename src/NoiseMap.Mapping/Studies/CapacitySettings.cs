namespace NoiseMap.Mapping.Studies;

public enum CapacityMethod
{
    Model,
    Regression,
}

/// <summary>What the capacity job can be told, besides the site.</summary>
public sealed record CapacitySettings
{
    public CapacityMethod Method { get; init; }
}
