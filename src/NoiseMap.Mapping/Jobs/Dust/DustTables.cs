using NoiseMap.Dispersion;
using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Jobs.Dust.DustFindings;
using static NoiseMap.Mapping.Jobs.Dust.DustTerms;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>The tables of a dust study, whose columns its layers share.</summary>
internal static class DustTables
{
    public static IEnumerable<TableFile> Files(DustFindings findings) =>
        new TableFile[]
        {
            new("receivers.csv", Receivers(findings)),
            new("dust_peaks.csv", Peaks(findings)),
            new("dust_measures.csv", Measures(findings)),
            new("dust_work_areas.csv", Areas(findings)),
            new("dust_haul_roads.csv", Roads(findings)),
        }.Where(file => file.Table.Rows.Any());

    public static ResultTable Receivers(DustFindings findings) =>
        ResultTable.Of(WithUnit(Pipeline.Works.Messages.ReceiversTitle), findings.Receivers, ReceiverColumns(findings));

    public static Column<DustedReceiver>[] ReceiverColumns(DustFindings findings)
    {
        IEnumerable<Column<DustedReceiver>> BySeason(string key, Phrase heading, Func<DustAt, Seasonal> part) =>
            DustSeasons.All.Select(season => new Column<DustedReceiver>(
                $"{key}_{Of(season).Code}",
                Phrase.Dotted(heading, Of(season).Words),
                row => findings.Cell(part(row.Dust), season)
            ));

        return
        [
            .. WorksLayers
                .ReceiverColumns<DustedReceiver>(row => row.Receiver)
                .Where(column => column.Key != "height_m"),
            .. BySeason("dust", Messages.Total, dust => dust.Total),
            .. BySeason("haul", Messages.FromRoads, dust => dust.Roads),
            .. BySeason("areas", Messages.FromAreas, dust => dust.Areas),
            new("highest", "Highest", "最大値", row => Written(findings.Most(row.Dust.Total))),
            new("worst_season", "Worst season", "最大の季節", row =>
                findings.Most(row.Dust.Total) > 0 ? Of(findings.WorstSeason(row.Dust.Total)) : null
            ),
            .. PhaseColumn<DustedReceiver>(findings, row =>
                findings.WorstPhase(row.Dust, findings.WorstSeason(row.Dust.Total))
            ),
            new("reference", "Reference value", "参考値", _ => findings.ReferenceValue),
            new("verdict", "Verdict", "評価", row => Verdict(findings.Meets(findings.Most(row.Dust.Total)))),
        ];
    }

    public static Phrase PeaksTitle(DustFindings findings) => Messages.MostDustAlong(Of(findings.Peaks.Along).Words);

    public static ResultTable Peaks(DustFindings findings) =>
        ResultTable.Of(WithUnit(PeaksTitle(findings)), findings.Peaks.BySeason, PeakColumns(findings));

    public static Column<DustPeak>[] PeakColumns(DustFindings findings) =>
        [
            new("season", "Season", "季節", row => Of(row.Season)),
            .. PlaceColumns("", row => row.Dust.Total.In(row.Season) > 0 ? row.Dust.Position : null),
            new("dust", Messages.Total, row => findings.Cell(row.Dust.Total, row.Season)),
            new("haul", Messages.FromRoads, row => findings.Cell(row.Dust.Roads, row.Season)),
            new("areas", Messages.FromAreas, row => findings.Cell(row.Dust.Areas, row.Season)),
            .. PhaseColumn<DustPeak>(findings, row => findings.WorstPhase(row.Dust, row.Season)),
            new("verdict", "Verdict", "評価", row => Verdict(findings.Meets(row.Dust.Total.In(row.Season)))),
            .. findings.Peaks.BySeason[0].OfAreas is null
                ? []
                : PlaceColumns("_areas_alone", row =>
                        row.OfAreas!.Areas.In(row.Season) > 0 ? row.OfAreas.Position : null
                    )
                    .Prepend(
                        new("areas_alone", "Peak of the work areas alone", "建設機械のみの最大値", row =>
                            findings.Cell(row.OfAreas!.Areas, row.Season)
                        )
                    ),
        ];

