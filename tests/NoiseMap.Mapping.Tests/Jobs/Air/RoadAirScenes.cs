using NoiseMap.Mapping.Jobs.Air.Roads;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Tests.Jobs.Air;

/// <summary>Winds made in code, and the roads' annual means in them.</summary>
internal static class RoadAirScenes
{
    public const int Nox = 0;
    public const int Spm = 1;
    public const int WorksNox = 2;
    public const int WorksSpm = 3;
    public const int North = 0;
    public const int South = 8;

    public static WindRose Calm { get; } = new(new double[16], new double[16], 1);

    public static WindRose From(int point, double speedMs = 2) =>
        new([.. Enumerable.Range(0, 16).Select(i => i == point ? 1.0 : 0)], [.. Enumerable.Repeat(speedMs, 16)], 0);

    public static WindClimate ByHour(Func<int, WindRose> roseOf) =>
        new(Scenes.Anywhere) { Hours = [.. Enumerable.Range(0, 24).Select(roseOf)] };

    public static WindClimate Always(WindRose rose) => ByHour(_ => rose);

    public static WindClimate Uneven(Random random, double calmShare = 0.2) =>
        ByHour(_ =>
        {
            double[] shares =
            [
                .. Enumerable.Range(0, 16).Select(point => Pow(random.NextDouble(), 3) * (1 + point % 5)),
            ];
            return new WindRose(
                [.. shares.Select(share => share / shares.Sum() * (1 - calmShare))],
                [.. shares.Select(_ => 1.1 + 4 * random.NextDouble())],
                calmShare
            );
        });

    public static RoadAir AirOf(
        Site site,
        WindClimate wind,
        bool precise = false,
        double reachM = 500,
        WorkingTime? working = null,
        NoticeLog? log = null
    ) => new(site, wind, working ?? new(), new AirOptions(reachM, precise), new Workers(1), log ?? new());

    public static double[][] At(this RoadAir air, IReadOnlyList<(Vec2, double)> points, int threads = 2) =>
        new FieldTiles(RoadAir.Values, air.NewSolver, new Workers(threads)).AtPoints(points);

    public static double[] At(this RoadAir air, double x, double y, double heightM = 1.5) =>
        air.At([(new Vec2(x, y), heightM)])[0];

    public static void AssertWithin(double share, double expected, double actual) =>
        Assert.InRange(actual, expected * (1 - share), expected * (1 + share));

    public static void AssertWithin(double share, double[][] expected, double[][] actual)
    {
        Assert.Contains(expected, values => values[Nox] > 0);
        Assert.All(expected.SelectMany(values => values).Zip(actual.SelectMany(values => values)), pair =>
            AssertWithin(share, pair.First, pair.Second)
        );
    }
}
