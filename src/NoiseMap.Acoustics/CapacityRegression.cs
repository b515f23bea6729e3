namespace NoiseMap.Acoustics;

/// <summary>
/// The environmental capacity of Watanabe and Honda: the most passenger cars an hour at which a roadside point meets a
/// standard. That standard is the median level L50, not LAeq. Equation numbers are the paper's, and every constant is
/// from its print.
/// </summary>
public static class CapacityRegression
{
    public const double BaseDistanceM = 6;
    public const double BaseSpeedKmh = 40;
    public const double BaseStandardDb = 65;
    public const double SourceHeightM = 0.3;

    /// <summary>E_N: a heavy vehicle is as loud as this many cars.</summary>
    public const double HeavyNoisePcu = 5;

    // The regression of the traffic's level on L50, and then that on Leq.
    private const double MedianIntercept = -2.6;
    private const double MedianSlope = 0.505;
    private const double LeqIntercept = -20.5;
    private const double LeqSlope = 0.731;

    /// <summary>Equations 1 and 3: the capacity 6 m from the source at 40 km/h.</summary>
    public static double BasePcuH(double standardL50Db = BaseStandardDb) =>
        Decibels.ToEnergy(MedianIntercept + MedianSlope * standardL50Db);

    /// <summary>Equations 2 and 3: the Leq of this traffic 6 m from the source at 40 km/h.</summary>
    public static double BaseLeqDb(double pcuH) => (Decibels.FromEnergy(pcuH) - LeqIntercept) / LeqSlope;

    /// <summary>
    /// Equations 1 to 7. <paramref name="reductionDb"/> is C_P, what a wall and other measures take off.
    /// </summary>
    public static double CapacityPcuH(
        double standardL50Db,
        double distanceM,
        double speedKmh,
        double reductionDb = 0
    ) => BasePcuH(standardL50Db) * Factor(DistanceDb(distanceM) - SpeedDb(speedKmh) + reductionDb);

    /// <summary>Equation 6: how much quieter it is than at 6 m.</summary>
    public static double DistanceDb(double distanceM) => Decibels.FromEnergy(distanceM / BaseDistanceM);

    /// <summary>Equation 7: how much louder it is than at 40 km/h.</summary>
    public static double SpeedDb(double speedKmh) =>
        0.2 * (speedKmh - BaseSpeedKmh) + Decibels.FromEnergy(BaseSpeedKmh / speedKmh);

    /// <summary>By equation 2, what the capacity is multiplied by where it is this much quieter.</summary>
    public static double Factor(double quieterDb) => Decibels.ToEnergy(LeqSlope * quieterDb);

    /// <summary>C1 of equation 13.</summary>
    public static double SpeedFactor(double speedKmh) => Factor(-SpeedDb(speedKmh));

    /// <summary>C2 of equation 14.</summary>
    public static double StandardFactor(double standardL50Db) =>
        Decibels.ToEnergy(MedianSlope * (standardL50Db - BaseStandardDb));

    /// <summary>
    /// Equation 8: the horizontal distance of the one source that stands for all lanes. The lanes' distances run to the
    /// wall, and the point lies <paramref name="behindWallM"/> behind it. Without a wall they run to the point.
    /// </summary>
    public static double SourceDistanceM(double nearestLaneM, double farthestLaneM, double behindWallM = 0) =>
        Sqrt(nearestLaneM * farthestLaneM) + behindWallM;

    /// <summary>
    /// Equation 15: the passenger car units of one vehicle of a mixed flow, where a heavy one counts as
    /// <paramref name="heavyPcu"/>.
    /// </summary>
    public static double PcuPerVehicle(double heavyPct, double heavyPcu = HeavyNoisePcu) =>
        (100 - heavyPct + heavyPcu * heavyPct) / 100;

    /// <summary>C3 of equation 16: from the passenger car units of traffic flow to those of noise.</summary>
    public static double FlowToNoiseFactor(
        double heavyPct,
        double heavyFlowPcu,
        double heavyNoisePcu = HeavyNoisePcu
    ) => PcuPerVehicle(heavyPct, heavyNoisePcu) / PcuPerVehicle(heavyPct, heavyFlowPcu);

    /// <summary>By equation 2, the reduction that this traffic needs. It is negative where there is room.</summary>
    public static double ExcessDb(double noisePcuH, double capacityPcuH) =>
        Decibels.FromEnergy(noisePcuH / capacityPcuH) / LeqSlope;
}
