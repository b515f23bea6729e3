using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// One line of the calculation: its key in the record, its name, the paper's equations, and its value, which is null
/// where it does not apply.
/// </summary>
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
            new("standard_l50_db", Messages.StandardMedianLevelL50, "", road.StandardL50Db, 1),
            new(
                "standard_leq_db",
                Messages.LeqThatGoesWithIt,
                "1, 2",
                CapacityRegression.BaseLeqDb(CapacityRegression.BasePcuH(road.StandardL50Db)),
                1
            ),
            new("speed_kmh", Messages.Speed, "", road.SpeedKmh, 1),
            new("distance_m", Messages.DistanceDFromSourceLine, "8", study.DistanceM, 2),
            new("from_kerb_m", Messages.DistanceFromKerb, "8", study.FromKerbM, 2),
            new("height_m", Messages.Height, "", study.FromKerbM is null ? null : study.HeightM, 2),
            new("path_difference_m", Messages.PathDifferenceOverWall, "12", study.PathDifferenceM, 3),
            new("distance_db", Messages.QuieterByDistance, "6", distanceDb, 2),
            new("speed_db", Messages.LouderBySpeed, "7", CapacityRegression.SpeedDb(road.SpeedKmh), 2),
            new("wall_db", Messages.QuieterByWall, "9-12", study.WallDb, 2),
            new("other_reduction_db", Messages.QuieterByOtherMeasures, "5", road.OtherReductionDb, 2),
            new(
                "correction_db",
                Messages.QuieterInAll,
                "5",
                distanceDb - CapacityRegression.SpeedDb(road.SpeedKmh) + study.WallDb + road.OtherReductionDb,
                2
            ),
            new("base_capacity_pcu_h", Messages.BaseCapacity, "1, 3", CapacityRegression.BasePcuH(), 1),
            new("distance_factor", Messages.FactorForDistance, "2, 6", CapacityRegression.Factor(distanceDb), 3),
            new("speed_factor", Messages.FactorForSpeedC1, "13", CapacityRegression.SpeedFactor(road.SpeedKmh), 3),
            new(
                "standard_factor",
                Messages.FactorForStandardC2,
                "14",
                CapacityRegression.StandardFactor(road.StandardL50Db),
                3
            ),
            new("wall_factor", Messages.FactorForWall, "2, 9", CapacityRegression.Factor(study.WallDb), 3),
            new(
                "other_factor",
                Messages.FactorForOtherMeasures,
                "2, 5",
                CapacityRegression.Factor(road.OtherReductionDb),
                3
            ),
            new("capacity_pcu_h", Messages.Capacity, "2-4", capacity, 1),
            new(
                "capacity_vph",
                Messages.CapacityInVehicles(traffic.HeavyPct),
                "15",
                capacity / traffic.NoisePcuPerVehicle,
                1
            ),
            new("heavy_factor", Messages.FlowToNoiseFactor, "16", traffic.FlowToNoiseFactor, 3),
            new(
                "traffic_noise_pcu_h",
                Messages.TrafficInPcuOfNoise,
                traffic.IsInFlowPcu ? "16" : "15",
                traffic.IsExample ? null : traffic.NoisePcuH,
                1
            ),
            new("excess_db", Messages.Excess, "2", study.ExcessDb, 2),
        ];
    }
}
