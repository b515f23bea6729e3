using System.Diagnostics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli;

/// <summary>A bar with the time left on a terminal, and a plain line now and then anywhere else.</summary>
internal sealed class ProgressDisplay(Terminal terminal) : IProgress<StudyProgress>
{
    private const int BarCells = 30;

    private readonly Lock gate = new();
    private readonly Stopwatch inStage = new(), sinceShown = new();
    private readonly TimeSpan interval = TimeSpan.FromSeconds(terminal.IsInteractive ? 0.1 : 2);
    private Stage? stage;
    private int shownPercent, shownWidth;

    public static T While<T>(Terminal terminal, StudySettings settings, Func<IProgress<StudyProgress>?, T> job)
    {
        var display = settings.Quiet ? null : new ProgressDisplay(terminal);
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
            if (value.Done == 0)
                inStage.Restart();
            var percent = value.Total == 0 ? 0 : (int)(100 * value.Done / value.Total);
            if (value.Stage == stage && (value.Done == 0 || sinceShown.Elapsed < interval || (!terminal.IsInteractive && percent == shownPercent)))
                return;
            (stage, shownPercent) = (value.Stage, percent);
            sinceShown.Restart();
            Show(Describe(value, percent).In(terminal.Language));
        }
    }

    private Phrase Describe(StudyProgress value, int percent)
    {
        var name = value.Stage switch { Stage.Read => new Phrase("Reading", "読込中"), Stage.Compute => new("Computing", "計算中"), _ => new("Writing", "出力中") };
        if (value.Done == 0)
            return name;
        var left = inStage.Elapsed * ((double)(value.Total - value.Done) / value.Done);
        var bar = terminal.IsInteractive ? $"[{new string('#', percent * BarCells / 100),-BarCells}] " : "";
        var time = left.TotalSeconds < 90 ? new Phrase($"{Ceiling(left.TotalSeconds)} s", $"{Ceiling(left.TotalSeconds)} 秒") : new Phrase($"{left.TotalMinutes:F0} min", $"{left.TotalMinutes:F0} 分");
        return new Phrase($"{name.En} {bar}{percent} %, {time.En} left", $"{name.Ja} {bar}{percent} %、残り {time.Ja}");
    }

    private void Show(string line)
    {
        Erase();
        terminal.Error.Write(terminal.IsInteractive ? line : line + Environment.NewLine);
        shownWidth = terminal.IsInteractive ? line.Sum(letter => letter < 128 ? 1 : 2) : 0;
    }

    private void Erase()
    {
        if (shownWidth > 0)
            terminal.Error.Write($"\r{new string(' ', shownWidth)}\r");
        shownWidth = 0;
    }
}
