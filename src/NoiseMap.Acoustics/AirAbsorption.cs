namespace NoiseMap.Acoustics;

public sealed class AirAbsorption
{
    private readonly Cubic byKilometres;
    private readonly double rangeKm;

    internal AirAbsorption(EditionFile file)
    {
        var row = file.Row("air.terms", 4);
        byKilometres = new Cubic(0, row[0], row[1], row[2]);
        rangeKm = row[3];
    }

    internal double RangeM => 1000 * rangeKm;

    /// <summary>ΔL_air. Beyond the range of the fit it keeps its last value.</summary>
    public double CorrectionDb(double distanceM) => byKilometres.At(Min(distanceM / 1000, rangeKm));
}
