using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Jobs.Run.Shards;

/// <summary>The folder of a finished shard, read back.</summary>
internal sealed class StoredShard
{
    public const string RecordName = "shard.json";
    public const string PackName = "shard.tiles";

    private readonly JsonNode record;

    public StoredShard(string folder)
    {
        Folder = folder;
        var path = Path.Combine(folder, RecordName);
        if (!File.Exists(path))
        {
            throw Messages.NoFinishedShard(new Origin(folder), RecordName);
        }
        var file = InputFile.At(path);
        record = file.Guarded(RecordName, () =>
            JsonNode.Parse(File.ReadAllText(path)) as JsonObject
            ?? throw new JsonException("it is not a shard's record")
        );
        if (
            record["format_version"] is JsonValue version
            && version.TryGetValue(out int number)
            && number > ResultFolder.FormatVersion
        )
            throw Messages.NewerFormat(file.Origin);
        if (
            record["settings"] is not JsonObject settings
            || record["inputs"] is not JsonArray
            || record["scenario_inputs"] is not JsonArray
            || new[]
            {
                settings["shard"],
                record["solver"],
                record["tiles"],
                record["working_folder"],
                record["working_folder_from_shard"],
            }.Contains(null)
        )
            throw file.Damaged(RecordName, "it is not a shard's record");
        Number = ShardNumber.Parse(settings["shard"]!.ToString());
        Solver = record["solver"]!.ToString();
    }

    public string Folder { get; }
    public ShardNumber Number { get; }
    public string Solver { get; }

    /// <summary>The base's files, and then each scenario's.</summary>
    private List<(string Layer, string Path, string Hash)> Inputs =>
        [
            .. record["inputs"]!
                .AsArray()
                .Concat(record["scenario_inputs"]!.AsArray().SelectMany(inputs => inputs as JsonArray ?? []))
                .Select(input => ($"{input?["layer"]}", $"{input?["path"]}", $"{input?["sha256"]}")),
        ];

    /// <summary>
    /// Adds to a run's record what a merge needs. Scenarios live in the project file, which thereby becomes an input.
    /// </summary>
    public static void Describe(JsonObject record, StudySettings asGiven, TileStore store, JsonArray scenarioInputs)
    {
        record["settings"] = RunRecord.Settings(asGiven, RunJob.Kind);
        if (asGiven is { Scenarios.Count: > 0, Scenario: not Scenario.Base, ProjectPath: { } project })
            record["inputs"]!
                .AsArray()
                .Add(
                    new JsonObject
                    {
                        ["layer"] = "project",
                        ["path"] = project,
                        ["sha256"] = new InputHashes().Of(project),
                    }
                );
        record["scenario_inputs"] = scenarioInputs;
        record["solver"] = store.Solver;
        record["tiles"] = store.Count;
        record["working_folder"] = Environment.CurrentDirectory;
        record["working_folder_from_shard"] = Path.GetRelativePath(asGiven.Out, Environment.CurrentDirectory);
    }

    /// <summary>How it differs from another shard, or null where they are of one run.</summary>
    public Phrase? DifferenceFrom(StoredShard other)
    {
        var mine = Inputs;
        var theirs = other.Inputs;
        if (Number.Count != other.Number.Count)
            return Messages.OtherShardCount(Number.Count, other.Number.Count);
        if (Solver != other.Solver)
            return Messages.OtherBuild;
        // The same file may have another path on another machine.
        var hashed = mine.Select(input => input.Layer).Intersect(theirs.Select(input => input.Layer)).ToList();
        var shared = RunJob.Kind.Settings.Where(row => row.InMerge == MergeRule.MustAgree && !hashed.Contains(row.Key));
        if (shared.FirstOrDefault(row => !JsonNode.DeepEquals(ValueOf(row), other.ValueOf(row))) is { } odd)
            return Messages.OtherSetting(odd.Key, Shown(odd), other.Shown(odd));
        if (mine.Select(input => input.Hash).SequenceEqual(theirs.Select(input => input.Hash)))
            return null;
        var path = mine.Where((input, i) => input.Hash != theirs.ElementAtOrDefault(i).Hash)
            .Concat(theirs.Skip(mine.Count))
            .First()
            .Path;
        return Messages.OtherInput(path);
    }

    /// <exception cref="InputException">The pack is missing or damaged.</exception>
    public TilePack OpenPack()
    {
        var path = Path.Combine(Folder, PackName);
        var pack = File.Exists(path) ? TilePack.Open(path) : null;
        if (pack is not null && InvariantText.Of($"{pack.Count}") == record["tiles"]!.ToString() && pack.IsSound())
            return pack;
        pack?.Dispose();
        throw Messages.TilesDamaged(new Origin(path), Number);
    }

    /// <summary>The settings of the whole run, once its input files are found as the shard read them.</summary>
    public StudySettings SettingsOfRun()
    {
        var inputs = Inputs.DistinctBy(input => input.Path).ToList();
        var recorded = record["working_folder"]!.ToString();
        var moved = Path.GetFullPath(Path.Combine(Folder, record["working_folder_from_shard"]!.ToString()));
        var start = new[] { recorded, moved, Environment.CurrentDirectory }.FirstOrDefault(
            folder => inputs.TrueForAll(input => File.Exists(Path.Combine(folder, input.Path))),
            recorded
        );
        start = start == Environment.CurrentDirectory ? "" : start;
        foreach (var (_, name, hash) in inputs)
        {
            var path = Path.Combine(start, name);
            if ((!File.Exists(path) || new InputHashes().Of(path) != hash))
            {
                throw Messages.InputChanged(new Origin(path), Folder);
            }
        }
        var settings = new StudySettings
        {
            Scenarios = inputs.Find(input => input.Layer == "project").Path is { } project
                ? StudySettings.FromProjectFile(Path.Combine(start, project)).Scenarios
                : [],
        };
        foreach (var setting in RunJob.Kind.Settings.Where(setting => setting.InMerge != MergeRule.Ignored))
        {
            List<string> values = ValueOf(setting) switch
            {
                null => [],
                JsonArray list => [.. list.Select(item => $"{item}")],
                JsonObject pairs => [.. pairs.Select(pair => $"{pair.Key}={pair.Value}")],
                var value => [value.ToString()],
            };
            settings =
                values.Count == 0
                    ? settings
                    : setting.Apply(
                        settings,
                        new Given(values, $"{Path.Combine(Folder, RecordName)}: {setting.Key}", start)
                    );
        }
        return settings;
    }

    private JsonNode? ValueOf(Setting row) => row.StoredIn(record["settings"]!.AsObject());

    private string Shown(Setting row) => Origin.Shorten(ValueOf(row)?.ToJsonString() ?? "none");
}
