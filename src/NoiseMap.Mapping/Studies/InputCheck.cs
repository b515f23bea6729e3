using System.Text.Json.Nodes;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Check;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoJson;

namespace NoiseMap.Mapping.Studies;

/// <summary>How the inputs were understood, in words and as JSON.</summary>
public sealed class CheckResult : StudyResult
{
    internal CheckResult(Job job, ResultFolder folder, string json, IEnumerable<Phrase> lines) : base(job, folder, json, lines) { }

    /// <summary>Whether any value would stop a run.</summary>
    public bool HasInvalidValues => Notices.Any(notice => notice.Code == ColumnBinder.InvalidValueCode);

    /// <summary>The GeoJSON file of the features that the warnings are about.</summary>
    public string DoubtfulFeaturesPath { get; internal init; } = "";
}

/// <summary>Reads a study's inputs as a run would, computes nothing, and lists every doubtful feature.</summary>
public static class InputCheck
{
    private const string RecordName = "check.json", DoubtfulName = "doubtful.geojson";

    /// <exception cref="InputException">A file cannot be read or placed. Bad values are listed instead.</exception>
    public static CheckResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        var job = new Job("check", settings, progress, cancellation);
        settings = job.Settings;
        if (job.Wind is not null && !settings.ToInputOptions().FilesOnDisk().Any())
            return OfWindAlone(job);
        var loaded = job.Load(listsFaults: true);
        var site = loaded.Site;
        if (site.Buildings.Count > 0 && site.Roads.Any(road => road.HasTraffic))
            new Carriageways(new RoadSources(site, job.Solving.Emission)).ClearOf(Footprints.Of(site.Buildings), job.Workers, job.Log);
        WorksInput.Check(site, job.Log);
        var wind = WindCheck.Lines(job);
        var area = settings.CellM == 0 ? null : site.Machines.Count > 0 ? MappedArea.OfWorks(settings, loaded)
            : site.Roads.Count > 0 || (site.Buildings.Count > 0 && settings.Area is null) ? new MappedArea(settings, loaded) : null;
        var grid = area?.ToGrid(settings.CellM, settings.HeightsM.Count);

        using var folder = new ResultFolder(settings.Out, RecordName);
        var doubtful = 0;
        folder.Write(DoubtfulName, stream => doubtful = WriteDoubtful(stream, loaded, job.Log, settings.EffectiveLanguage));
        var json = RunRecord.Commit(Record(job, loaded, grid), folder, job);
        var path = Path.Combine(settings.Out, DoubtfulName);
        return new CheckResult(job, folder, json, CheckReport.Lines(loaded, wind, grid, settings, doubtful, path)) { DoubtfulFeaturesPath = path };
    }

    private static CheckResult OfWindAlone(Job job)
    {
        var (report, record) = (WindCheck.Lines(job), RunRecord.Begin(job, loaded: null));
        record["layers"] = RunRecord.List(WindCheck.Layers(job));
        using var folder = new ResultFolder(job.Settings.Out, RecordName);
        return new CheckResult(job, folder, RunRecord.Commit(record, folder, job), report);
    }

    private static JsonObject Record(Job job, LoadedSite loaded, Grid? grid)
    {
        static JsonArray Columns(ColumnBinder columns) =>
            RunRecord.List(columns.Used.Select(use => new JsonObject { ["field"] = use.Field.Name, ["column"] = use.Column, ["count"] = use.Count }));

        var record = RunRecord.Begin(job, loaded);
        record["layers"] = RunRecord.List(loaded.Files.Select(file => new JsonObject
        {
            ["layer"] = file.Schema.Name,
            ["file"] = file.Source.Name,
            ["format"] = file.Source.Format,
            ["encoding"] = TextEncodings.NameOf(file.Source.Encoding),
            ["crs"] = file.Crs.Code,
            ["count"] = file.FeatureCount,
            ["extent"] = file.BoundsInFile is { IsEmpty: false } box ? new JsonArray(box.MinX, box.MinY, box.MaxX, box.MaxY) : null,
            ["fields"] = Columns(file.Columns),
        }).Concat(loaded.TrafficTables.Select(table => new JsonObject
        {
            ["layer"] = "traffic",
            ["file"] = table.Source.Name,
            ["format"] = table.Source.Format,
            ["encoding"] = TextEncodings.NameOf(table.Source.Encoding),
            ["count"] = table.RowCount,
            ["fields"] = Columns(table.Columns),
        })).Concat(loaded.TerrainFiles.Select(file => new JsonObject { ["layer"] = "terrain", ["file"] = file.Name, ["format"] = file.Format, ["crs"] = file.Crs.Code })).Concat(WindCheck.Layers(job)));
        var counts = RunRecord.Counts(loaded.Site);
        counts["machines"] = loaded.Site.Machines.Count;
        counts["grid_cells"] = (long)(grid?.Columns ?? 0) * (grid?.Rows ?? 0) * job.Settings.HeightsM.Count;
        record["counts"] = RunRecord.Map(counts.Select(count => (count.Key, (JsonNode?)count.Value)));
        return record;
    }

    private static int WriteDoubtful(Stream stream, LoadedSite loaded, NoticeLog log, Language language)
    {
        var findings = (from notice in log.All where notice.Level == NoticeLevel.Warning from place in notice.Places where place.Number > 0 select (notice, place)).ToList();
        var wanted = findings.Select(finding => (finding.place.File, finding.place.Number)).ToHashSet();
        Dictionary<(string, int), Shape> shapes = [];
        foreach (var file in loaded.Files)
        {
            var toFrame = new Reprojection(file.Crs, loaded.Site.Frame);
            var toLonLat = new Reprojection(loaded.Site.Frame, EpsgCatalog.LonLat);
            foreach (var stray in file.Strays)
                stray.Shape.Measure(toFrame.Apply);
            // A stray may lie where the working frame cannot hold it.
            var strays = file.Strays.Where(stray => stray.Shape.Parts.All(part => part.All(point => toLonLat.Apply(point).IsFinite)));
            foreach (var feature in file.Placed.Concat(strays).Where(feature => wanted.Contains((feature.Origin.File, feature.Origin.Number))))
                shapes[(feature.Origin.File, feature.Origin.Number)] = feature.Shape;
        }
        using var writer = new GeoJsonWriter(stream, loaded.Site.Frame);
        foreach (var (notice, place) in findings)
        {
            writer.WriteRaw(shapes.GetValueOrDefault((place.File, place.Number), Shape.Empty),
                ("file", place.File), ("feature", place.Number), ("source_id", place.Id), ("code", notice.Code), ("problem", notice.Kind.Text.In(language)));
        }
        return wanted.Count;
    }
}
