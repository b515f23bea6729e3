using static NoiseMap.Acoustics.TrafficFlow;
using static NoiseMap.Acoustics.VehicleClass;

namespace NoiseMap.Acoustics.Tests;

/// <summary>Expected values are the formulas of docs/method.md in closed form.</summary>
public class EditionTests
{
    [Theory]
    [InlineData(Light, Steady, 100, false, false, 45.8 + 60)]
    [InlineData(Medium, Steady, 100, false, false, 51.4 + 60)]
    [InlineData(Large, NonSteady, 10, false, false, 90.0 + 10)]
    [InlineData(Light, NonSteady, 10, true, false, 76.6 + 10 + 7.3)]
    [InlineData(Heavy, Steady, 100, true, false, 49.3 + 60 + 3.6)]
    [InlineData(Light, Steady, 100, true, true, 50.6 + 50 + 1.5)]
    public void The_2018_powers_follow_their_table(
        VehicleClass vehicle,
        TrafficFlow flow,
        double speedKmh,
        bool isPorous,
        bool onExpressway,
        double expectedDb
    ) =>
        Assert.Equal(
            expectedDb,
            Edition.Rtn2018.SoundPower.LevelDb(
                vehicle,
                new(speedKmh, flow)
                {
                    Pavement = isPorous ? Pavement.Porous : Pavement.Dense,
                    PavementAgeYears = 9,
                    OnExpressway = onExpressway,
                }
            ),
            1e-9
        );

    [Fact]
    public void In_2013_medium_and_large_vehicles_are_heavy() =>
        Assert.Equal(53.2 + 60, Edition.Rtn2013.SoundPower.LevelDb(Large, new(100, Steady)), 1e-9);

    [Theory]
    [
        InlineData(BridgeType.SteelDeckBox, 40.7),
        InlineData(BridgeType.ConcreteDeckBox, 35.5),
        InlineData(BridgeType.ConcreteDeckPlate, 40.4),
        InlineData(BridgeType.ConcreteDeckSteel, 38.9)
    ]
    [
        InlineData(BridgeType.ConcreteI, 31.8),
        InlineData(BridgeType.ConcreteOther, 35.9),
        InlineData(BridgeType.Concrete, 34.8)
    ]
    public void Every_bridge_type_has_its_printed_power(BridgeType type, double a) =>
        Assert.Equal(a + 60, Edition.Rtn2013.Viaducts.StructurePowerDb(type, 100)!.Value, 1e-9);

    [Fact]
    public void Directivity_is_the_sum_of_its_terms_along_the_axis_and_nothing_abeam()
    {
        Assert.Equal(-2.6 - 1.1 - 3.4, Edition.Rtn2013.Directivity.CorrectionDb(Heavy, 0, 0), 1e-9);
        Assert.Equal(0, Edition.Rtn2013.Directivity.CorrectionDb(Light, PI / 2, 0));
    }

    [Fact]
    public void Half_the_sound_leaves_at_the_mouth_and_a_cubes_half_face_takes_a_sixth_of_the_half_space()
    {
        Assert.Equal((0.5, 0.5), (TunnelPortal.SemicircleShare(5, 0), TunnelPortal.RectangleShare(10, 5, 0)));
        Assert.Equal(1.0 / 6, TunnelPortal.RectangleShare(10, 5, 5), 1e-12);
    }

    [Fact]
    public void A_users_edition_changes_only_what_it_names()
    {
        var power = Mine(
            """{ "power.steady.light": { "value": [40, 30], "grade": "A", "source": "my copy" } }"""
        ).SoundPower;
        Assert.Equal((100, 114.4), (power.LevelDb(Light, new(100, Steady)), power.LevelDb(Large, new(100, Steady))));
    }

    [Theory]
    [InlineData("power.stedy.light", "[40, 30]", "A", "power.stedy.light")]
    [InlineData("power.steady.light", "[40]", "A", "2 number")]
    [InlineData("power.steady.light", "[40, \"30\"]", "A", "must hold numbers")]
    [InlineData("power.steady.light", "[40, 30]", "E", "grade")]
    [InlineData("diffraction.spectrum.dense", "-1", "A", "from 0.01")]
    [InlineData("gradient.limits", "[[60, 5], [40, 7]]", "A", "rising order")]
    [InlineData("ground.soft.k", "[[0, 15, 0, 0, 4, -9]]", "A", "no finite result")]
    public void A_faulty_edition_names_its_fault(string key, string value, string grade, string words) =>
        Assert.Contains(
            words,
            Assert
                .Throws<FormatException>(() =>
                    Mine($$"""{ "{{key}}": { "value": {{value}}, "grade": "{{grade}}", "source": "" } }""")
                )
                .Message,
            StringComparison.Ordinal
        );

    private static Edition Mine(string constants) =>
        Edition.Parse($$"""{ "format_version": 1, "name": "mine", "base": "2018", "constants": {{constants}} }""");
}
