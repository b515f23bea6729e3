namespace NoiseMap.Mapping.Settings;

/// <summary>The headings of a command's help, in their order.</summary>
internal enum HelpTopic
{
    InputFiles,
    Reading,
    Scope,
    Output,
    Method,
    LongRuns,
}

/// <summary>Under a heading, lower ranks come first, and options without a rank last.</summary>
internal sealed record HelpPlace(HelpTopic Topic, int Rank = int.MaxValue);

/// <summary>What compare does when two runs differ in an option.</summary>
internal enum CompareRule
{
    MayDiffer,

    /// <summary>It goes on with a warning, since a small part of the difference is then due to the method.</summary>
    Warn,

    /// <summary>It refuses, since the difference would show the method and not the measure.</summary>
    MustAgree,

    /// <summary>It refuses where both runs have a grid.</summary>
    MustAgreeOnGrids,
}

/// <summary>What merge does with an option of its shards.</summary>
internal enum MergeRule
{
    MustAgree,

    /// <summary>Shards may differ in it. The first one's value holds, unless the merge is given its own.</summary>
    FromFirstShard,

    /// <summary>It concerns only the process that computed the shard.</summary>
    Ignored,
}
