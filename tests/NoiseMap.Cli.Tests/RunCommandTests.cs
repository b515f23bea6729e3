using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class RunCommandTests : ToolTest
{
    private static readonly string Sample = Repository.File("data/sample-town/noisemap.toml");

    private string Roads => Files.Write("roads.geojson", Collection(Line()));

    [Fact]
    public void The_sample_gives_every_output_and_the_command_line_wins_over_its_project()
    {
        Succeed("run", Sample, "--scenario", "base", "--grid", "10", "--height", "1.2", "--height", "4.2", "--json");
        var record = JsonElement.Parse(Output);
        Assert.Equal(Output, File.ReadAllText(Files["out/run.json"]));
        Assert.Equal(
            (1, "EPSG:6677", 10),
            (
                record.GetProperty("format_version").GetInt32(),
                record.GetProperty("crs").GetString(),
                record.GetProperty("settings").GetProperty("grid").GetDouble()
            )
        );
        Assert.Equal(
            ["read", "compute", "write"],
            record.GetProperty("seconds").EnumerateObject().Select(stage => stage.Name)
        );
        Assert.Equal(
            Convert.ToHexStringLower(
                SHA256.HashData(File.ReadAllBytes(Repository.File("data/sample-town/roads.geojson")))
            ),
            record.GetProperty("inputs")[0].GetProperty("sha256").GetString()
        );
        HashSet<string> files =
        [
            .. Directory
                .GetFileSystemEntries(Files["out"])
                .Select(path => Path.GetFileName(path))
                .Except([".noisemap-tiles"]),
        ];
        Assert.Equal(
            files.Order(),
            record.GetProperty("files").EnumerateArray().Select(name => name.GetString()).Order()
        );
        Assert.Superset(
            new HashSet<string>
            {
                "laeq_day.tif",
                "laeq_day.qml",
                "laeq_night_4.2m.tif",
                "contours_night.geojson",
                "contours_night.qml",
                "isolines_day.geojson",
                "receivers.csv",
                "map.png",
            },
            files
        );
    }

    [Theory]
    [InlineData("--no-air-absorption", 1)]
    [InlineData("--max-distance=120", -1)]
    [InlineData("--building-model=none", 1)]
    [InlineData("--default=roads.barrier_m=2", -1)]
    [InlineData("--default=roads.moto_day_vph=200", 1)]
    [InlineData("--default=roads.speed_heavy_kmh=30", 0)]
    [InlineData("--default=roads.gradient_pct=6", 1)]
    [InlineData("--default=roads.flow=steady", -1)]
    [InlineData("--default=roads.surface=porous", -1)]
    [InlineData("--default=receivers.height_m=300", -1)]
    public void An_option_moves_the_level_the_right_way(string option, int direction)
    {
        double Level(params string[] extra)
        {
            Succeed([
                "run",
                "--roads",
                Roads,
                "--buildings",
                Files.Write("b.geojson", Collection(Rectangle("'height_m':7", -50, 10, 100, 10))),
                "--receivers",
                Files.Write("p.csv", "x,y\n-12000,-36900"),
                .. extra,
            ]);
            return Number(ReadTable(Files["out/receivers.csv"])[0]["laeq_day"]);
        }

        // In non-steady flow a vehicle's power and its time on the road cancel, so speed changes nothing.
        Assert.Equal(direction, Sign(Level(option) - Level()));
    }

    [Fact]
    public void The_table_keeps_order_text_and_numbers_under_a_German_locale()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        var roads = Files.Write(
            "roads.geojson",
            Collection(
                Line(Street + ",'group':'planned'"),
                Line(Street + ",'group':'existing'", "[[-12400,-36980],[-11600,-36980]]")
            )
        );
        Succeed(
            "run",
            "--roads",
            roads,
            "--receivers",
            Files.Write("p.csv", "id,x,y\n=1+1,-12000,-36990\n遠方,-12000,-36000\n")
        );
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(Files["out/receivers.csv"])[..3]);
        var rows = ReadTable(Files["out/receivers.csv"]);
        Assert.Equal(
            ("'=1+1", "-12000.000", "1.2", "遠方", ""),
            (rows[0]["id"], rows[0]["x"], rows[0]["height_m"], rows[1]["id"], rows[1]["laeq_day"])
        );
        Assert.Equal(Number(rows[0]["laeq_day_planned"]) + 3.01, Number(rows[0]["laeq_day"]), 0.011);
    }

    [Theory]
    [InlineData("--gird 5", "Did you mean --grid")]
    [InlineData("--grid -5", "--grid")]
    [InlineData("--grid", "--grid")]
    [InlineData("--buildings nowhere.shp", "nowhere.shp")]
    [InlineData("--area 1,2,3", "MINX")]
    [InlineData("--area 0,0,10,10", "out of reach")]
    [InlineData("--grid 0.1 --area -90000,-90000,0,0", "limit")]
    [InlineData("--work-crs EPSG:3857", "true to scale")]
    [InlineData("--outputs pdf", "rasters")]
    [InlineData("--crs tokyo --lang ja", "エラー")]
    public void A_mistake_ends_with_code_2_a_mend_and_no_output(string options, string word)
    {
        Assert.Equal(2, Run(["run", "--out", Files["out"], "--roads", Roads, .. options.Split(' ')]));
        Assert.Contains(word, Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", Errors, StringComparison.Ordinal);
        Assert.False(Directory.Exists(Files["out"]));
    }

    [SkippableFact]
    public void Ctrl_C_ends_with_code_130_and_leaves_nothing()
    {
        Skip.If(OperatingSystem.IsWindows(), "outside tool: Windows has no kill");
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "noisemap.dll"),
            "run",
            Sample,
            "--precise",
            "--grid",
            "0.5",
            "--lang",
            "en",
            "--out",
            Files["out"],
        ];
        // A shell without job control hands its children an ignored SIGINT, which env undoes where it can.
        using var tool = Process.Start(
            new ProcessStartInfo(
                OperatingSystem.IsLinux() ? "env" : "dotnet",
                OperatingSystem.IsLinux() ? ["--default-signal=INT", "dotnet", .. arguments] : arguments
            )
            {
                RedirectStandardError = true,
            }
        )!;
        while (tool.StandardError.ReadLine() is { } line && !line.StartsWith("Computing", StringComparison.Ordinal))
            continue;
        Outside.Run("sh", ["-c", $"kill -INT {tool.Id}"]);
        tool.WaitForExit();
        Assert.Equal(130, tool.ExitCode);
        Assert.False(Directory.Exists(Files["out"]));
    }
}
