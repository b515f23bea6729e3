using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Tiling;

/// <summary>A fresh run is the reference for every resumed one.</summary>
public sealed class TileStoreTests : IDisposable
{
    private static readonly (Vec2, double)[] Points = RandomPoints(new Random(1), new Box(-1500, -500, 1500, 500), 700);
    private readonly Scratch files = new();

    private static readonly Dictionary<string, Func<Site, Site>> Edits = new()
    {
        ["barrier height"] = site => site with { Barriers = [site.Barriers[0] with { HeightM = 3.5 }] },
        ["barrier opening"] = site => site with { Barriers = [site.Barriers[0] with { OpeningRatio = 0.1 }] },
        ["new barrier"] = site => site with { Barriers = [Wall("-60 7, 60 7"), .. site.Barriers] },
        ["traffic"] = Road(0, road => road with { Traffic = road.Traffic * 2 }),
        ["no traffic"] = Road(2, road => road with { Traffic = default }),
        ["pavement"] = Road(0, road => road with { Pavement = Pavement.Porous }),
        ["underside"] = Road(1, road => road with { UndersideAbsorption = 0.9 }),
        ["girder"] = Road(1, road => road with { GirderM = 3 }),
        ["parapet"] = Road(1, road => road with { WallAbsorption = 0 }),
        ["slope"] = Road(3, road => road with { Slope = 0 }),
        ["tunnel"] = Road(2, road => road with { Structure = Structure.Tunnel }),
        ["lawn"] = site => site with { Ground = [site.Ground[0] with { Type = GroundType.Soft }] },
        ["house"] = site =>
            site with
            {
                Buildings = [site.Buildings[5] with { HeightM = 30 }, .. site.Buildings.Where((_, i) => i != 5)],
            },
    };

    public static IEnumerable<object[]> EditsByModel =>
        from edit in Edits.Keys
        from model in new[] { BuildingModel.Rows, BuildingModel.Paths }
        select new object[] { edit, model };

    public void Dispose() => files.Dispose();

    [Theory, MemberData(nameof(EditsByModel))]
    public void After_an_edit_only_tiles_in_reach_are_computed_and_every_bit_is_that_of_a_fresh_run(
        string edit,
        BuildingModel model
    )
    {
        var town = Interchange(new Random(1));
        var site = town with { Roads = [.. town.Roads, Street with { Line = Line("800 -500, 800 500") }] };
        var options = new SolverOptions { BuildingModel = model, ReachM = 150 };
        var (before, _) = Solve(site, options);
        var (resumed, tiles) = Solve(Edits[edit](site), options);
        Assert.Equal(Solve(Edits[edit](site), options, resume: false).Energies, resumed);
        Assert.NotEqual(before, resumed);
        Assert.True(tiles.Reused > tiles.Computed, $"{tiles}");
    }

    [Fact]
    public void An_edit_at_one_end_of_a_long_street_spares_its_other_end()
    {
        var site = With([
            .. Enumerable.Range(-9, 18).Select(i => Street with { Line = [new(100 * i, 0), new(100 * i + 100, 0)] }),
        ]);
        var options = new SolverOptions { ReachM = 100 };
        var edit = Road(0, road => road with { Traffic = road.Traffic * 2 });
        Solve(site, options);
        var (resumed, tiles) = Solve(edit(site), options);
        Assert.InRange(tiles.Computed, 1, 8);
        Assert.Equal(Solve(edit(site), options, resume: false).Energies, resumed);
    }

    [Fact]
    public void Another_option_reuses_nothing()
    {
        Solve(With(Street), new());
        Assert.Equal(0, Solve(With(Street), new() { AirAbsorption = false }).Tiles.Reused);
        Assert.Equal(
            0,
            Solve(With(Street), new() { AirAbsorption = false, Emission = new(Edition.Rtn2018) }).Tiles.Reused
        );
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(4)]
    public void A_pack_that_is_cut_short_or_damaged_gives_its_sound_tiles(int seed)
    {
        var random = new Random(seed);
        var (fresh, all) = Solve(With(Street), new());
        var path = Assert.Single(Directory.GetFiles(files[".noisemap-tiles"]));
        var bytes = File.ReadAllBytes(path);
        bytes[random.Next(bytes.Length / 4, bytes.Length / 2)] ^= 0x10;
        File.WriteAllBytes(path, bytes[..random.Next(bytes.Length / 2, bytes.Length)]);
        var (resumed, tiles) = Solve(With(Street), new());
        Assert.Equal(fresh, resumed);
        Assert.InRange(tiles.Reused, 1, all.Computed - 2);
        Assert.Single(Directory.GetFiles(files[".noisemap-tiles"]));
    }

    [Theory, InlineData(1), InlineData(2), InlineData(7), InlineData(40)]
    public void Every_square_has_one_shard_and_the_weights_are_balanced(int count)
    {
        var random = new Random(count);
        var weights = (
            from x in Enumerable.Range(-30, 80)
            from y in Enumerable.Range(5, 50)
            select new Square(x, y)
        ).ToDictionary(square => square, square => random.NextDouble() * (square.X > 20 ? 5 : 1));
        var shares = Enumerable.Range(0, count).Select(index => new Share(weights, index, count)).ToList();
        foreach (var square in weights.Keys.Concat([new(-999, 0), new(0, 999), new(999, -999)]))
            Assert.True(
                Assert.Single(shares, share => share.Owns(square.Bounds.Centre)).Bounds.Contains(square.Bounds.Centre)
            );
        Assert.All(shares, share =>
            Assert.InRange(
                weights.Where(square => share.Owns(square.Key.Bounds.Centre)).Sum(square => square.Value)
                    * count
                    / weights.Values.Sum(),
                0.97,
                1.03
            )
        );
    }

    private static Func<Site, Site> Road(int number, Func<Road, Road> change) =>
        site => site with { Roads = [.. site.Roads.Select((road, i) => i == number ? change(road) : road)] };

    private (DayNight[] Energies, TileCounts Tiles) Solve(Site site, SolverOptions options, bool resume = true)
    {
        var scene = new NoiseScene(site, options, Workers.AllCores, new NoticeLog());
        var points = new PointTiles(Points, scene.Groups.Count);
        using var store = new TileStore(files.Folder, resume);
        var tiles = TileRunner.Run(scene, points.Tiles(), Workers.AllCores, store);
        store.Complete();
        return (Array.ConvertAll(points.Energies, byGroup => DayNight.Sum(byGroup)), tiles);
    }
}
