using System.Globalization;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Tests.Jobs.Air.RoadAirScenes;

namespace NoiseMap.Mapping.Tests.Jobs.Air;

/// <summary>
/// Site ⑥ of a published assessment in Fukuoka: traffic, factors and wind of its tables 8.1-25 to 8.1-27 against the
/// results of 8.1-28. Its cross-section is lost, so this shows plausibility only. Fitted: the carriageway of 21 m.
/// Chosen, since they are not printed: the receivers 15 m from the centre, the road's bearing, 70 % of the traffic in
/// 07–19, working hours of 08–18, and a NOx background of 0.019 ppm.
/// </summary>
public class RoadAirPublishedTests
{
    /// <summary>For each hour from 00–01: the percentages of N to NNW and of calm, then the speeds at 1 m.</summary>
    private static readonly string[] Winds =
    [
        "0.3 0.3 0.0 0.0 0.5 0.8 0.5 0.3 0.3 0.0 0.0 0.0 1.6 5.2 1.1 0.0 89.0 | 1.8 1.2 0.0 0.0 1.0 1.1 1.2 1.0 "
            + "1.3 0.0 0.0 0.0 1.6 1.4 1.3 0.0",
        "0.5 0.5 0.0 0.0 0.3 0.3 0.8 0.5 0.0 0.0 0.3 0.0 1.9 5.2 0.3 0.0 89.3 | 1.6 1.5 0.0 0.0 1.2 1.8 1.3 1.1 "
            + "0.0 0.0 1.3 0.0 1.7 1.3 1.6 0.0",
        "0.3 1.4 0.0 0.0 0.3 0.5 1.4 0.3 0.3 0.3 0.0 0.0 2.2 5.8 0.5 0.0 86.8 | 1.3 1.2 0.0 0.0 1.7 1.2 1.1 1.0 "
            + "1.2 1.2 0.0 0.0 1.7 1.3 1.1 0.0",
        "0.3 1.1 0.0 0.0 0.5 0.3 1.4 0.0 0.3 0.0 0.0 0.0 2.2 5.5 0.5 0.3 87.7 | 1.1 1.5 0.0 0.0 1.2 1.5 1.1 0.0 "
            + "1.0 0.0 0.0 0.0 1.6 1.4 1.0 1.3",
        "0.5 0.8 0.0 0.0 0.0 0.8 1.6 0.0 0.0 0.0 0.0 0.3 3.6 4.1 0.8 0.5 86.8 | 1.1 1.2 0.0 0.0 0.0 1.3 1.2 0.0 "
            + "0.0 0.0 0.0 1.9 1.5 1.3 1.2 1.1",
        "0.3 0.5 0.0 0.0 0.0 0.8 1.9 0.5 0.0 0.0 0.0 0.0 1.1 4.7 1.1 0.0 89.0 | 1.5 1.4 0.0 0.0 0.0 1.2 1.1 1.0 "
            + "0.0 0.0 0.0 0.0 1.6 1.4 1.1 0.0",
        "0.5 0.5 0.0 0.0 1.1 0.8 1.6 1.1 0.0 0.0 0.0 0.0 1.4 5.2 1.4 0.0 86.3 | 1.2 1.3 0.0 0.0 1.2 1.2 1.2 1.1 "
            + "0.0 0.0 0.0 0.0 1.5 1.3 1.1 0.0",
        "0.0 0.8 0.0 0.0 1.1 0.5 6.3 1.9 0.0 0.0 0.0 0.3 1.1 4.9 0.0 0.0 83.0 | 0.0 1.1 0.0 0.0 1.3 1.3 1.2 1.1 "
            + "0.0 0.0 0.0 1.1 1.5 1.4 0.0 0.0",
        "0.8 0.8 0.0 0.0 1.4 1.1 7.1 1.9 0.3 0.0 0.3 0.0 0.8 5.8 1.6 0.0 78.1 | 1.2 1.2 0.0 0.0 1.2 1.2 1.2 1.1 "
            + "1.1 0.0 1.3 0.0 1.4 1.4 1.1 0.0",
        "0.3 2.2 0.0 0.0 0.5 1.1 5.8 1.1 0.0 0.3 0.5 0.0 3.0 3.6 2.2 0.0 79.5 | 1.1 1.1 0.0 0.0 1.4 1.3 1.2 1.2 "
            + "0.0 1.2 1.2 0.0 1.4 1.4 1.2 0.0",
        "1.1 1.9 0.0 0.0 1.4 1.6 5.5 1.1 0.0 0.0 0.5 0.3 2.2 6.8 1.4 0.3 75.9 | 1.1 1.1 0.0 0.0 1.2 1.2 1.3 1.3 "
            + "0.0 0.0 1.2 1.4 1.3 1.3 1.1 1.1",
        "1.6 1.6 0.0 0.0 1.4 1.6 4.1 1.4 0.5 0.5 0.3 0.3 2.7 7.9 3.6 0.3 72.1 | 1.1 1.2 0.0 0.0 1.3 1.2 1.3 1.2 "
            + "1.2 1.2 1.3 1.2 1.5 1.3 1.1 1.1",
        "1.9 2.5 0.5 0.0 0.8 1.1 2.2 0.8 0.5 0.3 0.8 0.0 2.5 10.4 2.7 0.5 72.3 | 1.3 1.3 1.2 0.0 1.2 1.3 1.3 "
            + "1.1 1.2 1.2 1.2 0.0 1.6 1.3 1.1 1.1",
        "2.2 3.3 0.0 0.0 2.2 0.3 1.9 1.6 0.8 0.3 0.8 0.0 4.1 8.8 1.9 0.5 71.2 | 1.2 1.3 0.0 0.0 1.1 1.7 1.2 1.2 "
            + "1.2 1.2 1.2 0.0 1.4 1.4 1.1 1.0",
        "2.7 3.6 0.5 0.0 1.1 0.0 1.9 0.8 0.5 1.1 0.0 0.0 3.0 7.7 3.8 1.1 72.1 | 1.2 1.3 1.1 0.0 1.3 0.0 1.4 1.2 "
            + "1.3 1.2 0.0 0.0 1.5 1.4 1.2 1.1",
        "3.0 3.0 0.5 0.3 0.5 0.5 1.9 0.5 0.5 0.0 0.3 0.0 3.6 9.6 0.8 0.5 74.2 | 1.2 1.2 1.2 1.0 1.4 1.2 1.4 1.1 "
            + "1.1 0.0 1.1 0.0 1.4 1.2 1.2 1.0",
        "1.4 3.0 0.3 0.0 1.9 0.3 2.5 0.5 0.3 0.0 0.8 0.0 4.1 6.6 0.3 0.0 78.1 | 1.2 1.2 1.1 0.0 1.2 1.2 1.2 1.9 "
            + "1.0 0.0 1.2 0.0 1.3 1.3 1.0 0.0",
        "0.5 2.5 0.3 0.0 0.8 1.4 1.1 1.1 0.3 0.0 0.0 0.0 2.2 3.8 0.0 0.0 86.0 | 1.0 1.2 1.1 0.0 1.2 1.1 1.4 1.4 "
            + "1.1 0.0 0.0 0.0 1.5 1.4 0.0 0.0",
        "0.8 0.8 0.0 0.0 0.5 1.4 0.3 0.0 0.8 0.0 0.3 0.0 1.9 3.8 0.0 0.0 89.3 | 1.1 1.7 0.0 0.0 1.2 1.4 1.1 0.0 "
            + "1.5 0.0 1.2 0.0 1.4 1.5 0.0 0.0",
        "0.8 0.5 0.0 0.0 0.5 1.1 1.6 1.1 0.3 0.0 0.0 0.0 2.7 3.3 0.0 0.3 87.7 | 1.2 1.7 0.0 0.0 1.1 1.2 1.2 1.3 "
            + "1.0 0.0 0.0 0.0 1.5 1.5 0.0 1.1",
        "0.3 0.3 0.0 0.0 1.4 0.8 1.1 0.3 0.3 0.3 0.0 0.0 3.8 2.7 0.0 0.3 88.5 | 1.1 1.8 0.0 0.0 1.2 1.2 1.2 1.1 "
            + "1.4 1.3 0.0 0.0 1.3 1.5 0.0 1.1",
        "0.0 0.5 0.3 0.0 0.3 0.5 0.5 0.3 0.0 0.3 0.0 0.3 3.3 3.3 0.0 0.0 90.4 | 0.0 1.6 1.1 0.0 1.3 1.2 1.2 1.2 "
            + "0.0 1.3 0.0 1.4 1.5 1.4 0.0 0.0",
        "0.3 1.1 0.0 0.0 0.0 0.3 0.5 0.0 0.3 0.0 0.3 0.0 3.3 3.0 0.3 0.3 90.4 | 1.2 1.4 0.0 0.0 0.0 1.4 1.3 0.0 "
            + "1.0 0.0 1.3 0.0 1.6 1.4 1.1 1.2",
        "0.5 0.5 0.0 0.0 0.0 0.3 0.5 0.3 0.3 0.0 0.0 0.5 2.2 4.7 0.5 0.0 89.6 | 1.1 1.4 0.0 0.0 0.0 1.2 1.4 1.0 "
            + "1.5 0.0 0.0 1.3 1.4 1.4 1.0 0.0",
    ];

