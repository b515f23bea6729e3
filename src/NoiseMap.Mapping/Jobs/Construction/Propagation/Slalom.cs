using System.Runtime.InteropServices;
using NoiseMap.Mapping.Shielding;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// Makes the way round each obstacle longer by the ways round the others on the path (grade D). It works with odds:
/// the sound that meets an edge, divided by the sound that gets round it. In a shadow they grow as the detour does, so
/// adding odds adds detours. One for each thread.
/// </summary>
internal sealed class Slalom(Attenuations curves)
{
    private readonly List<(int Obstacle, double Odds)> obstacles = [];

    public void Lengthen(Span<EdgeInWay> edges, in SightLine line)
    {
        if (!HasSeveralObstacles(edges))
            return;
        obstacles.Clear();
        foreach (ref readonly var edge in edges)
            Note(edge, line);
        foreach (ref var edge in edges)
        {
            if (edge.RoundShare == 0)
                continue;
            var own = Odds(edge.RoundShare);
            var sum = own;
            foreach (var (obstacle, odds) in obstacles)
            {
                // An obstacle that is much harder to get round than this one is passed over the top, and adds nothing.
                if (obstacle != edge.Obstacle)
                    sum += Min(odds, own * own / odds);
            }
            edge = edge with { RoundShare = 1 / (1 + sum) };
        }
    }

    private static double Odds(double roundShare) => 1 / roundShare - 1;

    private static bool HasSeveralObstacles(Span<EdgeInWay> edges)
    {
        foreach (ref readonly var edge in edges)
        {
            if (edge.Obstacle != edges[0].Obstacle)
                return true;
        }
        return false;
    }

    /// <summary>An obstacle counts with its hardest edge, and only as far as that rises into the path.</summary>
    private void Note(in EdgeInWay edge, in SightLine line)
    {
        var stopped = 1 - curves.KnifeEdge(Obstruction.DetourM(line.Source, edge.Edge.Top, line.Receiver));
        if (stopped <= 0)
            return;
        var odds = stopped * Odds(edge.RoundShare);
        foreach (ref var known in CollectionsMarshal.AsSpan(obstacles))
        {
            if (known.Obstacle != edge.Obstacle)
                continue;
            known.Odds = Max(known.Odds, odds);
            return;
        }
        obstacles.Add((edge.Obstacle, odds));
    }
}
