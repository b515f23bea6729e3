using NoiseMap.Acoustics;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// The traffic to judge, in vehicles or in the passenger car units of traffic flow. The paper's example stands in where
/// the user gave none.
/// </summary>
internal sealed record RegressionTraffic(
    double Volume,
    bool IsInFlowPcu,
    double HeavyPct,
    double HeavyNoisePcu,
    double HeavyFlowPcu,
    bool IsExample
)
{
    public double NoisePcuPerVehicle => CapacityRegression.PcuPerVehicle(HeavyPct, HeavyNoisePcu);

    public double FlowToNoiseFactor => CapacityRegression.FlowToNoiseFactor(HeavyPct, HeavyFlowPcu, HeavyNoisePcu);

    public double NoisePcuH => Volume * (IsInFlowPcu ? FlowToNoiseFactor : NoisePcuPerVehicle);
}
