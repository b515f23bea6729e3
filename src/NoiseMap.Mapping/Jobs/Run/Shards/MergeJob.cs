using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run.Shards;

/// <summary>Checks that shards make one whole run, and runs it on their tiles.</summary>
internal static class MergeJob
{
    private const int MostNamed = 20;

    public static JobKind Kind { get; } =
        new("merge", Messages.Description)
        {
            Examples = [new("merge shards/0 shards/1 --out results", Messages.ExampleMerge)],
        };

    public static RunResult Run(
        IReadOnlyList<string> shardFolders,
        StudySettings settings,
        IProgress<StudyProgress>? progress,
        CancellationToken cancellation
    )
    {
        var shards = shardFolders
            .Select(folder => new StoredShard(folder))
            .OrderBy(shard => shard.Number.Index)
            .ToList();
        RequireOneWholeRun(shards);
        var run = shards[0].SettingsOfRun();
        run = run with
        {
            Out = settings.Out,
            Threads = settings.Threads,
            Language = settings.Language ?? run.Language,
            Outputs = settings.Outputs.Count > 0 ? settings.Outputs : run.Outputs,
        };
        List<TilePack> packs = [];
        try
        {
            shards.ForEach(shard => packs.Add(shard.OpenPack()));
            var job = new Job(RunJob.Kind, run, progress, cancellation);
            return RunJob.RunWhole(
                job,
                () => new TileStore(job.Settings.Out, resume: false, shards[0].Solver, packs),
                isMerge: true
            );
        }
        finally
        {
            packs.ForEach(pack => pack.Dispose());
        }
    }

    private static void RequireOneWholeRun(List<StoredShard> shards)
    {
        if (shards.Count == 0)
            throw Messages.NoShardsNamed;
        // The odd one out is named, not the many that agree.
        var usual = shards.Take(3).MaxBy(candidate => shards.Count(shard => shard.DifferenceFrom(candidate) is null))!;
        foreach (var shard in shards)
        {
            if (shard.DifferenceFrom(usual) is { } difference)
            {
                throw Messages.ShardOfOtherRun(new Origin(shard.Folder), shard.Number, usual.Folder, difference);
            }
        }
        if (
            shards.GroupBy(shard => shard.Number).FirstOrDefault(same => same.Count() > 1)?.ToList()
            is [var one, var other, ..]
        )
            throw Messages.ShardGivenTwice(one.Number, one.Folder, other.Folder);
        var missing = Enumerable
            .Range(0, usual.Number.Count)
            .Except(shards.Select(shard => shard.Number.Index))
            .Select(index => usual.Number with { Index = index })
            .ToList();
        var names = string.Join(", ", missing.Take(MostNamed)) + (missing.Count > MostNamed ? ", …" : "");
        if (missing.Count > 0)
            throw Messages.ShardsMissing(names);
    }
}