    [Theory]
    [InlineData(false, 15, 0.00263, 0.00069)]
    [InlineData(true, 15, 0.00263, 0.00069)]
    [InlineData(false, -15, 0.00245, 0.00064)]
    public void Site_6_has_the_printed_annual_means(
        bool precise,
        double eastM,
        double printedNo2Ppm,
        double printedSpmMgM3
    )
    {
        double Share(int hour) => hour is >= 7 and < 19 ? 0.7 / 12 : 0.3 / 12;
        var day = new HourlyTraffic(47_476, 3_354);
        var toRoad = new Vec2(Sin(290 * PI / 180), Cos(290 * PI / 180));
        var road = Scenes.Street with
        {
            Line = [toRoad.Left * -200, toRoad.Left * 200],
            WidthM = 21,
            Traffic = new(day * Enumerable.Range(6, 16).Average(Share), day * Share(0)),
            WorksVpd = 438,
            Exhaust = new(0.066, 1.18, 0.004, 0.062)
            {
                Counts = [.. Enumerable.Range(0, 24).Select(hour => day * Share(hour))],
            },
        };
        var means = AirOf(Scenes.With(road), ByHour(RoseOf), precise).At(-toRoad.X * eastM, -toRoad.Y * eastM);
        AssertWithin(0.1, printedNo2Ppm, Nitrogen.No2Ppm(means[Nox], 0.019));
        AssertWithin(0.1, printedSpmMgM3, means[Spm]);
    }

    private static WindRose RoseOf(int hour)
    {
        double[] numbers =
        [
            .. Winds[hour]
                .Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries)
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
        ];
        return new WindRose([.. numbers[..16].Select(percent => percent / 100)], numbers[17..], numbers[16] / 100);
    }
}
