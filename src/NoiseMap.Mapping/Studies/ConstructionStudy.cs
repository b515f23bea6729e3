using NoiseMap.Mapping.Jobs.Construction;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>
/// The noise of construction machines, at receivers, on a grid and at the site boundary, and that of works traffic.
/// </summary>
public static class ConstructionStudy
{
    /// <exception cref="InputException">An input or a setting cannot be used.</exception>
    public static StudyResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => ConstructionJob.Run(new Job(ConstructionJob.Kind, settings, progress, cancellation));
}
