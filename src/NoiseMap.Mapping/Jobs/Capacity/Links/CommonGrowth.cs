namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// The factor by which the traffic of all roads may grow together in one period, and the limiting point's level then.
/// It is 0 where the residual noise alone exceeds.
/// </summary>
internal sealed record CommonGrowth(double Factor, Reading Limit)
{
    /// <summary>
    /// When all traffic grows alike, so does the roads' energy at every point, and each dwelling is judged where it is
    /// today. Null where none of the dwellings hears a road.
    /// </summary>
    public static CommonGrowth? Of(IEnumerable<Reading> dwellingsToday, double residualEnergy)
    {
        CommonGrowth At(Reading today)
        {
            var factor = Max((today.AimEnergy - residualEnergy) / (today.Energy - residualEnergy), today.Meets ? 1 : 0);
            return new CommonGrowth(
                factor,
                today with
                {
                    Energy = residualEnergy + factor * (today.Energy - residualEnergy),
                }
            );
        }

        // Stored energies are floats, so the residual noise alone may read a hair above itself.
        return dwellingsToday
            .Where(today => today.Energy > residualEnergy * (1 + 1e-6))
            .Select(At)
            .MinBy(growth => growth.Factor);
    }
}
