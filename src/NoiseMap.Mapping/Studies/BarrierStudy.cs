using NoiseMap.Mapping.Jobs.Barriers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>The panel heights that meet the standard with little wall area.</summary>
public static class BarrierStudy
{
    /// <exception cref="InputException">
    /// A file or a setting cannot be used, or there is no line or nothing to protect.
    /// </exception>
    public static StudyResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => BarrierJob.Run(new Job(BarrierJob.Kind, settings, progress, cancellation));
}
