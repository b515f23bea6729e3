using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using Tomlyn.Model;

namespace NoiseMap.Mapping.Settings;

/// <summary>A named change to a project's base: other settings, more files, or other values on some roads.</summary>
internal sealed record Scenario(string Name, Func<StudySettings, StudySettings> Apply)
{
    public const string Base = "base";

    public static readonly string[] OwnKeys =
    [
        "where",
        "set",
        "traffic_factor",
        "buffer_m",
        "add_roads",
        "add_barriers",
        "add_buildings",
        "add_ground",
    ];

    /// <summary>Reads [scenario.NAME] tables, or [[scenario]] tables with a name in each.</summary>
    public static List<Scenario> AllOf(ProjectFile project, object? value, string path, string folder)
    {
        static string? NameIn(TomlTable table) => table.TryGetValue("name", out var name) ? name as string : null;

        var tables = value switch
        {
            TomlTableArray list => list.Select(table => (NameIn(table), (object?)table)),
            TomlTable named => named.Select(entry => ((string?)entry.Key, (object?)entry.Value)),
            _ => [],
        };
        List<Scenario> all = [];
        foreach (var (name, table) in tables)
        {
            // The name becomes a folder's.
            var isTaken = all.Select(other => other.Name).Append(Base).Contains(name, StringComparer.OrdinalIgnoreCase);
            if (table is not TomlTable keys || name is null || !IsFolderName(name) || isTaken)
            {
                throw new InputException(
                    new Origin(path),
                    $"the scenario \"{Origin.Shorten(name ?? "")}\" must be a table [scenario.NAME], with a name "
                        + $"of its own made of letters, digits, - and _.",
                    $"シナリオ「{Origin.Shorten(name ?? "")}」は [scenario.名前] の形で書き、文字・数字・-・_ からなる他と重ならない名前を付けてください。"
                );
            }
            all.Add(
                new Scenario(name, settings => Changed(project, settings, keys, $"{path}, scenario {name}", folder))
            );
            all[^1].Apply(new StudySettings());
        }
        return all;
    }

    /// <summary>The settings of the one scenario that they name.</summary>
    public static StudySettings Chosen(StudySettings settings)
    {
        var alone = settings with { Scenarios = [] };
        var names = string.Join(", ", settings.Scenarios.Select(scenario => scenario.Name).Prepend(Base));
        if (settings.Scenario == Base)
            return alone;
        return settings.Scenarios.FirstOrDefault(scenario => scenario.Name == settings.Scenario)?.Apply(alone)
            ?? throw new InputException(
                $"--scenario {settings.Scenario} is not in the project. It has: {names}.",
                $"--scenario {settings.Scenario} はプロジェクトにありません。指定できるのは {names} です。"
            );
    }

    private static StudySettings Changed(
        ProjectFile project,
        StudySettings settings,
        TomlTable keys,
        string label,
        string folder
    )
    {
        var change = new RoadChange(new Origin(label));
        foreach (var (key, value) in keys.Where(entry => entry.Key != "name"))
        {
            var given = new Given([.. ProjectFile.Flatten(value, "")], $"{label}: {key}", folder);
            List<(string, string)> Pairs() =>
                [
                    .. given.Values.Select(pair =>
                        pair.Split('=', 2) is [var field, var text]
                            ? (field, text)
                            : throw given.Invalid(pair, new("of the form { FIELD = VALUE }", "{ 項目 = 値 } の形"))
                    ),
                ];
            double UpTo(double most)
            {
                var number = given.Values.Count == 1 ? given.Number(given.Text, Unit.Metres) : double.NaN;
                if (!(number >= 0 && number <= most))
                    throw given.Invalid(
                        string.Join(", ", given.Values),
                        new($"a number from 0 to {most}", $"0～{most} の数値")
                    );
                return number;
            }

            (settings, change) = key.Replace('-', '_') switch
            {
                "where" => (settings, change with { Where = Pairs() }),
                "set" => (settings, change with { Set = Pairs() }),
                "traffic_factor" => (settings, change with { TrafficFactor = UpTo(100) }),
                "buffer_m" => (settings, change with { BufferM = UpTo(100) }),
                "add_roads" => (settings with { Roads = [.. settings.Roads, .. given.Paths] }, change),
                "add_barriers" => (settings with { Barriers = [.. settings.Barriers, .. given.Paths] }, change),
                "add_buildings" => (settings with { Buildings = [.. settings.Buildings, .. given.Paths] }, change),
                "add_ground" => (settings with { Ground = [.. settings.Ground, .. given.Paths] }, change),
                _ => (
                    project.Apply(settings, key, given, label, OwnKeys) with
                    {
                        Out = settings.Out,
                        Scenario = settings.Scenario,
                    },
                    change
                ),
            };
        }
        return settings with { Change = change };
    }

    private static bool IsFolderName(string name) =>
        name.Length is > 0 and <= 60
        && name == name.Trim()
        && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or ' ' or '+');
}
