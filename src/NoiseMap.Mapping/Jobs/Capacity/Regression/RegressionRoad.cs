using NoiseMap.Acoustics;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// A straight, level road as the regression sees it. Places are metres from the kerb and above the ground; a wall
/// stands on the kerb.
/// </summary>
internal sealed record RegressionRoad(
    int Lanes,
    double CarriagewayM,
    double NearestLaneM,
    double SpeedKmh,
    double StandardL50Db
)
{
    /// <summary>The paper's point stands this far from the kerb.</summary>
    public const double FootwayM = 4.5;

    /// <summary>The edge of the standard is sought up to this distance, and to the height below.</summary>
    public const double FarthestM = 200;
    public const double HighestM = 30;

    // It is found in such steps, and then by halving to the precision below.
    private const double SearchStepM = 0.25;
    private const double SearchPrecisionM = 0.001;

    public double WallHeightM { get; init; }

    public double OtherReductionDb { get; init; }

    public bool HeavySpectrum { get; init; }

    public bool SourceFromPoint { get; init; }

    public bool HasWall => WallHeightM > 0;

    public double SourceToKerbM => CapacityRegression.SourceDistanceM(NearestLaneM, FarthestLaneM);

    /// <summary>Whether equation 8's form for open ground applies, whose source moves with the point.</summary>
    public bool SourceMoves => SourceFromPoint && !HasWall;

    private double FarthestLaneM => CarriagewayM - NearestLaneM;

    public double DistanceM(double fromKerbM, double heightM) =>
        double.Hypot(
            heightM - CapacityRegression.SourceHeightM,
            SourceMoves
                ? CapacityRegression.SourceDistanceM(NearestLaneM + fromKerbM, FarthestLaneM + fromKerbM)
                : CapacityRegression.SourceDistanceM(NearestLaneM, FarthestLaneM, fromKerbM)
        );

    /// <summary>
    /// The inverse of <see cref="DistanceM"/>; null where no place beside the carriageway is so near at that height.
    /// </summary>
    public double? FromKerbM(double distanceM, double heightM)
    {
        var acrossM = Sqrt(Pow(distanceM, 2) - Pow(heightM - CapacityRegression.SourceHeightM, 2));
        var fromKerbM = SourceMoves
            ? double.Hypot(acrossM, CarriagewayM / 2 - NearestLaneM) - CarriagewayM / 2
            : acrossM - SourceToKerbM;
        return fromKerbM >= 0 ? fromKerbM : null;
    }

    public double PathDifferenceM(double fromKerbM, double heightM) =>
        CapacityWall.PathDifferenceM(SourceToKerbM, WallHeightM, fromKerbM, heightM);

    public double WallDb(double fromKerbM, double heightM) =>
        HasWall
            ? CapacityWall.ReductionDb(
                PathDifferenceM(fromKerbM, heightM),
                DistanceM(fromKerbM, heightM),
                HeavySpectrum
            )
            : 0;

    public double CapacityPcuH(double fromKerbM, double heightM) =>
        CapacityRegression.CapacityPcuH(
            StandardL50Db,
            DistanceM(fromKerbM, heightM),
            SpeedKmh,
            WallDb(fromKerbM, heightM) + OtherReductionDb
        );

    /// <summary>
    /// From where outwards this traffic meets the standard; null if not within <see cref="FarthestM"/>. The search runs
    /// inwards, since a wall's shadow may meet it too.
    /// </summary>
    public double? MetBeyondM(double noisePcuH, double heightM) =>
        LastMet(FarthestM, 0, fromKerbM => CapacityPcuH(fromKerbM, heightM) >= noisePcuH);

    /// <summary>
    /// How high from the ground up it is met at the footway's edge, at most <see cref="HighestM"/>; null if not at the
    /// ground.
    /// </summary>
    public double? MetUpToM(double noisePcuH) =>
        LastMet(0, HighestM, heightM => CapacityPcuH(FootwayM, heightM) >= noisePcuH);

    private static double? LastMet(double startM, double endM, Func<double, bool> isMet)
    {
        if (!isMet(startM))
            return null;
        var metM = startM;
        var stepM = CopySign(SearchStepM, endM - startM);
        while (metM != endM && isMet(metM + stepM))
            metM += stepM;
        for (stepM /= 2; metM != endM && Abs(stepM) > SearchPrecisionM; stepM /= 2)
            metM += isMet(metM + stepM) ? stepM : 0;
        return metM;
    }
}