    /// <summary>
    /// Each receiver's worst season with every haul road in each state, and the cut that the work areas would need
    /// instead.
    /// </summary>
    public static ResultTable Measures(DustFindings findings)
    {
        // Null where the haul roads alone are too much. Rounded up, so that the figure suffices.
        double? CutPct(DustAt dust)
        {
            if (!findings.Meets(findings.Most(dust.Roads)))
                return null;
            return findings.Seasons.Max(season =>
                findings.Meets(dust.Total.In(season))
                    ? 0
                    : Min(100, Ceiling(100 * (dust.Total.In(season) - findings.ReferenceValue) / dust.Areas.In(season)))
            );
        }

        return ResultTable.Of(
            WithUnit(Messages.MeasuresInWorstSeason),
            findings.Receivers,
            [
                new("id", "Id", "地点", row => row.Receiver.Id),
                new("as_given", "As given", "入力条件", row => Written(findings.Most(row.Dust.Total))),
                .. (findings.Sources.Roads.Count > 0 ? Enum.GetValues<HaulSurface>() : [])
                    .OrderByDescending(surface => DustFall.Coefficient(surface))
                    .Select(surface => new Column<DustedReceiver>(Of(surface)!.Code, Of(surface)!.Words, row =>
                        Written(findings.Most(row.Dust.TotalWith(surface)))
                    )),
                .. findings.Sources.Areas.Count == 0
                    ? []
                    : new Column<DustedReceiver>[]
                    {
                        new(
                            "areas_cut_needed_pct",
                            "Cut needed in the work areas (%)",
                            "建設機械側に必要な低減率（%）",
                            row => new Figure(CutPct(row.Dust), 0)
                        ),
                    },
            ]
        );
    }

    public static ResultTable Areas(DustFindings findings) =>
        ResultTable.Of(Messages.WorkAreas, findings.Sources.Areas, AreaColumns);

    public static Column<DustyArea>[] AreaColumns { get; } =
    [
        new("id", "Id", "ID", row => row.Machine.Id),
        new("name", "Name", "名称", row => row.Machine.Name),
        new("phase", "Phase", "工程", row => row.Machine.Phase),
        new("unit", "Unit", "ユニット", row => Of(row.Machine.DustyWork)),
        new("count", "Units", "ユニット数", row => row.Machine.Count),
        new("dust_coefficient", "Coefficient a (t/km²/day/unit)", "基準降下ばいじん量（t/km²/日/ユニット）", row =>
            row.Coefficient
        ),
        new("dust_reduction_pct", "Reduction (%)", "低減率（%）", row => row.Machine.DustReductionPct),
        new("area_m2", "Area (m²)", "施工範囲の面積（m²）", row => new Figure(row.AreaM2, 1)),
        new("seasons", "Seasons", "季節", row => new Coded(
            string.Join(' ', row.Seasons.Select(season => Of(season).Code)),
            Phrase.Join([.. row.Seasons.Select(season => Of(season).Words)])
        )),
    ];

    public static ResultTable Roads(DustFindings findings) =>
        ResultTable.Of(Messages.HaulRoads, findings.Sources.Roads, RoadColumns);

    public static Column<DustyRoad>[] RoadColumns { get; } =
    [
        new("id", "Id", "ID", row => row.Road.Id),
        new("name", "Name", "名称", row => row.Road.Name),
        new("haul_surface", "Surface", "道路の状況", row => Of(row.Surface)),
        new("dust_coefficient", "Coefficient a (t/km²/m²/vehicle)", "基準降下ばいじん量（t/km²/m²/台）", row =>
            row.Coefficient
        ),
        new("length_m", "Length (m)", "延長（m）", row => new Figure(Polyline.Length(row.Road.Line), 1)),
        .. DustSeasons.All.Select(season => new Column<DustyRoad>(
            $"{Of(season).Code}_vpd",
            $"{Of(season).Words.En} (vehicles a day)",
            $"{Of(season).Words.Ja}（台/日）",
            row => row.Vehicles.In(season)
        )),
    ];

    private static Column<DustPeak>[] PlaceColumns(string suffix, Func<DustPeak, Vec2?> place) =>
        [
            new("x" + suffix, "x", "x", row => new Figure(place(row)?.X, 2)),
            new("y" + suffix, "y", "y", row => new Figure(place(row)?.Y, 2)),
        ];

    private static Column<T>[] PhaseColumn<T>(DustFindings findings, Func<T, string?> phase) =>
        findings.Sources.Phases.Count > 1 ? [new("worst_phase", "Worst phase", "最大の工程", phase)] : [];
}
