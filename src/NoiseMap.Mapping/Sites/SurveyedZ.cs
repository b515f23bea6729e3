namespace NoiseMap.Mapping.Sites;

/// <summary>What a road's Z says of its height, given that no two surveys quite agree (grade D).</summary>
internal static class SurveyedZ
{
    /// <summary>
    /// A road at grade whose Z is this near smooth ground lies on it. Half a metre is an ordinary error.
    /// </summary>
    public const double OnGroundWithinM = 0.7;

    // Uneven terrain adds its own error, up to the half metre of rounding to whole metres.
    private const double MostGroundErrorM = 0.5;

    // Over this much more, the height grows to its full value, so that levels do not jump.
    private const double FadeM = 0.3;

    /// <summary>From this far off the ground, a road at grade is a bank or a cut of its full height.</summary>
    public static double FullFromM(double unevennessM) =>
        OnGroundWithinM + Min(unevennessM / 2, MostGroundErrorM) + FadeM;

    /// <summary>
    /// The height of a road whose Z is that far above the ground. A stated structure keeps all of it.
    /// </summary>
    public static double HeightM(Road road, double aboveM, double unevennessM)
    {
        if (road.Structure != Structure.AtGrade)
            return aboveM;
        var share = 1 - (FullFromM(unevennessM) - Abs(aboveM)) / FadeM;
        return share > 0 ? aboveM * Min(share, 1) : 0;
    }
}
