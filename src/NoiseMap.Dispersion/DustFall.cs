namespace NoiseMap.Dispersion;

/// <summary>The kinds of work whose dust is known.</summary>
public enum DustyWork
{
    Demolition,
    Excavation,
    CrushedStone,
    BaseCourse,
}

/// <summary>The state of a haul road, or what is done to keep its dust down.</summary>
public enum HaulSurface
{
    Paved,
    TyreWashing,
    SteelPlates,
    Unpaved,
    Watered,
}

/// <summary>
/// Dust fall in t/km², 1.5 m above flat ground. At a distance x downwind, a source lays a / max(u, 1) · x⁻² over the
/// wind's sector of ±π/16 (grade A). The coefficient a is what falls at 1 m in a wind of 1 m/s.
/// </summary>
public static class DustFall
{
    /// <summary>The reference value, in t/km² a month (grade A).</summary>
    public const double ReferenceValue = 10;

    /// <summary>The width of a haul lane (grade A).</summary>
    public const double LaneWidthM = 3.5;

    /// <summary>For one unit and one day (grade A).</summary>
    public static double Coefficient(DustyWork work) =>
        work switch
        {
            DustyWork.Demolition or DustyWork.BaseCourse => 13_000,
            DustyWork.Excavation => 17_000,
            DustyWork.CrushedStone => 5_400,
            _ => throw new ArgumentOutOfRangeException(nameof(work)),
        };

    /// <summary>For one vehicle and one square metre of lane (paved: grade A; the others: B).</summary>
    public static double Coefficient(HaulSurface surface) =>
        surface switch
        {
            HaulSurface.Paved => 0.0140,
            HaulSurface.TyreWashing => 0.0007,
            HaulSurface.SteelPlates => 0.0300,
            HaulSurface.Unpaved => 0.2300,
            HaulSurface.Watered => 0.0120,
            _ => throw new ArgumentOutOfRangeException(nameof(surface)),
        };

    /// <summary>
    /// The weight of a wind that blows for a share of the working hours. One below 1 m/s counts as 1 m/s (grade A).
    /// </summary>
    public static double WindWeight(double share, double speedMs) => share / Max(speedMs, 1);

    /// <summary>
    /// ∫ x⁻² x dx from 1 m to a distance. Nothing nearer counts (grade A), nor anything out of reach.
    /// </summary>
    internal static double AlongRay(double distanceM, double reachM) => Log(Clamp(distanceM, 1, reachM));
}
