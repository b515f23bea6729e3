using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Sites;

/// <summary>How a road came by its traffic.</summary>
internal enum Sourcing
{
    None,
    Own,
    Key,
    Line,
    Point,
    Assumed,
}

/// <summary>Why a count that was matched by place may be the wrong one.</summary>
internal enum Doubt
{
    None,
    OtherRoadFits,
    OtherCountFits,
    OtherClass,
    OtherName,
    FarOff,
    OneDirection,
    BeyondJunction,
}

/// <summary>Where a road's traffic came from.</summary>
internal sealed record TrafficSource(Sourcing How)
{
    public static TrafficSource None { get; } = new(Sourcing.None);

    /// <summary>The row or feature of a --traffic file.</summary>
    public Origin? Count { get; init; }

    /// <summary>The part of the whole road's traffic that this line carries.</summary>
    public double Share { get; init; } = 1;

    /// <summary>Whether the census marks the section as 非観測: its figures are estimated, and not counted.</summary>
    public bool IsEstimated { get; init; }

    public Doubt Doubt { get; init; }
}
