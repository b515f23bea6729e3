namespace NoiseMap.Acoustics;

public sealed class AirAbsorption
{
    private readonly double[] terms;

    internal AirAbsorption(EditionFile file) => terms = file.Row("air.terms", 4);

    internal double RangeM => 1000 * terms[3];

    /// <summary>ΔL_air. Beyond the range of the fit it keeps its last value.</summary>
    public double CorrectionDb(double distanceM)
    {
        var k = Min(distanceM / 1000, terms[3]);
        return k * (terms[0] + k * (terms[1] + k * terms[2]));
    }
}
