using System.Text.Json.Nodes;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run.Shards;

/// <summary>
/// Computes one share of a run's tiles, those of its scenarios too, and writes nothing but them and their record.
/// </summary>
internal static class ShardRun
{
    public static RunResult Run(Job job)
    {
        var settings = job.Settings;
        var number = ShardNumber.Parse(settings.Shard!);
        var shard = new ShardPlan(job, number);
        job.BuildingWindow = shard.Window;
        var plan = RunPlan.Of(job);
        var record = job.During(Stage.Read, () => RunRecord.Begin(job, plan.Loaded));

        using var delivery = new Delivery(job, recordName: StoredShard.RecordName);
        delivery.Expect(Results(number, _ => { }));
        var packPath = Path.Combine(settings.Out, StoredShard.PackName);
        using var finished = settings.Resume && File.Exists(packPath) ? TilePack.Open(packPath) : null;
        using var store = new TileStore(settings.Out, settings.Resume, null, finished is null ? [] : [finished]);

        TileCounts Solve(RunPlan one) => job.During(Stage.Compute, () => one.NewSurvey().Solve(store, shard.Share));

        var tiles = Solve(plan);
        var scenarioInputs = new JsonArray();
        foreach (var scenario in settings.Scenarios)
        {
            var changed = RunPlan.Of(job.Of(scenario));
            scenarioInputs.Add(RunRecord.Inputs(changed.Job.Settings, changed.Loaded));
            tiles += Solve(changed);
        }
        // Windows cannot replace a file that is open.
        finished?.Dispose();

        var site = plan.Loaded.Site;
        var counts = RunRecord.Counts(site);
        counts["tiles_computed"] = tiles.Computed;
        counts["tiles_reused"] = tiles.Reused;
        StoredShard.Describe(record, job.AsGiven, store, scenarioInputs);
        record["counts"] = JsonValues.Map(counts);
        var result = new RunResult(delivery.Complete(Results(number, store.CopyTo), record), site) { Counts = counts };
        store.Complete(keepOwn: false);
        result.Lines = [.. RunSummary.Of(job, site, result)];
        return result;
    }

    private static ResultSet Results(ShardNumber number, Action<Stream> writeTiles) =>
        new(RunJob.Kind.Description, Phrase.Empty)
        {
            Summary = [Messages.ShardLine(number, number.Count)],
            Files = [new(StoredShard.PackName, writeTiles)],
        };
}
