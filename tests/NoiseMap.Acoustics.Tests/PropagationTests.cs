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
    public void The_knife_edge_passes_its_fixed_points(double x, double expectedDb) => Assert.Equal(expectedDb, Model.Diffraction.KnifeEdgeDb(x, 1), 1e-9);

    [Fact]
    public void The_knife_edge_is_continuous_where_its_formulas_meet() => Assert.Equal(-20, Model.Diffraction.KnifeEdgeDb(0.999999, 1), 0.02);

    [Theory]
    [InlineData(Pavement.Dense, 0, 0.85)]
    [InlineData(Pavement.Porous, 1, 0.75)]
    [InlineData(Pavement.Porous, 0.9, 0.65)]
    public void The_spectrum_follows_the_pavement(Pavement pavement, double years, double expected) => Assert.Equal(expected, Model.Diffraction.SpectrumFactor(pavement, years));

    [Theory]
    [InlineData(GroundType.Soft, 2, 35.1, 2.09, 20)]
    [InlineData(GroundType.Grass, 4, 23.8, 2.3, 20)]
    [InlineData(GroundType.Grass, 2.42, 23.8, 2.3, 18.48)]
    [InlineData(GroundType.Hard, 2, 18.6, 2.3, 13.052)]
    public void A_level_path_loses_K_at_ten_times_its_onset(GroundType ground, double heightM, double g, double f, double k)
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
    public void A_half_built_group_one_metre_deep_takes_its_coefficient() => Assert.Equal(-0.78, Model.Rows.TransmissionDb(0.5, 1), 1e-9);

    [Fact]
    public void Just_behind_a_high_front_row_only_the_gaps_count() => Assert.Equal(0.3, BuildingRows.EnergyFactor(0.3, 1, 1, 0, 0), 1e-9);
}
