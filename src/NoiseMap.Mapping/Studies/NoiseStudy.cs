using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Studies;

/// <summary>Road noise from files to files.</summary>
public static class NoiseStudy
{
    /// <summary>Whatever goes wrong, earlier results in the output folder stay whole. Progress is reported from any thread.</summary>
    /// <exception cref="Notices.InputException">A file or a setting cannot be used.</exception>
    public static RunResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        var job = new Job(settings, progress, cancellation);
        var loaded = job.LoadWithTraffic();
        var (site, area, outputs) = (loaded.Site, new MappedArea(settings, loaded), new NoiseOutputs(job, loaded.Site));
        if (settings.CellM == 0 && site.Receivers.Count == 0)
            throw new Notices.InputException("There is nothing to compute. Give a --grid above 0, or --receivers with some points.", "計算する対象がありません。--grid に正の値を指定するか、--receivers で予測地点を指定してください。");
        var grid = settings.CellM > 0 ? area.ToGrid(settings.CellM, settings.HeightsM.Count) : null;
        var record = job.During(Stage.Read, () => RunRecord.Begin(settings, loaded));
        using var folder = new ResultFolder(settings.Out);
        folder.RequireFree(outputs.Names);

        var levels = job.During(Stage.Compute, () => NoiseLevels.Compute(job, site, area, grid));
        var files = job.During(Stage.Write, () =>
        {
            outputs.Write(folder, levels, job.Workers);
            return folder.Files;
        });
        var result = new RunResult
        {
            Folder = settings.Out,
            Files = [.. files, RunRecord.FileName],
            Crs = site.Frame.Code,
            FrameName = site.Frame.ToString(),
            IsEstimate = site.Roads.Any(road => road.TrafficIsAssumed),
            Day = RangeOf(levels.AllDb(Period.Day)),
            Night = RangeOf(levels.AllDb(Period.Night)),
            Counts = Count(site, levels),
            Notices = job.Log.All,
            Seconds = job.Seconds,
        };
        RunRecord.Describe(record, result);
        result.Json = RunRecord.Commit(record, folder, job);
        return result;
    }

    private static LevelRange? RangeOf(IEnumerable<double> levelsDb) =>
        levelsDb.Aggregate((LevelRange?)null, (range, db) => new LevelRange(Min(range?.LowestDb ?? db, db), Max(range?.HighestDb ?? db, db)));

    private static Dictionary<string, long> Count(Site site, NoiseLevels levels) => new(RunRecord.Counts(site))
    {
        ["grid_cells"] = levels.Grids.Sum(grid => (long)grid.Day.Grid.Columns * grid.Day.Grid.Rows),
        ["grid_cells_with_level"] = levels.Grids.Sum(grid => Max(grid.Day.Values.LongCount(), grid.Night.Values.LongCount())),
    };
}
