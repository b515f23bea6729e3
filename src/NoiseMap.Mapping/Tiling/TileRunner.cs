using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Tiling;

internal readonly record struct TileCounts(long Computed, long Reused)
{
    public static TileCounts operator +(TileCounts a, TileCounts b) =>
        new(a.Computed + b.Computed, a.Reused + b.Reused);
}

/// <summary>
/// Solves tiles on all threads, in an order that lets the building rows of finished districts be dropped.
/// </summary>
internal static class TileRunner
{
    // Tiles are taken in swaths this wide, so that the strips of the row before are still at hand.
    private const double SwathM = 6400;

    /// <summary>A stored tile begins with its <see cref="Caveats"/>, padded so that its numbers stay aligned.</summary>
    private const int CaveatBytes = 4;

    /// <summary>Each point's energy by group.</summary>
    public static DayNight[]?[] Solve(
        NoiseScene scene,
        IReadOnlyList<(Vec2, double)> points,
        Workers workers,
        Action<long, long>? report = null,
        double tileM = Square.SideM
    )
    {
        var tiles = new PointTiles(points, scene.Groups.Count, tileM);
        Run(scene, tiles.Tiles(), workers, null, report);
        return tiles.Energies;
    }

    /// <summary><paramref name="report"/> gets the receivers done and their total, from any thread.</summary>
    public static TileCounts Run(
        NoiseScene scene,
        IEnumerable<Tile> allTiles,
        Workers workers,
        TileStore? store,
        Action<long, long>? report = null
    )
    {
        List<Tile> tiles = [.. allTiles];
        static (double, double, double) Place(Tile tile) =>
            (Floor(tile.Anchor.X / SwathM), -Floor(tile.Anchor.Y / Square.SideM), tile.Anchor.X);
        tiles.Sort((a, b) => Place(a).CompareTo(Place(b)));
        var keys = store is null ? null : new TileKeys(scene, store.Solver);
        var done = 0L;
        var total = tiles.Sum(tile => tile.Receivers);
        var computed = 0L;
        var reused = 0L;
        report?.Invoke(0, total);
        workers.ForEach(tiles.Count, scene.NewSolver, (solver, number) =>
        {
            // A row of tiles reads nearly all the strips that the row before it read.
            if (number > 0 && Place(tiles[number]).Item2 != Place(tiles[number - 1]).Item2)
                scene.Rows?.ForgetUnused();
            if (tiles[number].Open() is { Bounds.IsEmpty: false } work)
                Interlocked.Increment(
                    ref Finish(work, scene, solver, store, keys?.Of(work) ?? 0, workers.Cancellation)
                        ? ref reused
                        : ref computed
                );
            report?.Invoke(Interlocked.Add(ref done, tiles[number].Receivers), total);
        });
        scene.Rows?.ForgetAll();
        return new TileCounts(computed, reused);
    }

    /// <summary>Returns whether the tile was reused.</summary>
    private static bool Finish(
        ITileWork work,
        NoiseScene scene,
        PointSolver solver,
        TileStore? store,
        UInt128 key,
        CancellationToken cancellation
    )
    {
        var kept = store?.Reuse(key);
        var tile = kept ?? Solve(work, solver, cancellation);
        if (kept is null)
            store?.Add(key, tile);
        scene.Note((Caveats)tile.Span[0]);
        work.Finish(tile.Span[CaveatBytes..], store is null ? () => tile[CaveatBytes..] : Reader(store, key));
        return kept is not null;
    }

    // Apart from its caller, so that the closure does not hold the tile in memory.
    private static Func<ReadOnlyMemory<byte>> Reader(TileStore store, UInt128 key) =>
        () => store.Read(key)[CaveatBytes..];

    private static ReadOnlyMemory<byte> Solve(ITileWork work, PointSolver solver, CancellationToken cancellation)
    {
        solver.BeginTile(work.Bounds);
        var levels = work.Solve(solver, cancellation);
        var tile = new byte[CaveatBytes + levels.Length];
        tile[0] = (byte)solver.Caveats;
        levels.CopyTo(tile, CaveatBytes);
        return tile;
    }
}
