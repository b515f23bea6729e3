using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// Solves a home as a run would if one link had other traffic, without building the scene anew. One for each thread.
/// </summary>
internal sealed class Trials(NoiseScene scene, CancellationToken cancellation)
{
    /// <summary>A tile is laid this far around a home, so that its neighbours can use it too.</summary>
    private const double SpareM = 100;

    private static readonly DayNight AsToday = new(1, 1);

    private readonly PointSolver solver = scene.NewSolver();
    private (RoadLink Link, DayNight Factors, Straight[] Straights)? tried;
    private Box tile = Box.Empty;

    public Exposure Solve(Home home, RoadLink link, DayNight factors)
    {
        cancellation.ThrowIfCancellationRequested();
        if (factors == AsToday)
            return home.Today;
        var isNewTile = tried?.Link != link || tile.Union(home.Bounds) != tile;
        if (isNewTile)
        {
            tile = home.Bounds.Grow(SpareM);
            solver.BeginTile(tile.Grow(PointSolver.ClusterMarginM));
        }
        var isNewTraffic = tried?.Link != link || tried.Value.Factors != factors;
        if (isNewTraffic)
            tried = (link, factors, link.Scaled(scene.Sources, factors));
        if (isNewTile || isNewTraffic)
            solver.Substitute(tried!.Value.Straights);
        return home.Solve(scene, solver, cancellation);
    }
}
