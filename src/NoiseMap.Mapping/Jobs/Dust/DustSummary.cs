using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using static NoiseMap.Mapping.Jobs.Dust.DustFindings;
using static NoiseMap.Mapping.Jobs.Dust.DustTerms;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>The findings in words, in the record and in the report, and the evidence that they rest on.</summary>
internal static class DustSummary
{
    public static IEnumerable<Phrase> Lines(DustFindings findings)
    {
        var unit = Tonnes.Symbol;
        var reference = findings.ReferenceValue;
        var sources = findings.Sources;
        if (findings.Receivers.MaxBy(row => findings.Most(row.Dust.Total)) is { } worst)
{
var (receiver, dust) = worst;
            var most = findings.Most(dust.Total);
            var when = Of(findings.WorstSeason(dust.Total));
            var id = Origin.Shorten(receiver.Id);
            var over = Exceeding(findings, at => at.Total);
            yield return new($"Receivers: {over:N0} of {findings.Receivers.Count:N0} exceed the reference value of {reference} {unit.En}. The most is {most:F2}, at {id} in {when.Code}.",
                $"予測地点 {findings.Receivers.Count:N0} 点のうち、参考値 {reference} {unit.Ja} の超過は {over:N0} 点。最大は {most:F2}（{id}、{when.Words.Ja}）。");
            var left = Exceeding(findings, at => at.TotalWith(HaulSurface.TyreWashing));
if (sources.Roads.Count > 0 && left < over)
                yield return new($"With every haul road paved and tyres washed, {left:N0} would exceed it.", $"すべての経路を舗装路＋タイヤ洗浄とした場合、超過は {left:N0} 点になります。");
        }
        var (season, peak, _) = findings.Peaks.BySeason.MaxBy(row => row.Dust.Total.In(row.Season))!;
        var value = peak.Total.In(season);
        var title = DustTables.PeaksTitle(findings);
        var (x, y) = peak.Position;
        yield return value == 0 ? new($"{title.En}: none falls there.", $"{title.Ja}: 降下ばいじんはありません。")
            : new($"{title.En}: {value:F2} {unit.En} in {Of(season).Code} ({(findings.Meets(value) ? "meets" : "EXCEEDS")} {reference}), at {x:F1}, {y:F1}.",
                $"{title.Ja}: {value:F2} {unit.Ja}（{Of(season).Words.Ja}、{Verdict(findings.Meets(value)).Words.Ja}）、位置 {x:F1}, {y:F1}。");
        if (findings.Peaks.BySeason.Max(row => row.OfAreas?.Areas.In(row.Season)) is { } alone)
            yield return new($"From the work areas alone: up to {alone:F2} {unit.En}.", $"建設機械のみでは最大 {alone:F2} {unit.Ja}。");
        yield return new($"Work areas: {sources.Areas.Count:N0}; haul roads: {sources.Roads.Count:N0}; working days a month: {findings.DaysPerMonth}; frame: {findings.Site.Frame}",
            $"施工範囲 {sources.Areas.Count:N0} 件、経路 {sources.Roads.Count:N0} 件、月間工事日数 {findings.DaysPerMonth} 日、座標系 {findings.Site.Frame}");
    }

    public static IEnumerable<Phrase> Cautions(DustFindings findings)
    {
        if (Phrase.Join([.. DustSeasons.All.Except(findings.Seasons).Select(season => new Phrase(Of(season).Code, Of(season).Words.Ja))]) is { En.Length: > 0 } missing)
            yield return new($"There is no wind for {missing.En}. Those cells are empty, and the verdicts cover the other seasons only.", $"{missing.Ja}の風がないため、その欄は空欄とし、他の季節のみで評価しました。");
        yield return new("The values are what the works add. The ground is flat and open: buildings, fences and terrain are ignored.", "工事による寄与分の値です。平坦で開けた地形とし、建物・仮囲い・地形は考慮していません。");
    }

    public static JsonObject Record(DustFindings findings) => new()
    {
        ["counts"] = new JsonObject { ["work_areas"] = findings.Sources.Areas.Count, ["phases"] = findings.Sources.Phases.Count, ["haul_roads"] = findings.Sources.Roads.Count },
        ["dust"] = new JsonObject
        {
            ["reference"] = findings.ReferenceValue,
            ["reach_m"] = findings.ReachM,
            ["receivers_exceeding"] = Exceeding(findings, dust => dust.Total),
            ["most_at_receivers"] = Written(findings.Receivers.Max(row => (double?)findings.Most(row.Dust.Total))).Rounded,
            ["peaks_along"] = Of(findings.Peaks.Along).Code,
            ["peak"] = Written(findings.Peaks.BySeason.Max(row => row.Dust.Total.In(row.Season))).Rounded,
            ["peaks"] = JsonValues.List(findings.Peaks.BySeason.Select(row => JsonValues.Map(DustTables.PeakColumns(findings).Select(column =>
                (column.Key, column.Value(row) switch { Coded coded => coded.Code, string text => text, var cell => (JsonNode?)Figure.NumberIn(cell) }))))),
        },
    };

