using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>Takes the barrier design from its settings to its results.</summary>
internal static class BarrierJob
{
    public static JobKind Kind { get; } =
        new("barrier", Messages.Description)
        {
            Run = Run,
            OwnSettings = BarrierOptions.Rows,
            Examples = [new("barrier noisemap.toml --road R1 --side north --max-height 5", Messages.ExampleWall)],
        };

    public static StudyResult Run(Job job)
    {
        var given = job.Settings.BarrierDesign;
        given.Validate();
        job.ExtraLayers[BarrierSiting.Schema] =
            given.Along is { } along && !TypedPlaces.AreNumbers(along) ? [along] : [];
        job.ExtraLayers[BarrierOpenings.Schema] = [.. given.Openings.Where(value => !BarrierOpenings.IsTyped(value))];
        job.ExtraLayers[BarrierTargets.Schema] = [.. given.Protect.Where(BarrierOptions.IsFile)];
        var loaded = job.LoadWithTraffic();
        return UsualResults.Deliver(job, loaded, () => Design(job, loaded));
    }

    private static UsualResults Design(Job job, LoadedSite loaded)
    {
        var scene = new NoiseScene(loaded.Site, job.Solving, job.Workers, job.Log);
        var drawn = new BarrierSiting(job, loaded, scene).Align(
            loaded.Extra[BarrierSiting.Schema],
            loaded.Extra[BarrierOpenings.Schema]
        );
        var alignment = BarrierFile.AsRead(drawn, loaded.Site.Frame);
        var targets = new BarrierTargets(job, loaded, scene, alignment).Choose(loaded.Extra[BarrierTargets.Schema]);
        var plan = BarrierPlan.Of(new Trials(scene, alignment, targets, job.Workers), job.ReportReceivers);
        if (plan.Outcomes.Count == 0)
            throw BarrierTargets.NothingToProtect();
        var built = loaded.Site with { Barriers = [.. loaded.Site.Barriers, .. alignment.Barriers(plan.Design.Steps)] };
        // The evidence is that of the site with the design standing.
        scene.Obstacles.Walls.Try(alignment.Barriers(plan.Design.Steps), []);
        BarrierNotices.Of(plan, built, scene, job);
        var design = new OwnFile(BarrierFile.Name, stream =>
            BarrierFile.Write(stream, drawn, plan.Design.Steps, loaded.Site.Frame)
        );
        return BarrierResults.Of(plan, built, scene, design);
    }
}
