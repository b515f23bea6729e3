using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The factors on energy that one path met, and its shape in its own vertical plane. Only a calculation sheet asks for
/// them.
/// </summary>
internal sealed record PathTerms(
    double Diffraction,
    double Buildings,
    double Ground,
    double Air,
    double PathDifferenceM,
    RowMeasures? Rows
)
{
    public MixedTerms? Mixed { get; init; }

    /// <summary>From the source, over any bends, to the receiver.</summary>
    public Vec2[] Ray { get; init; } = [];
}

/// <summary>
/// One point source's part in a receiver's level. <see cref="Free"/> is what spreading alone would bring over
/// <see cref="DistanceM"/>, and <see cref="Other"/> the factor of directivity and reflection.
/// </summary>
internal sealed record Contribution(
    Road Road,
    Component Component,
    int Lane,
    Spot Source,
    double LengthM,
    double DistanceM,
    DayNight Free,
    double Other,
    PathTerms Terms
)
{
    /// <summary>Where the path meets a wall, if it does.</summary>
    public Vec2? Via { get; init; }

    /// <summary>The road's attributes at this place, and the lane's offset in them.</summary>
    public (Road Section, double OffsetM)? Driving { get; init; }

    public DayNight Energy => Free * (Other * Terms.Diffraction * Terms.Buildings * Terms.Ground * Terms.Air);
}
