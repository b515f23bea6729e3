namespace NoiseMap.Acoustics;

/// <summary>
/// Equations 9 to 12 of <see cref="CapacityRegression"/>'s paper: what an endless thin wall takes off the Leq of a
/// passing vehicle.
/// </summary>
public static class CapacityWall
{
    private const int Steps = 48;
    private const double HalfSoundSpeedMs = 170;

    // Table 1: A-weighted relative levels, overall and by octave.
    private static readonly double[] OctavesHz = [125, 250, 500, 1000, 2000];
    private static readonly (double OverallDb, double[] OctavesDb) Light = (8.0, [-9.0, -3.3, 1.4, 4.4, 1.8]);
    private static readonly (double OverallDb, double[] OctavesDb) Heavy = (9.1, [-5.4, 1.4, 3.5, 4.5, 1.7]);

    // Under equation 11, equal angles of the road bring equal energy at any speed. The steps crowd towards its far end,
    // where the wall fails quickly.
    private static readonly (double Tangent, double Weight)[] Bearings =
    [
        .. Enumerable
            .Range(0, Steps)
            .Select(step => (step + 0.5) / Steps)
            .Select(u => (Tan(PI / 2 * (1 - u * u)), 2 * u / Steps)),
    ];

    /// <summary>Equation 12, after Maekawa. The Fresnel number is negative where the source is in sight.</summary>
    public static double KnifeEdgeLossDb(double fresnel) =>
        fresnel switch
        {
            >= 1 => 10 * Log10(fresnel) + 13,
            >= 0.1 => 5 * Log10(fresnel) + 13,
            >= -0.1 => 30 * fresnel + 5,
            >= -0.3 => -4 * Log10(-fresnel) - 2,
            _ => 0,
        };

    /// <summary>
    /// δ0: the detour over the wall's top with the vehicle abreast of the point; negative where it is in sight. Heights
    /// are above the road.
    /// </summary>
    public static double PathDifferenceM(
        double sourceToWallM,
        double wallHeightM,
        double behindWallM,
        double pointHeightM
    )
    {
        var topM = wallHeightM - CapacityRegression.SourceHeightM;
        var pointM = pointHeightM - CapacityRegression.SourceHeightM;
        var acrossM = sourceToWallM + behindWallM;
        var detourM =
            double.Hypot(sourceToWallM, topM)
            + double.Hypot(behindWallM, pointM - topM)
            - double.Hypot(acrossM, pointM);
        return CopySign(detourM, topM * acrossM - pointM * sourceToWallM);
    }

    /// <summary>−C_D of equations 9 to 11, for a point at the straight distance D from the source line.</summary>
    public static double ReductionDb(double pathDifferenceM, double distanceM, bool heavySpectrum = false)
    {
        var (overallDb, octavesDb) = heavySpectrum ? Heavy : Light;
        var overTopM = distanceM + Abs(pathDifferenceM);
        var heard = 0.0;
        foreach (var (tangent, weight) in Bearings)
        {
            var alongM = distanceM * tangent;
            var detourM = CopySign(
                Sqrt(overTopM * overTopM + alongM * alongM) - Sqrt(distanceM * distanceM + alongM * alongM),
                pathDifferenceM
            );
            for (var octave = 0; octave < OctavesHz.Length; octave++)
                heard +=
                    weight
                    * Decibels.ToEnergy(
                        octavesDb[octave] - KnifeEdgeLossDb(detourM * OctavesHz[octave] / HalfSoundSpeedMs)
                    );
        }
        return overallDb - Decibels.FromEnergy(heard);
    }
}
