using System.Diagnostics;
using static System.FormattableString;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// The real tool as a child process, under signals and limits. The reference is an unbroken run, byte for byte.
/// </summary>
public class ProcessFaultTests : FaultTest
{
    private static readonly string[] Large =
    [
        "--area=-12400,-37400,-11600,-36600",
        "--grid=8",
        "--threads=1",
        "--outputs=rasters,contours,receivers,geopackage",
    ];

    [SkippableFact]
    public void A_run_killed_at_any_stage_resumes_to_the_same_bytes()
    {
        Do("run", [.. Large, "--out", Files["whole"]]);
        var whole = Figures("whole");
        var packBytes = Bytes("whole/.noisemap-tiles");
        var random = new Random(10);
        var early = random.Next(5, 40) * packBytes / 100;
        var late = random.Next(50, 95) * packBytes / 100;
        Func<bool>[] moments =
        [
            () => Bytes("out/.noisemap-tiles") > early,
            () => Bytes("out/.noisemap-tiles") > late,
            () => Bytes("out/.noisemap-work/new") > 0,
            () => File.Exists(Files["out/.noisemap-work/moving"]),
        ];
        foreach (var moment in moments)
        {
            Do("run", "--outputs=rasters,receivers");
            var before = Figures("out");
            Spawn("", Job("run", Large), moment, child => child.Kill());
            // On a loaded machine the kill may come late, but a record always vouches for one whole set.
            Assert.True(
                !File.Exists(Files["out/run.json"])
                    || Figures("out").SequenceEqual(before)
                    || Figures("out").SequenceEqual(whole)
            );
            Do("run", [.. Large, "--resume"]);
            Assert.Equal(whole, Figures("out"));
            Assert.False(Directory.Exists(Files["out/.noisemap-work"]));
        }
    }

    [SkippableTheory, InlineData("run", "INT"), InlineData("air", "TERM")]
    public void A_signal_ends_with_code_130_and_frees_the_folder_for_a_command_that_was_refused(
        string command,
        string signal
    )
    {
        Do("check");
        var before = Snapshot();
        var rival = 0;
        var (code, errors) = Spawn(
            "",
            Job(command, "--area=-12400,-37400,-11600,-36600", "--grid=0.5", "--precise", "--threads=1"),
            () => Directory.Exists(Files["out/.noisemap-work/new"]),
            child =>
            {
                rival = Run(Job("construction"));
                Outside.Run("bash", ["-c", Invariant($"kill -{signal} {child.Id}")]);
            }
        );
        Assert.True(code == 130, errors);
        Assert.Equal((2, true), (rival, Errors.Contains("another run", StringComparison.Ordinal)));
        Assert.Equal(before, Snapshot());
        Do("construction");
    }

    [SkippableTheory]
    [
        InlineData("--grid=2", "--outputs=receivers", "too large"),
        InlineData("--grid=20", "--outputs=geopackage", "GeoPackage"),
        InlineData("--grid=20", "--outputs=project,contours", "too large")
    ]
    public void A_disk_that_takes_no_more_is_named_and_costs_no_result(string grid, string outputs, string cause)
    {
        Do("run", "--outputs=rasters");
        var before = Snapshot();
        // The runtime's own double mapping of code would count against the limit.
        var (code, errors) = Spawn(
            "trap '' XFSZ; ulimit -f 16; export DOTNET_EnableWriteXorExecute=0;",
            Job("run", grid, outputs)
        );
        Assert.True(
            code == 1
                && errors.Contains(cause, StringComparison.Ordinal)
                && errors.Contains("disk has room", StringComparison.Ordinal),
            errors
        );
        Assert.Equal(before, Snapshot());
        Do("run", grid, outputs, "--resume");
        Do("run", grid, outputs, "--out", Files["whole"]);
        Assert.Equal(Figures("whole"), Figures("out"));
    }

    [SkippableTheory]
    [
        InlineData("--roads", "huge.geojson", "", 17L << 30),
        InlineData("--standards", "huge.csv", "", 1L << 30),
        InlineData("--receivers", "line.csv", "x,y\n1,", 0)
    ]
    [InlineData(
        "--terrain",
        "wide.asc",
        "ncols 100000\nnrows 100000\nxllcorner -12500\nyllcorner -37500\ncellsize 0.01\n1 2 3\n",
        0
    )]
    public void A_file_past_a_limit_is_refused_within_256_MB(string option, string name, string text, long sparseBytes)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "needs sparse files");
        using (
            var file = File.OpenWrite(Files.Write(name, text.EndsWith(',') ? text + new string('1', 17 << 20) : text))
        )
            file.SetLength(Max(file.Length, sparseBytes));
        AssertPastLimit(name, Job("run", option, Files[name]));
    }

    [SkippableFact]
    public void A_grid_a_wall_or_a_list_of_targets_past_its_limit_is_refused_within_256_MB()
    {
        AssertPastLimit("--grid", Job("run", "--area=-32000,-57000,8000,-17000", "--grid=1"));
        AssertPastLimit(
            "--panel",
            ["barrier", Files["noisemap.toml"], "--lang=en", "--along=-25000,-36995,1000,-36995", "--out", Files["out"]]
        );
        Points([.. Enumerable.Range(0, 5001).Select(i => (i % 100 - 50.0, 30.0 + i / 100))]);
        AssertPastLimit("--protect", Job("barrier"));
    }

    private static (int Code, string Errors) Spawn(
        string setup,
        string[] arguments,
        Func<bool>? moment = null,
        Action<Process>? act = null
    )
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "needs Linux's signals and limits");
        // A test run in the background inherits an ignored SIGINT.
        using var child = Process.Start(
            new ProcessStartInfo(
                "bash",
                [
                    "-c",
                    setup + " exec env --default-signal=INT dotnet \"$@\"",
                    "bash",
                    typeof(Tool).Assembly.Location,
                    .. arguments,
                ]
            )
            {
                RedirectStandardError = true,
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            var errors = child.StandardError.ReadToEndAsync();
            var _ = child.StandardOutput.ReadToEndAsync();
            while (moment is not null && !child.HasExited && !moment())
                Thread.Sleep(1);
            act?.Invoke(child);
            Assert.True(child.WaitForExit(TimeSpan.FromMinutes(5)), "The tool hangs.");
            return (child.ExitCode, errors.Result);
        }
        finally
        {
            child.Kill();
        }
    }

    private void AssertPastLimit(string named, string[] arguments)
    {
        var (code, errors) = Spawn("export DOTNET_GCHeapHardLimit=10000000;", arguments);
        Assert.True(
            code == 2
                && errors.Contains("past the limit", StringComparison.Ordinal)
                && errors.Contains(named, StringComparison.Ordinal),
            errors
        );
        Assert.False(Directory.Exists(Files["out"]));
    }

    private long Bytes(string folder)
    {
        try
        {
            return new DirectoryInfo(Files[folder]) is { Exists: true } found
                ? found.GetFiles().Sum(file => file.Length)
                : 0;
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
