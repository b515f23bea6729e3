using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// Levels are rounded half up and then compared, so a standard of 70 dB is met up to 70.49 dB.
/// A capacity aims a little short of that, so that rounding its traffic cannot tip the verdict (grade D).
/// </summary>
internal static class StandardEdge
{
    public const double AimDb = 0.45;
    public const double WithinDb = 0.02;

    public static int? LimitDb(Requirement requirement, Period period) =>
        period == Period.Day ? requirement.Standard?.Day : requirement.Standard?.Night;

    /// <summary>The energy that a capacity aims at; infinite where no standard applies.</summary>
    public static double Energy(Requirement requirement, Period period) =>
        LimitDb(requirement, period) is { } limitDb ? Decibels.ToEnergy(limitDb + AimDb) : double.PositiveInfinity;
}
