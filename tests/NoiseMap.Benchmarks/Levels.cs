using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Benchmarks;

internal static class Levels
{
    public static double[] DayEnergies(Site site, SolverOptions options, IReadOnlyList<(Vec2, double)> points)
    {
        var energies = new DayNight[]?[points.Count];
        TileRunner.Run(new NoiseScene(site, options, Workers.AllCores, new NoticeLog()), Tiles.Of(points, energies, Tiles.UsualSideM), Workers.AllCores);
        return Array.ConvertAll(energies, byGroup => Tiles.Total(byGroup).Day);
    }
}
