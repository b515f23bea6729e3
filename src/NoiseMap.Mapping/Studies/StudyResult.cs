using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Studies;

/// <summary>What a job found and wrote, as the record that it leaves beside its files has it.</summary>
public class StudyResult
{
    /// <summary>The folder's results must be in place.</summary>
    internal StudyResult(Job job, ResultFolder folder, string json, IEnumerable<Phrase> lines) => (Folder, Files, Notices, Json, Lines) = (folder.Location, folder.Files, job.Log.All, json, [.. lines]);

    /// <summary>The output folder, or the one inside it that the job took to keep clear of another's results.</summary>
    public string Folder { get; }

    /// <summary>The names of the files in <see cref="Folder"/>.</summary>
    public IReadOnlyList<string> Files { get; }

    public IReadOnlyList<Notice> Notices { get; }

    /// <summary>The job's record, which docs/outputs.md describes.</summary>
    public string Json { get; }

    internal IReadOnlyList<Phrase> Lines { get; set; }
}
