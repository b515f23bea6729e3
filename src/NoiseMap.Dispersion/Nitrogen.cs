namespace NoiseMap.Dispersion;

/// <summary>How much of the nitrogen oxides that a source adds is nitrogen dioxide.</summary>
public static class Nitrogen
{
    /// <summary>
    /// The regression of the road assessment manual for annual means (grade B). Over a background below about 0.01 ppm
    /// it can give more NO2 than there is NOx, so it is held to that (grade D).
    /// </summary>
    public static double No2Ppm(double noxAddedPpm, double noxBackgroundPpm) =>
        noxAddedPpm == 0
            ? 0
            : Min(
                noxAddedPpm,
                0.0714 * Pow(noxAddedPpm, 0.438) * Pow(1 - noxBackgroundPpm / (noxAddedPpm + noxBackgroundPpm), 0.801)
            );
}
