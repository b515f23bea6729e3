namespace NoiseMap.Acoustics;

/// <summary>The mean level along a line parallel to the road, behind a front row of buildings and a rear group.</summary>
public sealed class BuildingRows
{
    private readonly double[] terms;

    internal BuildingRows(EditionFile file) => terms = file.Row("rows.rear_group", 3);

    internal double Coefficient => terms[0];
    internal double BuiltExponent => terms[1];
    internal double DepthExponent => terms[2];

    /// <summary>
    /// The share of a source's energy that arrives: through the gaps of both, over the front row and through the group, and over all.
    /// The last three arguments are the diffraction factors D0, D1 and D2.
    /// </summary>
    public static double EnergyFactor(double gapRatio, double transmission, double withoutBuildings, double overFrontRow, double overGroup) =>
        transmission * gapRatio * withoutBuildings + transmission * (1 - gapRatio) * overFrontRow + (1 - transmission) * overGroup;

    /// <summary>10 lg T: what passes between the buildings of a rear group with built share β and depth w2.</summary>
    public double TransmissionDb(double builtShare, double depthM) =>
        -terms[0] * Pow(builtShare / (1 - builtShare), terms[1]) * Pow(depthM, terms[2]);
}
