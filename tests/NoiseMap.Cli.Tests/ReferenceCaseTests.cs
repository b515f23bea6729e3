using System.Text.Json;

namespace NoiseMap.Cli.Tests;

/// <summary>The expected levels in cases/ come from a separate brute-force evaluation of the method. They check the code, not the method.</summary>
public class ReferenceCaseTests : ToolTest
{
    private static readonly string Cases = Repository.File("tests/NoiseMap.Cli.Tests/cases");

    public static IEnumerable<object[]> All =>
        from folder in Directory.GetDirectories(Cases).Order()
        where Path.GetFileName(folder) is not ("slab" or "embankment" or "cut" or "viaduct" or "tunnel")
        from precise in new[] { false, true }
        select new object[] { Path.GetFileName(folder), precise };

    [Theory, MemberData(nameof(All))]
    public void The_case_holds(string name, bool precise)
    {
        var folder = Path.Combine(Cases, name);
        var spec = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "case.json")));
        Succeed(["run", .. Directory.GetFiles(folder, "*.geojson").SelectMany(file => new[] { "--" + Path.GetFileNameWithoutExtension(file), file }),
            .. spec.GetProperty("options").EnumerateArray().Select(option => option.GetString()!), "--precise", precise ? "true" : "false"]);
        var (expected, actual) = (ReadTable(Path.Combine(folder, "expected.csv")), ReadTable(Files["out/receivers.csv"]));
        Assert.Equal(expected.Select(row => row["id"]), actual.Select(row => row["id"]));
        foreach (var column in new[] { "laeq_day", "laeq_night" })
            Assert.All(expected.Zip(actual), rows => Assert.Equal(Number(rows.First[column]), Number(rows.Second[column]), spec.GetProperty("tolerance_db").GetDouble()));
    }
}
