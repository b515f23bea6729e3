using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Tests;

public class ProgressDisplayTests
{
    // 20 of 100 in 4 s leave 14 s for the last 70, however long the preparation took.
    [Fact]
    public void The_time_left_follows_the_pace_of_the_work() =>
        Assert.Equal(["Computing", "Computing 30 %, 14 s left"], Lines((0, 0, 0), (60, 10, 100), (64, 30, 100)));

    [Fact]
    public void A_later_pass_is_timed_by_itself_and_says_so() =>
        Assert.Equal(
            "Computing 30 %, 14 s left in pass 2",
            Lines((0, 10, 100), (500, 100, 100), (501, 10, 100), (505, 30, 100))[^1]
        );

    [Fact]
    public void A_late_report_from_another_thread_is_no_new_pass() =>
        Assert.Equal("Computing 50 %, 10 s left", Lines((0, 10, 100), (4, 30, 100), (5, 20, 100), (8, 50, 100))[^1]);

    private static string[] Lines(params (long Seconds, long Done, long Total)[] reports)
    {
        using var errors = new StringWriter();
        var clock = new SetClock();
        var display = new ProgressDisplay(
            new Terminal(TextWriter.Null, errors, IsInteractive: false, CancellationToken.None)
            {
                Language = Language.English,
            },
            inPasses: false,
            clock
        );
        foreach (var (seconds, done, total) in reports)
        {
            clock.Seconds = seconds;
            display.Report(new StudyProgress(Stage.Compute, done, total));
        }
        return errors.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
    }

    private sealed class SetClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
