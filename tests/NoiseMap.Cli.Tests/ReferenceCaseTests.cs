using System.Text.Json;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// The expected levels in cases/ come from a separate brute-force evaluation of the method. They check the code, not
/// the method.
/// </summary>
public class ReferenceCaseTests : ToolTest
{
    private static readonly string Cases = Repository.File("tests/NoiseMap.Cli.Tests/cases");

    public static IEnumerable<object[]> All =>
        from folder in Directory.GetDirectories(Cases).Order()
        from precise in new[] { false, true }
        select new object[] { Path.GetFileName(folder), precise };

    [Theory, MemberData(nameof(All))]
    public void The_case_holds(string name, bool precise)
    {
        var (toleranceDb, levels) = Compute(name, precise);
        Assert.All(levels, level => Assert.Equal(level.Expected, level.Ours, toleranceDb));
    }

    [Fact]
    public void The_docs_list_every_case_by_its_worst_level() =>
        GeneratedDocs.AssertCurrent(
            "docs/conformance.md",
            "cases",
            GeneratedDocs.Table(
                "Case | Levels | Expected | Ours | Allowed",
                All.Select(row => (string)row[0])
                    .Distinct()
                    .Select(name =>
                    {
                        var (toleranceDb, levels) = Compute(name, precise: false);
                        var (expected, ours) = levels.MaxBy(level => Round(Abs(level.Ours - level.Expected), 2));
                        return FormattableString
                            .Invariant($"{name}|{levels.Count}|{expected:F2}|{ours:F2}|{toleranceDb}")
                            .Split('|');
                    })
            )
        );

    private (double ToleranceDb, List<(double Expected, double Ours)> Levels) Compute(string name, bool precise)
    {
        var folder = Path.Combine(Cases, name);
        var spec = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "case.json")));
        Succeed([
            "run",
            .. Directory
                .GetFiles(folder, "*.geojson")
                .SelectMany(file => new[] { "--" + Path.GetFileNameWithoutExtension(file), file }),
            .. spec.GetProperty("options").EnumerateArray().Select(option => option.GetString()!),
            "--precise",
            precise ? "true" : "false",
        ]);
        var expected = ReadTable(Path.Combine(folder, "expected.csv"));
        var actual = ReadTable(Files["out/receivers.csv"]);
        Assert.Equal(expected.Select(row => row["id"]), actual.Select(row => row["id"]));
        return (
            spec.GetProperty("tolerance_db").GetDouble(),
            [
                .. from rows in expected.Zip(actual)
                from column in new[] { "laeq_day", "laeq_night" }
                select (Number(rows.First[column]), Number(rows.Second[column])),
            ]
        );
    }
}
