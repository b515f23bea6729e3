using System.Globalization;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Tests;

/// <summary>What may be in the way of results. The reference is the folder as it was, byte for byte.</summary>
public class FolderFaultTests : FaultTest
{
    private StudySettings Settings =>
        StudySettings.FromProjectFile(Files["noisemap.toml"]) with
        {
            Out = Files["out"],
            Outputs = ["rasters", "receivers"],
        };

    [Theory, MemberData(nameof(Commands))]
    public void Every_command_minds_the_locale_Ctrl_C_an_unwritable_folder_and_the_users_files(string command)
    {
        Do(command);
        var figures = Figures("out");
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        Do(command);
        Assert.Equal(figures, Figures("out"));

        var before = Snapshot();
        Assert.Equal(
            130,
            Tool.Run(
                Job(command),
                new Terminal(
                    TextWriter.Null,
                    TextWriter.Null,
                    IsInteractive: false,
                    new CancellationToken(canceled: true)
                )
            )
        );
        Assert.Equal(before, Snapshot());

        // Not even root can make a folder inside a file.
        AssertRefused(Job(command, "--out", Files["points.csv/out"]), "cannot be written", "--out");

        Files.Write("mine/" + figures[0].Split(' ')[0], "mine");
        before = Snapshot("mine");
        AssertRefused(Job(command, "--out", Files["mine"]), "would be overwritten");
        Assert.Equal(before, Snapshot("mine"));
    }

    [
        Theory,
        InlineData("run", "--receivers", "receivers.csv"),
        InlineData("air", "--wind", "wind.csv"),
        InlineData("barrier", "--barriers", "barrier.geojson")
    ]
    public void A_result_never_overwrites_an_input(string command, string option, string name)
    {
        Do(command);
        var before = Snapshot();
        AssertRefused(Job(command, option, Files["out/" + name]), name, "is an input");
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void An_earlier_result_that_is_read_is_not_cleared_away()
    {
        Do("run", "--outputs=receivers");
        Do("run", "--outputs=rasters", "--receivers", Files["out/receivers.csv"]);
        Do("run", "--outputs=rasters");
        Assert.Equal(2, Result("receivers.csv").Count);
    }

    [Fact]
    public void An_edited_result_is_kept_under_another_name()
    {
        Do("run", "--outputs=receivers");
        foreach (var edit in new[] { "first", "second" })
        {
            Files.Write("out/receivers.csv", edit);
            Do("run", "--outputs=receivers");
            Assert.Contains("edited_result_kept", Errors);
        }
        Do("run", "--outputs=receivers");
        Assert.Equal(
            ["first", "second"],
            Directory.GetFiles(Files["out"], "*.edited*").Order().Select(File.ReadAllText)
        );
        Assert.Equal(2, Result("receivers.csv").Count);
    }

    [Fact]
    public void A_result_held_open_is_named_with_the_mend()
    {
        Do("run", "--outputs=rasters,receivers");
        var before = Snapshot();
        using (File.Open(Files["out/receivers.csv"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            AssertRefused(Job("run", "--outputs=receivers"), "receivers.csv", "Close it");
        // Only Windows blocks the move itself, so a folder is put in its way.
        var fault = Assert.Throws<InputException>(() =>
            NoiseStudy.Run(
                Settings,
                new At(Stage.Write, () => Directory.CreateDirectory(Files["out/.noisemap-work/old/receivers.csv"]))
            )
        );
        Assert.Matches("receivers.csv.*Close it", fault.Message);
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void A_command_that_ends_while_another_reads_keeps_its_results()
    {
        string[] before = [];
        var fault = Assert.Throws<InputException>(() => NoiseStudy.Run(Settings, new At(Stage.Read, () =>
                {
                    Do("construction", "--outputs=receivers");
                    before = Snapshot();
                })));
        Assert.Contains("construction", fault.Message);
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void Scenarios_are_replaced_with_their_base_or_not_at_all()
    {
        File.AppendAllText(Files["noisemap.toml"], "[scenario.calm]\ntraffic_factor = 0.5\n");
        NoiseStudy.Run(Settings);
        string[] before = [.. Snapshot(), .. Snapshot("out/scenarios/calm")];
        Assert.Throws<InputException>(() =>
            NoiseStudy.Run(
                Settings with
                {
                    GridM = 30,
                },
                new At(Stage.Write, () => Directory.CreateDirectory(Files["out/.noisemap-work/old/receivers.csv"]))
            )
        );
        Assert.Equal(before, Snapshot().Concat(Snapshot("out/scenarios/calm")));
    }

    [Fact]
    public void A_kill_after_any_step_of_the_final_move_is_undone_by_the_next_command()
    {
        Do("run", "--outputs=rasters");
        var before = Snapshot();
        string[] earlier = ["run.json", "laeq_day.tif", "laeq_night.tif"];
        string[] later = ["laeq_day.tif", "receivers.csv", "run.json"];
        (string From, string To)[] moves =
        [
            .. earlier.Select(name => (name, ".noisemap-work/old/" + name)),
            .. later.Select(name => (".noisemap-work/new/" + name, name)),
        ];
        for (var done = 0; done <= moves.Length; done++)
        {
            Array.ForEach(later, name => Files.Write("out/.noisemap-work/new/" + name, "new"));
            Directory.CreateDirectory(Files["out/.noisemap-work/old"]);
            File.WriteAllLines(Files["out/.noisemap-work/moving"], later);
            Array.ForEach(moves[..done], move => File.Move(Files["out/" + move.From], Files["out/" + move.To]));
            Do("check");
            Assert.Equal(
                before,
                Snapshot().Where(file => file.Split(' ')[0] is not ("check.json" or "doubtful.geojson"))
            );
        }
    }

    private void AssertRefused(string[] arguments, params string[] words)
    {
        Assert.True(Run(arguments) == 2, Errors);
        Assert.All(words, word => Assert.True(Errors.Contains(word, StringComparison.Ordinal), Errors));
    }

    private sealed class At(Stage stage, Action act) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value)
        {
            if (value.Stage == stage)
                act();
        }
    }
}
