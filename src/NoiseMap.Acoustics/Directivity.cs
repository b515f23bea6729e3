namespace NoiseMap.Acoustics;

/// <summary>A vehicle sends less sound ahead and behind than to its sides.</summary>
public sealed class Directivity
{
    private readonly double[] light, heavy, limitsDegrees;

    internal Directivity(EditionFile file) => (light, heavy, limitsDegrees) = (file.Row("directivity.light", 3), file.Row("directivity.heavy", 3), file.Row("directivity.limits", 2));

    /// <summary>ΔL_dir at an angle from the road's axis, from 0 to π/2, and an elevation. Motorcycles count as light vehicles.</summary>
    public double CorrectionDb(VehicleClass vehicle, double fromAxisRad, double elevationRad)
    {
        var terms = SoundPower.IsHeavy(vehicle) ? heavy : light;
        return fromAxisRad >= double.DegreesToRadians(limitsDegrees[0]) ? 0
            : (terms[0] + terms[1] * Cos(fromAxisRad) + terms[2] * Cos(2 * fromAxisRad)) * Cos(Clamp(elevationRad, 0, double.DegreesToRadians(limitsDegrees[1])));
    }
}
