using static NoiseMap.Acoustics.TrafficFlow;
using static NoiseMap.Acoustics.VehicleClass;

namespace NoiseMap.Acoustics.Tests;

/// <summary>Expected values are the printed formulas, worked out at speeds whose logarithm is plain.</summary>
public class SoundPowerTests
{
    private static readonly SoundPower Power = Edition.Rtn2013.SoundPower;

    [Theory]
    [InlineData(Light, Steady, 100, 46.7 + 60)]
    [InlineData(Heavy, Steady, 100, 53.2 + 60)]
    [InlineData(Motorcycle, Decelerating, 100, 49.6 + 60)]
    [InlineData(Light, NonSteady, 10, 82.3 + 10)]
    [InlineData(Heavy, Accelerating, 10, 88.8 + 10)]
    [InlineData(Motorcycle, NonSteady, 10, 85.2 + 10)]
    [InlineData(Light, TollAccelerating, 10, 84.8 + 10)]
    [InlineData(Heavy, TollAccelerating, 10, 91.3 + 10)]
    [InlineData(Motorcycle, TollAccelerating, 10, 87.7 + 10)]
    [InlineData(Light, TollAccelerating, 100, 46.7 + 60)]
    [InlineData(Light, NonSteady, 3, 82.3 + 10)]
    public void Power_follows_the_table(VehicleClass vehicle, TrafficFlow flow, double speedKmh, double expectedDb) =>
        Assert.Equal(expectedDb, Power.LevelDb(vehicle, new(speedKmh, flow)), 1e-9);

    [Theory]
    [InlineData(Light, false, 50, 0, -5.7)]
    [InlineData(Light, false, 50, 9, -5.7 + 7.3)]
    [InlineData(Heavy, false, 50, 9, -3.9 + 3.6)]
    [InlineData(Light, true, 100, 9, 3.2 - 10 + 6.4)]
    [InlineData(Heavy, true, 100, 0, 5.0 - 10)]
    [InlineData(Heavy, true, 40, 0, 5.0 - 5 * 1.778151)]
    [InlineData(Motorcycle, true, 100, 0, 0)]
    public void Porous_asphalt_follows_the_table(
        VehicleClass vehicle,
        bool expressway,
        double speedKmh,
        double years,
        double expectedDb
    ) =>
        Assert.Equal(
            expectedDb,
            Power.PavementDb(
                vehicle,
                new(speedKmh, Steady)
                {
                    Pavement = Pavement.Porous,
                    PavementAgeYears = years,
                    OnExpressway = expressway,
                }
            ),
            1e-5
        );

    [Theory]
    [InlineData(30, 10, 7)]
    [InlineData(40, 4, 4)]
    [InlineData(60, 6, 5)]
    [InlineData(70, 6, 4.5)]
    [InlineData(120, 6, 3)]
    [InlineData(60, -6, 0)]
    public void The_gradient_counts_up_to_the_limit_for_its_speed(double speedKmh, double gradientPct, double i) =>
        Assert.Equal(
            0.14 * i + 0.05 * i * i,
            Power.GradientDb(Heavy, new(speedKmh, Steady) { GradientPct = gradientPct }),
            1e-9
        );

    [Fact]
    public void Light_vehicles_and_porous_asphalt_get_no_gradient()
    {
        var climb = new Driving(60, Steady) { GradientPct = 5 };
        Assert.Equal(0, Power.GradientDb(Light, climb));
        Assert.Equal(0, Power.GradientDb(Heavy, climb with { Pavement = Pavement.Porous }));
    }
}
