using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>
/// Reading leaves a core idle, and compiling the solver takes longer than a district does to solve.
/// So the first job of a process solves a made-up street meanwhile, and throws the levels away.
/// </summary>
internal static class WarmUp
{
    private static int hasStarted;

    public static void Start(Job job)
    {
        if (job.Workers.Threads > 1 && !job.Solving.Precise && Interlocked.Exchange(ref hasStarted, 1) == 0)
            Task.Run(() => Solve(job.Solving, job.Standard));
    }

    private static void Solve(SolverOptions options, NoiseStandard standard)
    {
        var origin = new Origin(nameof(WarmUp));
        var workers = new Workers(1);
        Road Street(params Vec2[] line) =>
            new()
            {
                Origin = origin,
                Id = "",
                Line = line,
                Traffic = new(new(900, 100), new(90, 10)),
                SpeedKmh = 50,
                HeavySpeedKmh = 50,
                Flow = TrafficFlow.NonSteady,
                Lanes = 2,
                WidthM = 7,
            };
        var site = new Site(CoordinateSystem.Local)
        {
            Roads = [Street(new(-100, 0), new(0, 1), new(100, 0)), Street(new(0, 1), new(0, 50), new(30, 100))],
            Buildings =
            [
                .. Enumerable
                    .Range(0, 40)
                    .Select(i => new Building(
                        origin,
                        [new Region(new Box(i / 2 * 10 - 97.5, i % 2 * 20 + 9, i / 2 * 10 - 90, i % 2 * 20 + 17).Ring)],
                        7
                    )),
            ],
            Ground = [new GroundArea(new Region(new Box(-50, -40, 50, -2).Ring), GroundType.Grass)],
        };
        var scene = new NoiseScene(site, options, workers, new NoticeLog());
        var points = new PointTiles(
            [.. Enumerable.Range(0, 600).Select(i => (new Vec2(i / 10 * 3 - 90, i % 10 * 9 - 45), 1.2))],
            scene.Groups.Count
        );
        new TileKeys(scene, "").Of(points.Tiles()[0].Open());
        new StandardMap(site, standard).At(default);
        TileRunner.Run(scene, points.Tiles(), workers, null);
    }
}
