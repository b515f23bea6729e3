using NoiseMap.Mapping.Jobs.Compare;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>
/// What a measure or a new road changes: after less before, on the grid, at receivers and at buildings.
/// </summary>
public static class Comparison
{
    /// <summary>Of the settings only the output folder and the language count.</summary>
    /// <exception cref="InputException">A folder holds no run, or the two cannot be compared.</exception>
    public static StudyResult Run(
        string beforeFolder,
        string afterFolder,
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => CompareJob.Run(new Job(CompareJob.Kind, settings, progress, cancellation), beforeFolder, afterFolder);
}
