namespace NoiseMap.Acoustics;

/// <summary>Spreading from a point source on a hard plane.</summary>
public static class Spreading
{
    internal const double HalfSpaceDb = -8;

    /// <summary>L_A − L_WA at a slant distance, before any correction.</summary>
    public static double PointDb(double distanceM) => HalfSpaceDb - 20 * Log10(distanceM);
}
