namespace NoiseMap.Acoustics.Tests;

public class ConstructionTests
{
    [Theory]
    [InlineData(UnitKind.Excavation, 103, 5)]
    [InlineData(UnitKind.Embankment, 108, 5)]
    [InlineData(UnitKind.SlopeFill, 105, 5)]
    [InlineData(UnitKind.SlopeCut, 100, 5)]
    [InlineData(UnitKind.ConcretePump, 105, 5)]
    [InlineData(UnitKind.DownTheHoleHammer, 119, 6)]
    [InlineData(UnitKind.SteelBridgeErection, 118, 8)]
    [InlineData(UnitKind.AsphaltPaving, 106, 5)]
    public void The_units_are_those_printed_in_table_4_2_13_of_001(UnitKind kind, double powerDb, double deltaDb) =>
        Assert.Equal(new ConstructionUnit(powerDb, deltaDb, EvidenceGrade.A), ConstructionUnit.Of(kind));

    [Theory]
    [InlineData(10, 75)]
    [InlineData(100, 55)]
    [InlineData(0, 95)]
    public void A_unit_spreads_by_the_closed_form_from_one_metre(double distanceM, double expectedDb) =>
        Assert.Equal(expectedDb, ConstructionNoise.EffectiveLevelDb(103, distanceM), 1e-9);

    // Closed forms: asinh 1 = 0.88137, and asinh(0.01^0.42) = 0.14405.
    [Theory]
    [InlineData(10, -28.4)]
    [InlineData(1, -18.4)]
    [InlineData(0.999999, -18.397)]
    [InlineData(0.01, -7.190)]
    [InlineData(0, -5)]
    [InlineData(-0.01, -2.810)]
    [InlineData(-0.08, 0)]
    public void Diffraction_follows_its_three_branches(double pathDifferenceM, double expectedDb) =>
        Assert.Equal(expectedDb, ConstructionNoise.DiffractionDb(pathDifferenceM), 0.001);

    [Fact]
    public void Sound_through_a_fence_adds_by_energy_but_a_fence_never_amplifies()
    {
        Assert.Equal(0.11, ConstructionNoise.PastFence(0.01, 1, ConstructionNoise.SheetLossDb), 1e-12);
        Assert.Equal(0.02, ConstructionNoise.PastFence(0.01, 1, ConstructionNoise.PanelLossDb), 1e-12);
        Assert.Equal(1, ConstructionNoise.PastFence(1, 1, ConstructionNoise.SheetLossDb));
    }

    [Fact]
    public void Works_traffic_alone_adds_to_the_measurement_as_printed_in_table_4_2_10_of_001() =>
        Assert.Equal(58, Math.Round(ConstructionNoise.WithWorksTrafficDb(41, null, 58)));

    [Fact]
    public void Works_traffic_as_loud_as_the_existing_raises_the_measurement_by_three_decibels() =>
        Assert.Equal(73.0103, ConstructionNoise.WithWorksTrafficDb(70, 64, 64), 1e-4);
}
