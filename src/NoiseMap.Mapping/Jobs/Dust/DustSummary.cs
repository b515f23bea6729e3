using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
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
            yield return Messages.ReceiversExceeding(over, findings.Receivers.Count, reference, unit, most, id, when);
            var left = Exceeding(findings, at => at.TotalWith(HaulSurface.TyreWashing));
            if (sources.Roads.Count > 0 && left < over)
                yield return Messages.WithBestMeasures(left);
        }
        var (season, peak, _) = findings.Peaks.BySeason.MaxBy(row => row.Dust.Total.In(row.Season))!;
        var value = peak.Total.In(season);
        var title = DustTables.PeaksTitle(findings);
        var (x, y) = peak.Position;
        yield return value == 0
            ? Messages.NoneFalls(title)
            : Messages.PeakVerdict(title, value, unit, Of(season), findings.Meets(value), reference, x, y);
        if (findings.Peaks.BySeason.Max(row => row.OfAreas?.Areas.In(row.Season)) is { } alone)
            yield return Messages.FromWorkAreasAlone(alone, unit);
        yield return Messages.CountsAndFrame(
            sources.Areas.Count,
            sources.Roads.Count,
            findings.DaysPerMonth,
            findings.Site.Frame
        );
    }

    public static IEnumerable<Phrase> Cautions(DustFindings findings)
    {
        var missing = DustSeasons
            .All.Except(findings.Seasons)
            .Select(season => new Phrase(Of(season).Code, Of(season).Words.Ja))
            .ToList();
        if (missing.Count > 0)
            yield return Messages.SeasonsWithoutWind(Phrase.Join(missing));
        yield return Messages.FlatAndOpen;
    }

    public static JsonObject Record(DustFindings findings) =>
        new()
        {
            ["counts"] = new JsonObject
            {
                ["work_areas"] = findings.Sources.Areas.Count,
                ["phases"] = findings.Sources.Phases.Count,
                ["haul_roads"] = findings.Sources.Roads.Count,
            },
            ["dust"] = new JsonObject
            {
                ["reference"] = findings.ReferenceValue,
                ["reach_m"] = findings.ReachM,
                ["receivers_exceeding"] = Exceeding(findings, dust => dust.Total),
                ["most_at_receivers"] = Written(
                    findings.Receivers.Max(row => (double?)findings.Most(row.Dust.Total))
                ).Rounded,
                ["peaks_along"] = Of(findings.Peaks.Along).Code,
                ["peak"] = Written(findings.Peaks.BySeason.Max(row => row.Dust.Total.In(row.Season))).Rounded,
                ["peaks"] = RunRecord.Rows(
                    ResultTable.Of(Phrase.Empty, findings.Peaks.BySeason, DustTables.PeakColumns(findings))
                ),
            },
        };

    public static void Report(DustFindings findings, ReportPage page)
    {
        // Two decimals are more than the method knows; the files keep four for sums and far places.
        static ResultTable ForPrint(ResultTable table) =>
            table with
            {
                Rows = table.Rows.Select(row =>
                    Array.ConvertAll(row, cell =>
                        cell is Figure { Decimals: > 2 } figure ? figure with { Decimals = 2 } : cell
                    )
                ),
            };

        var receivers = ForPrint(DustTables.Receivers(findings));
        string[] Keys(params string[] parts) =>
            ["id", .. parts.SelectMany(part => DustSeasons.All.Select(season => $"{part}_{Of(season).Code}"))];
        page.Section(
            receivers.Only([
                .. Keys("dust"),
                .. findings.Sources.Phases.Count > 1 ? ["worst_phase"] : Array.Empty<string>(),
                "reference",
                "verdict",
            ])
        );
        if (findings.Sources is { Roads.Count: > 0, Areas.Count: > 0 })
            page.Section(receivers.Only(Keys("haul", "areas")) with { Title = WithUnit(Messages.BySource) });
        page.Section(ForPrint(DustTables.Peaks(findings)));
        page.Section(ForPrint(DustTables.Measures(findings)), _ => page.Paragraph(Messages.MeasuresNote));
        page.Section(DustTables.Areas(findings), _ => page.Paragraph(Messages.AreaFormula));
        page.Section(DustTables.Roads(findings), _ => page.Paragraph(Messages.RoadFormula));
    }

    public static List<(Phrase Name, EvidenceGrade Grade)> Grades(DustFindings findings)
    {
        var roads = findings.Sources.Roads;
        var areas = findings.Sources.Areas;
        (Phrase Name, EvidenceGrade Grade, bool IsUsed)[] parts =
        [
            (Messages.FallByDistance, EvidenceGrade.A, true),
            (Messages.DustOfUnits, EvidenceGrade.A, areas.Any(area => area.Machine.DustCoefficient is null)),
            (Messages.GroundOfPointMachines, EvidenceGrade.D, areas.Any(area => area.Machine.Place.Lines.Length > 0)),
            (Messages.DustOfPavedRoads, EvidenceGrade.A, roads.Any(road => road.Surface == HaulSurface.Paved)),
            (
                Messages.OtherSurfaces,
                EvidenceGrade.B,
                roads.Any(road => road.Surface is not (null or HaulSurface.Paved))
                    || (roads.Count > 0 && findings.Receivers.Count > 0)
            ),
        ];
        return [.. parts.Where(part => part.IsUsed).Select(part => (part.Name, part.Grade))];
    }

    private static int Exceeding(DustFindings findings, Func<DustAt, Seasonal> total) =>
        findings.Receivers.Count(row => !findings.Meets(findings.Most(total(row.Dust))));
}
