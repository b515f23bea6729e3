using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Benchmarks;

internal static class Levels
{
    public static double[] DayEnergies(Site site, SolverOptions options, IReadOnlyList<(Vec2, double)> points) =>
        Array.ConvertAll(
            TileRunner.Solve(
                new NoiseScene(site, options, Workers.AllCores, new NoticeLog()),
                points,
                Workers.AllCores
            ),
            byGroup => DayNight.Sum(byGroup).Day
        );
}
