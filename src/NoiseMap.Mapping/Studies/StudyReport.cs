using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Studies;

/// <summary>What a job found and wrote, as the record that it leaves beside its files has it.</summary>
public sealed class StudyReport
{
    internal StudyReport(Job job, string json, IEnumerable<Phrase> lines) => (Notices, Json, Lines) = (job.Log.All, json, [.. lines]);

    public IReadOnlyList<Notice> Notices { get; }

    /// <summary>The job's record, which docs/reference.md describes.</summary>
    public string Json { get; }

    internal IReadOnlyList<Phrase> Lines { get; }
}
