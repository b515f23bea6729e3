namespace NoiseMap.Dispersion;

/// <summary>
/// How the exhaust of one point of a road spreads. The formulas are grade A; the barrier's 4 m and the hours of the day
/// are grade C.
/// </summary>
/// <param name="WidthM">Of the carriageway.</param>
/// <param name="HeightM">Of the source above the ground.</param>
/// <param name="IsBehindBarrier">Whether a barrier of <see cref="LeastBarrierM"/> or more stands beside it.</param>
public readonly record struct RoadSpread(double WidthM, double HeightM = 1, bool IsBehindBarrier = false)
{
    internal const double LeastBarrierM = 3;

    internal const double SigmaYFactor = 0.46;
    internal const double SigmaYPower = 0.81;
    internal const double SigmaZFactor = 0.31;
    internal const double SigmaZPower = 0.83;
    internal const double AlphaMs = 0.3;
    internal const double DayGammaMs = 0.18;
    internal const double NightGammaMs = 0.09;

    internal double FirstSigmaZM => IsBehindBarrier ? 4 : 1.5;

    internal double PuffStartS => WidthM / (2 * AlphaMs);

    /// <summary>Whether the hour that starts then has the puff of the day, which is 07–19.</summary>
    internal static bool IsDaytime(int hour) => hour is >= 7 and < 19;

    public double SigmaYM(double downwindM) =>
        WidthM / 2 + SigmaYFactor * Math.Pow(BeyondEdgeM(downwindM), SigmaYPower);

    public double SigmaZM(double downwindM) =>
        FirstSigmaZM + SigmaZFactor * Math.Pow(BeyondEdgeM(downwindM), SigmaZPower);

    /// <summary>For a unit emission in a wind of 1 m/s, at a receiver that is not upwind.</summary>
    public double InWind(double downwindM, double crosswindM, double receiverHeightM) =>
        Plume.Concentration(1, SigmaYM(downwindM), SigmaZM(downwindM), crosswindM, receiverHeightM, HeightM);

    /// <summary>For a unit emission in a calm.</summary>
    public double InCalm(bool isDaytime, double distanceM, double receiverHeightM) =>
        Puff.Concentration(
            AlphaMs,
            isDaytime ? DayGammaMs : NightGammaMs,
            PuffStartS,
            distanceM,
            receiverHeightM,
            HeightM
        );

    private double BeyondEdgeM(double downwindM) => Math.Max(downwindM - WidthM / 2, 0);
}
