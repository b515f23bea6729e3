using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Jobs;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeneratedDocs;

namespace NoiseMap.Mapping.Tests;

public class DocsTests
{
    [Fact]
    public void The_field_tables_follow_the_schemas()
    {
        AssertCurrent(
            "docs/inputs.md",
            "fields",
            string.Concat(
                SiteLoader.Schemas.Select(schema =>
                    $"\n### `--{schema.Name}` "
                    + $"({schema.Geometry.ToString().ToLowerInvariant()})\n\n{Fields(schema.Fields)}"
                )
            ) + "\n"
        );
        AssertCurrent("docs/traffic.md", "fields", Fields(TrafficFields.Own));
    }

    [Fact]
    public void The_limits_are_those_of_the_code() =>
        AssertCurrent(
            "docs/inputs.md",
            "limits",
            Table(
                "At most | Of",
                Limit.All.Select(limit => new[] { InvariantText.Of($"{limit.Most:N0}"), limit.What.En })
            )
        );

    [Fact]
    public void The_typical_traffic_is_the_shipped_table()
    {
        var rows = BuiltInTables.Read("typical-traffic.csv");
        AssertCurrent(
            "docs/traffic.md",
            "typical",
            Table(string.Join(" | ", rows[0].Keys), rows.Select(row => row.Values.ToArray()))
        );
    }

    [Fact]
    public void The_project_keys_follow_the_table_of_settings() =>
        AssertCurrent(
            "docs/project-file.md",
            "keys",
            Table(
                "Key | Type | Meaning | Default | Only for",
                JobCatalog.Settings.Select(setting =>
                {
                    // A help text ends with its default, in brackets.
                    var parts = setting.Help.En.EndsWith(')')
                        ? setting.Help.En[..^1].Split(" (")
                        : [setting.Help.En, setting.ValueName is null ? "false" : ""];
                    return new[]
                    {
                        $"`{setting.Key}`",
                        TypeOf(setting) + (setting.IsRepeatable ? ", or a list" : ""),
                        string.Join(" (", parts[..^1]),
                        parts[^1],
                        string.Join(
                            ", ",
                            JobCatalog
                                .All.Where(kind => kind.OwnSettings.Contains(setting))
                                .Select(kind => kind.Name)
                                .Concat(setting.Jobs)
                        ),
                    };
                })
            )
        );

    [Fact]
    public void Every_key_of_a_scenario_is_described()
    {
        var page = File.ReadAllText(Repository.File("docs/project-file.md"));
        Assert.All(Scenario.OwnKeys, key => Assert.Contains($"\n| `{key}` |", page, StringComparison.Ordinal));
    }

    /// <summary>What the setting itself asks for when it is given a word that means nothing.</summary>
    private static string TypeOf(Setting setting)
    {
        try
        {
            setting.Apply(new StudySettings(), new Given(["?"], setting.Key));
        }
        catch (InputException refusal) when (refusal.MessageIn(Language.English).Split(" must be ") is [_, var wanted])
        {
            return setting.Name is "field" or "default" ? "a table" : wanted.TrimEnd('.');
        }
        catch (InputException)
        {
            // It has a form of its own, which its value's name shows.
        }
        return setting.ValueName is "FILE" or "DIR" ? "a path" : $"text: `{setting.ValueName}`";
    }

    private static string Fields(IEnumerable<Field> fields) =>
        Table(
            "Field | Meaning | Takes | If empty | Other names",
            fields.Select(field =>
                new[]
                {
                    $"`{field.Name}`",
                    field.Meaning,
                    field.Accepts.En,
                    field.Default,
                    string.Join(", ", field.Aliases.Concat(field.OsmTags).Where(alias => alias != field.Name)),
                }
            )
        );
}
