using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>Stands one design after another in the scene, and solves the targets behind it.</summary>
internal sealed class Trials(NoiseScene scene, Alignment alignment, IReadOnlyList<Target> targets, Workers workers)
{
    private const int MostInTile = 32;

    private readonly (int Piece, Vec2 From, Vec2 To)[] segments =
    [
        .. alignment.Pieces.SelectMany(
            (piece, number) => piece.Line.Zip(piece.Line.Skip(1), (from, to) => (number, from, to))
        ),
    ];

    public NoiseScene Scene => scene;

    public Alignment Alignment => alignment;

    public IReadOnlyList<Target> Targets => targets;

    public CancellationToken Cancellation => workers.Cancellation;

    public Reading[] ReadAll(int[] steps) => Read(steps, [.. Enumerable.Range(0, targets.Count)])!;

    /// <summary>
    /// The levels of a run, bit for bit, by the target's number. Those that were not asked for are null.
    /// </summary>
    public Reading?[] Read(int[] steps, IReadOnlyList<int> wanted)
    {
        var readings = new Reading?[targets.Count];
        scene.Obstacles.Walls.Try(alignment.Barriers(steps), []);
        // Neighbours share a tile, and with it the sum of the far roads. Receivers belong to no cluster, and so keep
        // apart from buildings.
        List<int[]> tiles =
        [
            .. wanted
                .GroupBy(target => (targets[target].Kind == TargetKind.Receiver, Square.At(targets[target].Position)))
                .SelectMany(square => square.Chunk(Clamp(wanted.Count / (4 * workers.Threads), 1, MostInTile))),
        ];
        workers.ForEach(tiles.Count, scene.NewSolver, (solver, tile) =>
        {
            solver.BeginTile(Box.Around(tiles[tile].Select(target => targets[target].Bounds)));
            foreach (var target in tiles[tile])
                readings[target] = targets[target].Solve(solver, workers.Cancellation);
            scene.Note(solver.Caveats);
        });
        return readings;
    }

    /// <summary>
    /// Sums up each point's paths. Each comes with the piece that it crosses, counting the panels and then the
    /// openings, or −1.
    /// </summary>
    public T[] Trace<T>(
        int[] steps,
        IReadOnlyList<Judged> points,
        Func<Judged, List<(Contribution Path, int Piece)>, T> sum
    )
    {
        var sums = new T[points.Count];
        // Sources are cut at every joint, so that each lies behind one panel.
        scene.Obstacles.Walls.Try(
            alignment.Barriers(steps),
            alignment.Pieces.SelectMany(piece => new[] { piece.Line[0], piece.Line[^1] })
        );
        workers.ForEach(points.Count, scene.NewSolver, (solver, i) =>
            sums[i] = sum(
                points[i],
                solver
                    .Explain(points[i].Position, points[i].HeightM)
                    .ConvertAll(path => (path, FirstCrossed(path.Source.Plan, points[i].Position)))
            )
        );
        return sums;
    }

    private int FirstCrossed(Vec2 source, Vec2 receiver)
    {
        var first = -1;
        var firstShare = double.PositiveInfinity;
        foreach (var (piece, from, to) in segments)
        {
            if (Polyline.Crosses(source, receiver, from, to, out var share, out _) && share < firstShare)
            {
                first = piece;
                firstShare = share;
            }
        }
        return first;
    }
}
