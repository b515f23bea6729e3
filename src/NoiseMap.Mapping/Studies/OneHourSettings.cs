using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>The hour in which all machines run at once.</summary>
public sealed record OneHourSettings
{
    private static readonly Unit MetresPerSecond = new("m/s", ("m/s", 1));

    /// <summary>Null is D. It also holds for the machines' annual mean where the wind has no classes.</summary>
    public Stability? Stability { get; init; }

    /// <summary>At the height at which the wind was observed. Null is the mean wind of the working hours, calms aside.</summary>
    public double? WindMs { get; init; }

    public double? BackgroundNo2Ppm { get; init; }

    public double? BackgroundSpmMgM3 { get; init; }

    internal static IReadOnlyList<Setting> Rows { get; } =
    [
        Row("stability", "A-G", new("Pasquill's class for machines' one-hour values, and for their annual mean where the wind has none (D)", "建設機械の 1 時間値の大気安定度。風のデータに安定度がなければ年平均値にも使用（D）"),
            (h, given) => h with { Stability = given.Choice([.. Enum.GetValues<Stability>().Select(value => (value.ToString(), value))]) }, h => h.Stability?.ToString()),
        Row("one-hour-wind", "M/S", new("Wind speed for one-hour values, at the height of the observations (the working hours' mean)", "1 時間値の予測に使う観測高さの風速（作業時間帯の平均風速）"),
            (h, given) => h with { WindMs = given.Number(given.Text, MetresPerSecond) }, h => h.WindMs),
        Row("background-no2-1h", "PPM", new("Background of NO2 for one-hour values", "1 時間値に加える NO2 のバックグラウンド濃度"),
            (h, given) => h with { BackgroundNo2Ppm = given.Number(given.Text, Unit.Ppm) }, h => h.BackgroundNo2Ppm),
        Row("background-spm-1h", "MG/M3", new("Background of SPM for one-hour values", "1 時間値に加える SPM のバックグラウンド濃度"),
            (h, given) => h with { BackgroundSpmMgM3 = given.Number(given.Text, Unit.MgM3) }, h => h.BackgroundSpmMgM3),
    ];

    internal void Validate()
    {
        // The plume does not hold in a weaker wind.
        Setting.RequireRange("one-hour-wind", WindMs ?? 1, 1, 30);
        Setting.RequireRange("background-no2-1h", BackgroundNo2Ppm ?? 0, 0, 0.5);
        Setting.RequireRange("background-spm-1h", BackgroundSpmMgM3 ?? 0, 0, 0.5);
    }

    private static Setting Row(string name, string valueName, Phrase help, Func<OneHourSettings, Given, OneHourSettings> apply, Func<OneHourSettings, object?> current) =>
        new(name, valueName, help, (s, given) => s with { OneHour = apply(s.OneHour, given) }, s => current(s.OneHour)) { Commands = ["air"] };
}
