namespace NoiseMap.Dispersion;

/// <summary>The Gaussian plume over flat ground that reflects, for a wind of more than 1 m/s (grade A).</summary>
public static class Plume
{
    /// <summary>
    /// The concentration for a unit emission, in s/m³: ppm for 1 mL/s, and mg/m³ for 1 mg/s. The spreads are those at
    /// the receiver's distance downwind.
    /// </summary>
    public static double Concentration(
        double windMs,
        double sigmaYM,
        double sigmaZM,
        double crosswindM,
        double receiverHeightM,
        double sourceHeightM
    ) =>
        Math.Exp(-crosswindM * crosswindM / (2 * sigmaYM * sigmaYM))
        * Vertical(sigmaZM, receiverHeightM, sourceHeightM)
        / (Math.Tau * windMs * sigmaYM * sigmaZM);

    /// <summary>The term of the source and that of its image in the ground.</summary>
    internal static double Vertical(double sigmaZM, double receiverHeightM, double sourceHeightM)
    {
        var direct = (receiverHeightM - sourceHeightM) / sigmaZM;
        var image = (receiverHeightM + sourceHeightM) / sigmaZM;
        return Math.Exp(-direct * direct / 2) + Math.Exp(-image * image / 2);
    }
}
