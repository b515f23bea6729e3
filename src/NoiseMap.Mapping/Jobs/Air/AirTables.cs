using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>One of the two pollutants that have a standard.</summary>
internal sealed record JudgedPollutant(
    string Key,
    string Name,
    MapUnit Unit,
    Phrase DailyName,
    Func<Concentrations, Concentration> Of,
    Func<AirGrid, Receivers.Raster> Map
)
{
    public static IReadOnlyList<JudgedPollutant> Both { get; } =
    [
        new("no2", "NO2", AirUnits.Ppm, Messages.Daily98Value, air => air.No2, grid => grid.No2),
        new("spm", "SPM", AirUnits.MgM3, Messages.DailyValue2Excluded, air => air.Spm, grid => grid.Spm),
    ];

    public string Symbol => Unit.Symbol.En;
}

/// <summary>The tables of an air study.</summary>
internal static class AirTables
{
    public static Coded NotJudged { get; } = new("not_judged", Messages.NotJudged);

    /// <summary>Works traffic may add a hundred-thousandth, which must still have a few digits.</summary>
    public static Figure Fine(double? value) => new(value, 7);

    public static Coded VerdictOf(bool? meets) =>
        meets switch
        {
            true => WorksLayers.Meets,
            false => WorksLayers.Exceeds,
            null => NotJudged,
        };

    public static Column<AirAt>[] ReceiverColumns(AirFindings findings) =>
        [
            .. WorksLayers.ReceiverColumns<AirAt>(row => row.Receiver),
            .. JudgedPollutant.Both.Select(pollutant => new Column<AirAt>(
                pollutant.Key,
                $"{pollutant.Name} added ({pollutant.Symbol})",
                $"{pollutant.Name} 寄与濃度（{pollutant.Symbol}）",
                row => Fine(In(row, pollutant)?.Added.Sum)
            )),
            new("nox", "NOx added (ppm)", "NOx 寄与濃度（ppm）", row => Fine(row.Air?.Nox.Sum)),
            new("verdict", "Verdict", "評価", row => VerdictOf(row.Air?.Meets)),
            .. JudgedPollutant.Both.SelectMany(pollutant =>
                Parts(findings, pollutant, Fine)
                    .Select(column =>
                        column with
                        {
                            Key = $"{pollutant.Key}_{column.Key}",
                            Heading = new(
                                $"{pollutant.Name}: {column.Heading.En}",
                                $"{pollutant.Name} {column.Heading.Ja}"
                            ),
                        }
                    )
            ),
            .. findings.Phases.Count > 1
                ? new Column<AirAt>[]
                {
                    new("worst_phase", "Phase with the most NOx", "NOx が最大の工程", row =>
                        row.Air is { Nox.Machines: > 0 } air ? findings.Phases[air.Phase].Name : null
                    ),
                }
                : [],
        ];

    /// <summary>As an assessment prints it.</summary>
    public static ResultTable BySource(AirFindings findings, JudgedPollutant pollutant) =>
        ResultTable.Of(
            Messages.AnnualMeanTitle(pollutant.Name, pollutant.Symbol),
            findings.Receivers,
            [new("id", "Id", "地点", row => row.Receiver.Id), .. Parts(findings, pollutant, value => new(value, 5))]
        );

    public static ResultTable Futures(AirFindings findings)
    {
        var rows =
            from future in findings.Futures
            from pollutant in JudgedPollutant.Both
            from receiver in findings.Site.Receivers.Index()
            select (
                future.Name,
                Pollutant: pollutant,
                receiver.Item.Id,
                Now: pollutant.Of(findings.Present!.AtReceivers[receiver.Index]),
                Then: pollutant.Of(future.AtReceivers[receiver.Index])
            );
        return ResultTable.Of(
            Messages.FutureAgainstPresent,
            rows,
            new("future", "Future", "ケース", row => row.Name),
            new("pollutant", "Pollutant", "物質", row => new Coded(
                row.Pollutant.Key,
                Phrase.Verbatim($"{row.Pollutant.Name} ({row.Pollutant.Symbol})")
            )),
            new("id", "Id", "地点", row => row.Id),
            new("background", "Background", "バックグラウンド濃度", row => Fine(row.Now.Background)),
            new("present_added", "Present traffic", "現況交通量の寄与", row => Fine(row.Now.Added.Sum)),
            new("present_total", "Present", "現況濃度", row => Fine(row.Now.Total)),
            new("future_added", "Future traffic", "将来交通量の寄与", row => Fine(row.Then.Added.Sum)),
            new("future_total", "Future", "将来予測濃度", row => Fine(row.Then.Total)),
            new("change", "Change", "増減分", row => Fine(row.Then.Added.Sum - row.Now.Added.Sum)),
            new("future_daily", "Future daily value", "将来の日平均値", row => new Figure(row.Then.Daily, 5)),
            new("verdict", "Verdict", "評価", row => VerdictOf(row.Then.Meets))
        );
    }

    private static Concentration? In(AirAt row, JudgedPollutant pollutant) =>
        row.Air is { } air ? pollutant.Of(air) : null;

    private static Column<AirAt>[] Parts(AirFindings findings, JudgedPollutant pollutant, Func<double?, Figure> figure)
    {
        Column<AirAt>[] Part(bool applies, string key, Phrase heading, Func<Concentration, Figure> value) =>
            applies ? [new(key, heading, row => In(row, pollutant) is { } known ? value(known) : null)] : [];
        return
        [
            .. Part(true, "background", Messages.Background, known => figure(known.Background)),
            .. Part(true, "traffic", Messages.ExistingTraffic, known => figure(known.Added.Traffic)),
            .. Part(findings.HasWorksTraffic, "works_traffic", Messages.WorksTraffic, known =>
                figure(known.Added.WorksTraffic)
            ),
            .. Part(findings.Phases.Count > 0, "machines", Messages.Machines, known => figure(known.Added.Machines)),
            .. Part(true, "total", Messages.Total, known => figure(known.Total)),
            .. Part(findings.HasWorksTraffic || findings.Phases.Count > 0, "works_pct", Messages.ShareOfWorks, known =>
                new(known.WorksSharePct, 1)
            ),
            .. Part(true, "daily", pollutant.DailyName, known => new(known.Daily, 5)),
            .. Part(true, "limit", Messages.Standard, known => new(known.Standard, 2)),
            new("verdict", "Verdict", "評価", row => VerdictOf(In(row, pollutant)?.Meets)),
        ];
    }
}
