using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>One line of the calculation: its key in the record, its name, the paper's equations, and its value, which is null where it does not apply.</summary>
internal sealed record RegressionFigure(string Key, Phrase Name, string Equations, double? Exact, int Decimals)
{
    public double? Value => new Figure(Exact, Decimals).Rounded;

    public string Text => Value?.ToString($"N{Decimals}", System.Globalization.CultureInfo.InvariantCulture) ?? "-";
}

/// <summary>The regression's calculation, once for the terminal, the record and the report.</summary>
internal static class RegressionFigures
{
    public static IReadOnlyList<RegressionFigure> Of(RegressionCase study)
    {
        var road = study.Road;
        var traffic = study.Traffic;
        var capacity = study.CapacityPcuH;
        var distanceDb = CapacityRegression.DistanceDb(study.DistanceM);
        return
        [
            new("standard_l50_db", new("Standard, median level L50 (dB)", "基準値 中央値 L50（dB）"), "", road.StandardL50Db, 1),
            new("standard_leq_db", new("Leq that goes with it (dB)", "対応する Leq（dB）"), "1, 2", CapacityRegression.BaseLeqDb(CapacityRegression.BasePcuH(road.StandardL50Db)), 1),
            new("speed_kmh", new("Speed (km/h)", "走行速度（km/h）"), "", road.SpeedKmh, 1),
            new("distance_m", new("Distance D from the source line (m)", "音源からの距離 D（m）"), "8", study.DistanceM, 2),
            new("from_kerb_m", new("Distance from the kerb (m)", "車道端からの距離（m）"), "8", study.FromKerbM, 2),
            new("height_m", new("Height (m)", "地上高（m）"), "", study.FromKerbM is null ? null : study.HeightM, 2),
            new("path_difference_m", new("Path difference over the wall (m)", "壁による行路差（m）"), "12", study.PathDifferenceM, 3),
            new("distance_db", new("Quieter by distance (dB)", "距離による減音 ΔfD（dB）"), "6", distanceDb, 2),
            new("speed_db", new("Louder by speed (dB)", "速度による増加 Δfvs（dB）"), "7", CapacityRegression.SpeedDb(road.SpeedKmh), 2),
            new("wall_db", new("Quieter by the wall (dB)", "壁による減音（dB）"), "9-12", study.WallDb, 2),
            new("other_reduction_db", new("Quieter by other measures (dB)", "その他の対策による減音（dB）"), "5", road.OtherReductionDb, 2),
            new("correction_db", new("Quieter in all (dB)", "補正値の合計 ΔR（dB）"), "5", distanceDb - CapacityRegression.SpeedDb(road.SpeedKmh) + study.WallDb + road.OtherReductionDb, 2),
            new("base_capacity_pcu_h", new("Base capacity at 65 dB, 6 m, 40 km/h (pcu/h)", "基本の容量 65 dB・6 m・40 km/h（pcu/h）"), "1, 3", CapacityRegression.BasePcuH(), 1),
            new("distance_factor", new("Factor for distance", "距離の補正係数"), "2, 6", CapacityRegression.Factor(distanceDb), 3),
            new("speed_factor", new("Factor for speed, C1", "速度の補正係数 C1"), "13", CapacityRegression.SpeedFactor(road.SpeedKmh), 3),
            new("standard_factor", new("Factor for the standard, C2", "基準値の補正係数 C2"), "14", CapacityRegression.StandardFactor(road.StandardL50Db), 3),
            new("wall_factor", new("Factor for the wall", "壁の補正係数"), "2, 9", CapacityRegression.Factor(study.WallDb), 3),
            new("other_factor", new("Factor for other measures", "その他の対策の補正係数"), "2, 5", CapacityRegression.Factor(road.OtherReductionDb), 3),
            new("capacity_pcu_h", new("Capacity (pcu/h)", "騒音環境容量（pcu/h）"), "2-4", capacity, 1),
            new("capacity_vph", new($"Capacity with {traffic.HeavyPct} % heavy (vehicles/h)", $"大型車混入率 {traffic.HeavyPct} % での容量（台/時）"), "15", capacity / traffic.NoisePcuPerVehicle, 1),
            new("heavy_factor", new("Factor from pcu of flow to pcu of noise, C3", "交通流から騒音の pcu への換算係数 C3"), "16", traffic.FlowToNoiseFactor, 3),
            new("traffic_noise_pcu_h", new("The traffic, in pcu of noise (pcu/h)", "騒音に関する乗用車換算交通量（pcu/h）"), traffic.IsInFlowPcu ? "16" : "15", traffic.IsExample ? null : traffic.NoisePcuH, 1),
            new("excess_db", new("Excess (dB)", "超過量（dB）"), "2", study.ExcessDb, 2),
        ];
    }
}
