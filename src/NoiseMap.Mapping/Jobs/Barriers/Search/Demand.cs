using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// One point's energy in one period, as a sum over the panels of a function of each panel's height, and the most that
/// it may be. The sum is only near the solver's, so it is anchored to the solver's at the latest design.
/// </summary>
internal sealed class Demand
{
    /// <summary>
    /// A level is shown in hundredths and then rounded to whole decibels, so it passes up to this far above its limit.
    /// </summary>
    public const double RoundingDb = 0.495;

    // How far the paths' sum may be scaled to meet the solver's. Beyond it, the difference lies elsewhere.
    private const double MostScale = 4;

    private readonly double limit;
    private double anchor = 1;
    private double margin = 1;

    /// <summary>
    /// By the steps of a uniform wall: <paramref name="traced"/> is the energy over each panel and last past all, and
    /// <paramref name="solved"/> the solver's sum.
    /// </summary>
    public Demand(int target, int point, Period period, int limitDb, DayNight[][] traced, double[] solved)
    {
        Target = target;
        Point = point;
        Period = period;
        limit = Decibels.ToEnergy(limitDb + RoundingDb);
        var panels = traced[0].Length - 1;
        Past = traced[^1][panels][period] * solved[^1] / Max(DayNight.Sum(traced[^1])[period], double.Epsilon);
        var scales = traced
            .Select(
                (energies, steps) =>
                {
                    var over = DayNight.Sum(energies.AsSpan(0, panels))[period];
                    return over > 0 ? Clamp((solved[steps] - Past) / over, 1 / MostScale, MostScale) : 1;
                }
            )
            .ToArray();
        Over =
        [
            .. Enumerable
                .Range(0, panels)
                .Select(panel => traced.Select((energies, steps) => energies[panel][period] * scales[steps]).ToArray()),
        ];
    }

    public int Target { get; }

    public int Point { get; }

    public Period Period { get; }

    /// <summary>What no panel changes.</summary>
    public double Past { get; }

    /// <summary>By panel, and then by its steps.</summary>
    public double[][] Over { get; }

    /// <summary>The most that <see cref="EnergyAt"/> may be.</summary>
    public double Budget => limit * margin / anchor;

    public double EnergyAt(int[] steps)
    {
        var energy = Past;
        for (var panel = 0; panel < steps.Length; panel++)
            energy += Over[panel][steps[panel]];
        return energy;
    }

    /// <summary><paramref name="ratio"/> is the solver's energy over the surrogate's.</summary>
    public void Anchor(double ratio) => anchor = double.IsNormal(ratio) ? ratio : anchor;

    /// <summary>
    /// Makes a design that uses this share of the budget fail here, where this point stands in for another that failed.
    /// </summary>
    public void RuleOut(double load) => margin *= Min(1, 0.98 * load);
}
