using System.Text;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Init;

/// <summary>Writes a first project file for a folder. It never writes over a file.</summary>
internal static class ProjectStarter
{
    /// <summary>Returns what to tell the user.</summary>
    public static List<Phrase> Start(string folder, Language language)
    {
        var path = Path.Combine(folder, ProjectFile.UsualName);
        RequireAbsent(path);
        CreateFolder(folder);
        var found = FolderSurvey
            .Look(folder)
            .ConvertAll(file => (Name: Path.GetRelativePath(folder, file.Path).Replace('\\', '/'), file.Layers));
        Dictionary<string, string> values = [];
        List<Phrase> said = [];
        var chosen = new StudySettings();
        foreach (
            var layer in found
                .SelectMany(file => file.Layers.Select(name => (Layer: name, file.Name)))
                .GroupBy(entry => entry.Layer, entry => entry.Name)
        )
        {
            // The same data in two formats would count twice, and a file made for the layer beats a general extract.
            var names = layer
                .OrderBy(IsExtract)
                .DistinctBy(name => Path.Combine(Path.GetDirectoryName(name)!, Path.GetFileName(name).Split('.')[0]))
                .ToList();
            names = names.FindAll(name => IsExtract(name) == IsExtract(names[0]));
            values[layer.Key] = names is [var only] ? Quoted(only) : $"[{string.Join(", ", names.Select(Quoted))}]";
            chosen = SettingTable
                .Shared.First(setting => setting.Name == layer.Key)
                .Apply(chosen, new Given(names, layer.Key, folder));
            said.Add(Phrase.Verbatim($"{layer.Key, -10} {string.Join(", ", names)}"));
        }
        said.AddRange(found.Where(file => file.Layers.Count == 0).Select(file => Messages.NotRecognised(file.Name)));
        // Without this key a project means the model of release 1.0.0.
        values["building-model"] = Quoted(Input.Text.Spellings.SnakeCase(chosen.BuildingModel));
        said.AddRange(TryOut(chosen, values));
        File.WriteAllText(path, Compose(values, language), new UTF8Encoding(false));
        return [.. said, NextStep(path)];
    }

    private static bool IsExtract(string name) => Path.GetExtension(name).ToLowerInvariant() is ".osm" or ".pbf";

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\\\"")}\"";

    public static Phrase NextStep(string path, string command = "run") => Messages.NextStep(path, command);

    public static void RequireAbsent(string path)
    {
        if (Path.Exists(path))
            throw Messages.AlreadyExists(new Origin(path));
    }

    public static void CreateFolder(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            throw Messages.BadFolder(folder);
        Directory.CreateDirectory(folder);
    }

    /// <summary>Loads what was found, and sets or says what a run still needs.</summary>
    private static List<Phrase> TryOut(StudySettings chosen, Dictionary<string, string> values)
    {
        if (chosen.Roads.Count == 0)
            return [Messages.NoRoadsFound];
        if (chosen.Receivers.Count > 0)
            values["grid"] = "10";
        try
        {
            if (new Job(InitJob.Kind, chosen).Load().Site.Roads.Any(road => road.HasTraffic))
                return [];
            values["assume-traffic"] = "true";
            return [Messages.TrafficWillBeAssumed];
        }
        catch (InputException fault)
        {
            return [Messages.MendFirst(fault)];
        }
    }

    private static string Compose(Dictionary<string, string> values, Language language)
    {
        var heading = Messages.ProjectHeading;
        var text = new StringBuilder($"# {heading.In(language)}\nformat_version = {ProjectFile.FormatVersion}\n");
        foreach (
            var setting in SettingTable
                .Shared.Where(setting => setting.Jobs.Count == 0 || values.ContainsKey(setting.Name))
                .OrderBy(setting => !values.ContainsKey(setting.Name))
        )
        {
            var example = setting.ValueName is null
                ? "true"
                : setting.Current(new StudySettings()) switch
                {
                    string word => Quoted(word),
                    double or int => InvariantText.Of($"{setting.Current(new StudySettings())}"),
                    IReadOnlyList<double> numbers => InvariantText.Of($"[{numbers[0]}]"),
                    _ => Quoted(setting.Choices.Count > 0 ? setting.Choices[0] : setting.ValueName),
                };
            var mark = values.TryGetValue(setting.Name, out var value) ? "" : "# ";
            text.Append($"\n# {setting.Help.In(language)}\n{mark}{setting.Key} = {value ?? example}\n".AsSpan());
        }
        return text.ToString();
    }
}
