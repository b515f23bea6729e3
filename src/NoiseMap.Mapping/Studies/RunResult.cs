using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Studies;

public readonly record struct LevelRange(double LowestDb, double HighestDb);

/// <summary>What a run read, assumed, found and wrote. run.json holds the same.</summary>
public sealed class RunResult
{
    internal RunResult() { }

    public string Folder { get; internal init; } = "";

    /// <summary>The names of the files in <see cref="Folder"/>.</summary>
    public IReadOnlyList<string> Files { get; internal init; } = [];

    /// <summary>The working frame, such as EPSG:6677.</summary>
    public string Crs { get; internal init; } = "";

    /// <summary>Whether any road's traffic was assumed.</summary>
    public bool IsEstimate { get; internal init; }

    /// <summary>Null where no receiver has a level.</summary>
    public LevelRange? Day { get; internal init; }

    public LevelRange? Night { get; internal init; }

    public IReadOnlyDictionary<string, long> Counts { get; internal init; } = new Dictionary<string, long>();

    public IReadOnlyList<Notice> Notices { get; internal init; } = [];

    internal string FrameName { get; init; } = "";

    internal IReadOnlyDictionary<Stage, double> Seconds { get; init; } = new Dictionary<Stage, double>();

    internal IReadOnlyList<Phrase> Findings { get; init; } = [];

    internal string Json { get; set; } = "";
}
