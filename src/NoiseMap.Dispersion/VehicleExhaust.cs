namespace NoiseMap.Dispersion;

/// <summary>What road vehicles emit.</summary>
public static class VehicleExhaust
{
    /// <summary>The speeds that the factors were fitted to (grade C).</summary>
    public static (double LeastKmh, double MostKmh) Speeds(bool isHeavy) => (20, isHeavy ? 90 : 110);

    /// <summary>
    /// Of one vehicle of the fleet of 2030 on the level; grade B for NOx and C for SPM. A speed outside
    /// <see cref="Speeds"/> counts as the nearest within.
    /// </summary>
    public static double FactorGKm(Pollutant pollutant, bool isHeavy, double speedKmh)
    {
        var (a, b, c, d) = (pollutant, isHeavy) switch
        {
            (Pollutant.Nox, false) => (-0.19696891, -0.00266758, 0.00002001, 0.12803385),
            (Pollutant.Nox, true) => (1.51907564, -0.02047372, 0.00017190, 0.85845306),
            (_, false) => (0.0066267499, -0.0000858465, 0.0000008010, 0.0025264717),
            (_, true) => (0.0733023707, -0.0002637561, 0.0000021092, 0.0120059692),
        };
        var kmh = Math.Clamp(speedKmh, Speeds(isHeavy).LeastKmh, Speeds(isHeavy).MostKmh);
        return a / kmh + b * kmh + c * kmh * kmh + d;
    }

    /// <summary>
    /// Millilitres of NOx or milligrams of SPM from each metre of road in a second. A gram of NOx is 523 mL (grade C).
    /// </summary>
    public static double PerMetreSecond(Pollutant pollutant, double gramsPerKmHour) =>
        (pollutant == Pollutant.Nox ? 523 : 1000) * gramsPerKmHour / 3_600_000;
}
