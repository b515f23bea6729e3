namespace NoiseMap.Mapping.Sites;

/// <summary>What only air quality needs to know of a road. The factors are the user's own, for one vehicle.</summary>
internal sealed record RoadExhaust(
    double? NoxLightGKm = null,
    double? NoxHeavyGKm = null,
    double? SpmLightGKm = null,
    double? SpmHeavyGKm = null
)
{
    /// <summary>
    /// The counts of the hours that start at 0 to 23. They give only the shape of the day and of the night: the totals
    /// are those of <see cref="Road.Traffic"/>, so that whatever scales the traffic scales the hours too.
    /// </summary>
    public IReadOnlyList<HourlyTraffic>? Counts { get; init; }
}
