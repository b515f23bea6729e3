using NoiseMap.Dispersion;

namespace NoiseMap.Mapping.Studies;

/// <summary>The hour in which all machines run at once.</summary>
public sealed record OneHourSettings
{
    /// <summary>Null is D. It also holds for the machines' annual mean where the wind has no classes.</summary>
    public Stability? Stability { get; init; }

    /// <summary>
    /// At the height at which the wind was observed. Null is the mean wind of the working hours, calms aside.
    /// </summary>
    public double? WindMs { get; init; }

    public double? BackgroundNo2Ppm { get; init; }

    public double? BackgroundSpmMgM3 { get; init; }
}
