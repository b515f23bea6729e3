using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>Takes a check from its settings to its results.</summary>
internal static class CheckJob
{
    private const string DoubtfulName = "doubtful.geojson";

    public static JobKind Kind { get; } =
        new("check", Messages.Description)
        {
            Run = Run,
            RecordName = "check.json",
            Examples = [new("check --roads roads.shp --buildings buildings.shp", Messages.ExampleCheck)],
        };

    public static CheckResult Run(Job job)
    {
        var settings = job.Settings;
        if (job.Wind is not null && !settings.ToInputOptions().FilesOnDisk().Any())
            return OfWindAlone(job);
        var loaded = job.Load(listsFaults: true);
        var site = loaded.Site;
        if (site.Buildings.Count > 0 && site.Roads.Any(road => road.HasTraffic))
            new Carriageways(new RoadSources(site, job.Solving.Emission)).ClearOf(
                Footprints.Of(site.Buildings),
                job.Workers,
                job.Log
            );
        WorksInput.Check(site, job.Log);
        var wind = WindCheck.Lines(job);
        var grid = AreaOf(settings, loaded)?.ToGrid(settings.CellM, settings.HeightsM.Count);
        var doubtful = new DoubtfulFeatures(loaded, job.Log);
        var path = Path.Combine(settings.Out, DoubtfulName);
        var sheet = new JoinSheet(loaded);
        var sheetPath = Path.Combine(settings.Out, JoinSheet.Name);
        var results = new ResultSet(Kind.Description, Phrase.Empty)
        {
            Summary =
            [
                .. CheckReport.Lines(loaded, wind, grid, settings, doubtful.Count, path),
                .. sheet.Count > 0 ? new[] { Messages.UnjoinedRoads(sheet.Count, sheetPath) } : [],
            ],
            Tables = sheet.Count > 0 ? [new(JoinSheet.Name, sheet.Table())] : [],
            Record = CheckRecord.Of(job, loaded, grid),
            Files = [new(DoubtfulName, stream => doubtful.Write(stream, settings.EffectiveLanguage))],
        };

        using var delivery = new Delivery(job);
        return new CheckResult(delivery.Complete(results, RunRecord.Begin(job, loaded)))
        {
            DoubtfulFeaturesPath = path,
        };
    }

    private static CheckResult OfWindAlone(Job job)
    {
        var results = new ResultSet(Kind.Description, Phrase.Empty)
        {
            Summary = WindCheck.Lines(job),
            Record = new() { ["layers"] = JsonValues.List(WindCheck.Layers(job)) },
        };
        using var delivery = new Delivery(job);
        return new CheckResult(delivery.Complete(results, RunRecord.Begin(job, loaded: null)));
    }

    /// <summary>Null where there would be no grid.</summary>
    private static MappedArea? AreaOf(StudySettings settings, LoadedSite loaded)
    {
        var site = loaded.Site;
        if (settings.CellM == 0)
            return null;
        if (site.Machines.Count > 0)
            return MappedArea.OfWorks(settings, loaded);
        var hasExtent = site.Roads.Count > 0 || (site.Buildings.Count > 0 && settings.Area is null);
        return hasExtent ? new MappedArea(settings, loaded) : null;
    }
}
