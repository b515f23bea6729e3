using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Barriers;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Studies;

/// <summary>The panel heights that meet the standard with little wall area.</summary>
public static class BarrierStudy
{
    /// <exception cref="InputException">A file or a setting cannot be used, or there is no line or nothing to protect.</exception>
    public static StudyResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        var job = new Job("barrier", settings, progress, cancellation);
        var given = job.Settings.BarrierDesign;
        given.Validate();
        job.ExtraLayers[BarrierSiting.Schema] = given.Along is { } along && !TypedPlaces.AreNumbers(along) ? [along] : [];
        job.ExtraLayers[BarrierOpenings.Schema] = [.. given.Openings.Where(value => !BarrierOpenings.IsTyped(value))];
        job.ExtraLayers[BarrierTargets.Schema] = [.. given.Protect.Where(BarrierSettings.IsFile)];
        var loaded = job.LoadWithTraffic();
        return ResultWriter.Deliver(job, loaded, () => Design(job, loaded));
    }

    private static ResultSet Design(Job job, LoadedSite loaded)
    {
        var scene = new NoiseScene(loaded.Site, job.Solving, job.Workers, job.Log);
        var drawn = new BarrierSiting(job, loaded, scene).Align(loaded.Extra[BarrierSiting.Schema], loaded.Extra[BarrierOpenings.Schema]);
        var alignment = BarrierFile.AsRead(drawn, loaded.Site.Frame);
        var targets = new BarrierTargets(job, loaded, scene, alignment).Choose(loaded.Extra[BarrierTargets.Schema]);
        var plan = BarrierPlan.Of(new Trials(scene, alignment, targets, job.Workers), job.ReportReceivers);
        if (plan.Outcomes.Count == 0)
            throw BarrierTargets.NothingToProtect();
        var built = loaded.Site with { Barriers = [.. loaded.Site.Barriers, .. alignment.Barriers(plan.Design.Steps)] };
        // The evidence is that of the site with the design standing.
        scene.Obstacles.Walls.Try(alignment.Barriers(plan.Design.Steps), []);
        BarrierNotices.Of(plan, built, scene, job);
        return BarrierResults.Of(plan, built, scene) with { Files = [(BarrierFile.Name, stream => BarrierFile.Write(stream, drawn, plan.Design.Steps, loaded.Site.Frame))] };
    }
}
