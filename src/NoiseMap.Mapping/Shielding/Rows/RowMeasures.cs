using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// The buildings between a straight and a receiver: α, the loss through the rear group (−10 lg T), the distances of
/// three edges from the straight, two mean heights, and β. Its eight floats are one vector, so that a look-up
/// interpolates them all at once.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct RowMeasures(
    float GapRatio,
    float LossDb,
    float FrontM,
    float BackM,
    float GroupEndM,
    float RowHeightM,
    float GroupHeightM,
    float BuiltShare
)
{
    /// <summary>The largest value of each measure, which 16 bits then divide evenly.</summary>
    public static Vector256<float> Ranges(double depthM) =>
        Vector256.Create(1, 200, (float)depthM, (float)depthM, (float)depthM, 1000, 1000, 1);

    /// <summary>About what they leave of a road's sound on the ground, to choose between two sets of them.</summary>
    public double RoughFactor(double distanceM)
    {
        var transmission = Pow(10, -LossDb / 10);
        var overRow = Obstruction.RoughlyOverRoof(FrontM, BackM, RowHeightM, distanceM);
        var overGroup = Obstruction.RoughlyOverRoof(FrontM, GroupEndM, GroupHeightM, distanceM);
        return Acoustics.BuildingRows.EnergyFactor(GapRatio, transmission, 1, overRow, overGroup);
    }
}
