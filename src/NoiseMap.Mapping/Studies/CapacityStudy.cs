using NoiseMap.Mapping.Jobs.Capacity;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>
/// The most traffic that meets the standards: by the noise model on a project, or by the published regression on a
/// cross-section.
/// </summary>
public static class CapacityStudy
{
    /// <exception cref="InputException">A file or a setting cannot be used.</exception>
    public static StudyResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => CapacityJob.Run(new Job(CapacityJob.Kind, settings, progress, cancellation));
}
