using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>What a run is going to compute. The grid is null where the settings want none.</summary>
internal sealed record RunPlan(Job Job, LoadedSite Loaded, MappedArea Area, Grid? Grid)
{
    /// <summary>Reads the job's inputs.</summary>
    /// <exception cref="InputException">
    /// They cannot be used, or the settings want nothing at all, or too many cells.
    /// </exception>
    public static RunPlan Of(Job job)
    {
        var settings = job.Settings;
        var loaded = job.LoadWithTraffic();
        var area = new MappedArea(settings, loaded);
        if (settings.CellM > 0)
            return new(job, loaded, area, area.ToGrid(settings.CellM, settings.HeightsM.Count));
        if (!settings.Facades && loaded.Site.Receivers.Count + loaded.Site.Sections.Count == 0)
            throw Messages.NothingToCompute;
        return new(job, loaded, area, Grid: null);
    }

    public Survey NewSurvey() => new(Job, Loaded.Site, Area, Grid);
}
