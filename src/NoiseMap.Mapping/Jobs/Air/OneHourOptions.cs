using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>The options of the hour in which all machines run at once.</summary>
internal static class OneHourOptions
{
    private static readonly Unit MetresPerSecond = new("m/s", ("m/s", 1));

    public static IReadOnlyList<Setting> Rows { get; } =
    [
        Row(
            "stability",
            "A-G",
            new(
                "Pasquill's class for machines' one-hour values, and for their annual mean where the wind has none (D)",
                "建設機械の 1 時間値の大気安定度。風のデータに安定度がなければ年平均値にも使用（D）"
            ),
            (h, given) =>
                h with
                {
                    Stability = given.Choice([
                        .. Enum.GetValues<Stability>().Select(value => (value.ToString(), value)),
                    ]),
                },
            h => h.Stability?.ToString()
        ),
        Row(
            "one-hour-wind",
            "M/S",
            new(
                "Wind speed for one-hour values, at the height of the observations (the working hours' mean)",
                "1 時間値の予測に使う観測高さの風速（作業時間帯の平均風速）"
            ),
            (h, given) => h with { WindMs = given.Number(given.Text, MetresPerSecond) },
            h => h.WindMs
        ),
        Row(
            "background-no2-1h",
            "PPM",
            new("Background of NO2 for one-hour values", "1 時間値に加える NO2 のバックグラウンド濃度"),
            (h, given) => h with { BackgroundNo2Ppm = given.Number(given.Text, Unit.Ppm) },
            h => h.BackgroundNo2Ppm
        ),
        Row(
            "background-spm-1h",
            "MG/M3",
            new("Background of SPM for one-hour values", "1 時間値に加える SPM のバックグラウンド濃度"),
            (h, given) => h with { BackgroundSpmMgM3 = given.Number(given.Text, Unit.MgM3) },
            h => h.BackgroundSpmMgM3
        ),
    ];

    public static void Validate(this OneHourSettings hour)
    {
        // The plume does not hold in a weaker wind.
        RequireRange("one-hour-wind", hour.WindMs ?? 1, 1, 30);
        RequireRange("background-no2-1h", hour.BackgroundNo2Ppm ?? 0, 0, 0.5);
        RequireRange("background-spm-1h", hour.BackgroundSpmMgM3 ?? 0, 0, 0.5);
    }

    private static Setting Row(
        string name,
        string valueName,
        Phrase help,
        Func<OneHourSettings, Given, OneHourSettings> apply,
        Func<OneHourSettings, object?> current
    ) =>
        new(name, valueName, help, (s, given) => s with { OneHour = apply(s.OneHour, given) }, s => current(s.OneHour));
}
