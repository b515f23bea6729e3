using System.Text.Json.Nodes;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Elevations;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Compare;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoTiff;
using NoiseMap.Mapping.Writers.Pictures;
using NoiseMap.Mapping.Writers.Web;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace NoiseMap.Mapping.Studies;

/// <summary>What a measure or a new road changes: after less before, on the grid, at receivers and at buildings.</summary>
public static class Comparison
{
    // Where one of these differs, the difference would show the method and not the measure.
    private static readonly string[] MustAgree =
        ["edition", "building_model", "reflections", "max_distance", "no_air_absorption", "directivity", "motorcycle_allowance", "standards", "calibrate", "residual_day", "residual_night"];

    /// <summary>Of the settings only the output folder and the language count.</summary>
    /// <exception cref="InputException">A folder holds no run, or the two cannot be compared.</exception>
    public static StudyResult Run(string beforeFolder, string afterFolder, StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        var (job, before, after) = (new Job("compare", settings, progress, cancellation), new StoredRun(beforeFolder), new StoredRun(afterFolder));
        bool Both(string name) => before.Has(name) && after.Has(name);
        InputException Refusal(Phrase why) => new($"{beforeFolder} and {afterFolder} cannot be compared: {why.En}", $"{beforeFolder} と {afterFolder} は比較できません。{why.Ja}");

        var rasters = Periods.Both.Where(period => Both($"laeq_{period.Key()}.tif")).ToList();
        foreach (var (key, one, other) in MustAgree.Concat(rasters.Count > 0 ? ["grid", "height"] : []).Select(key => (key, before.Setting(key), after.Setting(key))).Prepend(("work_crs", before.Crs, after.Crs)))
        {
            if (one != other)
                throw Refusal(new($"{key} is {Origin.Shorten(one, 20)} in one and {Origin.Shorten(other, 20)} in the other. Run both alike.", $"{key} が一方は {Origin.Shorten(one, 20)}、他方は {Origin.Shorten(other, 20)} です。同じ設定で計算し直してください。"));
        }
        progress?.Report(new StudyProgress(Stage.Read));
        var levels = rasters.ToDictionary(period => period, period => (Before: before.Raster($"laeq_{period.Key()}.tif"), After: after.Raster($"laeq_{period.Key()}.tif")));
        var differences = rasters.Select(period => (period, Raster: Shared(levels[period], (earlier, later) => later - earlier))).Where(entry => entry.Raster?.Values.Any() == true).ToList();
        var receivers = Both("receivers.csv") ? Pair(before, after, "receivers.csv", ["x", "y", "height_m"], "verdict", "limit_day", "limit_night") : [];
        var buildings = Both("buildings.csv") ? Pair(before, after, "buildings.csv", ["x", "y"], "verdict", "dwellings_assessed", "meets_both", "meets_day_only", "meets_night_only", "exceeds_both") : [];
        if (differences.Count == 0 && !receivers.Concat(buildings).Any(pair => pair is (not null, not null)))
            throw Refusal(new("they have no grid cell, receiver or building in common.", "共通のメッシュ・予測地点・建物がありません。"));

        progress?.Report(new StudyProgress(Stage.Write));
        // A run's folder has a web map and a project of its own.
        if (File.Exists(Path.Combine(settings.Out, RunRecord.FileName)))
            settings = settings with { Out = Path.Combine(settings.Out, "comparison") };
        using var folder = new ResultFolder(settings.Out, "compare.json");
        var (record, frame, lines) = (RunRecord.Begin(job.Name), CrsReader.Read(before.Crs), new List<Phrase>());
        (record["before"], record["after"], record["crs"]) = (beforeFolder, afterFolder, before.Crs);
        var site = new Site(frame) { Credits = [.. before.Credits.Union(after.Credits)] };
        record["credits"] = RunRecord.List(site.Credits.Select(credit => (JsonNode?)credit));
        var streets = differences.Count > 0 ? ComparedShapes.ForPictures(after) : [];
        foreach (var (period, raster) in differences)
        {
            WriteMaps(folder, raster!, period, site, streets, job);
            var (least, most) = (Round((double)raster!.Values.Min(), 2), Round((double)raster.Values.Max(), 2));
            record["difference_" + period.Key()] = new JsonObject { ["min"] = least, ["max"] = most };
            lines.Add(new($"Grid, {period.Key()}: {least:+0.0;-0.0;0.0} to {most:+0.0;-0.0;0.0} dB", $"メッシュ（{(period == Period.Day ? "昼間" : "夜間")}）: {least:+0.0;-0.0;0.0}～{most:+0.0;-0.0;0.0} dB"));
        }
        if (receivers.Count > 0)
            folder.Write("compare_receivers.csv", Table(receivers).WriteCsv);
        if (buildings.Count > 0)
        {
            folder.Write("compare_buildings.csv", Table(buildings, new("exceeding_before", "", "", pair => Exceeding(pair.Before)), new("exceeding_after", "", "", pair => Exceeding(pair.After))).WriteCsv);
            var changes = buildings.Select(pair => Exceeding(pair.Before) - Exceeding(pair.After)).OfType<double>().ToList();
            var (within, beyond, gone) = (changes.Where(change => change > 0).Sum(), -changes.Where(change => change < 0).Sum() + 0.0, buildings.Where(pair => pair.After is null).Sum(pair => Number(pair.Before, "dwellings_assessed")));
            (record["dwellings_brought_within"], record["dwellings_newly_exceeding"], record["dwellings_removed"]) = (within, beyond, gone);
            lines.Add(new($"Dwellings: {within:N0} brought within the standard, {beyond:N0} newly above it, {gone:N0} no longer there", $"住居等: 基準値以下になった {within:N0} 戸、新たに超過した {beyond:N0} 戸、なくなった {gone:N0} 戸"));
        }
        var bounds = differences.Count > 0 ? differences[0].Raster!.Grid.Bounds : Box.Around([.. receivers.Concat(buildings).Select(pair => pair.Before ?? pair.After).Select(row => new Vec2(Number(row, "x") ?? 0, Number(row, "y") ?? 0))]).Grow(40);
        ComparisonProject.Write(folder, before, after, site, bounds, buildings.Count, settings.EffectiveLanguage);
        var heightM = NumberText.Parse(after.Setting("height"), Unit.None);
        Surface Case(Period period, SurfaceCase shown) =>
            NoiseSurface.Of(period, $"{Spellings.SnakeCase(shown)}_{period.Key()}", Shared(levels[period], (earlier, later) => shown == SurfaceCase.Before ? earlier : later)!, heightM) with { Case = shown };
        var surfaces = differences.SelectMany(entry => new[] { Case(entry.period, SurfaceCase.Before), Case(entry.period, SurfaceCase.After), NoiseSurface.Difference(entry.period, entry.Raster!, heightM) });
        new WebOutputs([OutputKind.Web], differences.Count > 0, job).Write(folder, surfaces, shown => new WebTiles(new("Road traffic noise, before and after", "道路交通騒音（対策前後の比較）"),
            before.IsEstimate || after.IsEstimate ? Terms.Estimate : Phrase.Verbatim(""), site.Credits, frame, shown, ComparedShapes.Of(after, buildings, receivers)));
        lines.Add(new($"The differences are in {Path.GetFullPath(settings.Out)}", $"比較結果は {Path.GetFullPath(settings.Out)} にあります。"));
        return new StudyResult(job, folder, RunRecord.Commit(record, folder, job), lines);
    }

