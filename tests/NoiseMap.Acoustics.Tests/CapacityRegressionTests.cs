using static NoiseMap.Acoustics.CapacityRegression;

namespace NoiseMap.Acoustics.Tests;

/// <summary>"Printed" is Watanabe and Honda's paper.</summary>
public class CapacityRegressionTests
{
    private static readonly double[] OctavesHz = [125, 250, 500, 1000, 2000];
    private static readonly double[] LightDb = [-9.0, -3.3, 1.4, 4.4, 1.8];
    private static readonly double[] HeavyDb = [-5.4, 1.4, 3.5, 4.5, 1.7];

    [Fact]
    public void The_base_capacity_is_equation_1_in_closed_form() => Assert.Equal(1053.2, CapacityPcuH(65, 6, 40), 0.05);

    [Theory]
    [InlineData(65, 1)]
    [InlineData(60, 0.559)]
    [InlineData(55, 0.313)]
    public void C2_is_as_printed_in_table_2(double standardDb, double printed) =>
        Assert.Equal(printed, StandardFactor(standardDb), 0.0005);

    // E_T is not printed. These values lie in its printed range; the second result is printed one unit higher than they
    // give.
    [Theory]
    [InlineData(2000, 2.1, 2523)]
    [InlineData(4000, 1.8, 5186)]
    public void The_examples_traffic_is_as_printed(double flowPcuH, double heavyFlowPcu, double printed) =>
        Assert.Equal(printed, flowPcuH * FlowToNoiseFactor(10, heavyFlowPcu), 1.0);

    [Theory]
    [InlineData(1.7)]
    [InlineData(2.1)]
    public void C3_is_one_without_heavy_vehicles_and_rises_with_them_as_the_text_says(double heavyFlowPcu)
    {
        Assert.Equal(1, FlowToNoiseFactor(0, heavyFlowPcu));
        Assert.All(Enumerable.Range(0, 100), pct =>
            Assert.True(FlowToNoiseFactor(pct + 1, heavyFlowPcu) > FlowToNoiseFactor(pct, heavyFlowPcu))
        );
        Assert.Equal(5 / heavyFlowPcu, FlowToNoiseFactor(100, heavyFlowPcu), 1e-12);
    }

    [Fact]
    public void The_papers_four_steps_and_its_factors_give_the_same_capacity()
    {
        var random = new Random(4);
        for (var i = 0; i < 200; i++)
        {
            var standardDb = 55 + 10 * random.NextDouble();
            var distanceM = 3 + 50 * random.NextDouble();
            var speedKmh = 20 + 60 * random.NextDouble();
            var reductionDb = 15 * random.NextDouble();
            var leqDb = (-2.6 + 0.505 * standardDb + 20.5) / 0.731;
            var speedDb = 0.2 * (speedKmh - 40) + 10 * Math.Log10(40 / speedKmh);
            var expected = Math.Pow(
                10,
                (-20.5 + 0.731 * (leqDb + 10 * Math.Log10(distanceM / 6) - speedDb + reductionDb)) / 10
            );
            Assert.Equal(leqDb, BaseLeqDb(BasePcuH(standardDb)), 1e-9);
            Assert.Equal(Math.Pow(10, -0.0731 * speedDb), SpeedFactor(speedKmh), 1e-12);
            Assert.Equal(expected, CapacityPcuH(standardDb, distanceM, speedKmh, reductionDb), 1e-6);
            Assert.Equal(
                expected,
                CapacityPcuH(65, distanceM, 40, reductionDb) * SpeedFactor(speedKmh) * StandardFactor(standardDb),
                1e-6
            );
        }
    }

    [Fact]
    public void A_reduction_by_the_excess_makes_the_traffic_the_capacity() =>
        Assert.Equal(2523, CapacityPcuH(60, 9, 50, ExcessDb(2523, CapacityPcuH(60, 9, 50))), 1e-6);

    [Theory]
    [InlineData(10, 23)]
    [InlineData(1, 13)]
    [InlineData(0.5, 11.495)]
    [InlineData(0.1, 8)]
    [InlineData(0, 5)]
    [InlineData(-0.1, 2)]
    [InlineData(-0.2, 0.796)]
    [InlineData(-0.31, 0)]
    public void The_knife_edge_is_equation_12_in_closed_form(double fresnel, double expectedDb) =>
        Assert.Equal(expectedDb, CapacityWall.KnifeEdgeLossDb(fresnel), 0.001);

    // Table 1's overall levels are printed to 0.1 dB, so its octaves must add up to them within half of that.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_wall_that_grazes_the_line_of_sight_takes_off_5_dB(bool heavy) =>
        Assert.Equal(5, CapacityWall.ReductionDb(0, 10, heavy), 0.05);

    [Fact]
    public void The_path_difference_is_negative_in_sight()
    {
        Assert.Equal(2, CapacityWall.PathDifferenceM(4, 3.3, 4, 0.3), 1e-12);
        Assert.Equal(4 + 3 - 5, -CapacityWall.PathDifferenceM(4, 0.3, 0, 3.3), 1e-12);
    }

    [Fact]
    public void The_wall_matches_a_slow_twin_that_drives_the_vehicle_past()
    {
        var random = new Random(9);
        for (var i = 0; i < 24; i++)
        {
            var sourceM = 3 + 5 * random.NextDouble();
            var wallM = 0.5 + 5 * random.NextDouble();
            var behindM = 30 * random.NextDouble();
            var heightM = 12 * random.NextDouble();
            var heavy = i % 2 == 0;
            var distanceM = double.Hypot(sourceM + behindM, heightM - 0.3);
            Assert.Equal(
                DrivenPastDb(sourceM, wallM, behindM, heightM, heavy),
                CapacityWall.ReductionDb(
                    CapacityWall.PathDifferenceM(sourceM, wallM, behindM, heightM),
                    distanceM,
                    heavy
                ),
                0.02
            );
        }
    }

    /// <summary>
    /// Equations 9 to 11 as written, in steps of time that grow until the vehicle is far out of hearing.
    /// </summary>
    private static double DrivenPastDb(double sourceM, double wallM, double behindM, double heightM, bool heavy)
    {
        var nearM = double.Hypot(sourceM, wallM - 0.3);
        var farM = double.Hypot(behindM, heightM - wallM);
        var sign = Math.Sign((wallM - 0.3) / sourceM - (heightM - 0.3) / (sourceM + behindM));
        var open = 0.0;
        var screened = new double[OctavesHz.Length];
        for (double seconds = 0, step = 0.002; seconds < 1e5; seconds += step, step *= 1.005)
        {
            var alongM = 40 * (seconds + step / 2) / 3.6;
            var directM = double.Hypot(double.Hypot(sourceM + behindM, heightM - 0.3), alongM);
            var crossingM = alongM * nearM / (nearM + farM);
            var detourM = sign * (double.Hypot(nearM, crossingM) + double.Hypot(farM, alongM - crossingM) - directM);
            open += step / (directM * directM);
            for (var octave = 0; octave < OctavesHz.Length; octave++)
                screened[octave] +=
                    step
                    / (directM * directM)
                    * Math.Pow(10, -CapacityWall.KnifeEdgeLossDb(detourM * OctavesHz[octave] / 170) / 10);
        }
        return (heavy ? 9.1 : 8.0)
            - 10
                * Math.Log10(
                    screened
                        .Zip(heavy ? HeavyDb : LightDb, (energy, weightDb) =>
                            Math.Pow(10, weightDb / 10) * energy / open
                        )
                        .Sum()
                );
    }
}
