using NoiseMap.Mapping.Jobs.Run.Shards;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Studies;

/// <summary>Joins the shards of a run: it is that run, with every tile taken from a shard.</summary>
public static class ShardMerge
{
    /// <summary>
    /// Of the settings only the output folder, the outputs, the language and the threads count. The rest are the
    /// shards'.
    /// </summary>
    /// <exception cref="InputException">
    /// A shard is missing, doubled, damaged or of another run, or an input has changed.
    /// </exception>
    public static RunResult Run(
        IReadOnlyList<string> shardFolders,
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    ) => MergeJob.Run(shardFolders, settings, progress, cancellation);
}
