namespace NoiseMap.Mapping.Pipeline.Works;

/// <summary>What the jobs about air and dust share.</summary>
internal static class DispersionJobs
{
    /// <summary>Where air quality and dust are judged (grade A).</summary>
    public const double HeightM = 1.5;

    /// <summary>The codes of the readers' assumptions that bear on sound alone.</summary>
    public static IReadOnlyList<string> AssumedForSound { get; } =
    [
        "flow_assumed",
        "steady_flow_assumed",
        "porous_surface_assumed",
        "surface_age_assumed",
        "height_from_storeys",
        "height_assumed",
        "portal_assumed",
        "slope_assumed",
        "terrain_uneven",
    ];
}
