using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// Finds the factor on a link's traffic that puts one home on the edge of its standard in one period. A point's energy is nearly linear
/// in the factor, so two trials mostly do. Halving takes over where it is not: a dwelling may come to be judged at another wall.
/// </summary>
internal sealed class EdgeSearch(Period period, double lowFactor, Exposure low, double ceiling, double firstFactor)
{
    private const int LinearSteps = 4, MostSteps = 40;
    private const double NarrowestShare = 1e-3, LargestLeap = 30;

    private (double Factor, Exposure Levels) meeting = (lowFactor, low);
    private (double Factor, Exposure Levels)? failing;
    private int steps;

    /// <summary>The factor to try next, or once it is done, the answer.</summary>
    public double Factor { get; private set; } = Min(firstFactor, ceiling);

    public bool IsDone { get; private set; }

    /// <summary>Null where the home meets its standard at the ceiling.</summary>
    public Reading? Limit { get; private set; }

    public void Take(Exposure trial)
    {
        var (worst, before) = (trial.Worst(period), meeting);
        steps++;
        if (worst.OverAimDb > StandardEdge.WithinDb && !(Factor == 1 && worst.Meets))
            failing = (Factor, trial);
        else if (Factor >= ceiling || worst.OverAimDb >= -StandardEdge.WithinDb)
        {
            (IsDone, Limit) = (true, Factor < ceiling ? worst : null);
            return;
        }
        else
            meeting = (Factor, trial);

        if (failing is not var (highFactor, high))
            Factor = Min(ceiling, Crossing(before, meeting, worst) is var next && next > Factor && steps <= LinearSteps ? Min(next, Factor * LargestLeap) : Factor * (steps <= LinearSteps ? 2 : LargestLeap));
        else if (meeting.Levels.Worst(period).OverAimDb >= 0 || highFactor - meeting.Factor <= NarrowestShare * highFactor || steps >= MostSteps)
            (IsDone, Factor, Limit) = (true, meeting.Factor, meeting.Levels.Worst(period));
        else
        {
            var next = Crossing(meeting, failing.Value, high.Worst(period));
            Factor = steps <= LinearSteps && next > meeting.Factor && next < highFactor ? next : meeting.Factor > 0 ? Sqrt(meeting.Factor * highFactor) : highFactor / 2;
        }
    }

    private double Crossing((double Factor, Exposure Levels) from, (double Factor, Exposure Levels) to, Reading at)
    {
        var (fromEnergy, toEnergy) = (from.Levels.Energies[at.Point][period], to.Levels.Energies[at.Point][period]);
        return double.Lerp(from.Factor, to.Factor, (at.AimEnergy - fromEnergy) / (toEnergy - fromEnergy));
    }
}
