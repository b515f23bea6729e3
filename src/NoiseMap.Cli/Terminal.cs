using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli;

/// <summary>Where a command speaks: results to <see cref="Out"/>, and all else to <see cref="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive, CancellationToken Stop)
{
    public Language Language { get; set; } = Locale.Language;

    /// <summary>The columns that text may fill.</summary>
    public int Width =>
        IsInteractive && !Console.IsOutputRedirected && Console.WindowWidth > 0
            ? Clamp(Console.WindowWidth - 1, 59, 120)
            : 100;

    public void Say(Phrase text) => Out.WriteLine(text.In(Language));

    /// <summary>A command's result, for a script or for a person.</summary>
    public void Print(StudySettings settings, string json, IEnumerable<Phrase> lines)
    {
        if (settings.Json)
            Out.Write(json);
        else
            lines.ToList().ForEach(Say);
    }

    public void Print(StudySettings settings, StudyResult report)
    {
        Show(report.Notices, settings);
        Print(settings, report.Json, report.Lines.Concat(NextSteps.ToOpen(report)));
    }

    public void Fail(Phrase text) =>
        Error.WriteLine(new Phrase($"error: {text.En}", $"エラー: {text.Ja}").In(Language));

    /// <summary>
    /// A log gets one line for each. On a screen they are wrapped, and the warnings come last, where they stay in
    /// sight.
    /// </summary>
    public void Show(IEnumerable<Notice> notices, StudySettings settings)
    {
        foreach (
            var notice in settings.Quiet
                ? []
                : notices.OrderBy(notice => IsInteractive && notice.Level == NoticeLevel.Warning).ToList()
        )
        {
            var label =
                notice.Level == NoticeLevel.Warning ? new Phrase("warning", "警告") : new Phrase("assumed", "前提");
            var heading = $"{label.In(Language)} [{notice.Code}]:";
            var message = notice.MessageIn(Language);
            Error.WriteLine(
                IsInteractive
                    ? string.Join(Environment.NewLine + "    ", Columns.Wrap(message, Width - 4).Prepend(heading))
                    : $"{heading} {message}"
            );
        }
        if (IsInteractive && !settings.Quiet && notices.Any())
            Error.WriteLine();
    }
}
