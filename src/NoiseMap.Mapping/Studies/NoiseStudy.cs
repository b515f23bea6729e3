using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>Road noise from files to files.</summary>
public static class NoiseStudy
{
    /// <summary>
    /// Runs the base, and each scenario into a folder of its own under "scenarios". Whatever goes wrong, earlier
    /// results stay whole. Progress is reported from any thread.
    /// </summary>
    /// <exception cref="InputException">A file or a setting cannot be used.</exception>
    public static RunResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => RunJob.Run(new Job(RunJob.Kind, settings, progress, cancellation));
}
