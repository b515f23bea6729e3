namespace NoiseMap.Dispersion;

/// <summary>
/// What an engine emits for each kWh in the ISO C1 test cycle, and the fuel b that it burns there, all in g/kWh.
/// </summary>
public sealed record EngineFactors(double NoxGPerKwh, double SpmGPerKwh, double TestFuelGPerKwh);

/// <summary>The exhaust of construction machines.</summary>
public static class EngineEmission
{
    /// <summary>No factors are known for a smaller engine.</summary>
    internal const double LeastKnownKw = 30;

    private const double LitresPerKg = 1.2;

    /// <summary>Q = kW × factor × Br / b, where Br is the fuel burnt at work in g/kWh (grade A).</summary>
    public static double GramsPerHour(
        double ratedKw,
        double fuelLitresPerKwh,
        double factorGPerKwh,
        double testFuelGPerKwh
    ) => ratedKw * factorGPerKwh * (fuelLitresPerKwh * 1000 / LitresPerKg) / testFuelGPerKwh;

    /// <summary>
    /// Of machines that meet Japan's second stage of exhaust limits, or null for a small engine. The factors are
    /// printed for 56 to 60, 70 to 116 and 140 to 246 kW (grade A), but not where the classes end (grade C).
    /// </summary>
    public static EngineFactors? SecondStage(double ratedKw) =>
        ratedKw switch
        {
            < LeastKnownKw => null,
            <= 60 => new(6.1, 0.27, 238),
            <= 120 => new(5.4, 0.22, 234),
            _ => new(5.3, 0.15, 229),
        };
}
