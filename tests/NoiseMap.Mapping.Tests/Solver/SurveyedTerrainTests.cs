using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

/// <summary>
/// Terrain with the errors of a survey. Its twin is the same land without them, unless a test says else.
/// </summary>
public class SurveyedTerrainTests
{
    private static readonly (Vec2, double)[] At50M =
    [
        .. from x in new[] { -130, -40, 20, 110 } from y in new[] { -50, 50 } select (new Vec2(x, y), 1.2),
    ];

    private static readonly Site Paved = With(Street);

    private static readonly Site Fields = Paved with
    {
        Ground = [new GroundArea(Rectangle(-450, -200, 900, 400), GroundType.Soft)],
    };

    [Theory]
    [InlineData(1, 0.15, 1), InlineData(1, 0.3, 1), InlineData(5, 0.15, 5), InlineData(5, 0.3, 5)]
    [InlineData(1, 0.3, 5), InlineData(5, 0.3, 20)]
    public void Noisy_level_land_is_within_1_dB_of_level_land(double cellM, double deviationM, double bumpM)
    {
        foreach (var seed in Enumerable.Range(1, 3))
        {
            var terrain = Lattice(cellM, Noise(seed, deviationM, bumpM));
            foreach (var site in new[] { Paved, Fields })
                AssertClose(site.DayDb(At50M), (site with { Terrain = terrain }).DayDb(At50M), 1);
        }
    }

    [Theory]
    [InlineData(10, 0, 0.01), InlineData(5, 0.02, -0.03), InlineData(1, 0.04, 0), InlineData(5, 0.003, 0.15)]
    public void A_slope_in_whole_metres_is_within_1_dB_of_the_slope(double cellM, double eastwards, double northwards)
    {
        double Slope(Vec2 place) => 300.3 + eastwards * place.X + northwards * place.Y;
        var rounded = Lattice(cellM, place => Round(Slope(place)), stepM: 1);
        foreach (var site in new[] { Paved, Fields })
        {
            var smooth = site with { Terrain = Lattice(cellM, Slope) };
            AssertClose(smooth.DayDb(At50M), (site with { Terrain = rounded }).DayDb(At50M), 1);
        }
    }

    // Noise of 0.3 m moves the crest of a bank, and with it the level, so the twins may differ by 2 dB.
    [Theory]
    [InlineData(1, "beside"), InlineData(5, "beside"), InlineData(1, "under"), InlineData(1, "cut")]
    public void A_bank_2_m_high_screens_in_noisy_land_as_in_smooth(double cellM, string where)
    {
        double Bank(Vec2 place) =>
            where switch
            {
                "beside" => 2 * Clamp((5.5 - Abs(Abs(place.Y) - 15)) / 3, 0, 1),
                "under" => 2 * Clamp((8 - Abs(place.Y)) / 3, 0, 1),
                _ => 2 * Clamp((Abs(place.Y) - 5) / 3, 0, 1),
            };
        var noise = Noise(seed: 4, 0.3, cellM);
        var smoothDb = (Paved with { Terrain = Lattice(cellM, Bank) }).DayDb(At50M).Average();
        var noisy = Paved with { Terrain = Lattice(cellM, place => Bank(place) + noise(place)) };
        Assert.InRange(Paved.DayDb(At50M).Average() - smoothDb, 4, 15);
        Assert.Equal(smoothDb, noisy.DayDb(At50M).Average(), 2.0);
    }

    [Fact]
    public void Smooth_land_has_no_unevenness_with_a_bank_or_a_valley()
    {
        var bank = Lattice(1, place => Clamp((4 - Abs(place.Y - 0.5 * place.X - 15)) / 1.5, 0, 1));
        var valley = Lattice(5, place => 0.1 * place.X + place.Y * place.Y / 2000);
        Assert.Equal(0, bank.UnevennessAt(new Vec2(0, 15)));
        Assert.Equal(0, valley.UnevennessAt(new Vec2(0, 15)));
    }

    // Closed form: five standard deviations. One quartile is good to about 8 %, so the mean of ten is taken.
    [Fact]
    public void Unevenness_is_that_of_the_place()
    {
        var noises = Enumerable.Range(1, 10).Select(seed => Noise(seed, 0.16, 5));
        var terrains = noises.Select(noise => Lattice(5, place => place.X > 0 ? noise(place) : 0)).ToList();
        Assert.Equal(0.8, terrains.Average(terrain => terrain.UnevennessAt(new Vec2(350, 0))), 0.06);
        Assert.All(terrains, terrain => Assert.Equal(0, terrain.UnevennessAt(new Vec2(-350, 0))));
    }

    // Closed form: the slope's own elevation at the centreline.
    [Fact]
    public void A_road_is_level_from_side_to_side_and_its_hillside_does_not_screen_it()
    {
        var hillside = Paved with { Terrain = Lattice(5, place => 40 + 0.15 * place.Y) };
        var source = new RoadSources(hillside, new SolverOptions().Emission).All.First();
        Assert.All(source.Emission.Lanes, lane => Assert.Equal(40, source.At(9, lane.OffsetM).Z, 1e-4));
        AssertClose(Paved.DayDb(At50M), hillside.DayDb(At50M), 0.2);
    }

    [Fact]
    public void A_road_is_smoother_than_its_noisy_terrain()
    {
        var noise = Noise(seed: 6, 0.3, 5);
        var site = Paved with { Terrain = Lattice(5, place => 0.02 * place.X + noise(place)) };
        var stations = new RoadSources(site, new SolverOptions().Emission).All.SelectMany(source => source.Stations);
        var errorsM = stations.Select(station => station.ElevationM - 0.02 * station.Point.X);
        Assert.InRange(Sqrt(errorsM.Average(errorM => errorM * errorM)), 0, 0.3 / 2);
    }

    [Fact]
    public void Levels_on_noisy_terrain_do_not_depend_on_threads_or_tiles()
    {
        Site Fresh() => Fields with { Terrain = Lattice(5, Noise(seed: 7, 0.2, 20)) };
        Assert.Equal(Fresh().DayDb(At50M, threads: 1, tileM: 1000), Fresh().DayDb(At50M, threads: 3, tileM: 40));
    }

    private static Terrain Lattice(double cellM, Func<Vec2, double> elevationM, double stepM = 0)
    {
        var area = new Box(-450, -200, 450, 200);
        var origin = new Vec2(area.MinX, area.MinY);
        var columns = (int)(area.Width / cellM) + 1;
        var nodes = Enumerable.Range(0, columns * ((int)(area.Height / cellM) + 1));
        var places = nodes.Select(node => origin + new Vec2(node % columns, node / columns) * cellM);
        return new Terrain(origin, cellM, columns, [.. places.Select(place => (float)elevationM(place))])
        {
            Sheets = [new TerrainSheet(area, stepM)],
        };
    }

    /// <summary>Normal noise at nodes that are a bump apart, and straight between them.</summary>
    private static Func<Vec2, double> Noise(int seed, double deviationM, double bumpM)
    {
        var random = new Random(seed);
        double Normal() => Sqrt(-2 * Log(1 - random.NextDouble())) * Cos(2 * PI * random.NextDouble());
        return Lattice(bumpM, _ => deviationM * Normal()).ElevationAt;
    }
}
