using System.Globalization;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using Tomlyn;
using Tomlyn.Model;

namespace NoiseMap.Mapping.Settings;

/// <summary>Reads noisemap.toml, whose keys are the options.</summary>
internal sealed class ProjectFile(IReadOnlyList<Setting> rows)
{
    public const string UsualName = "noisemap.toml";
    public const int FormatVersion = 1;

    private const string VersionKey = "format_version";

    public StudySettings Read(string path)
    {
        path = Directory.Exists(path) ? Path.Combine(path, UsualName) : path;
        var folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        // Projects of release 1.0.0 name no building model, and meant rows.
        var settings = new StudySettings
        {
            Out = Path.Combine(folder, "out"),
            ProjectPath = path,
            BuildingModel = BuildingModel.Rows,
            KeepsRowsOfProject = true,
        };
        var table = Parse(InputFile.At(path));
        // The version is judged first, since a newer file may well have keys that we do not know.
        foreach (var (key, value) in table.OrderBy(entry => Spellings.Key(entry.Key) != Spellings.Key(VersionKey)))
        {
            var given = new Given([.. Flatten(value, "")], $"{path}: {key}", folder);
            if (Spellings.Key(key) == Spellings.Key(VersionKey))
            {
                if (given.Values.Count != 1 || given.Whole() != FormatVersion)
                    throw new InputException(
                        new Origin(path),
                        $"this NoiseMap reads projects of {VersionKey} {FormatVersion} only. Update NoiseMap.",
                        $"この NoiseMap は {VersionKey} {FormatVersion} のプロジェクトのみ読めます。NoiseMap を更新してください。"
                    );
                continue;
            }
            settings =
                Spellings.Key(key) is "scenario" or "scenarios" && value is not string
                    ? settings with
                    {
                        Scenarios = [.. settings.Scenarios, .. Scenario.AllOf(this, value, path, folder)],
                    }
                    : Apply(settings, key, given, path);
        }
        return settings;
    }

    /// <summary>
    /// <paramref name="otherKeys"/> are those that the caller knows besides the settings, to suggest for a misspelt
    /// one.
    /// </summary>
    public StudySettings Apply(StudySettings settings, string key, Given given, string path, params string[] otherKeys)
    {
        var setting = SettingNamed(key, path, otherKeys);
        if (
            given.Values.Count > 1
            && !setting.IsRepeatable
            && setting.ValueName?.Contains(',', StringComparison.Ordinal) != true
        )
            throw given.Invalid(string.Join(", ", given.Values), new("one value", "値を 1 つ"));
        return given.Values.Count == 0 ? settings : setting.Apply(settings, given);
    }

    private Setting SettingNamed(string key, string path, string[] otherKeys)
    {
        if (rows.FirstOrDefault(setting => Spellings.Key(setting.Name) == Spellings.Key(key)) is { } known)
            return known;
        var nearest = Spelling.Nearest(
            key.ToLowerInvariant(),
            rows.Select(setting => setting.Key).Append(VersionKey).Concat(otherKeys)
        );
        throw new InputException(
            new Origin(path),
            $"the key \"{Origin.Shorten(key)}\" is not known. Did you mean {nearest}?",
            $"「{Origin.Shorten(key)}」という設定はありません。{nearest} ではありませんか。"
        );
    }

    private static TomlTable Parse(InputFile file)
    {
        try
        {
            return TomlSerializer.Deserialize<TomlTable>(
                ProjectText.Tidy(file.ReadSmallText()),
                new TomlSerializerOptions { MaxDepth = (int)Limit.Nesting.Most }
            ) ?? [];
        }
        catch (TomlException fault)
        {
            var detail = fault.Message.Split('\n')[0].Trim();
            throw new InputException(
                file.Origin,
                $"line {fault.Line} is not valid TOML: "
                    + $"{detail} Write key = \"text\", key = 12.5 or key = [\"a\", \"b\"].",
                $"{fault.Line} 行目が TOML として読めません（{detail}）。key = \"文字列\"、key = 12.5、key = [\"a\", \"b\"] の形で書いてください。"
            );
        }
    }

    /// <summary>Tables become NAME=VALUE pairs, just as the command line has them.</summary>
    public static IEnumerable<string> Flatten(object? value, string name) =>
        value switch
        {
            TomlTable table => table.SelectMany(entry =>
                Flatten(entry.Value, name.Length > 0 ? $"{name}.{entry.Key}" : entry.Key)
            ),
            System.Collections.IEnumerable list and not string => list.Cast<object?>()
                .SelectMany(item => Flatten(item, name)),
            _ => [(name.Length > 0 ? name + "=" : "") + Convert.ToString(value, CultureInfo.InvariantCulture)],
        };
}
