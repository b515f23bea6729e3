using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Studies;

public readonly record struct LevelRange(double LowestDb, double HighestDb);

/// <summary>What a run of road noise found. run.json holds the same.</summary>
public sealed class RunResult : StudyResult
{
    internal RunResult(Job job, ResultFolder folder, string json, Site site, IEnumerable<Phrase> lines) : base(job, folder, json, lines) =>
        (Crs, FrameName, IsEstimate, Seconds) = (site.Frame.Code, site.Frame.ToString(), site.IsEstimate, job.Seconds);

    /// <summary>The working frame, such as EPSG:6677.</summary>
    public string Crs { get; }

    /// <summary>Whether any road's traffic was assumed.</summary>
    public bool IsEstimate { get; }

    /// <summary>Null where no receiver has a level.</summary>
    public LevelRange? Day { get; internal init; }

    public LevelRange? Night { get; internal init; }

    public IReadOnlyDictionary<string, long> Counts { get; internal init; } = new Dictionary<string, long>();

    internal string FrameName { get; }

    internal IReadOnlyDictionary<Stage, double> Seconds { get; }
}
