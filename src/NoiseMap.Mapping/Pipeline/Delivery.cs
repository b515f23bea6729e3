using System.Text.Json.Nodes;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>
/// Holds a job's folder while it works, and then puts its results there whole. Every job ends in one.
/// </summary>
internal sealed class Delivery : IDisposable
{
    private readonly Job job;
    private readonly ResultFolder folder;
    private readonly WriteContext context;

    /// <summary>Claims the folder, which is the job's own and has its kind's record unless others are named.</summary>
    public Delivery(Job job, string? path = null, string? recordName = null)
        : this(job, () => new ResultFolder(path ?? job.Settings.Out, recordName ?? job.Kind.RecordName!)) { }

    private Delivery(Job job, Func<ResultFolder> claim)
    {
        this.job = job;
        var chosen = OutputKinds.Chosen(job.Kind.Heeds("outputs") ? job.Settings.Outputs : []);
        context = new WriteContext(chosen, job.Settings.EffectiveLanguage, job.Workers, job.Log);
        folder = claim();
    }

    /// <summary>
    /// That of a scenario, whose results are put in place with ours or not at all. It is disposed with this one.
    /// </summary>
    public Delivery Companion(Job scenario) => new(scenario, () => folder.Companion(scenario.Settings.Out));

    /// <summary>
    /// Refuses before a long calculation what would be refused after it. The outline needs no values.
    /// </summary>
    public void Expect(ResultSet outline)
    {
        OutFolder.Protect(folder, job);
        folder.RequireFree(new ResultWriter(outline, context).Files.Select(file => file.Name));
    }

    /// <summary><paramref name="record"/> is how the record begins, as <see cref="RunRecord"/> gives it.</summary>
    public StudyResult Complete(ResultSet results, JsonObject record)
    {
        var writer = new ResultWriter(results, context);
        // A shard leaves the outputs to the merge.
        if (job.Kind.Heeds("outputs") && job.Settings.Shard is null)
            UnwrittenOutputs.Note(job, writer.Files);
        job.During(Stage.Write, () => writer.Write(folder));
        foreach (var (name, value) in results.Record)
            record[name] = value?.DeepClone();
        var json = RunRecord.Commit(record, folder, job);
        return new StudyResult(folder.Location, folder.Files, job.Log.All, json)
        {
            Lines = [.. results.Summary, .. results.Cautions, .. results.Details],
        };
    }

    public void Dispose() => folder.Dispose();
}
