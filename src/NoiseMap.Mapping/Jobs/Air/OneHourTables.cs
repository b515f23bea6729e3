using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Jobs.Air.AirTables;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>One-hour values as they are reported: NOx turned into NO2, with the background and the verdict.</summary>
internal sealed class OneHourTables(OneHourSettings settings, bool hasPhases, Func<double, double> no2FromNox)
{
    private static readonly Coded No2 = new("no2", Phrase.Verbatim("NO2 (ppm)"));
    private static readonly Coded Spm = new("spm", Phrase.Verbatim("SPM (mg/m³)"));

    public double Added(Pollutant pollutant, double emitted) =>
        pollutant == Pollutant.Nox ? Min(emitted, no2FromNox(emitted)) : emitted;

    /// <summary>Null where nothing arrives.</summary>
    public double? Added(HourValue value) => value.Place is null ? null : Added(value.Pollutant, value.Emitted);

    public double? Total(HourValue value) => Background(value.Pollutant) + Added(value);

    /// <summary>
    /// NO2 has no standard for an hour. SPM without a background is judged only where the machines alone exceed it.
    /// </summary>
    public bool? Meets(HourValue value)
    {
        if (value.Pollutant == Pollutant.Nox)
            return null;
        if ((Total(value) ?? Added(value)) > MachineExhaust.SpmOneHourStandardMgM3)
            return false;
        if (Total(value) is null)
            return null;
        return true;
    }

    public Column<HourValue>[] MaximumColumns() =>
        [
            new("pollutant", "Pollutant", "物質", row => row.Pollutant == Pollutant.Nox ? No2 : Spm),
            new("direction", "Wind from", "風向", row => row.Direction),
            .. hasPhases
                ? new Column<HourValue>[]
                {
                    new("phase", "Phase", "工程", row => row.Place is null ? null : row.Phase.Name),
                }
                : [],
            new("x", "x", "x", row => new Figure(row.Place?.X, 1)),
            new("y", "y", "y", row => new Figure(row.Place?.Y, 1)),
            new("nox", "NOx added (ppm)", "NOx 付加濃度（ppm）", row =>
                Shown(row is { Pollutant: Pollutant.Nox, Place: not null } ? row.Emitted : null)
            ),
            new("background", "Background", "バックグラウンド濃度", row => Shown(Background(row.Pollutant))),
            new("added", "Added by machines", "付加濃度", row => Shown(Added(row))),
            new("total", "Sum", "将来予測濃度", row => Shown(Total(row))),
            new("verdict", "Verdict", "評価", row => VerdictOf(Meets(row))),
        ];

    public ResultTable Receivers(IEnumerable<(ListedReceiver Receiver, HourValue Nox, HourValue Spm)> rows)
    {
        IEnumerable<Column<(ListedReceiver Receiver, HourValue Nox, HourValue Spm)>> Of(
            Pollutant pollutant,
            string key,
            string name,
            string unit
        )
        {
            HourValue? In((ListedReceiver, HourValue Nox, HourValue Spm) row) =>
                (pollutant == Pollutant.Nox ? row.Nox : row.Spm) is { Place: not null } value ? value : null;
            yield return new($"{key}_1h", $"{name} added ({unit})", $"{name} 付加濃度（{unit}）", row =>
                Shown(In(row) is { } value ? Added(value) : null)
            );
            yield return new($"{key}_1h_direction", $"{name}: wind from", $"{name} 風向", row => In(row)?.Direction);
            if (hasPhases)
                yield return new($"{key}_1h_phase", $"{name}: phase", $"{name} 工程", row => In(row)?.Phase.Name);
            yield return new($"{key}_1h_total", $"{name} with background", $"{name} 将来予測濃度", row =>
                Shown(In(row) is { } value ? Total(value) : null)
            );
        }

        return ResultTable.Of(
            Messages.WorstHourAtEachReceiver,
            rows,
            [
                new("id", "Id", "地点", row => row.Receiver.Id),
                new("nox_1h", "NOx added (ppm)", "NOx 付加濃度（ppm）", row =>
                    Shown(row.Nox.Place is null ? null : row.Nox.Emitted)
                ),
                .. Of(Pollutant.Nox, "no2", "NO2", "ppm"),
                .. Of(Pollutant.Spm, "spm", "SPM", "mg/m³"),
                new("spm_1h_verdict", "SPM verdict", "SPM の評価", row => VerdictOf(Meets(row.Spm))),
            ]
        );
    }

    private static Figure Shown(double? value) => new(value, 6);

    private double? Background(Pollutant pollutant) =>
        pollutant == Pollutant.Nox ? settings.BackgroundNo2Ppm : settings.BackgroundSpmMgM3;
}
