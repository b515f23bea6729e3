using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Tests.Jobs.Dust;

public class DustTreeTests
{
    /// <summary>
    /// The expected value is every lane's exact integral, without the tree. One season has a single wind, the hardest
    /// case.
    /// </summary>
    [Fact]
    public void A_map_is_within_one_percent_of_the_exact_sum()
    {
        var random = new Random(4);
        Vec2 Within(double metres) =>
            new(metres * (2 * random.NextDouble() - 1), metres * (2 * random.NextDouble() - 1));
        Vec2[] Walk(Vec2 place) => [.. Enumerable.Range(0, 12).Select(_ => place += Within(30))];
        DustPatch[] lanes =
        [
            .. DustStrips
                .Of([.. Enumerable.Range(0, 80).Select(_ => Walk(Within(700)))])
                .Select(strip => new DustPatch([strip.Ring], Vector256.Create(1.0, strip.Line % 3, 2, strip.Line))),
        ];
        Vector256<double>[] winds =
        [
            .. Enumerable.Range(0, 16).Select(point => Vector256.Create(point == 0 ? 1.0 : 0, point + 1, point % 3, 1)),
        ];
        var tree = new DustTree(lanes);
        foreach (var place in Enumerable.Range(0, 300).Select(_ => Within(1000)))
        {
            var exact = Vector256<double>.Zero;
            var mapped = Vector256<double>.Zero;
            foreach (var lane in lanes)
            {
                var sectors = new double[16];
                lane.Integrate(place, double.PositiveInfinity, sectors);
                exact += lane.Strength * winds.Zip(sectors, (wind, sector) => wind * sector).Aggregate(Vector256.Add);
            }
            tree.AddForMap(place, winds, double.PositiveInfinity, ref mapped);
            Assert.All(Enumerable.Range(0, 4), season =>
                Assert.Equal(exact[season], mapped[season], 0.01 * exact[season] + 1e-9)
            );
        }
    }
}
