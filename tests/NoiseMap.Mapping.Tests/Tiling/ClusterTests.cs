using System.Collections.Concurrent;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Tiling;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Tiling;

/// <summary>
/// Grid cells and facade points share sketches where streets are many. Fresh runs and lone receivers are the reference.
/// </summary>
public sealed class ClusterTests : IDisposable
{
    private static readonly Site Town = StreetGrid(new Random(3), blocksEachWay: 9);
    private readonly Scratch files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_cell_does_not_depend_on_the_mapped_area_and_stays_close_to_a_lone_receiver()
    {
        var whole = Solve(Town, new Box(-200, -200, 200, 200), threads: 2);
        var part = Solve(Town, new Box(-110, -70, 40, 130), threads: 1);
        Assert.All(part.Levels, point => Assert.Equal(whole.Levels[point.Key], point.Value));
        var cells = part.Levels.Where(point => !point.Key.IsFacade).ToList();
        Assert.True(cells.Count > 200);
        AssertClose(
            Town.DayDb([.. cells.Select(cell => (cell.Key.Position, 1.2))]),
            cells.Select(cell => cell.Value),
            0.3
        );
    }

    [Theory, InlineData(-400), InlineData(-560), InlineData(-640)]
    public void An_edit_near_the_rim_of_the_reach_resumes_to_the_bits_of_a_fresh_run(int x)
    {
        var area = new Box(-100, -50, 420, 50);
        var edited = Town.Roads.MinBy(road => road.Line[0].DistanceTo(new Vec2(x, 0)))!;
        var site = Town with
        {
            Roads = [.. Town.Roads.Select(road => road == edited ? road with { Traffic = road.Traffic * 50 } : road)],
        };
        Solve(Town, area, threads: 2);
        var resumed = Solve(site, area, threads: 2, resume: true);
        Assert.True(resumed.Tiles is { Computed: > 0, Reused: > 0 }, $"{resumed.Tiles}");
        Assert.Equal(Solve(site, area, threads: 1).Levels, resumed.Levels);
    }

    private (Dictionary<(bool IsFacade, Vec2 Position, double HeightM), double> Levels, TileCounts Tiles) Solve(
        Site site,
        Box area,
        int threads,
        bool resume = false
    )
    {
        var workers = new Workers(threads);
        var levels = new ConcurrentDictionary<(bool, Vec2, double), double>();
        var scene = new NoiseScene(site, new(), workers, new NoticeLog());
        var grid = Grid.Covering(area, 10);
        var cells = new GridTiles(grid, 1.2, _ => true, scene, new LevelSpread());
        var facades = new FacadeTiles(
            [.. site.Buildings.Where(building => area.Contains(building.Footprint[0].Centroid))],
            scene,
            facade =>
            {
                foreach (var (i, point) in facade.Points.Index())
                    levels[(true, point.Position, point.HeightM)] = facade.At(i, 0).Day;
            }
        );
        using var store = new TileStore(files.Folder, resume);
        var tiles = TileRunner.Run(scene, cells.Tiles().Concat(facades.Tiles()), workers, store);
        foreach (var (column, row, levelDb) in cells.Levels.Day.Cells)
            levels[(false, grid.Centre(column, row), 1.2)] = levelDb;
        return (levels.ToDictionary(), tiles);
    }
}