    public static void Report(DustFindings findings, ReportPage page)
    {
        // Two decimals are more than the method knows; the files keep four for sums and far places.
        static ResultTable ForPrint(ResultTable table) => table with { Rows = table.Rows.Select(row => Array.ConvertAll(row, cell => cell is Figure { Decimals: > 2 } figure ? figure with { Decimals = 2 } : cell)) };

        var receivers = ForPrint(DustTables.Receivers(findings));
        string[] Keys(params string[] parts) => ["id", .. parts.SelectMany(part => DustSeasons.All.Select(season => $"{part}_{Of(season).Code}"))];
        page.Section(receivers.Only([.. Keys("dust"), .. findings.Sources.Phases.Count > 1 ? ["worst_phase"] : Array.Empty<string>(), "reference", "verdict"]));
        if (findings.Sources is { Roads.Count: > 0, Areas.Count: > 0 })
            page.Section(receivers.Only(Keys("haul", "areas")) with { Title = WithUnit(new("By source", "発生源別の内訳")) });
        page.Section(ForPrint(DustTables.Peaks(findings)));
        page.Section(ForPrint(DustTables.Measures(findings)), _ => page.Paragraph(new(
            "A surface's column puts every haul road in that state and leaves the work areas as they are. The cut in the work areas leaves the roads as they are, and is empty where they alone exceed the reference value.",
            "道路の状況の各列は、建設機械の条件を変えず、すべての経路をその状況とした場合の値です。必要な低減率は経路の条件を変えない場合の値で、工事用車両のみで参考値を超える地点は空欄です。")));
        page.Section(DustTables.Areas(findings), _ => page.Paragraph(new(
            "Units × days × ∬ a / max(u, 1) · x⁻² · x dx dθ / area, over each wind's upwind sector of ±π/16 from 1 m outwards, summed with the season's frequencies. Each place takes its worst phase.",
            "ユニット数 × 工事日数 × ∬ a / max(u, 1) · x⁻² · x dx dθ / 面積 を各風向の風上側 ±π/16（1 m 以遠）で求め、季節別の出現割合で合計します。地点ごとに最大となる工程を用います。")));
        page.Section(DustTables.Roads(findings), _ => page.Paragraph(new(
            "Vehicles a day × days × ∬ a / max(u, 1) · x⁻² · x dx dθ, over a lane 3.5 m wide on the road's line, summed with the season's frequencies.",
            "日交通量 × 工事日数 × ∬ a / max(u, 1) · x⁻² · x dx dθ を幅 3.5 m の通行帯で求め、季節別の出現割合で合計します。")));
    }

    public static List<(Phrase Name, EvidenceGrade Grade)> Grades(DustFindings findings)
    {
        var roads = findings.Sources.Roads;
        var areas = findings.Sources.Areas;
        (Phrase Name, EvidenceGrade Grade, bool IsUsed)[] parts =
        [
            (new("dust fall by distance and wind", "降下ばいじん量の予測式"), EvidenceGrade.A, true),
            (new("dust of units", "ユニットの基準降下ばいじん量"), EvidenceGrade.A, areas.Any(area => area.Machine.DustCoefficient is null)),
            (new("ground of machines drawn as points or lines", "点・線で描かれた建設機械の発生源の範囲"), EvidenceGrade.D, areas.Any(area => area.Machine.Place.Lines.Length > 0)),
            (new("dust of paved roads", "舗装路の基準降下ばいじん量"), EvidenceGrade.A, roads.Any(road => road.Surface == HaulSurface.Paved)),
            (new("dust of other surfaces and of measures", "舗装路以外・対策時の基準降下ばいじん量"), EvidenceGrade.B,
                roads.Any(road => road.Surface is not (null or HaulSurface.Paved)) || (roads.Count > 0 && findings.Receivers.Count > 0)),
        ];
        return [.. parts.Where(part => part.IsUsed).Select(part => (part.Name, part.Grade))];
    }

    private static int Exceeding(DustFindings findings, Func<DustAt, Seasonal> total) => findings.Receivers.Count(row => !findings.Meets(findings.Most(total(row.Dust))));
}
