using System.Diagnostics;
using NoiseMap.Mapping.Jobs.Air;
using NoiseMap.Mapping.Jobs.Air.Roads;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Benchmarks;

/// <summary>
/// The roads' air in Nerima: the time for the default grid, and the fast solver against the precise one on seeded
/// points.
/// </summary>
internal static class RoadAirBenchmark
{
    private const int Points = 2000;
    private const double CellM = 10;
    private const double HeightM = 1.5;
    private const double ReachM = 500;
    private const double MostSeconds = 15;
    private const double MostPct = 2;

    /// <summary>Whether both targets were met.</summary>
    public static bool Run(string data)
    {
        var site = new Job(
            AirJob.Kind,
            new StudySettings
            {
                Roads = [Path.Combine(data, "nerima", "roads.geojson")],
                Buildings = [Path.Combine(data, "nerima", "buildings.geojson")],
                AssumeTraffic = true,
            }
        ).Load().Site;
        var random = new Random(1);
        var area = site.BuildingBounds;
        var workers = new Workers(2);
        var wind = SeededWind(random);
        var grid = Grid.Covering(area, CellM);
        FieldTiles Tiles(bool precise) =>
            new(
                RoadAir.Values,
                new RoadAir(site, wind, new(), new(ReachM, precise), workers, new NoticeLog()).NewSolver,
                workers
            );

        var clock = Stopwatch.StartNew();
        var cpuBefore = Environment.CpuUsage.TotalTime;
        Tiles(precise: false).OnGrid(grid, HeightM, _ => true);
        var seconds = clock.Elapsed.TotalSeconds;
        Console.WriteLine(
            $"{grid.Columns * grid.Rows:N0} cells on two threads: {seconds:F1} s, and "
                + $"{(Environment.CpuUsage.TotalTime - cpuBefore).TotalSeconds:F1} s of CPU (target {MostSeconds} s)"
        );

        List<(Vec2, double)> points =
        [
            .. Enumerable
                .Range(0, Points)
                .Select(_ =>
                    (
                        new Vec2(
                            area.MinX + area.Width * random.NextDouble(),
                            area.MinY + area.Height * random.NextDouble()
                        ),
                        HeightM
                    )
                ),
        ];
        var differencesPct = Tiles(precise: false)
            .AtPoints(points)
            .Zip(Tiles(precise: true).AtPoints(points), (fast, precise) =>
                fast.Zip(precise, (a, b) => a == b ? 0 : 100 * Abs(a / b - 1)).Max()
            )
            .ToList();
        Console.WriteLine(
            $"{Points:N0} points against the precise solver: "
                + $"mean {differencesPct.Average():F3} %, worst {differencesPct.Max():F3} % (target {MostPct} %)"
        );
        return seconds < MostSeconds && differencesPct.TrueForAll(percent => percent <= MostPct);
    }

    /// <summary>
    /// Mostly from the north by night and from the south by day. Calms are few, since plumes are the harder part.
    /// </summary>
    private static WindClimate SeededWind(Random random) =>
        new(new Origin("seeded"))
        {
            HeightM = 10,
            Hours =
            [
                .. Enumerable
                    .Range(0, 24)
                    .Select(hour =>
                    {
                        var main = hour is >= 10 and < 20 ? 8 : 15;
                        var calm = 0.1;
                        double[] weights =
                        [
                            .. Enumerable
                                .Range(0, WindRose.Points)
                                .Select(point =>
                                    Exp(2 * Cos(Tau * (point - main) / WindRose.Points)) * random.NextDouble()
                                ),
                        ];
                        return new WindRose(
                            [.. weights.Select(weight => (1 - calm) * weight / weights.Sum())],
                            [.. weights.Select(_ => 1.6 + 3 * random.NextDouble())],
                            calm
                        );
                    }),
            ],
        };
}
