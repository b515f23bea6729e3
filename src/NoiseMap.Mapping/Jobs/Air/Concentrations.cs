using NoiseMap.Dispersion;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>
/// Annual means of the air without the modelled sources. Only that of NOx is needed to compute anything.
/// </summary>
internal sealed record Background(double NoxPpm, double? No2Ppm, double? SpmMgM3);

/// <summary>What each kind of source adds to an annual mean.</summary>
internal readonly record struct Added(double Traffic, double WorksTraffic, double Machines)
{
    public double ByWorks => WorksTraffic + Machines;

    public double Sum => Traffic + ByWorks;
}

/// <summary>One pollutant at one place. What needs the background is null without it.</summary>
internal readonly record struct Concentration(Added Added, double? Background, double? Daily, double Standard)
{
    public double? Total => Background + Added.Sum;

    public double? WorksSharePct => 100 * Added.ByWorks / Total;

    public bool? Meets => Daily is { } daily ? daily <= Standard : null;

    public static Concentration OfSpm(Added spm, Background background) =>
        new(
            spm,
            background.SpmMgM3,
            background.SpmMgM3 is { } mgM3 ? DailyValues.SpmMgM3(spm.Sum, mgM3) : null,
            DailyValues.SpmStandardMgM3
        );

    /// <summary>
    /// The conversion is not linear, so each kind of source gets what it adds to those before it. The parts then add up
    /// to the whole.
    /// </summary>
    public static Concentration OfNo2(Added nox, Background background)
    {
        var traffic = Nitrogen.No2Ppm(nox.Traffic, background.NoxPpm);
        var roads = Nitrogen.No2Ppm(nox.Traffic + nox.WorksTraffic, background.NoxPpm);
        var all = Nitrogen.No2Ppm(nox.Sum, background.NoxPpm);
        return new(
            new Added(traffic, roads - traffic, all - roads),
            background.No2Ppm,
            background.No2Ppm is { } ppm ? DailyValues.No2Ppm(all, ppm) : null,
            DailyValues.No2StandardPpm
        );
    }
}

/// <summary>
/// The air at one place. <see cref="Phase"/> is the number of the phase whose machines add the most NOx.
/// </summary>
internal readonly record struct Concentrations(Added Nox, Concentration No2, Concentration Spm, int Phase)
{
    /// <summary>False once either exceeds, and true only where both are judged.</summary>
    public bool? Meets => No2.Meets & Spm.Meets;
}
