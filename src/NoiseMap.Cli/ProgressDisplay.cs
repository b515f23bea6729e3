using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli;

/// <summary>A bar with the time left on a terminal, and a plain line now and then anywhere else.</summary>
/// <remarks>
/// A job may compute in several passes, and does not say how many. So the time left is that of the pass, and the line
/// says so.
/// </remarks>
internal sealed class ProgressDisplay(Terminal terminal, bool inPasses, TimeProvider clock) : IProgress<StudyProgress>
{
    private const int BarCells = 20;

    private readonly Lock gate = new();
    private readonly TimeSpan interval = TimeSpan.FromSeconds(terminal.IsInteractive ? 0.1 : 2);
    private readonly HashSet<Stage> named = [];
    private long total;
    private long done;
    private long doneAtStart;
    private long startedAt;
    private long shownAt;
    private int pass;
    private int shownPercent;
    private int shownWidth;

    public static T While<T>(
        Terminal terminal,
        StudySettings settings,
        Func<IProgress<StudyProgress>?, T> job,
        bool inPasses = true
    )
    {
        var display = settings.Quiet ? null : new ProgressDisplay(terminal, inPasses, TimeProvider.System);
        try
        {
            return job(display);
        }
        finally
        {
            display?.Erase();
        }
    }

    public void Report(StudyProgress value)
    {
        lock (gate)
        {
            var name = value.Stage switch
            {
                Stage.Read => new Phrase("Reading", "読込中"),
                Stage.Compute => new("Computing", "計算中"),
                _ => new("Writing", "出力中"),
            };
            if (named.Add(value.Stage) || (value.Total == 0 && terminal.IsInteractive))
                Show(name.In(terminal.Language));
            // Threads report a little out of order, so only a long step back from the end begins a pass.
            if (value.Total != total || (done == total && value.Done < total / 2))
            {
                total = value.Total;
                done = value.Done;
                doneAtStart = value.Done;
                startedAt = clock.GetTimestamp();
                shownPercent = -1;
                pass += total > 0 ? 1 : 0;
            }
            if (total == 0 || value.Done <= done)
                return;
            done = value.Done;
            var percent = (int)(100 * done / total);
            if (clock.GetElapsedTime(shownAt) < interval || (!terminal.IsInteractive && percent == shownPercent))
                return;
            shownPercent = percent;
            Show(Describe(name, percent).In(terminal.Language));
        }
    }

    private Phrase Describe(Phrase name, int percent)
    {
        // The pace since the pass's first report leaves out the time spent preparing it.
        var leftS = clock.GetElapsedTime(startedAt).TotalSeconds * (total - done) / (done - doneAtStart);
        var bar = terminal.IsInteractive ? $"[{new string('#', percent * BarCells / 100), -BarCells}] " : "";
        var time =
            leftS < 90
                ? new Phrase($"{Ceiling(leftS)} s", $"{Ceiling(leftS)} 秒")
                : new Phrase($"{leftS / 60:F0} min", $"{leftS / 60:F0} 分");
        var scope = inPasses || pass > 1 ? new Phrase($" in pass {pass}", $"第 {pass} 段階の") : Phrase.Verbatim("");
        return new Phrase(
            $"{name.En} {bar}{percent} %, {time.En} left{scope.En}",
            $"{name.Ja} {bar}{percent} %、{scope.Ja}残り {time.Ja}"
        );
    }

    private void Show(string line)
    {
        Erase();
        terminal.Error.Write(terminal.IsInteractive ? line : line + Environment.NewLine);
        shownWidth = terminal.IsInteractive ? Columns.Of(line) : 0;
        shownAt = clock.GetTimestamp();
    }

    private void Erase()
    {
        if (shownWidth > 0)
            terminal.Error.Write($"\r{new string(' ', shownWidth)}\r");
        shownWidth = 0;
    }
}
