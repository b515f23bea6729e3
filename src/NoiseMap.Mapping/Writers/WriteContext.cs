using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Writers;

/// <summary>A file that is going to be written. One without a kind is written whatever --outputs says.</summary>
internal sealed record PlannedFile(string Name, OutputKind? Kind);

/// <summary>Files that share work, and so are written by one thread.</summary>
internal sealed record WriteTask(IReadOnlyList<PlannedFile> Files, Action<ResultFolder> Write)
{
    public static WriteTask Of(string name, OutputKind? kind, Action<Stream> write) =>
        new([new(name, kind)], folder => folder.Write(name, write));
}

/// <summary>What the writers know of the job that they write for.</summary>
internal sealed class WriteContext(IReadOnlySet<OutputKind> chosen, Language language, Workers workers, NoticeLog log)
{
    private readonly HashSet<NoticeKind> noted = [];

    public Language Language => language;

    public Workers Workers => workers;

    /// <summary>Ask for it before the threads start, since a missing font is a notice.</summary>
    public Lettering Lettering => field ??= new Lettering(language, log);

    public bool Wants(OutputKind kind) => chosen.Contains(kind);

    /// <summary>Only once, although a result's outline is planned before the result itself.</summary>
    public void Note(NoticeKind kind)
    {
        if (noted.Add(kind))
            log.Add(kind);
    }
}
