namespace NoiseMap.Dispersion;

/// <summary>
/// The sum of puffs that grow as σy = α t and σz = γ t from the age t0, for a wind of 1 m/s or less (grade A).
/// </summary>
public static class Puff
{
    /// <summary>
    /// The concentration for a unit emission, in s/m³, at a distance in plan. It is finite at the source itself.
    /// </summary>
    public static double Concentration(
        double alphaMs,
        double gammaMs,
        double startS,
        double distanceM,
        double receiverHeightM,
        double sourceHeightM
    )
    {
        var plan = distanceM / alphaMs;
        var direct = (receiverHeightM - sourceHeightM) / gammaMs;
        var image = (receiverHeightM + sourceHeightM) / gammaMs;
        return (Term((plan * plan + direct * direct) / 2, startS) + Term((plan * plan + image * image) / 2, startS))
            / (Math.Tau * Math.Sqrt(Math.Tau) * alphaMs * alphaMs * gammaMs);
    }

    /// <summary>(1 − exp(−l/t0²)) / 2l, by its series where the difference would lose its digits.</summary>
    private static double Term(double lS2, double startS)
    {
        var exponent = lS2 / (startS * startS);
        return exponent < 1e-5 ? (1 - exponent / 2) / (2 * startS * startS) : (1 - Math.Exp(-exponent)) / (2 * lS2);
    }
}
