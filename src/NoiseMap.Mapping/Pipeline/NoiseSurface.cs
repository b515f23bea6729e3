using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>The names of road noise on a grid.</summary>
internal static class NoiseSurface
{
    public static Surface Of(Period period, string suffix, Raster levels, double? heightM) =>
        new("laeq_" + suffix, Terms.Of(period).Words,
            period == Period.Day ? new Phrase("LAeq by day (06–22)", "昼間（6～22時）の等価騒音レベル") : new("LAeq at night (22–06)", "夜間（22～6時）の等価騒音レベル"), Palette.Levels, levels, heightM)
        { Suffix = suffix, View = period.Key() };

    public static Surface Difference(Period period, Raster differences, double? heightM) => Of(period, "difference_" + period.Key(), differences, heightM) with
    {
        Title = period == Period.Day ? new Phrase("Change in LAeq by day (06–22)", "昼間（6～22時）の LAeq の増減") : new("Change in LAeq at night (22–06)", "夜間（22～6時）の LAeq の増減"),
        Scale = Palette.Differences,
        Case = SurfaceCase.Difference,
    };
}
