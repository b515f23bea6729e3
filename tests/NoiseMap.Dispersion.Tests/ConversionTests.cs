namespace NoiseMap.Dispersion.Tests;

/// <summary>Expected values are the method's formulas worked out separately.</summary>
public class ConversionTests
{
    [Fact]
    public void As_much_NOx_as_its_background_gives_the_closed_form() =>
        Assert.Equal(0.0714 * 0.180240 * 0.573951, Nitrogen.No2Ppm(0.02, 0.02), 1e-7);

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.019)]
    public void NO2_rises_with_NOx_and_never_passes_it(double backgroundPpm)
    {
        var values = Enumerable
            .Range(0, 200)
            .Select(i => i * i * 1e-6)
            .Select(nox => (Nox: nox, No2: Nitrogen.No2Ppm(nox, backgroundPpm)))
            .ToList();
        Assert.All(values, value => Assert.InRange(value.No2, 0, value.Nox));
        Assert.All(values.Zip(values.Skip(1)), pair => Assert.True(pair.Second.No2 > pair.First.No2));
    }

    [Fact]
    public void The_daily_values_of_the_background_alone_and_of_twice_as_much()
    {
        Assert.Equal(1.45 * 0.015 + 0.0082, DailyValues.No2Ppm(0, 0.015), 1e-12);
        Assert.Equal(2.08 * 0.023 + 0.0077, DailyValues.SpmMgM3(0, 0.023), 1e-12);
        Assert.Equal(0.0488554, DailyValues.No2Ppm(0.015, 0.015), 1e-6);
        Assert.Equal(0.0917363, DailyValues.SpmMgM3(0.023, 0.023), 1e-6);
    }
}
