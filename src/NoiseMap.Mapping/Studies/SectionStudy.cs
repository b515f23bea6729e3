using NoiseMap.Mapping.Jobs.Section;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>
/// Levels in a vertical plane: pictures by day and night, and a table by distance from the road edge and by storey.
/// </summary>
public static class SectionStudy
{
    /// <exception cref="InputException">
    /// A file or a setting cannot be used, or no road is in reach of the line.
    /// </exception>
    public static StudyResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => SectionJob.Run(new Job(SectionJob.Kind, settings, progress, cancellation));
}
