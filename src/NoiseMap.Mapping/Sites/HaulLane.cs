using NoiseMap.Dispersion;

namespace NoiseMap.Mapping.Sites;

/// <summary>
/// What is said of a road as a source of dust. The user's own coefficient goes before that of the surface, and a
/// season's own vehicles before the road's.
/// </summary>
internal sealed record HaulLane(
    HaulSurface? Surface,
    double? Coefficient,
    double? WinterVpd,
    double? SpringVpd,
    double? SummerVpd,
    double? AutumnVpd
)
{
    public double? MostVpd => new[] { WinterVpd, SpringVpd, SummerVpd, AutumnVpd }.Max();

    public double? VpdIn(Season season) =>
        season switch
        {
            Season.Winter => WinterVpd,
            Season.Spring => SpringVpd,
            Season.Summer => SummerVpd,
            _ => AutumnVpd,
        };
}
