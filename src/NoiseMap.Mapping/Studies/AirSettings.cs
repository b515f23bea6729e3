namespace NoiseMap.Mapping.Studies;

/// <summary>
/// What only <see cref="AirStudy"/> can be told. A background is an annual mean, and without one a pollutant gets no
/// total and no verdict.
/// </summary>
public sealed record AirSettings
{
    public double? BackgroundNo2Ppm { get; init; }

    public double? BackgroundNoxPpm { get; init; }

    public double? BackgroundSpmMgM3 { get; init; }

    /// <summary>Files of the roads with their future traffic, to be set against the present.</summary>
    public IReadOnlyList<string> FutureRoads { get; init; } = [];
}
