namespace NoiseMap.Acoustics;

/// <summary>A + B x + C x² + D x³.</summary>
internal readonly record struct Cubic(double A, double B, double C, double D)
{
    public static Cubic Of(ReadOnlySpan<double> row) => new(row[0], row[1], row[2], row[3]);

    public double At(double x) => A + x * (B + x * (C + x * D));
}

/// <summary>A + B lg V + C lg(1 + y), for a speed V and a pavement y years old.</summary>
internal readonly record struct PowerCurve(double A, double B, double C)
{
    /// <summary>A row of two numbers has no term for the age.</summary>
    public static PowerCurve Of(double[] row) => new(row[0], row[1], row.ElementAtOrDefault(2));

    public double AtSpeedDb(double speedKmh) => A + B * Log10(speedKmh);

    public double AtSpeedAndAgeDb(double speedKmh, double ageYears) => AtSpeedDb(speedKmh) + C * Log10(1 + ageYears);
}

/// <summary>
/// What an edge takes off, by x = c_spec δ. It falls by 10 lg x from x = 1, and bends through the grazing value below.
/// </summary>
internal readonly record struct EdgeCurve(double DeepDb, double GrazingDb, double Slope, double Exponent)
{
    public static EdgeCurve Of(double[] row) => new(row[0], row[1], row[2], row[3]);

    public double InShadowDb(double x) => x >= 1 ? DeepDb - 10 * Log10(x) : GrazingDb - Slope * Asinh(Pow(x, Exponent));

    /// <summary>For the size of a negative x.</summary>
    public double InViewDb(double x) => Min(0, GrazingDb + Slope * Asinh(Pow(x, Exponent)));
}
