using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Jobs;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Settings;

/// <summary>What must follow from an option's row.</summary>
public class SettingRowTests
{
    private static readonly string[] FormatOneKeys =
    [
        .. File.ReadLines(Repository.File("tests/fixtures/format-1/options.txt"))
            .SelectMany(line => line.Split(' '))
            .Select(word => word.TrimStart('-').Replace('-', '_')),
    ];

    private static readonly Site Town = RandomTown(new Random(1));

    public static TheoryData<string> LevelOptions =>
        [.. JobCatalog.Settings.Where(row => row.ChangesLevels).Select(row => row.Name)];

    [Theory, MemberData(nameof(LevelOptions))]
    public void An_option_that_changes_levels_changes_the_tile_key(string option)
    {
        var row = JobCatalog.Settings.Single(row => row.Name == option);

        Assert.NotEqual(
            TileKey(new StudySettings().ToSolverOptions()),
            TileKey(Changed(row).ToSolverOptions(JobCatalog.Settings))
        );
    }

    /// <summary>With the test above, nothing that the solver is told can be missing from the key.</summary>
    [Fact]
    public void All_that_the_solver_is_told_comes_from_such_an_option()
    {
        var usual = Members(new StudySettings().ToSolverOptions());
        var changed = JobCatalog
            .Settings.Where(row => row.ChangesLevels)
            .SelectMany(row => Members(Changed(row).ToSolverOptions(JobCatalog.Settings)))
            .Where(member => !Equals(member.Value, usual[member.Key]))
            .Select(member => member.Key);

        Assert.Empty(usual.Keys.Except(changed).Except([nameof(SolverOptions.Stamp)]));
    }

    [Fact]
    public void An_option_newer_than_format_1_says_what_older_records_meant() =>
        Assert.All(JobCatalog.Settings, row =>
            Assert.True(
                FormatOneKeys.Contains(row.Key) == row.WhenAbsent is null,
                $"--{row.Name}: state WhenAbsent if, and only if, it is newer than format 1."
            )
        );

    [Fact]
    public void A_newer_option_marks_the_tile_key_unless_it_has_the_value_that_older_records_meant()
    {
        var newer = Setting.Flag(
            "newer",
            Phrase.Empty,
            (settings, on) => settings with { Quiet = on },
            settings => settings.Quiet
        ) with
        {
            ToSolver = (options, _) => options,
            WhenAbsent = false,
        };
        UInt128 KeyWith(bool on) =>
            TileKey(new StudySettings { Quiet = on }.ToSolverOptions(SettingTable.With([newer])));

        Assert.Equal(TileKey(new StudySettings().ToSolverOptions()), KeyWith(false));
        Assert.NotEqual(KeyWith(false), KeyWith(true));
        Assert.Equal(CompareRule.MustAgree, newer.InComparison);
        Assert.False((bool)newer.StoredIn([])!);
        Assert.True((bool)newer.StoredIn(new() { ["newer"] = true })!);
    }

    [Fact]
    public void Rows_name_only_jobs_that_exist_and_no_option_stands_twice()
    {
        var named = JobCatalog.Settings.SelectMany(row =>
            row.Jobs.Concat(row.AlsoFor).Concat(row.IdleIn).Concat(row.AlwaysReportedBy)
        );

        Assert.Empty(named.Except(JobCatalog.All.Select(kind => kind.Name)));
        Assert.Distinct(JobCatalog.Settings.Select(row => row.Name));
    }

    [Fact]
    public void The_plugins_list_of_options_follows_the_rows()
    {
        var offered = SettingTable
            .Shared.Where(row => row.PluginLabel is not null)
            .Select(row =>
                (
                    row.Name,
                    (JsonNode?)
                        new JsonObject
                        {
                            ["label"] = new JsonArray(row.PluginLabel!.En, row.PluginLabel.Ja),
                            ["default"] = row.ValueIn(new StudySettings()),
                            ["range"] = row.Range is { } range ? new JsonArray(range.Least, range.Most) : null,
                            ["choices"] = JsonValues.Of(row.Choices),
                            ["idle_in"] = JsonValues.Of(row.IdleIn),
                        }
                )
            );
        var readable = new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

        GeneratedDocs.AssertFileCurrent(
            "src/qgis/noisemap/options.json",
            JsonValues.Map(offered).ToJsonString(readable) + "\n"
        );
    }

    /// <summary>Settings in which one option has another value than its default.</summary>
    private static StudySettings Changed(Setting row)
    {
        var usual = new StudySettings();
        foreach (var text in row.Choices.Concat(["true", "false", "1", "2"]))
        {
            try
            {
                var changed = row.Apply(usual, new Given([text], row.Name));
                if (!JsonNode.DeepEquals(row.ValueIn(changed), row.ValueIn(usual)))
                    return changed;
            }
            catch (InputException)
            {
                // The option takes another kind of value.
            }
        }
        throw new InvalidOperationException($"--{row.Name} takes none of the values tried. List its Choices.");
    }

    private static Dictionary<string, object?> Members(SolverOptions options)
    {
        static IEnumerable<(string, object?)> Of(object holder) =>
            holder
                .GetType()
                .GetProperties()
                .Where(property => property.CanWrite && property.PropertyType != typeof(EmissionOptions))
                .Select(property => (property.Name, property.GetValue(holder)));

        return Of(options).Concat(Of(options.Emission)).ToDictionary();
    }

    private static UInt128 TileKey(SolverOptions options)
    {
        var scene = new NoiseScene(Town, options, new Workers(1), new NoticeLog());
        var points = new PointTiles([(new Vec2(0, 30), 1.2)], scene.Groups.Count);
        return new TileKeys(scene, "").Of(points.Tiles()[0].Open());
    }
}
