namespace NoiseMap.Dispersion.Tests;

public class RoadFormulaTests
{
    /// <summary>As a published assessment prints them for 2030.</summary>
    [Theory]
    [InlineData(false, 40, 0.048)]
    [InlineData(false, 60, 0.037)]
    [InlineData(true, 40, 0.353)]
    [InlineData(true, 60, 0.274)]
    public void The_NOx_factors_are_the_printed_ones(bool isHeavy, double speedKmh, double printedGKm) =>
        Assert.Equal(printedGKm, VehicleExhaust.FactorGKm(Pollutant.Nox, isHeavy, speedKmh), 3);

    [Theory]
    [InlineData(false, 1, 20)]
    [InlineData(false, 200, 110)]
    [InlineData(true, 100, 90)]
    public void A_speed_out_of_range_counts_as_the_nearest_within(bool isHeavy, double speedKmh, double nearestKmh) =>
        Assert.All(Enum.GetValues<Pollutant>(), pollutant =>
            Assert.Equal(
                VehicleExhaust.FactorGKm(pollutant, isHeavy, nearestKmh),
                VehicleExhaust.FactorGKm(pollutant, isHeavy, speedKmh)
            )
        );

    /// <summary>
    /// Wind speed times concentration, summed over a plane across the wind and above the ground, is the emission.
    /// </summary>
    [Theory]
    [InlineData(2, 1, false)]
    [InlineData(40, 1, true)]
    [InlineData(500, 12, false)]
    public void The_plume_carries_all_the_mass_emitted(double downwindM, double sourceHeightM, bool isBehindBarrier)
    {
        const double windMs = 2.5;
        var spread = new RoadSpread(7, sourceHeightM, isBehindBarrier);
        var sigmaY = spread.SigmaYM(downwindM);
        var sigmaZ = spread.SigmaZM(downwindM);
        var flux = (
            from y in Enumerable.Range(-80, 160)
            from z in Enumerable.Range(0, 120)
            select windMs
                * Plume.Concentration(
                    windMs,
                    sigmaY,
                    sigmaZ,
                    (y + 0.5) * sigmaY / 10,
                    (z + 0.5) * sigmaZ / 10,
                    sourceHeightM
                )
                * sigmaY
                * sigmaZ
                / 100
        ).Sum();
        Assert.Equal(1, flux, 6);
    }

    /// <summary>The slow twin sums Gaussian puffs of every age from t0, in the variable 1/t.</summary>
    [Theory]
    [InlineData(0, 1)]
    [InlineData(4, 1.5)]
    [InlineData(150, 10)]
    public void The_puff_is_the_sum_of_puffs_of_all_ages(double distanceM, double heightM)
    {
        const double alpha = 0.3;
        const double gamma = 0.18;
        const double startS = 12;
        const double sourceM = 1;
        const double steps = 20_000;
        var sum = Enumerable
            .Range(0, (int)steps)
            .Select(step => startS * steps / (step + 0.5))
            .Sum(ageS =>
                Math.Exp(-Math.Pow(distanceM / (alpha * ageS), 2) / 2)
                * (
                    Math.Exp(-Math.Pow((heightM - sourceM) / (gamma * ageS), 2) / 2)
                    + Math.Exp(-Math.Pow((heightM + sourceM) / (gamma * ageS), 2) / 2)
                )
                / (Math.Pow(Math.Tau, 1.5) * alpha * alpha * gamma * ageS * startS * steps)
            );
        Assert.Equal(1, Puff.Concentration(alpha, gamma, startS, distanceM, heightM, sourceM) / sum, 5);
    }
}
