using NoiseMap.Mapping.Jobs.Check;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>Reads a study's inputs as a run would, computes nothing, and lists every doubtful feature.</summary>
public static class InputCheck
{
    /// <exception cref="InputException">A file cannot be read or placed. Bad values are listed instead.</exception>
    public static CheckResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => CheckJob.Run(new Job(CheckJob.Kind, settings, progress, cancellation));
}
