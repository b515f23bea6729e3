using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Pipeline.Sound;

/// <summary>The names of road noise on a grid.</summary>
internal static class NoiseSurface
{
    public static Surface Of(Period period, string suffix, Raster levels, double? heightM) =>
        new(
            "laeq_" + suffix,
            Terms.Of(period).Words,
            period == Period.Day ? Messages.LevelByDay : Messages.LevelAtNight,
            Palette.Levels,
            levels,
            heightM
        )
        {
            Suffix = suffix,
            View = period.Key(),
        };

    public static Surface Difference(Period period, Raster differences, double? heightM) =>
        Of(period, "difference_" + period.Key(), differences, heightM) with
        {
            Title = period == Period.Day ? Messages.ChangeInLAeqByDay : Messages.ChangeInLAeqAtNight,
            Scale = Palette.Differences,
            Case = SurfaceCase.Difference,
        };
}
