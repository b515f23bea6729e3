using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Jobs.Run.Shards;

/// <summary>Computes one share of a run's tiles, those of its scenarios too, and writes nothing but them and their record.</summary>
internal static class ShardRun
{
    public static RunResult Run(StudySettings asGiven, Job job)
    {
        var (settings, number) = (job.Settings, ShardNumber.Parse(job.Settings.Shard!));
        var plan = new ShardPlan(job, number);
        job.BuildingWindow = plan.Window;
        OutputKinds.Chosen(settings.Outputs);
        var loaded = job.LoadWithTraffic();
        var record = job.During(Stage.Read, () => RunRecord.Begin(job, loaded, settings));
        var (counts, scenarioInputs) = (RunRecord.Counts(loaded.Site), new JsonArray());

        using var folder = new ResultFolder(settings.Out, StoredShard.RecordName);
        folder.RequireFree([StoredShard.PackName]);
        using var finished = settings.Resume && Path.Combine(settings.Out, StoredShard.PackName) is var path && File.Exists(path) ? TilePack.Open(path) : null;
        using var store = new TileStore(settings.Out, settings.Resume, null, finished is null ? [] : [finished]);
        TileCounts Solve(Job one, LoadedSite site) => job.During(Stage.Compute, () =>
            new MappedArea(one.Settings, site) is var area ? new Survey(one, site.Site, area, Survey.GridOf(one.Settings, site, area)).Solve(store, plan.Share) : default);
        var tiles = Solve(job, loaded);
        foreach (var scenario in settings.Scenarios.Select(scenario => job.Of(scenario)))
        {
            var changed = scenario.LoadWithTraffic();
            scenarioInputs.Add(RunRecord.Inputs(scenario.Settings, changed));
            tiles += Solve(scenario, changed);
        }
        finished?.Dispose();
        job.During(Stage.Write, () => folder.Write(StoredShard.PackName, store.CopyTo));

        (counts["tiles_computed"], counts["tiles_reused"]) = (tiles.Computed, tiles.Reused);
        StoredShard.Describe(record, asGiven, store, scenarioInputs);
        record["counts"] = RunRecord.Map(counts);
        var json = RunRecord.Commit(record, folder, job);
        store.Complete(keepOwn: false);
        return new RunResult(job, folder, json, loaded.Site,
            [new($"Shard     {number}. Once all {number.Count} have run, join them with noisemap merge.", $"分割      {number}。{number.Count} 個すべての計算後に noisemap merge で結合してください。")])
        { Counts = counts };
    }
}
