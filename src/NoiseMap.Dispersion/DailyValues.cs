namespace NoiseMap.Dispersion;

/// <summary>
/// The daily means by which the environmental standards judge a year, from the annual mean that the sources add and
/// that of the background.
/// </summary>
public static class DailyValues
{
    /// <summary>The upper end of the standard's zone of 0.04 to 0.06 ppm.</summary>
    public const double No2StandardPpm = 0.06;

    public const double SpmStandardMgM3 = 0.10;

    /// <summary>The 98 % value of a year's daily means (grade B). The background must be above 0.</summary>
    public static double No2Ppm(double addedPpm, double backgroundPpm)
    {
        var e = Exp(-addedPpm / backgroundPpm);
        return (1.34 + 0.11 * e) * (backgroundPpm + addedPpm) + 0.0070 + 0.0012 * e;
    }

    /// <summary>
    /// The highest daily mean once the top 2 % are left out (grade C). The background must be above 0.
    /// </summary>
    public static double SpmMgM3(double addedMgM3, double backgroundMgM3)
    {
        var e = Exp(-addedMgM3 / backgroundMgM3);
        return (1.71 + 0.37 * e) * (backgroundMgM3 + addedMgM3) + 0.0063 + 0.0014 * e;
    }
}
