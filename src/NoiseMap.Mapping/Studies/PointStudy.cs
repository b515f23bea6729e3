using NoiseMap.Mapping.Jobs.Explain;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>The calculation sheet for one point, from the very paths that the solver sums.</summary>
public static class PointStudy
{
    /// <exception cref="InputException">
    /// A file or a setting cannot be used, or no road is in reach of the point.
    /// </exception>
    public static StudyResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => ExplainJob.Run(new Job(ExplainJob.Kind, settings, progress, cancellation));
}