    private static double? Number(Row? row, string column) => row is null ? null : NumberText.Parse(row[column], Unit.None);

    private static double? Exceeding(Row? row) => Number(row, "meets_day_only") + Number(row, "meets_night_only") + Number(row, "exceeds_both");

    /// <summary>Rows are matched by place, since ids may be mere numbers in a file's order.</summary>
    private static List<(Row? Before, Row? After)> Pair(StoredRun before, StoredRun after, string name, string[] place, params string[] more)
    {
        string[] needed = ["id", "laeq_day", "laeq_night", .. place, .. more];
        string Key(Row row) => string.Join(' ', place.Select(column => row[column]));
        var later = after.Rows(name, needed).GroupBy(Key).ToDictionary(same => same.Key, same => new Queue<Row>(same));
        List<(Row?, Row?)> pairs = [.. before.Rows(name, needed).Select(row => ((Row?)row, later.GetValueOrDefault(Key(row))?.TryDequeue(out var twin) == true ? twin : null))];
        return [.. pairs, .. later.Values.SelectMany(rest => rest).Select(row => ((Row?)null, (Row?)row))];
    }

    private static ResultTable Table(List<(Row? Before, Row? After)> pairs, params Column<(Row? Before, Row? After)>[] more) => ResultTable.Of(Phrase.Verbatim(""), pairs,
    [
        new("id", "", "", pair => (pair.Before ?? pair.After)!["id"]), new("x", "", "", pair => Number(pair.Before ?? pair.After, "x")), new("y", "", "", pair => Number(pair.Before ?? pair.After, "y")),
        .. Periods.Both.Select(period => period.Key()).SelectMany(period => (Column<(Row? Before, Row? After)>[])
        [
            new($"before_{period}", "", "", pair => Figure.Db(Number(pair.Before, "laeq_" + period))), new($"after_{period}", "", "", pair => Figure.Db(Number(pair.After, "laeq_" + period))),
            new($"difference_{period}", "", "", pair => Figure.Db(Number(pair.After, "laeq_" + period) - Number(pair.Before, "laeq_" + period))),
        ]),
        new("verdict_before", "", "", pair => pair.Before?["verdict"]), new("verdict_after", "", "", pair => pair.After?["verdict"]), .. more,
    ]);

