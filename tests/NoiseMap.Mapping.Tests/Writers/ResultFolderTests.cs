using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Tests.Writers;

public class ResultFolderTests : Loading
{
    private StudySettings Small => Roads() with { GridM = 50, Outputs = ["rasters", "contours"] };

    [Fact]
    public void A_new_run_removes_its_forerunners_files_and_no_others()
    {
        NoiseStudy.Run(Small);
        Files.Write("out/notes.txt", "mine");
        NoiseStudy.Run(Small with { Outputs = ["rasters"] });
        Assert.Equal(["laeq_day.tif", "laeq_night.tif", "notes.txt", "run.json"], Snapshot().Keys.Order());
    }

    [Fact]
    public void A_users_file_of_the_same_name_is_never_overwritten()
    {
        var receivers = Files.Write("out/receivers.csv", "x,y\n-12000,-36990\n");
        AssertRefused(() => NoiseStudy.Run(Roads() with { Receivers = [receivers] }), "receivers.csv", "--out");
        Assert.Equal("x,y\n-12000,-36990\n", File.ReadAllText(receivers));
    }

    [Theory]
    [InlineData(Stage.Compute)]
    [InlineData(Stage.Write)]
    public void A_stopped_run_leaves_earlier_results_as_they_were(Stage stage)
    {
        NoiseStudy.Run(Small);
        var before = Snapshot();
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            NoiseStudy.Run(Small with { GridM = 40 }, new StopAt(stage, stop), stop.Token)
        );
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void A_move_that_fails_half_way_is_undone()
    {
        NoiseStudy.Run(Small);
        var before = Snapshot();
        using (var folder = new ResultFolder(Files["out"]))
        {
            foreach (var name in new[] { "laeq_day.tif", "extra.txt", "run.json" })
                folder.Write(name, stream => stream.WriteByte(1));
            File.Delete(Files["out/.noisemap-work/new/extra.txt"]);
            Assert.ThrowsAny<IOException>(folder.Commit);
        }
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void Two_runs_cannot_share_a_folder()
    {
        using var first = new ResultFolder(Files["out"]);
        AssertRefused(() => NoiseStudy.Run(Small), "another run");
    }

    private Dictionary<string, string> Snapshot() =>
        Directory
            .GetFileSystemEntries(Files["out"])
            .Except([Files["out/.noisemap-tiles"]])
            .ToDictionary(path => Path.GetFileName(path), path => Convert.ToBase64String(File.ReadAllBytes(path)));

    private sealed class StopAt(Stage stage, CancellationTokenSource stop) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value)
        {
            if (value.Stage == stage)
                stop.Cancel();
        }
    }
}
