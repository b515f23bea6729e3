using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// Finds the factor on a link's traffic that puts one home on the edge of its standard in one period. A point's energy
/// is nearly linear in the factor, so two trials mostly do. Halving takes over where it is not: a dwelling may come to
/// be judged at another wall.
/// </summary>
internal sealed class EdgeSearch(Period period, double lowFactor, Exposure low, double ceiling, double firstFactor)
{
    // So many steps trust a straight line through the last two results. Later ones halve the interval, which cannot
    // fail.
    private const int LinearSteps = 4;

    // Halving ends well before this.
    private const int MostSteps = 40;

    // An interval this narrow is 0.004 dB wide.
    private const double NarrowestShare = 1e-3;

    // No step multiplies the traffic by more.
    private const double LargestLeap = 30;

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
        var worst = trial.Worst(period);
        var before = meeting;
        steps++;
        if (worst.OverAimDb > StandardEdge.WithinDb && !(Factor == 1 && worst.Meets))
            failing = (Factor, trial);
        else if (Factor >= ceiling || worst.OverAimDb >= -StandardEdge.WithinDb)
        {
            IsDone = true;
            Limit = Factor < ceiling ? worst : null;
            return;
        }
        else
            meeting = (Factor, trial);

        if (failing is not { } high)
        {
            var next = Crossing(before, meeting, worst);
            var isLinear = steps <= LinearSteps;
            var leap = Factor * (isLinear ? 2 : LargestLeap);
            Factor = Min(ceiling, isLinear && next > Factor ? Min(next, Factor * LargestLeap) : leap);
        }
        else if (
            meeting.Levels.Worst(period).OverAimDb >= 0
            || high.Factor - meeting.Factor <= NarrowestShare * high.Factor
            || steps >= MostSteps
        )
        {
            IsDone = true;
            Factor = meeting.Factor;
            Limit = meeting.Levels.Worst(period);
        }
        else
        {
            var next = Crossing(meeting, high, high.Levels.Worst(period));
            Factor =
                steps <= LinearSteps && next > meeting.Factor && next < high.Factor ? next
                : meeting.Factor > 0 ? Sqrt(meeting.Factor * high.Factor)
                : high.Factor / 2;
        }
    }

    private double Crossing((double Factor, Exposure Levels) from, (double Factor, Exposure Levels) to, Reading at)
    {
        var fromEnergy = from.Levels.Energies[at.Point][period];
        var toEnergy = to.Levels.Energies[at.Point][period];
        return double.Lerp(from.Factor, to.Factor, (at.AimEnergy - fromEnergy) / (toEnergy - fromEnergy));
    }
}
