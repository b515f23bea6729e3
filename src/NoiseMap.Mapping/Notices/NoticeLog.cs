namespace NoiseMap.Mapping.Notices;

public enum NoticeLevel
{
    /// <summary>A default or a convention that moves the result.</summary>
    Assumption,

    /// <summary>Input that was repaired, skipped or is doubtful.</summary>
    Warning,
}

/// <summary>A kind of notice. Scripts may rely on its code.</summary>
internal sealed record NoticeKind(string Code, NoticeLevel Level, Phrase Text)
{
    public static NoticeKind Assumption(string code, InvariantText english, InvariantText japanese) =>
        new(code, NoticeLevel.Assumption, new Phrase(english, japanese));

    public static NoticeKind Warning(string code, InvariantText english, InvariantText japanese) =>
        new(code, NoticeLevel.Warning, new Phrase(english, japanese));
}

/// <summary>One kind of notice, how often it arose, and the first places where it did.</summary>
public sealed class Notice
{
    private const int ExamplesShown = 3;

    internal Notice(NoticeKind kind) => Kind = kind;

    public string Code => Kind.Code;

    public NoticeLevel Level => Kind.Level;

    public int Count { get; internal set; }

    internal NoticeKind Kind { get; }

    /// <summary>
    /// Every place for a warning, since users must find and mend those; only the first few for an assumption.
    /// </summary>
    internal List<Origin> Places { get; } = [];

    public string MessageIn(Language language)
    {
        var text = Kind.Text.In(language);
        if (Places.Count == 0)
            return text;
        Phrase LabelOf(Origin place, int i) =>
            i > 0 && place.File == Places[i - 1].File ? place.LabelInFile : place.Label;

        var labels = Places.Take(ExamplesShown).Select(LabelOf).Select(label => label.In(language));
        var examples = string.Join("; ", labels) + (Count > ExamplesShown ? "; …" : "");
        return Count == 1
            ? $"{text} [{examples}]"
            : new Phrase($"{text} [{Count:N0} times: {examples}]", $"{text} [{Count:N0} 件: {examples}]").In(language);
    }

    internal void Record(Origin? place)
    {
        Count++;
        if (place is { } where && (Level == NoticeLevel.Warning || Places.Count < ExamplesShown))
            Places.Add(where);
    }
}

/// <summary>
/// Collects a job's notices and counts the repeats. Not for use from several threads: their order would vary.
/// </summary>
internal sealed class NoticeLog
{
    private readonly Dictionary<NoticeKind, Notice> byKind = [];

    /// <summary>The codes of assumptions that do not bear on this job, which are left out.</summary>
    public HashSet<string> PassedOver { get; } = [];

    public IReadOnlyList<Notice> All =>
        [.. byKind.Values.Where(notice => !PassedOver.Contains(notice.Code)).OrderByDescending(notice => notice.Level)];

    public void Add(NoticeKind kind, Origin? place = null)
    {
        if (!byKind.TryGetValue(kind, out var notice))
        {
            notice = new Notice(kind);
            byKind[kind] = notice;
        }
        notice.Record(place);
    }
}
