using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>Solves tiles on all threads, in an order that lets the building rows of finished districts be dropped.</summary>
internal static class TileRunner
{
    private const double SwathM = 4000;

    /// <summary>Each point's energy by group, or null out of reach.</summary>
    public static DayNight[]?[] Solve(NoiseScene scene, IReadOnlyList<(Vec2, double)> points, Workers workers, Action<long, long>? report = null, Func<int, Building>? facadeOf = null)
    {
        var energies = new DayNight[]?[points.Count];
        Run(scene, Tiles.Of(points, energies, Tiles.UsualSideM, facadeOf), workers, report);
        return energies;
    }

    /// <summary><paramref name="report"/> gets the receivers done and their total, from any thread.</summary>
    public static void Run(NoiseScene scene, IEnumerable<Tile> allTiles, Workers workers, Action<long, long>? report = null)
    {
        List<Tile> tiles = [];
        List<int> runs = [];
        var lastTileOfRun = new int[scene.Sources.Runs.Count];
        foreach (var tile in allTiles.OrderBy(tile => (Floor(tile.Bounds.MinX / SwathM), -tile.Bounds.MaxY)))
        {
            scene.Sources.Index.Find(tile.Bounds.Grow(scene.Options.ReachM), runs);
            runs.ForEach(run => lastTileOfRun[run] = tiles.Count);
            if (runs.Count > 0)
                tiles.Add(tile);
        }
        var lastUsedBy = lastTileOfRun.Index().ToLookup(entry => entry.Item, entry => entry.Index);
        var (done, total) = (0L, tiles.Sum(tile => (long)tile.Receivers));
        report?.Invoke(0, total);
        workers.ForEach(tiles.Count, scene.NewSolver, (solver, number) =>
        {
            var tile = tiles[number];
            solver.BeginTile(tile.Bounds);
            tile.Solve(solver, workers.Cancellation);
            // Other threads may still be on the tiles just before this one.
            foreach (var run in lastUsedBy[number - 2 * workers.Threads])
                scene.Rows?.Forget(run);
            report?.Invoke(Interlocked.Add(ref done, tile.Receivers), total);
        });
    }
}
