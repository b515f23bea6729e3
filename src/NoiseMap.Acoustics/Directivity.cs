namespace NoiseMap.Acoustics;

/// <summary>A vehicle sends less sound ahead and behind than to its sides.</summary>
public sealed class Directivity
{
    private readonly Pattern light;
    private readonly Pattern heavy;
    private readonly double widestRad;
    private readonly double steepestRad;

    internal Directivity(EditionFile file)
    {
        light = Pattern.Of(file.Row("directivity.light", 3));
        heavy = Pattern.Of(file.Row("directivity.heavy", 3));
        var limitsDegrees = file.Row("directivity.limits", 2);
        widestRad = double.DegreesToRadians(limitsDegrees[0]);
        steepestRad = double.DegreesToRadians(limitsDegrees[1]);
    }

    /// <summary>
    /// ΔL_dir at an angle from the road's axis, from 0 to π/2, and an elevation. Motorcycles count as light vehicles.
    /// </summary>
    public double CorrectionDb(VehicleClass vehicle, double fromAxisRad, double elevationRad)
    {
        if (fromAxisRad >= widestRad)
            return 0;
        var (a, b, c) = SoundPower.IsHeavy(vehicle) ? heavy : light;
        return (a + b * Cos(fromAxisRad) + c * Cos(2 * fromAxisRad)) * Cos(Clamp(elevationRad, 0, steepestRad));
    }

    private readonly record struct Pattern(double A, double B, double C)
    {
        public static Pattern Of(double[] row) => new(row[0], row[1], row[2]);
    }
}
