namespace NoiseMap.Dispersion;

/// <summary>
/// The plume and the puff of one point of a work area that is Wc wide. Concentrations are for a unit emission, in s/m³.
/// </summary>
public readonly record struct MachineExhaust(double WidthM, double HeightM)
{
    /// <summary>
    /// The environmental standard for an hour's mean of SPM (grade A: Environment Agency notice 1 of 1972).
    /// </summary>
    public const double SpmOneHourStandardMgM3 = 0.20;

    // Grade C.
    private const double HourlyMeander = 1.82;
    private const double FirstSigmaZM = 2.9;

    // Rounding must not decide whether a place abreast of the source is in the plume.
    private const double AbreastWithinM = 1e-6;

    /// <summary>σy = Wc/2 + 1.82 σyp (grade C).</summary>
    public double SigmaYM(Stability stability, double downwindM) =>
        WidthM / 2 + HourlyMeander * PasquillGifford.SigmaYM(stability, downwindM);

    /// <summary>σz = 2.9 + σzp (grade C).</summary>
    public static double SigmaZM(Stability stability, double downwindM) =>
        FirstSigmaZM + PasquillGifford.SigmaZM(stability, downwindM);

    /// <summary>Nothing goes upwind, and a place abreast of the source gets half (grade D).</summary>
    public double InWind(
        Stability stability,
        double windMs,
        double downwindM,
        double crosswindM,
        double receiverHeightM
    )
    {
        if (downwindM < -AbreastWithinM)
            return 0;
        var (share, x) = downwindM > AbreastWithinM ? (1.0, downwindM) : (0.5, 0.0);
        return share
            * Plume.Concentration(
                windMs,
                SigmaYM(stability, x),
                SigmaZM(stability, x),
                crosswindM,
                receiverHeightM,
                HeightM
            );
    }

    /// <summary>The puffs start at the age t0 = Wc/2α (grade C).</summary>
    public double InCalm(Stability stability, double distanceM, double receiverHeightM)
    {
        var (alphaMs, gammaMs) = PasquillGifford.PuffGrowth(stability);
        return Puff.Concentration(alphaMs, gammaMs, WidthM / (2 * alphaMs), distanceM, receiverHeightM, HeightM);
    }
}
