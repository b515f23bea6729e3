using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using static NoiseMap.Mapping.Jobs.Construction.ConstructionTerms;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>The findings in words, in the record and in the report, and the evidence that they rest on.</summary>
internal static class ConstructionSummary
{
    public static IEnumerable<Phrase> Lines(ConstructionFindings findings)
    {
        if (findings.Boundary is { } boundary)
        {
            foreach (var (phase, loudest) in boundary.Phases)
                yield return OfBoundary(boundary, phase, loudest);
        }
        if (findings.Receivers.MaxBy(row => row.Loudest.Loud) is { Loudest.La5Db: { } loudestDb } heard)
            yield return new($"Machines at the receivers: LA5 up to {loudestDb:F1} dB, at {Origin.Shorten(heard.Receiver.Id)}.", $"予測地点の建設機械騒音: LA5 は最大 {loudestDb:F1} dB（{Origin.Shorten(heard.Receiver.Id)}）。");
        if (findings.Traffic?.Levels is { } levels)
        {
            var over = levels.Count(level => level.Verdict == Exceeds);
            var overRequest = levels.Count(level => level.RequestVerdict == Exceeds);
            var rise = levels.Max(level => level.IncreaseDb) is { } db ? new Phrase($"it adds up to {db:F1} dB by day; ", $"昼間の増分は最大 {db:F1} dB。") : Phrase.Verbatim("");
            yield return new($"Works traffic: {rise.En}of {levels.Count:N0} receivers, {over:N0} exceed the standard and {overRequest:N0} the request limit.",
                $"工事用車両: {rise.Ja}予測地点 {levels.Count:N0} 点のうち、環境基準の超過は {over:N0} 点、要請限度の超過は {overRequest:N0} 点。");
        }
        if (findings.Phases.Count > 0)
        {
            var machines = findings.Sources.Count();
            var phases = findings.Phases.Count;
            var frame = findings.Site.Frame;
            yield return new($"Machines: {machines:N0}; phases: {phases}; frame: {frame}", $"建設機械 {machines:N0} 件、工程 {phases}、座標系 {frame}");
        }
    }

    public static JsonObject Record(ConstructionFindings findings) => new()
    {
        ["counts"] = new JsonObject
        {
            ["machines"] = findings.Sources.Count(),
            ["phases"] = findings.Phases.Count,
            ["fences"] = findings.Site.Barriers.Count(barrier => barrier.FenceLossDb is not null),
            ["roads_with_works_traffic"] = findings.Site.Roads.Count(road => road.WorksVpd > 0),
        },
        ["phases"] = JsonValues.List(findings.Phases.Where(phase => phase.Name is not null).Select(phase => new JsonObject { ["name"] = phase.Name, ["key"] = phase.Key })),
        ["boundary"] = findings.Boundary is { } boundary ? Record(boundary) : null,
        ["works_traffic"] = findings.Traffic?.Levels is not { } levels ? null : new JsonObject
        {
            ["most_increase_db"] = Figure.Db(levels.Max(level => level.IncreaseDb)).Rounded,
            ["exceed_standard"] = levels.Count(level => level.Verdict == Exceeds),
            ["exceed_request_limit"] = levels.Count(level => level.RequestVerdict == Exceeds),
        },
    };

    /// <summary>The tables, without the columns that only a GIS needs.</summary>
    public static void Report(ConstructionFindings findings, ReportPage page)
    {
        var hasFences = findings.Boundary?.HasFences == true;
        ResultTable ForPrint(ResultTable table, Func<string, bool> isKept) => table.Only([.. table.Columns.Select(column => column.Code)
            .Where(key => isKept(key) && (hasFences || key is not ("la5_before" or "verdict_before" or "x_before" or "y_before")) && (key != "phase" || findings.Phases[0].Name is not null))]);

        if (findings.Boundary is { } boundary)
        {
            page.Section(ForPrint(ConstructionTables.Boundary(boundary), _ => true), _ => page.Paragraph(new(
                "All machines of a phase work at once, each at the point of its work area nearest the boundary. A level is rounded to a whole decibel before it is judged.",
                "各工程の建設機械が、作業範囲のうち敷地境界に最も近い位置で同時に稼働する場合の値です。整数に丸めて規制基準と比較します。")));
        }
        if (findings.Phases.Count > 0)
        {
            page.Section(ForPrint(ConstructionTables.Machines(findings), key => key is not ['x' or 'y', '_', ..] && !key.StartsWith("verdict", StringComparison.Ordinal)), _ => page.Paragraph(new(
                "LAeff = LWAeff − 8 − 20 lg r + ΔLd, and LA5 = LAeff + ΔL. The ground and the air take nothing off. A level at the boundary is that of the machine alone.",
                "LAeff = LWAeff − 8 − 20 lg r + ΔLd、LA5 = LAeff + ΔL。地表面と空気による減衰は見込みません。敷地境界の値は、その建設機械が単独で稼働する場合のものです。")));
        }
        var receivers = ConstructionTables.Receivers(findings);
        if (findings.Phases.Count > 0)
            page.Section(receivers.Only(["id", "height_m", "laeff", "la5", .. findings.Phases.Count > 1 ? findings.Phases.Select(phase => $"la5_{phase.Key}") : []]) with { Title = new("Machines at the receivers", "建設機械の稼働（予測地点）") });
        if (findings.Traffic is not null)
        {
            page.Section(receivers.Only("id", "measured_day", "laeq_existing", "laeq_works", "increase_db", "laeq_day", "limit_day", "verdict", "request_limit_day", "request_verdict")
                with
            { Title = new("Works traffic, LAeq by day (06–22)", "工事用車両の運行（昼間 6～22 時の LAeq）") });
        }
    }

