namespace NoiseMap.Acoustics;

/// <summary>
/// Noise from construction machines and from works traffic, after the ASJ CN-Model as the Nagano assessment applies it.
/// </summary>
public static class ConstructionNoise
{
    /// <summary>For L_A5 at the site boundary (grade A).</summary>
    public const int BoundaryLimitDb = 85;

    /// <summary>Transmission losses of a fence (grade B).</summary>
    public const double SheetLossDb = 10;
    public const double PanelLossDb = 20;

    /// <summary>The formula's reference distance. Nothing is taken to be nearer to a unit (grade D).</summary>
    internal const double NearestM = 1;

    private static readonly Lazy<Edition> Curves = new(() =>
        Edition.Parse(
            new StreamReader(typeof(Edition).Assembly.GetManifestResourceStream("construction.json")!).ReadToEnd()
        )
    );

    /// <summary>The road model's rules for edges, with the curve of construction noise.</summary>
    internal static Edition Edition => Curves.Value;

    /// <summary>L_Aeff of one unit at a slant distance, with nothing between.</summary>
    public static double EffectiveLevelDb(double powerDb, double distanceM) =>
        powerDb + Spreading.PointDb(Max(distanceM, NearestM));

    /// <summary>ΔL_d of one edge. The path difference is negative where the unit is in view.</summary>
    public static double DiffractionDb(double pathDifferenceM) => Edition.Diffraction.KnifeEdgeDb(pathDifferenceM, 1);

    /// <summary>
    /// The share of the energy that passes over a fence and through it, which is never more than passes without it.
    /// </summary>
    public static double PastFence(double shareOverIt, double shareWithoutIt, double lossDb) =>
        Min(shareWithoutIt, shareOverIt + shareWithoutIt * Decibels.ToEnergy(-lossDb));

    /// <summary>
    /// The day's level with works traffic: the measured one, raised as the model's level is raised.
    /// Where there is no existing traffic to compare with, the works traffic adds by energy.
    /// </summary>
    public static double WithWorksTrafficDb(double measuredDb, double? existingDb, double worksDb) =>
        measuredDb + Decibels.FromEnergy(1 + Decibels.ToEnergy(worksDb - (existingDb ?? measuredDb)));
}
