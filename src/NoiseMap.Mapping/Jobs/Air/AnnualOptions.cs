using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>The options of the annual means.</summary>
internal static class AnnualOptions
{
    // The value that reproduces the published assessment in Fukuoka, whose NO2 background is 0.015 ppm (grade D).
    private const double UsualNoxPpm = 0.019;

    private static readonly NoticeKind NoxAssumed = Messages.NoxBackgroundAssumed(UsualNoxPpm);

    public static IReadOnlyList<Setting> Rows { get; } =
    [
        Number(
            "background-no2",
            "PPM",
            Unit.Ppm,
            new("Annual mean of NO2 without the modelled sources", "NO2 のバックグラウンド濃度（年平均値）"),
            (a, value) => a with { BackgroundNo2Ppm = value },
            a => a.BackgroundNo2Ppm
        ),
        Number(
            "background-nox",
            "PPM",
            Unit.Ppm,
            new(
                "The same of NOx, for the conversion to NO2 (0.019, with a warning)",
                "NO2 への変換に使う NOx のバックグラウンド濃度（0.019。警告あり）"
            ),
            (a, value) => a with { BackgroundNoxPpm = value },
            a => a.BackgroundNoxPpm
        ),
        Number(
            "background-spm",
            "MG/M3",
            Unit.MgM3,
            new("The same of SPM", "SPM のバックグラウンド濃度（年平均値）"),
            (a, value) => a with { BackgroundSpmMgM3 = value },
            a => a.BackgroundSpmMgM3
        ),
        Files(
            "future-roads",
            new(
                "All roads with their future traffic, to set against the present",
                "現況と比較する将来の道路（将来交通量つきの全道路）"
            ),
            (s, paths) => s with { Air = s.Air with { FutureRoads = paths } },
            s => s.Air.FutureRoads
        ),
    ];

    /// <exception cref="InputException">A value is out of range, or contradicts another.</exception>
    public static Background ToBackground(this AirSettings air, NoticeLog log)
    {
        foreach (
            var (option, value, unit, smaller) in new[]
            {
                ("no2", air.BackgroundNo2Ppm, "ppm", "ppb"),
                ("nox", air.BackgroundNoxPpm, "ppm", "ppb"),
                ("spm", air.BackgroundSpmMgM3, "mg/m³", "ug/m3"),
            }
        )
        {
            if (value is not (null or (>= 0.0001 and <= 0.5)))
            {
                throw Messages.BackgroundOutOfRange(option, value, unit, smaller);
            }
        }
        var noxPpm = air.BackgroundNoxPpm ?? UsualNoxPpm;
        if (air.BackgroundNo2Ppm > noxPpm)
        {
            throw Messages.No2AboveNox(air.BackgroundNo2Ppm, noxPpm);
        }
        if (air.BackgroundNoxPpm is null)
            log.Add(NoxAssumed);
        if (air.BackgroundNo2Ppm is null || air.BackgroundSpmMgM3 is null)
            log.Add(Messages.BackgroundNotGiven);
        return new Background(noxPpm, air.BackgroundNo2Ppm, air.BackgroundSpmMgM3);
    }

    private static Setting Number(
        string name,
        string valueName,
        Unit unit,
        Phrase help,
        Func<AirSettings, double, AirSettings> apply,
        Func<AirSettings, double?> current
    ) =>
        new(
            name,
            valueName,
            help,
            (s, given) => s with { Air = apply(s.Air, given.Number(given.Text, unit)) },
            s => current(s.Air)
        );
}
