using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Jobs.Run.Shards;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>Takes a run of road noise, with its scenarios, from its settings to its results.</summary>
internal static class RunJob
{
    public static JobKind Kind { get; } =
        new("run", Messages.Description)
        {
            Run = Run,
            OwnSettings = RunOptions.Rows,
            Examples =
            [
                new("run --roads roads.shp --buildings buildings.shp", Messages.ExampleMap),
                new("run --roads city.osm.pbf --buildings city.osm.pbf --assume-traffic", Messages.ExampleEstimate),
                new("run noisemap.toml --facades", Messages.ExampleScreening),
            ],
        };

    public static RunResult Run(Job job)
    {
        WarmUp.Start(job);
        return job.Settings.Shard is null
            ? RunWhole(job, () => new TileStore(job.Settings.Out, job.Settings.Resume))
            : ShardRun.Run(job);
    }

    /// <summary><paramref name="openStore"/> is called once the folder is ours.</summary>
    public static RunResult RunWhole(Job job, Func<TileStore> openStore, bool isMerge = false)
    {
        var plan = RunPlan.Of(job);
        // Every scenario's input is read before anything is computed, so that a mistake in one leaves no results of
        // mixed ages.
        foreach (var scenario in job.Settings.Scenarios)
            job.Of(scenario).LoadWithTraffic();

        using var delivery = new Delivery(job);
        delivery.Expect(RunResults.Outline(plan));
        using var store = openStore();
        var (result, _) = Compute(plan, delivery, store, isMerge);
        store.Complete();
        return result;
    }

    private static (RunResult Result, Tally Tally) Compute(
        RunPlan plan,
        Delivery delivery,
        TileStore store,
        bool isMerge
    )
    {
        var job = plan.Job;
        var survey = job.During(Stage.Compute, plan.NewSurvey);
        var tiles = job.During(Stage.Compute, () => survey.Solve(store));
        var findings = job.During(Stage.Compute, survey.Judge);
        if (isMerge && tiles.Computed > 0)
            job.Log.Add(Messages.TilesNotInShards);

        // A scenario borrows the base's store, and so reuses the tiles that it leaves unchanged.
        List<(string, Tally)> scenarios = [];
        foreach (var scenario in job.Settings.Scenarios)
        {
            var changed = RunPlan.Of(job.Of(scenario));
            var companion = delivery.Companion(changed.Job);
            companion.Expect(RunResults.Outline(changed));
            scenarios.Add((scenario.Name, Compute(changed, companion, store, isMerge).Tally));
        }
        findings = findings with { Scenarios = scenarios };

        var figures = new RunFigures(findings, tiles);
        var results = new RunResults(plan, findings).Describe() with
        {
            Summary = [.. RunSummary.OfFindings(findings, figures.Tally)],
            Record = figures.Record(),
        };
        var result = new RunResult(delivery.Complete(results, RunRecord.Begin(job, plan.Loaded)), findings.Site)
        {
            Day = figures.RangeOf(Period.Day),
            Night = figures.RangeOf(Period.Night),
            Counts = figures.Counts,
        };
        result.Lines = [.. RunSummary.Of(job, findings.Site, result)];
        return (result, figures.Tally);
    }
}