    public static IEnumerable<(Phrase Name, EvidenceGrade Grade)> Grades(ConstructionFindings findings)
    {
        var scene = findings.Scene;
        var sources = findings.Sources.ToList();
        (Phrase Name, EvidenceGrade Grade, bool IsUsed)[] parts =
        [
            (new("spreading from machines", "建設機械の距離減衰"), EvidenceGrade.A, scene is not null),
            (new("sound power and ΔL of units", "ユニットのパワーレベルと ΔL"), EvidenceGrade.A, sources.Exists(source => source.Machine.Unit is not null)),
            (new("sum of the units' LA5", "複数ユニットの LA5 の合成"), EvidenceGrade.D, findings.Phases.Any(phase => phase.Sources.Sum(source => source.Machine.Count) > 1)),
            (new("diffraction of construction noise", "建設機械騒音の回折"), EvidenceGrade.C,
                scene is not null && (scene.Fences.Length + scene.Permanent.Walls.All.Length > 0 || scene.Permanent.Buildings is not null || findings.Site.Terrain is not null)),
            (new("sound through fences", "仮囲いの透過音"), EvidenceGrade.B, scene?.Fences.Length > 0),
            (new("increase by works traffic", "工事用車両による増分"), EvidenceGrade.A, findings.Traffic is not null),
        ];
        return parts.Where(part => part.IsUsed).Select(part => (part.Name, part.Grade))
            .Concat(findings.Traffic is { } traffic ? Evidence.UsedBy(traffic.Site, traffic.Scene).Select(part => (new Phrase($"roads: {part.Name.En}", $"道路: {part.Name.Ja}"), part.Grade)) : []);
    }

    private static Phrase OfBoundary(BoundaryResult boundary, Phase phase, BeforeAndAfter loudest)
    {
        Phrase Judged(LoudestPoint point) => Limits.Meets(point.Sound.La5Db, boundary.LimitDb) ? new($"{point.Sound.La5Db:F1} dB (meets)", $"{point.Sound.La5Db:F1} dB（基準値以下）")
            : new($"{point.Sound.La5Db:F1} dB (EXCEEDS)", $"{point.Sound.La5Db:F1} dB（基準値超過）");

        var head = phase.Name is { } name ? new Phrase($"Site boundary, {Origin.Shorten(name)}", $"敷地境界（{Origin.Shorten(name)}）") : new("Site boundary", "敷地境界");
        if (loudest is not ({ } before, { } after))
            return new($"{head.En}: no machine is in reach.", $"{head.Ja}: 計算距離内に建設機械がありません。");
        var levels = !boundary.HasFences ? Judged(after)
            : new($"{Judged(before).En} before the fence and {Judged(after).En} after it", $"仮囲いなしで {Judged(before).Ja}、仮囲いありで {Judged(after).Ja}");
        return new($"{head.En}: LA5 {levels.En}, against {boundary.LimitDb} dB.", $"{head.Ja}: LA5 は{levels.Ja}。規制基準は {boundary.LimitDb} dB。");
    }

    private static JsonObject Record(BoundaryResult boundary)
    {
        (string, JsonNode?)[] Case(Coded state, LoudestPoint? point) =>
        [
            ($"la5_{state.Code}", Figure.Db(point?.Sound.La5Db).Rounded), ($"verdict_{state.Code}", VerdictOf(point?.Sound.La5Db, boundary.LimitDb).Code),
            ($"x_{state.Code}", new Figure(point?.Position.X, 3).Rounded), ($"y_{state.Code}", new Figure(point?.Position.Y, 3).Rounded),
        ];
        LoudestPoint? OfAll(Func<BeforeAndAfter, LoudestPoint?> point) => boundary.Phases.Select(row => point(row.Loudest)).MaxBy(found => found?.Sound.Loud ?? 0);

        return JsonValues.Map(
        [
            ("limit", boundary.LimitDb), ("height_m", boundary.HeightM), .. Case(Before, OfAll(loudest => loudest.Before)), .. Case(After, OfAll(loudest => loudest.After)),
            ("phases", JsonValues.List(boundary.Phases.Select(row => JsonValues.Map([("phase", row.Phase.Name), .. Case(Before, row.Loudest.Before), .. Case(After, row.Loudest.After)])))),
        ]);
    }
}
