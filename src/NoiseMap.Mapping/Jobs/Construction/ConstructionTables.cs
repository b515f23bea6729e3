using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Jobs.Construction.ConstructionTerms;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>The tables of a construction study, whose columns its layers share.</summary>
internal static class ConstructionTables
{
    public static ResultTable Receivers(ConstructionFindings findings) =>
        ResultTable.Of(Pipeline.Works.Messages.ReceiversTitle, findings.Receivers, ReceiverColumns(findings));

    public static Column<HeardAt>[] ReceiverColumns(ConstructionFindings findings) =>
        [
            .. WorksLayers.ReceiverColumns<HeardAt>(row => row.Receiver),
            new("laeff", "LAeff (dB)", "LAeff（dB）", row => Figure.Level(row.Loudest.LaeffDb)),
            new("la5", "LA5 (dB)", "LA5（dB）", row => Figure.Level(row.Loudest.La5Db)),
            .. findings.Phases.Count > 1 ? PhaseColumns(findings.Phases) : [],
            .. findings.Traffic is null ? [] : TrafficColumns(),
        ];

    public static ResultTable Boundary(BoundaryResult boundary) =>
        ResultTable.Of(
            Messages.BoundaryTitle,
            boundary.Phases,
            [
                new("phase", "Phase", "工程", row => row.Phase.Name),
                new("height_m", "Height (m)", "高さ（m）", _ => boundary.HeightM),
                new("limit", "Limit (dB)", "規制基準（dB）", _ => (int?)boundary.LimitDb),
                .. LoudestColumns<(Phase Phase, BeforeAndAfter Loudest)>(boundary, row => row.Loudest),
            ]
        );

    /// <summary>With each machine's level alone at the boundary, which is how assessments print it.</summary>
    public static ResultTable Machines(ConstructionFindings findings) =>
        ResultTable.Of(Messages.Machines, findings.Sources, MachineColumns(findings));

    public static Column<MachineSource>[] MachineColumns(ConstructionFindings findings) =>
        [
            new("id", "Id", "ID", row => row.Machine.Id),
            new("name", "Name", "名称", row => row.Machine.Name),
            new("phase", "Phase", "工程", row => row.Machine.Phase),
            new("unit", "Unit", "ユニット", row => Of(row.Machine.Unit)),
            new("count", "Units", "ユニット数", row => row.Machine.Count),
            new("lwa_db", "LWAeff (dB)", "LWAeff（dB）", row => row.PowerDb),
            new("delta_db", "ΔL (dB)", "ΔL（dB）", row => row.DeltaDb),
            new("height_m", "Height (m)", "音源の高さ（m）", row => row.HeightM),
            .. findings.Boundary is { } boundary
                ? LoudestColumns<MachineSource>(boundary, row => boundary.Alone[row])
                : [],
        ];

    private static IEnumerable<Column<T>> LoudestColumns<T>(BoundaryResult boundary, Func<T, BeforeAndAfter> loudest)
    {
        Column<T>[] Case(Coded state, Func<T, LoudestPoint?> point)
        {
            Phrase Headed(string english, string japanese) =>
                boundary.HasFences
                    ? new($"{state.Words.En}: {english}", $"{state.Words.Ja} {japanese}")
                    : new(english, japanese);
            return
            [
                new($"la5_{state.Code}", Headed("LA5 at the boundary (dB)", "敷地境界の LA5（dB）"), row =>
                    Figure.Level(point(row)?.Sound.La5Db)
                ),
                new($"verdict_{state.Code}", Headed("Verdict", "評価"), row =>
                    VerdictOf(point(row)?.Sound.La5Db, boundary.LimitDb)
                )
                {
                    Kind = CellKind.Text,
                },
                new($"x_{state.Code}", Headed("x", "x"), row => new Figure(point(row)?.Position.X, 3)),
                new($"y_{state.Code}", Headed("y", "y"), row => new Figure(point(row)?.Position.Y, 3)),
            ];
        }

        return [.. Case(Before, row => loudest(row).Before), .. Case(After, row => loudest(row).After)];
    }

    private static IEnumerable<Column<HeardAt>> PhaseColumns(IReadOnlyList<Phase> phases) =>
        [
            new("worst_phase", "Loudest phase", "LA5 が最大の工程", row =>
                row.Loudest.Loud > 0
                    ? phases[Array.FindIndex(row.ByPhase, sound => sound.Loud == row.Loudest.Loud)].Name
                    : null
            ),
            .. phases.SelectMany(
                (phase, i) =>
                    new Column<HeardAt>[]
                    {
                        new($"laeff_{phase.Key}", $"LAeff, {phase.Name}", $"LAeff {phase.Name}", row =>
                            Figure.Level(row.ByPhase[i].LaeffDb)
                        ),
                        new($"la5_{phase.Key}", $"LA5, {phase.Name}", $"LA5 {phase.Name}", row =>
                            Figure.Level(row.ByPhase[i].La5Db)
                        ),
                    }
            ),
        ];

    private static Column<HeardAt>[] TrafficColumns() =>
        [
            new("measured_day", "Measured (dB)", "現況値（dB）", row => Figure.Db(row.Receiver.MeasuredDayDb)),
            new("laeq_existing", "Existing traffic (dB)", "現況交通の計算値（dB）", row =>
                Figure.Level(row.Traffic!.ExistingDb)
            ),
            new("laeq_works", "Works traffic (dB)", "工事用車両の計算値（dB）", row =>
                Figure.Level(row.Traffic!.WorksDb)
            ),
            new("increase_db", "Increase (dB)", "増分（dB）", row => Figure.Db(row.Traffic!.IncreaseDb)),
            new("laeq_day", "With works traffic (dB)", "予測値（dB）", row => Figure.Level(row.Traffic!.TotalDb)),
            new("limit_day", "Standard", "環境基準", row => row.Traffic!.Requirement.Standard?.Day),
            new("verdict", "Verdict", "評価", row => row.Traffic!.Verdict),
            new("request_limit_day", "Request limit", "要請限度", row => row.Traffic!.Requirement.Request?.Day),
            new("request_verdict", "Verdict on it", "要請限度の評価", row => row.Traffic!.RequestVerdict),
            new("zone", "Zone", "地域類型", row => Terms.Of(row.Traffic!.Requirement.Zone)),
            new("space", "Space", "区分", row => Terms.SpaceOf(row.Traffic!.Requirement)),
        ];
}
