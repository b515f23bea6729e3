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

    private static readonly NoticeKind NoxAssumed = NoticeKind.Warning("nox_background_assumed",
        $"Without --background-nox, NOx was turned into NO2 over a background of {UsualNoxPpm} ppm, that of one assessment in Fukuoka. Give your nearest station's annual mean.",
        $"--background-nox の指定がないため、NO2 への変換には福岡市の一事例に合わせた {UsualNoxPpm} ppm を用いました。最寄りの測定局の年平均値を指定してください。");

    private static readonly NoticeKind NoBackground = NoticeKind.Warning("background_not_given",
        "A pollutant without a background has no total, daily value or verdict. Give --background-no2 and --background-spm, the annual means of a nearby station.",
        "バックグラウンド濃度のない物質は、合計・日平均値・評価を求めていません。最寄りの測定局の年平均値を --background-no2、--background-spm で指定してください。");

    public static IReadOnlyList<Setting> Rows { get; } =
    [
        Number("background-no2", "PPM", Unit.Ppm, new("Annual mean of NO2 without the modelled sources", "NO2 のバックグラウンド濃度（年平均値）"), (a, value) => a with { BackgroundNo2Ppm = value }, a => a.BackgroundNo2Ppm),
        Number("background-nox", "PPM", Unit.Ppm, new("The same of NOx, for the conversion to NO2 (0.019, with a warning)", "NO2 への変換に使う NOx のバックグラウンド濃度（0.019。警告あり）"),
            (a, value) => a with { BackgroundNoxPpm = value }, a => a.BackgroundNoxPpm),
        Number("background-spm", "MG/M3", Unit.MgM3, new("The same of SPM", "SPM のバックグラウンド濃度（年平均値）"), (a, value) => a with { BackgroundSpmMgM3 = value }, a => a.BackgroundSpmMgM3),
        Files("future-roads", new("All roads with their future traffic, to set against the present", "現況と比較する将来の道路（将来交通量つきの全道路）"),
            (s, paths) => s with { Air = s.Air with { FutureRoads = paths } }, s => s.Air.FutureRoads),
    ];

    /// <exception cref="InputException">A value is out of range, or contradicts another.</exception>
    public static Background ToBackground(this AirSettings air, NoticeLog log)
    {
        foreach (var (option, value, unit, smaller) in new[] { ("no2", air.BackgroundNo2Ppm, "ppm", "ppb"), ("nox", air.BackgroundNoxPpm, "ppm", "ppb"), ("spm", air.BackgroundSpmMgM3, "mg/m³", "ug/m3") })
        {
            if (value is not (null or (>= 0.0001 and <= 0.5)))
            {
                throw new InputException($"--background-{option} is {value}, but must be from 0.0001 to 0.5 {unit}. For thousandths, write the unit, as in 15{smaller}.",
                    $"--background-{option} が {value} です。0.0001～0.5 {unit} で指定してください。1/1000 の単位であれば 15{smaller} のように単位を付けてください。");
            }
        }
        var noxPpm = air.BackgroundNoxPpm ?? UsualNoxPpm;
        if (air.BackgroundNo2Ppm > noxPpm)
        {
            throw new InputException($"--background-no2 is {air.BackgroundNo2Ppm} ppm, more than the {noxPpm} ppm of NOx, of which it is a part. Give the same station's NOx with --background-nox.",
                $"--background-no2（{air.BackgroundNo2Ppm} ppm）が NOx の {noxPpm} ppm を超えています。同じ測定局の NOx を --background-nox で指定してください。");
        }
        if (air.BackgroundNoxPpm is null)
            log.Add(NoxAssumed);
        if (air.BackgroundNo2Ppm is null || air.BackgroundSpmMgM3 is null)
            log.Add(NoBackground);
        return new Background(noxPpm, air.BackgroundNo2Ppm, air.BackgroundSpmMgM3);
    }

    private static Setting Number(string name, string valueName, Unit unit, Phrase help, Func<AirSettings, double, AirSettings> apply, Func<AirSettings, double?> current) =>
        new(name, valueName, help, (s, given) => s with { Air = apply(s.Air, given.Number(given.Text, unit)) }, s => current(s.Air));
}