    /// <summary>Over the area that both cover; null where their grids do not meet.</summary>
    private static Raster? Shared((ElevationGrid Before, ElevationGrid After) levels, Func<float, float, float> combine)
    {
        var (before, after) = levels;
        if (before.Bounds.Within(after.Bounds) is not { Width: > 0, Height: > 0 } shared)
            return null;
        var raster = new Raster(Grid.Covering(shared, before.Cell.X));
        static float At(ElevationGrid grid, Vec2 centre) => grid.Cells[(int)Round((grid.FirstCentre.Y - centre.Y) / grid.Cell.Y) * grid.Columns + (int)Round((centre.X - grid.FirstCentre.X) / grid.Cell.X)];
        for (var row = 0; row < raster.Grid.Rows; row++)
        {
            for (var column = 0; column < raster.Grid.Columns; column++)
                raster[column, row] = combine(At(before, raster.Grid.Centre(column, row)), At(after, raster.Grid.Centre(column, row)));
        }
        return raster;
    }

    private static void WriteMaps(ResultFolder folder, Raster raster, Period period, Site site, StyledLayer[] streets, Job job)
    {
        var (name, surface, frame) = ("difference_" + period.Key(), NoiseSurface.Difference(period, raster, null), site.Frame);
        folder.Write(name + ".tif", stream => GeoTiffWriter.Write(stream, surface, frame));
        folder.Write(name + "_bands.geojson", stream => ContourFiles.Write(surface, frame, stream));
        folder.Write(name + ".png", stream => new MapPicture(site, raster.Grid.Bounds, new Lettering(job.Settings.EffectiveLanguage, job.Log)).Write(stream,
            period == Period.Day ? new("After less before, by day", "対策後－対策前（昼間）") : new("After less before, at night", "対策後－対策前（夜間）"), Phrase.Verbatim(frame.Code), surface, job.Workers, streets));
    }
}
