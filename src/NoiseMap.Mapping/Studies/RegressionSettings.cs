namespace NoiseMap.Mapping.Studies;

/// <summary>The periods of the standard that applied before 1999.</summary>
public enum TimeOfDay
{
    Day,
    MorningEvening,
    Night,
}

/// <summary>
/// What the published regression can be told. Null is the default that docs/capacity-regression.md gives.
/// </summary>
public sealed record RegressionSettings
{
    /// <summary>The paper's D: the straight distance from the source line.</summary>
    public double? DistanceM { get; init; }

    public double? FromKerbM { get; init; }

    public double? SpeedKmh { get; init; }

    public double? StandardL50Db { get; init; }

    public TimeOfDay? TimeOfDay { get; init; }

    public int? Lanes { get; init; }

    public double? CarriagewayM { get; init; }

    /// <summary>From the kerb to the centre of the nearest lane.</summary>
    public double? NearestLaneM { get; init; }

    /// <summary>
    /// Whether, without a wall, equation 8 takes the lanes' distances from the point instead of the kerb.
    /// </summary>
    public bool? SourceFromPoint { get; init; }

    public double? WallHeightM { get; init; }

    public bool? HeavySpectrum { get; init; }

    public IReadOnlyList<double>? ComparedWallsM { get; init; }

    public double? OtherReductionDb { get; init; }

    public double? VolumeVph { get; init; }

    /// <summary>Traffic in the passenger car units of traffic flow, not those of noise.</summary>
    public double? VolumePcuH { get; init; }

    public double? HeavyPct { get; init; }

    public double? HeavyNoisePcu { get; init; }

    public double? HeavyFlowPcu { get; init; }
}
