using NoiseMap.Mapping.Jobs.Air;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Studies;

/// <summary>NO2 and suspended particulate matter from roads, works traffic and machines.</summary>
public static class AirStudy
{
    /// <exception cref="InputException">An input or a setting cannot be used.</exception>
    public static StudyResult Run(
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => AirJob.Run(new Job(AirJob.Kind, settings, progress, cancellation));
}
