using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Sound;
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
        {
            yield return ShownLevel.IsTooQuiet(loudestDb)
                ? Messages.QuietAtReceivers(ShownLevel.TooQuiet)
                : Messages.LoudestAtReceivers(loudestDb, Origin.Shorten(heard.Receiver.Id));
        }
        if (findings.Traffic?.Levels is { } levels)
        {
            var over = levels.Count(level => level.Verdict == Exceeds);
            var overRequest = levels.Count(level => level.RequestVerdict == Exceeds);
            var rise = levels.Max(level => level.IncreaseDb) is { } db ? Messages.RiseByDay(db) : Phrase.Verbatim("");
            yield return Messages.WorksTrafficVerdict(rise, levels.Count, over, overRequest);
        }
        if (findings.Phases.Count > 0)
        {
            var machines = findings.Sources.Count();
            var phases = findings.Phases.Count;
            var frame = findings.Site.Frame;
            yield return Messages.CountsAndFrame(machines, phases, frame);
        }
    }

    public static JsonObject Record(ConstructionFindings findings) =>
        new()
        {
            ["counts"] = new JsonObject
            {
                ["machines"] = findings.Sources.Count(),
                ["phases"] = findings.Phases.Count,
                ["fences"] = findings.Site.Barriers.Count(barrier => barrier.FenceLossDb is not null),
                ["roads_with_works_traffic"] = findings.Site.Roads.Count(road => road.WorksVpd > 0),
            },
            ["phases"] = JsonValues.List(
                findings
                    .Phases.Where(phase => phase.Name is not null)
                    .Select(phase => new JsonObject { ["name"] = phase.Name, ["key"] = phase.Key })
            ),
            ["boundary"] = findings.Boundary is { } boundary ? Record(boundary) : null,
            ["works_traffic"] = findings.Traffic?.Levels is not { } levels
                ? null
                : new JsonObject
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
        ResultTable ForPrint(ResultTable table, Func<string, bool> isKept)
        {
            var keys =
                from column in table.Columns
                let key = column.Code
                where isKept(key)
                where hasFences || key is not ("la5_before" or "verdict_before" or "x_before" or "y_before")
                where key != "phase" || findings.Phases[0].Name is not null
                select key;
            return table.Only([.. keys]);
        }

        if (findings.Boundary is { } boundary)
        {
            page.Section(ForPrint(ConstructionTables.Boundary(boundary), _ => true), _ =>
                page.Paragraph(Messages.BoundaryMethod)
            );
        }
        if (findings.Phases.Count > 0)
        {
            page.Section(
                ForPrint(ConstructionTables.Machines(findings), key =>
                    key is not ['x' or 'y', '_', ..] && !key.StartsWith("verdict", StringComparison.Ordinal)
                ),
                _ => page.Paragraph(Messages.MachineFormula)
            );
        }
        var receivers = ConstructionTables.Receivers(findings);
        if (findings.Phases.Count > 0)
            page.Section(
                receivers.Only([
                    "id",
                    "height_m",
                    "laeff",
                    "la5",
                    .. findings.Phases.Count > 1 ? findings.Phases.Select(phase => $"la5_{phase.Key}") : [],
                ]) with
                {
                    Title = Messages.MachinesAtReceivers,
                }
            );
        if (findings.Traffic is not null)
        {
            page.Section(
                receivers.Only(
                    "id",
                    "measured_day",
                    "laeq_existing",
                    "laeq_works",
                    "increase_db",
                    "laeq_day",
                    "limit_day",
                    "verdict",
                    "request_limit_day",
                    "request_verdict"
                ) with
                {
                    Title = Messages.WorksTrafficLAeqByDay,
                }
            );
        }
    }

    public static IEnumerable<(Phrase Name, EvidenceGrade Grade)> Grades(ConstructionFindings findings)
    {
        var scene = findings.Scene;
        var sources = findings.Sources.ToList();
        (Phrase Name, EvidenceGrade Grade, bool IsUsed)[] parts =
        [
            (Messages.SpreadingFromMachines, EvidenceGrade.A, scene is not null),
            (Messages.UnitPowers, EvidenceGrade.A, sources.Exists(source => source.Machine.Unit is not null)),
            (
                Messages.SumOfUnitsLa5,
                EvidenceGrade.D,
                findings.Phases.Any(phase => phase.Sources.Sum(source => source.Machine.Count) > 1)
            ),
            (
                Messages.DiffractionOfConstructionNoise,
                EvidenceGrade.C,
                scene is not null
                    && (
                        scene.Screens.Sides.Length + scene.Land.Walls.All.Length > 0
                        || findings.Site.Terrain is not null
                    )
            ),
            (Messages.SoundRoundScreens, EvidenceGrade.D, scene is { OverTopOnly: false, Screens.Sides.Length: > 0 }),
            (Messages.SoundThroughFences, EvidenceGrade.B, scene is { HasFences: true }),
            (Messages.IncreaseByWorksTraffic, EvidenceGrade.A, findings.Traffic is not null),
        ];
        var ofMachines = parts.Where(part => part.IsUsed).Select(part => (part.Name, part.Grade));
        var ofRoads = findings.Traffic is { } traffic
            ? Evidence.UsedBy(traffic.Site, traffic.Scene).Select(part => (Messages.OfRoads(part.Name), part.Grade))
            : [];
        return ofMachines.Concat(ofRoads);
    }

    private static Phrase OfBoundary(BoundaryResult boundary, Phase phase, BeforeAndAfter loudest)
    {
        Phrase Judged(LoudestPoint point) =>
            Limits.Meets(point.Sound.La5Db, boundary.LimitDb)
                ? Messages.LevelMeets(ShownLevel.Of(point.Sound.La5Db))
                : Messages.LevelExceeds(ShownLevel.Of(point.Sound.La5Db));

        var head = phase.Name is { } name ? Messages.BoundaryInPhase(Origin.Shorten(name)) : Messages.SiteBoundary;
        if (loudest is not ({ } before, { } after))
            return Messages.NoMachineInReach(head);
        var levels = !boundary.HasFences ? Judged(after) : Messages.BeforeAndAfterFence(Judged(before), Judged(after));
        return Messages.BoundaryVerdict(head, levels, boundary.LimitDb);
    }

    private static JsonObject Record(BoundaryResult boundary)
    {
        (string, JsonNode?)[] Case(Coded state, LoudestPoint? point) =>
            [
                ($"la5_{state.Code}", Figure.Db(point?.Sound.La5Db).Rounded),
                ($"verdict_{state.Code}", VerdictOf(point?.Sound.La5Db, boundary.LimitDb).Code),
                ($"x_{state.Code}", new Figure(point?.Position.X, 3).Rounded),
                ($"y_{state.Code}", new Figure(point?.Position.Y, 3).Rounded),
            ];
        LoudestPoint? OfAll(Func<BeforeAndAfter, LoudestPoint?> point) =>
            boundary.Phases.Select(row => point(row.Loudest)).MaxBy(found => found?.Sound.Loud ?? 0);

        return JsonValues.Map([
            ("limit", boundary.LimitDb),
            ("height_m", boundary.HeightM),
            .. Case(Before, OfAll(loudest => loudest.Before)),
            .. Case(After, OfAll(loudest => loudest.After)),
            (
                "phases",
                JsonValues.List(
                    boundary.Phases.Select(row =>
                        JsonValues.Map([
                            ("phase", row.Phase.Name),
                            .. Case(Before, row.Loudest.Before),
                            .. Case(After, row.Loudest.After),
                        ])
                    )
                )
            ),
        ]);
    }
}
