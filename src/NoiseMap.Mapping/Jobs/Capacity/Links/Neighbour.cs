using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// A home beside one link, with the most that the link could bring to each point if nothing screened it. That spares
/// most homes a trial.
/// </summary>
internal sealed class Neighbour
{
    // Walls may raise a road's energy to this many times its direct sound.
    private const double WithReflections = 4;

    // The solver's sums shift by up to this share as the traffic changes.
    private const double SolverShift = 0.02;

    // It leaves out a road in direct view that brings less than this share.
    private const double UnseenShare = 0.15;

    private readonly DayNight[] atMost;

    public Neighbour(Home home, LineSource[] link, bool hasReflections)
    {
        Home = home;
        atMost = new DayNight[home.Points.Length];
        for (var i = 0; i < atMost.Length; i++)
            atMost[i] =
                i > 0 && home.Points[i].Position == home.Points[i - 1].Position
                    ? atMost[i - 1]
                    : Unscreened(link, home.Points[i].Position) * (hasReflections ? WithReflections : 1);
        SafeUpTo = new DayNight(SafeFactor(Period.Day), SafeFactor(Period.Night));
    }

    public Home Home { get; }

    /// <summary>
    /// Up to these factors on the link's traffic, no point that meets its standard today can come to exceed it.
    /// </summary>
    public DayNight SafeUpTo { get; }

    /// <summary>The largest share of a point's sound today that can be the link's.</summary>
    public double MostShare(Reading today) => atMost[today.Point][today.Period] / today.Energy;

    /// <summary>The factor at which today's worst dwelling would reach the edge, were the link unscreened.</summary>
    public double Guess(Period period) =>
        Home.Today.Readings(period).Min(today => 1 + (today.AimEnergy - today.Energy) / atMost[today.Point][period]);

    private static DayNight Unscreened(LineSource[] link, Vec2 place)
    {
        var sum = default(DayNight);
        foreach (var source in link)
        {
            foreach (var lane in source.Emission.Lanes)
            {
                for (var i = 1; i < source.Stations.Length; i++)
                    sum +=
                        lane.Strength
                        * (
                            (source.Component == Component.CutWallReflection ? 2 : 1)
                            * Spreading(
                                source.Stations[i - 1].Offset(lane.OffsetM) - place,
                                source.Stations[i].Offset(lane.OffsetM) - place
                            )
                        );
            }
        }
        return sum;
    }

    // ∫ ds / r² along a straight piece is the angle that it spans, over its distance.
    private static double Spreading(Vec2 from, Vec2 to)
    {
        if (from == to)
            return 0;
        var along = (to - from).Unit;
        var besideM = Max(Abs(along.Cross(from)), PointSolver.NearestM / 2);
        return Atan2(besideM * from.DistanceTo(to), besideM * besideM + along.Dot(from) * along.Dot(to)) / besideM;
    }

    private double SafeFactor(Period period)
    {
        var least = double.PositiveInfinity;
        for (var point = 0; point < atMost.Length; point++)
        {
            var today = Home.Today.At(point, period);
            var most = atMost[point][period];
            if (most > 0)
                least = Min(
                    least,
                    1
                        + (today.AimEnergy - today.Energy * (1 + SolverShift) - Min(most, UnseenShare * today.Energy))
                            / (most * (1 + SolverShift))
                );
        }
        return Max(least, 1);
    }
}
