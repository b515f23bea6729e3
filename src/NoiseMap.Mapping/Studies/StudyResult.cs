using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Studies;

/// <summary>What a job found and wrote, as the record that it leaves beside its files has it.</summary>
public class StudyResult
{
    internal StudyResult(string folder, IReadOnlyList<string> files, IReadOnlyList<Notice> notices, string json)
    {
        Folder = folder;
        Files = files;
        Notices = notices;
        Json = json;
    }

    private protected StudyResult(StudyResult delivered)
        : this(delivered.Folder, delivered.Files, delivered.Notices, delivered.Json) => Lines = delivered.Lines;

    /// <summary>The output folder, or the one inside it that the job took to keep clear of another's results.</summary>
    public string Folder { get; }

    /// <summary>The names of the files in <see cref="Folder"/>.</summary>
    public IReadOnlyList<string> Files { get; }

    public IReadOnlyList<Notice> Notices { get; }

    /// <summary>The job's record, which docs/outputs.md describes.</summary>
    public string Json { get; }

    /// <summary>What the command-line tool prints.</summary>
    internal IReadOnlyList<Phrase> Lines { get; set; } = [];
}
