using NoiseMap.Mapping.Jobs.Dust;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>The dust that falls in each season from work areas and haul roads.</summary>
public static class DustStudy
{
    /// <exception cref="InputException">An input or a setting cannot be used.</exception>
    public static StudyResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => DustJob.Run(new Job(DustJob.Kind, settings, progress, cancellation));
}
