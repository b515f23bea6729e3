namespace NoiseMap.Acoustics;

/// <summary>
/// F: the share of a vehicle's sound that leaves straight through a tunnel's opening, from a depth inside.
/// </summary>
public static class TunnelPortal
{
    public static double SemicircleShare(double radiusM, double depthM) =>
        (1 - depthM / Sqrt(radiusM * radiusM + depthM * depthM)) / 2;

    public static double RectangleShare(double widthM, double heightM, double depthM)
    {
        var w = widthM / 2;
        var h = heightM;
        var d2 = depthM * depthM;
        return Atan2(w * h, Sqrt(d2 * d2 + (w * w + h * h) * d2)) / PI;
    }
}
