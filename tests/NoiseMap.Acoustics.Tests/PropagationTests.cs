namespace NoiseMap.Acoustics.Tests;

/// <summary>Expected values are the formulas of docs/method.md in closed form.</summary>
public class PropagationTests
{
    private static readonly Edition Model = Edition.Rtn2013;

    [Theory]
    [InlineData(10, -30)]
    [InlineData(1, -20)]
    [InlineData(0, -5)]
    [InlineData(-1, 0)]
    public void The_knife_edge_passes_its_fixed_points(double x, double expectedDb) =>
        Assert.Equal(expectedDb, Model.Diffraction.KnifeEdgeDb(x, 1), 1e-9);

    /// <summary>At 0 and 1 no exponent shows.</summary>
    [Theory]
    [InlineData(0.01, -7.5169)]
    [InlineData(0.1, -11.4008)]
    [InlineData(0.5, -16.7908)]
    [InlineData(-0.001, -4.0268)]
    [InlineData(-0.02, -1.6559)]
    public void The_knife_edge_follows_its_exponent_between_them(double x, double expectedDb) =>
        Assert.Equal(expectedDb, Model.Diffraction.KnifeEdgeDb(x, 1), 1e-4);

    [Fact]
    public void The_edition_of_2018_has_an_exponent_of_its_own() =>
        Assert.Equal(-11.3868, Edition.Rtn2018.Diffraction.KnifeEdgeDb(0.1, 1), 1e-4);

    [Fact]
    public void An_absorptive_barrier_takes_more_in_its_shadow_alone()
    {
        Assert.Equal(-0.5, Model.Diffraction.AbsorptiveDb(0.45), 1e-9);
        Assert.Equal(0, Model.Diffraction.AbsorptiveDb(-0.01));
    }

    [Fact]
    public void The_knife_edge_is_continuous_where_its_formulas_meet() =>
        Assert.Equal(-20, Model.Diffraction.KnifeEdgeDb(0.999999, 1), 0.02);

    [Theory]
    [InlineData(Pavement.Dense, 0, 0.85)]
    [InlineData(Pavement.Porous, 1, 0.75)]
    [InlineData(Pavement.Porous, 0.9, 0.65)]
    public void The_spectrum_follows_the_pavement(Pavement pavement, double years, double expected) =>
        Assert.Equal(expected, Model.Diffraction.SpectrumFactor(pavement, years));

    [Theory]
    [InlineData(GroundType.Soft, 2, 35.1, 2.09, 20)]
    [InlineData(GroundType.Grass, 4, 23.8, 2.3, 20)]
    [InlineData(GroundType.Grass, 2.42, 23.8, 2.3, 18.48)]
    [InlineData(GroundType.Hard, 2, 18.6, 2.3, 13.052)]
    public void A_level_path_loses_K_at_ten_times_its_onset(
        GroundType ground,
        double heightM,
        double g,
        double f,
        double k
    )
    {
        var onsetM = g * Pow(heightM, f);
        Assert.Equal(-k, Model.Ground.StretchDb(ground, 10 * onsetM, heightM, heightM), 1e-9);
        Assert.Equal(0, Model.Ground.StretchDb(ground, 0.99 * onsetM, heightM, heightM));
    }

    [Fact]
    public void Air_takes_the_sum_of_its_terms_at_one_kilometre_and_holds_beyond_three()
    {
        Assert.Equal(-6.84 + 2.01 - 0.345, Model.Air.CorrectionDb(1000), 1e-9);
        Assert.Equal(Model.Air.CorrectionDb(3000), Model.Air.CorrectionDb(9000));
    }

    [Fact]
    public void A_half_built_group_one_metre_deep_takes_its_coefficient() =>
        Assert.Equal(-0.78, Model.Rows.TransmissionDb(0.5, 1), 1e-9);

    [Theory]
    [InlineData(0.5, 40, -18.6151)]
    [InlineData(0.2, 1, -0.3257)]
    [InlineData(0.35, 25, -8.4130)]
    public void A_rear_group_follows_both_its_exponents(double builtShare, double depthM, double expectedDb) =>
        Assert.Equal(expectedDb, Model.Rows.TransmissionDb(builtShare, depthM), 1e-4);

    [Fact]
    public void The_three_ways_past_the_rows_are_weighted_by_the_gaps_and_the_transmission() =>
        Assert.Equal(
            0.6 * 0.3 * 0.9 + 0.6 * 0.7 * 0.05 + 0.4 * 0.01,
            BuildingRows.EnergyFactor(0.3, 0.6, 0.9, 0.05, 0.01),
            1e-12
        );

    [Fact]
    public void Just_behind_a_high_front_row_only_the_gaps_count() =>
        Assert.Equal(0.3, BuildingRows.EnergyFactor(0.3, 1, 1, 0, 0), 1e-9);
}
