using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Studies;

public readonly record struct LevelRange(double LowestDb, double HighestDb);

/// <summary>What a run of road noise found. run.json holds the same.</summary>
public sealed class RunResult : StudyResult
{
    internal RunResult(StudyResult delivered, Site site)
        : base(delivered)
    {
        Crs = site.Frame.Code;
        IsEstimate = site.IsEstimate;
    }

    /// <summary>The working frame, such as EPSG:6677.</summary>
    public string Crs { get; }

    /// <summary>Whether any road's traffic was assumed.</summary>
    public bool IsEstimate { get; }

    /// <summary>Null where no receiver has a level.</summary>
    public LevelRange? Day { get; internal init; }

    public LevelRange? Night { get; internal init; }

    public IReadOnlyDictionary<string, long> Counts { get; internal init; } = new Dictionary<string, long>();
}
