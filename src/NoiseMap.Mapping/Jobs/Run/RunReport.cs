using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.Excel;
using NoiseMap.Mapping.Writers.Html;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>What the report and the workbook hold, and in which order. <paramref name="basis"/> are the tables of inputs, notices and grades that end both.</summary>
internal sealed class RunReport(Findings findings, SummaryTables summaries, Phrase edition, Func<ResultTable[]> basis, Language language)
{
    private static readonly Verdict[] Shown = [Verdict.MeetsBoth, Verdict.MeetsDayOnly, Verdict.MeetsNightOnly, Verdict.ExceedsBoth];

    public static Phrase AssumedTraffic { get; } = new("These results are estimates: some roads carry assumed traffic, not counts.", "一部の道路に実測でない標準的な交通量を用いているため、結果は推計値です。");

    public void WriteWorkbook(Stream stream) => Workbook.Write(stream,
    [
        .. findings.Buildings.Count == 0 ? [] : new[]
        {
            summaries.Verdicts(), summaries.Scenarios(), summaries.Premises(), summaries.Bands(), summaries.WorstRoads(),
            summaries.Sensitive(), summaries.Kinds(), summaries.AllBuildings(),
        },
        PointTables.Sections(findings), PointTables.Receivers(findings), summaries.Measurements(), .. basis(),
    ], language);

    public void WritePage(Stream stream, byte[]? map)
    {
        var page = new HtmlPage(new("Road traffic noise assessment", "道路交通騒音の評価報告書"), language);
        page.Paragraph(edition);
        if (findings.Buildings.Count > 0)
            page.Paragraph(Lead(summaries.Overall, findings.Standard), "lead");
        foreach (var caution in Cautions())
            page.Paragraph(caution, "caution");
        if (map is not null)
            page.Picture(map, new("Map of the day's levels", "昼間の騒音マップ"));

        page.Credits(findings.Site.Credits);
        if (findings.Buildings.Count > 0)
        {
            page.Section(summaries.Verdicts(), table => VerdictBars(page, table.Rows.Where(row => ((Coded)row[0]!).Code != "road"), labelAt: 1), mostRows: 30);
            page.Section(summaries.Scenarios(), table => VerdictBars(page, table.Rows, labelAt: 0));
            page.Section(summaries.Premises(), table => VerdictBars(page, table.Rows, labelAt: 0));
            page.Section(summaries.Bands(), table => PeopleBars(page, table));
            Array.ForEach([summaries.WorstRoads(), summaries.WorstBuildings(), summaries.Sensitive(), summaries.Kinds()], table => page.Section(table));
        }
        page.Section(PointTables.Sections(findings), mostRows: 400);
        var receivers = PointTables.Receivers(findings);
        page.Section(receivers.Only([.. receivers.Columns.Select(column => column.Code).Where(key => key is "id" or "height_m" or "laeq_day" or "laeq_night" or "limit_day" or "limit_night" or "verdict" or ['m', 'e', ..] or ['d', 'i', ..])]));
        page.Section(summaries.Measurements());
        Array.ForEach(basis(), table => page.Section(table));
        page.Write(stream);
    }

    public static Phrase Lead(Tally tally, NoiseStandard standard) => tally.MeetsBothPct is not { } pct
        ? new($"No dwelling within {standard.AssessedWithinM} m of a road's edge has a standard to meet.", $"道路端から {standard.AssessedWithinM} m 以内に、基準が適用される住居等はありません。")
        : new($"Of {tally.Total:N0} dwellings within {standard.AssessedWithinM} m of a road's edge, {tally[Verdict.MeetsBoth]:N0} ({pct:F1} %) meet the standard by day and night, and {tally.Exceeding:N0} exceed it in one or both.",
            $"道路端から {standard.AssessedWithinM} m 以内の住居等 {tally.Total:N0} 戸のうち、{tally[Verdict.MeetsBoth]:N0} 戸（{pct:F1} %）が昼夜とも基準値以下、{tally.Exceeding:N0} 戸が昼夜いずれかまたは両方で基準値を超過しています。");

    // A tally's row holds the label, the total and then the verdicts.
    private static void VerdictBars(HtmlPage page, IEnumerable<object?[]> rows, int labelAt) => page.Bars(
        rows.Select(row => (row[labelAt], Shown.Select((verdict, i) => (Palette.Named(Terms.Of(verdict).Code), (double)(int)row[labelAt + 2 + i]! / Max((int)row[labelAt + 1]!, 1))),
            new Phrase($"{row[labelAt + 1]:N0} dwellings", $"{row[labelAt + 1]:N0} 戸"))),
        [.. Shown.Select(verdict => (Palette.Named(Terms.Of(verdict).Code), Terms.Of(verdict).Words))]);

    private static void PeopleBars(HtmlPage page, ResultTable bands)
    {
        var rows = bands.Rows.Zip(Palette.Levels.Bands.Reverse(), (row, band) => (Label: band.Label + " dB", band.Colour, People: ((Figure)row[1]!).Value ?? 0)).ToList();
        page.Bars(rows.Where(row => row.People > 0).Select(row => ((object?)row.Label, (IEnumerable<(string, double)>)[(row.Colour, row.People / rows.Max(other => other.People))],
            new Phrase($"{row.People:N0} people by day", $"昼間 {row.People:N0} 人"))));
    }

    private IEnumerable<Phrase> Cautions()
    {
        if (findings.Site.IsEstimate)
            yield return AssumedTraffic;
        if (findings.Buildings.Any(building => building.Requirement.ZoneIsAssumed) || findings.Sections.Any(point => point.Level.Requirement.ZoneIsAssumed))
            yield return new("Where no zone was given, zone B was assumed. There the comparison is for reference only.", "地域類型が与えられていない場所は B 類型とみなしました。その場所の評価は参考値です。");
        if (findings.Buildings.Any(building => building.Occupancy is { IsEstimated: true, Dwellings: > 0 }))
            yield return new("Dwellings and people are partly estimated from use, floor area and storeys.", "戸数と人口の一部は、建物の用途・床面積・階数からの推計値です。");
        if (findings.Scene.Rows is not null)
            yield return new("Levels behind buildings are averages along the road.", "建物背後のレベルは、道路に沿った区間の平均値です。");
    }
}
