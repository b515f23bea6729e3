using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>run.json: enough to tell what a result rests on, and to make it again.</summary>
internal static class RunRecord
{
    public const string FileName = "run.json";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string ProductVersion => typeof(RunRecord).Assembly.GetName().Version!.ToString(3);

    public static double? Level(double energy) => DayNight.LevelDb(energy) is { } db ? Round(db, 2) : null;

    private static JsonArray Of(IEnumerable<Notice> notices, Language language) =>
        JsonValues.List(
            notices.Select(notice => new JsonObject
            {
                ["code"] = notice.Code,
                ["level"] = Spellings.SnakeCase(notice.Level),
                ["count"] = notice.Count,
                ["message"] = notice.MessageIn(language),
            })
        );

    public static Dictionary<string, long> Counts(Site site) =>
        new()
        {
            ["roads"] = site.Roads.Count,
            ["roads_with_traffic"] = site.Roads.Count(road => road.HasTraffic),
            ["buildings"] = site.Buildings.Count,
            ["ground"] = site.Ground.Count,
            ["barriers"] = site.Barriers.Count,
            ["zones"] = site.Zones.Count,
            ["receivers"] = site.Receivers.Count,
        };

    public static Phrase Signed(Phrase basis) => Phrase.Dotted(basis, Phrase.Verbatim("NoiseMap " + ProductVersion));

    /// <summary>The members with which the record of every job begins.</summary>
    public static JsonObject Begin(string job) =>
        new()
        {
            ["format_version"] = ResultFolder.FormatVersion,
            ["product"] = "NoiseMap",
            ["version"] = ProductVersion,
            ["job"] = job,
        };

    public static JsonObject Begin(Job job, LoadedSite? loaded)
    {
        var record = Begin(job.Name);
        var settings = job.Settings;
        record["settings"] = Settings(settings, job.Kind);
        record["inputs"] = loaded is null ? [] : Inputs(settings, loaded);
        record["crs"] = loaded?.Site.Frame.Code;
        record["credits"] = JsonValues.List((loaded?.Site.Credits ?? []).Select(credit => (JsonNode?)credit));
        return record;
    }

    public static JsonObject Settings(StudySettings settings, JobKind kind) =>
        JsonValues.Map(kind.Settings.Select(setting => (setting.Key, setting.ValueIn(settings))));

    public static JsonArray Inputs(StudySettings settings, LoadedSite loaded)
    {
        List<(string Layer, string Path)> files = [.. settings.ToInputOptions().FilesOnDisk(), .. loaded.ExtraFiles];
        if (File.Exists(settings.Edition))
            files.Add(("edition", settings.Edition));
        if (settings.Standards is not null)
            files.Add(("standards", settings.Standards));
        return JsonValues.List(
            files.Select(file => new JsonObject
            {
                ["layer"] = file.Layer,
                ["path"] = file.Path,
                ["sha256"] = loaded.Hashes.Of(file.Path),
            })
        );
    }

    /// <summary>
    /// Adds the notices and the list of files, writes the record last, and puts the results in place. Returns its text.
    /// </summary>
    public static string Commit(JsonObject record, ResultFolder folder, Job job)
    {
        OutFolder.Protect(folder, job);
        foreach (var path in folder.RescueEdited())
            job.Log.Add(Messages.EditedResultKept, new Origin(path));
        record["notices"] = Of(job.Log.All, job.Settings.EffectiveLanguage);
        record["seconds"] = JsonValues.Map(
            job.Seconds.Select(stage => (Spellings.SnakeCase(stage.Key), (JsonNode?)Round(stage.Value, 3)))
        );
        record["files"] = JsonValues.List(folder.Files.Append(folder.RecordName).Select(name => (JsonNode?)name));
        record[EarlierResults.ChecksumsKey] = JsonValues.Map(
            folder.Files.Select(name => (name, (JsonNode?)EarlierResults.Checksum(folder.PathOfWritten(name))))
        );
        var text = record.ToJsonString(Readable) + "\n";
        folder.Write(folder.RecordName, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));
        folder.Commit();
        return text;
    }

    /// <summary>Each row as an object whose members are the columns.</summary>
    public static JsonArray Rows(ResultTable table)
    {
        static JsonNode? Cell(object? cell) =>
            cell switch
            {
                Coded coded => coded.Code,
                Figure figure => figure.Rounded,
                _ => JsonValues.Of(cell),
            };

        JsonObject Row(object?[] cells) =>
            JsonValues.Map(table.Columns.Select((column, i) => (column.Code, Cell(cells[i]))));

        return JsonValues.List(table.Rows.Select(Row));
    }
}
