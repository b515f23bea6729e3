namespace NoiseMap.Dispersion.Tests;

/// <summary>
/// Expected values are printed in table 8.1-41 of the Fukuoka assessment, or are closed forms. Nothing is fitted.
/// </summary>
public class MachineExhaustTests
{
    private static readonly (double Kw, double LitresPerKwh, double NoxGPerHour, double SpmGPerHour)[] Printed =
    [
        (116, 0.153, 341, 14),
        (106, 0.085, 173, 7),
        (104, 0.153, 306, 12),
        (246, 0.043, 204, 6),
        (85, 0.108, 177, 7),
        (70, 0.147, 198, 8),
        (71, 0.085, 116, 5),
        (56, 0.118, 141, 6),
        (104, 0.153, 306, 12),
        (60, 0.153, 196, 9),
        (246, 0.043, 204, 6),
        (107, 0.044, 91, 4),
        (140, 0.088, 238, 7),
        (85, 0.108, 177, 7),
        (152, 0.153, 449, 13),
        (71, 0.085, 116, 5),
        (70, 0.147, 198, 8),
        (56, 0.118, 141, 6),
        (106, 0.085, 173, 7),
        (170, 0.076, 249, 7),
        (199, 0.078, 299, 8),
        (213, 0.059, 242, 7),
    ];

    public static TheoryData<Stability> Classes => [.. Enum.GetValues<Stability>()];

    [Fact]
    public void All_22_printed_machines_follow_from_power_and_fuel_within_a_gram_an_hour()
    {
        Assert.Equal(22, Printed.Length);
        Assert.All(Printed, row =>
        {
            var (nox, spm, b) = EngineEmission.SecondStage(row.Kw)!;
            Assert.Equal(row.NoxGPerHour, EngineEmission.GramsPerHour(row.Kw, row.LitresPerKwh, nox, b), 1.0);
            Assert.Equal(row.SpmGPerHour, EngineEmission.GramsPerHour(row.Kw, row.LitresPerKwh, spm, b), 1.0);
        });
    }

    // A mistyped digit in either law would open a gap. The laws' three digits leave up to 1 %.
    [Theory]
    [MemberData(nameof(Classes))]
    public void The_laws_of_spread_meet_at_their_breaks(Stability stability) =>
        Assert.All([300.0, 500, 1000, 2000], x =>
        {
            Assert.Equal(1, PasquillGifford.SigmaYM(stability, x + 1e-6) / PasquillGifford.SigmaYM(stability, x), 0.01);
            Assert.Equal(1, PasquillGifford.SigmaZM(stability, x + 1e-6) / PasquillGifford.SigmaZM(stability, x), 0.01);
        });

    [Fact]
    public void Stabler_air_mixes_less() => Assert.All(Enum.GetValues<Stability>()[1..], stability =>
        {
            Assert.True(PasquillGifford.SigmaYM(stability, 200) < PasquillGifford.SigmaYM(stability - 1, 200));
            Assert.True(PasquillGifford.SigmaZM(stability, 200) < PasquillGifford.SigmaZM(stability - 1, 200));
            Assert.True(
                PasquillGifford.PuffGrowth(stability).GammaMs < PasquillGifford.PuffGrowth(stability - 1).GammaMs
            );
        });

    [Theory]
    [MemberData(nameof(Classes))]
    public void The_plume_carries_all_that_is_emitted(Stability stability)
    {
        var exhaust = new MachineExhaust(WidthM: 20, HeightM: 3);
        var flux = 0.0;
        for (var y = -400.0; y < 400; y += 2)
        {
            for (var z = 0.5; z < 200; z++)
                flux += 2.5 * exhaust.InWind(stability, 2.5, 150, y, z) * 2;
        }
        Assert.Equal(1, flux, 1e-4);
    }

    [Fact]
    public void On_the_ground_the_plume_and_the_puff_are_their_closed_forms()
    {
        var exhaust = new MachineExhaust(WidthM: 20, HeightM: 0);
        var sigmaY = 10 + 1.82 * 0.1107 * Math.Pow(100, 0.929);
        var sigmaZ = 2.9 + 0.1046 * Math.Pow(100, 0.826);
        Assert.Equal(1 / (Math.PI * 2 * sigmaY * sigmaZ), exhaust.InWind(Stability.D, 2, 100, 0, 0), 1e-12);
        Assert.Equal(0, exhaust.InWind(Stability.D, 2, -1, 0, 0));
        Assert.Equal(
            2 * (1 - Math.Exp(-30 * 30 / 200.0)) / (Math.Pow(Math.Tau, 1.5) * 0.113 * 30 * 30),
            exhaust.InCalm(Stability.D, 30, 0),
            1e-12
        );
    }
}
