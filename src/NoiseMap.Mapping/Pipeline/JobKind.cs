using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>A command line that the help shows, without the tool's name. A test parses each.</summary>
internal sealed record Example(string Line, Phrase Purpose);

/// <summary>A job as the command line, the project file and the pipeline know it. The name is its command.</summary>
internal sealed class JobKind(string name, Phrase description)
{
    public string Name => name;

    public Phrase Description => description;

    public required IReadOnlyList<Example> Examples { get; init; }

    /// <summary>Does the job. Null where it needs more than settings, and so has a command class of its own.</summary>
    public Func<Job, StudyResult>? Run { get; init; }

    /// <summary>The options that no other job takes.</summary>
    public IReadOnlyList<Setting> OwnSettings { get; init; } = [];

    /// <summary>The file that records what it wrote. Null where it writes no results.</summary>
    public string? RecordName { get; init; } = RunRecord.FileName;

    /// <summary>
    /// Its name in the record, where that depends on the settings. Only results of one name replace each other.
    /// </summary>
    public Func<StudySettings, string>? RecordedAs { get; init; }

    /// <summary>
    /// Of its grid and of listed receivers, where the user states none. Null is the height for sound.
    /// </summary>
    public double? UsualHeightM { get; init; }

    /// <summary>The codes of the readers' assumptions that do not bear on this job.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];

    /// <summary>All the options that it takes.</summary>
    public IReadOnlyList<Setting> Settings => field ??= [.. SettingTable.With(OwnSettings).Where(Takes)];

    /// <summary>Whether it takes an option, and the option does something.</summary>
    public bool Heeds(string option) => Settings.Any(row => row.Name == option && !row.IdleIn.Contains(Name));

    private bool Takes(Setting row)
    {
        var takesProjectFile = Run is not null;
        return takesProjectFile ? row.Jobs.Count == 0 || row.Jobs.Contains(Name) : row.AlsoFor.Contains(Name);
    }
}
