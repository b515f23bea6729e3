using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Settings;

/// <summary>
/// One option, which is also a project key, and all that follows from it. A flag has no <see cref="ValueName"/>.
/// The help ends with the default in brackets.
/// </summary>
internal sealed record Setting(
    string Name,
    string? ValueName,
    Phrase Help,
    Func<StudySettings, Given, StudySettings> Apply,
    Func<StudySettings, object?> Current
)
{
    private readonly CompareRule? statedComparison;

    public string Key => Name.Replace('-', '_');

    public bool IsRepeatable { get; init; }

    /// <summary>Gives it a control of its own in the QGIS plugin, which takes any other as a further option.</summary>
    public Phrase? PluginLabel { get; init; }

    /// <summary>Its values, where there are few.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Null lists it first, among the command's own options.</summary>
    public HelpPlace? Listed { get; init; }

    /// <summary>The jobs that take it. None means every job that takes a project file.</summary>
    public IReadOnlyList<string> Jobs { get; init; } = [];

    /// <summary>The jobs that take it although they take no project file.</summary>
    public IReadOnlyList<string> AlsoFor { get; init; } = [];

    /// <summary>
    /// The jobs in which it does nothing. They take it all the same, since one project serves several.
    /// </summary>
    public IReadOnlyList<string> IdleIn { get; init; } = [];

    /// <summary>The least and the most that a number may be.</summary>
    public (double Least, double Most)? Range { get; init; }

    /// <summary>Throws an <see cref="InputException"/> for any other value that cannot be used.</summary>
    public Action<StudySettings>? Check { get; init; }

    /// <summary>Hands it to the readers. What it does to the site reaches the tile keys with the site.</summary>
    public Func<InputOptions, StudySettings, InputOptions>? ToInput { get; init; }

    /// <summary>Hands it to the solver, and so says that it changes levels.</summary>
    public Func<SolverOptions, StudySettings, SolverOptions>? ToSolver { get; init; }

    public bool ChangesLevels => ToSolver is not null;

    /// <summary>Unless stated, two runs must agree on an option that changes levels.</summary>
    public CompareRule InComparison
    {
        get => statedComparison ?? (ChangesLevels ? CompareRule.MustAgree : CompareRule.MayDiffer);
        init => statedComparison = value;
    }

    /// <summary>Values between which compare only warns, although two runs must otherwise agree.</summary>
    public IReadOnlyList<string> ComparableValues { get; init; } = [];

    /// <summary>What it came to in a stored run's record, where compare goes by that and not by its value.</summary>
    public Func<JsonNode, string>? OutcomeIn { get; init; }

    public MergeRule InMerge { get; init; }

    /// <summary>
    /// Whether a report lists it where it is not at its default. Files stand among the inputs instead.
    /// </summary>
    public bool IsReported { get; init; } = true;

    /// <summary>The jobs whose reports list it even at its default.</summary>
    public IReadOnlyList<string> AlwaysReportedBy { get; init; } = [];

    /// <summary>
    /// What a stored run or shard without the key meant, as run.json would hold it. Every option that is newer than
    /// format 1 states this, whatever its default is.
    /// </summary>
    public object? WhenAbsent { get; init; }

    public static Setting Files(
        string name,
        Phrase help,
        Func<StudySettings, string[], StudySettings> apply,
        Func<StudySettings, object?> current
    ) => new(name, "FILE", help, (settings, given) => apply(settings, given.Paths), current) { IsRepeatable = true };

    public static Setting Flag(
        string name,
        Phrase help,
        Func<StudySettings, bool, StudySettings> apply,
        Func<StudySettings, object?> current
    ) => new(name, null, help, (settings, given) => apply(settings, given.Flag), current);

    /// <exception cref="InputException">The value lies outside the range, or is no number.</exception>
    public static void RequireRange(string option, double value, double least, double most)
    {
        if (!(value >= least && value <= most))
            throw new InputException(
                $"--{option} is {value}, but must be from {least} to {most:#,0.###}.",
                $"--{option} が {value} です。{least}～{most:#,0.###} の範囲で指定してください。"
            );
    }

    /// <exception cref="InputException">Its value cannot be used.</exception>
    public void Validate(StudySettings settings)
    {
        if (Range is { } range && Current(settings) is { } value)
            RequireRange(Name, Convert.ToDouble(value, null), range.Least, range.Most);
        Check?.Invoke(settings);
    }

    /// <summary>Its value as a record holds it.</summary>
    public JsonNode? ValueIn(StudySettings settings) => JsonValues.Of(Current(settings));

    /// <summary>Its value in the settings of a stored record, which may be older than the option.</summary>
    public JsonNode? StoredIn(JsonObject settings) =>
        settings.TryGetPropertyValue(Key, out var value) ? value : JsonValues.Of(WhenAbsent);
}
