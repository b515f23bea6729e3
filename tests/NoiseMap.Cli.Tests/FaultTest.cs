using System.Security.Cryptography;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>A base with one small project on which every command runs.</summary>
public abstract class FaultTest : ScreeningTest
{
    protected FaultTest()
    {
        Layer("roads", Line(Trunk + ",'id':'main','works_vpd':200", "[[-12060,-37000],[-11940,-37000]]"));
        Layer("buildings", Rectangle("'use':'house','height_m':7", 0, 12, 10, 10));
        Points((-20, 10.5), (20, -12.5));
        Files.Write(
            "wind.csv",
            "period,direction,frequency_pct,speed_ms\n"
                + string.Concat(
                    from period in "winter spring summer autumn"
                        .Split(' ')
                        .Concat(Enumerable.Range(1, 24).Select(hour => $"{hour}"))
                    from point in Compass
                    select $"{period},{point},6.25,2.5\n"
                )
        );
        Files.Write(
            "noisemap.toml",
            "roads = 'roads.geojson'\nbuildings = 'buildings.geojson'\nreceivers = 'points.csv'\ncrs = "
                + "'EPSG:6677'\ngrid = 20\narea = [-12060, -37060, -11940, -36940]\n"
        );
    }

    public static TheoryData<string> Commands =>
        ["run", "check", "explain", "section", "barrier", "capacity", "construction", "air", "dust"];

    protected string[] Job(string command, params string[] more) =>
        [
            command,
            Files["noisemap.toml"],
            "--lang",
            "en",
            .. more,
            .. more.Contains("--out") ? [] : new[] { "--out", Files["out"] },
            .. command switch
            {
                "explain" => ["--at=-12020,-36990"],
                "section" => ["--line=-12020,-37005,-12020,-36995", "--max-distance=20", "--building-model=none"],
                "barrier" => ["--road=main", "--side=left", "--panel=40"],
                "capacity" => ["--facades"],
                "air" or "dust" when !more.Contains("--wind") => ["--wind", Files["wind.csv"]],
                _ => Array.Empty<string>(),
            },
        ];

    protected void Do(string command, params string[] more) => Assert.True(Run(Job(command, more)) == 0, Errors);

    /// <summary>The name and hash of each file that a user sees.</summary>
    protected string[] Snapshot(string folder = "out") =>
        [
            .. Directory
                .GetFiles(Files[folder])
                .Select(path =>
                    $"{Path.GetFileName(path)} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}"
                )
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Without the files that name the output folder or the time.</summary>
    protected string[] Figures(string folder) =>
        [
            .. Snapshot(folder)
                .Where(file => Path.GetExtension(file.Split(' ')[0]) is not (".json" or ".html" or ".xlsx")),
        ];
}
