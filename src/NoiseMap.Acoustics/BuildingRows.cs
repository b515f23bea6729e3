namespace NoiseMap.Acoustics;

/// <summary>
/// The mean level along a line parallel to the road, behind a front row of buildings and a rear group.
/// </summary>
public sealed class BuildingRows
{
    internal BuildingRows(EditionFile file)
    {
        var row = file.Row("rows.rear_group", 3);
        Coefficient = row[0];
        BuiltExponent = row[1];
        DepthExponent = row[2];
    }

    internal double Coefficient { get; }
    internal double BuiltExponent { get; }
    internal double DepthExponent { get; }

    /// <summary>
    /// The share of a source's energy that arrives: through the gaps of both, over the front row and through the group,
    /// and over all. The last three arguments are the diffraction factors D0, D1 and D2.
    /// </summary>
    public static double EnergyFactor(
        double gapRatio,
        double transmission,
        double withoutBuildings,
        double overFrontRow,
        double overGroup
    ) =>
        transmission * gapRatio * withoutBuildings
        + transmission * (1 - gapRatio) * overFrontRow
        + (1 - transmission) * overGroup;

    /// <summary>10 lg T: what passes between the buildings of a rear group with built share β and depth w2.</summary>
    public double TransmissionDb(double builtShare, double depthM) =>
        -Coefficient * Pow(builtShare / (1 - builtShare), BuiltExponent) * Pow(depthM, DepthExponent);
}
