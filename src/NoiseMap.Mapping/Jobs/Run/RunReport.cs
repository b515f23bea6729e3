using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>
/// What the report and the workbook hold, and in which order. <paramref name="basis"/> are the tables of inputs,
/// notices and grades that end both.
/// </summary>
internal sealed class RunReport(Findings findings, SummaryTables summaries, Func<ResultTable[]> basis)
{
    private static readonly Verdict[] Shown =
    [
        Verdict.MeetsBoth,
        Verdict.MeetsDayOnly,
        Verdict.MeetsNightOnly,
        Verdict.ExceedsBoth,
    ];

    public IEnumerable<ResultTable> Sheets() =>
        [
            .. findings.Buildings.Count == 0
                ? []
                : new[]
                {
                    summaries.Verdicts(),
                    summaries.Scenarios(),
                    summaries.Premises(),
                    summaries.Bands(),
                    summaries.WorstRoads(),
                    summaries.Sensitive(),
                    summaries.Kinds(),
                    summaries.AllBuildings(),
                },
            PointTables.Sections(findings),
            PointTables.Receivers(findings),
            summaries.Measurements(),
            .. basis(),
        ];

    /// <summary><paramref name="map"/> names its picture, where it has one.</summary>
    public ReportPage Page(Phrase edition, string? map)
    {
        var page = new ReportPage(Messages.RoadTrafficNoiseAssessment);
        page.Paragraph(edition);
        page.Paragraph(new PurposeAccount(findings.Site, findings.Scene).Statement);
        if (findings.Buildings.Count > 0)
            page.Paragraph(Lead(summaries.Overall, findings.Standard), Emphasis.Lead);
        foreach (var caution in Cautions())
            page.Paragraph(caution, Emphasis.Caution);
        if (map is not null)
            page.Picture(map, Messages.MapOfDayLevels);

        page.Credits(findings.Site.Credits);
        if (findings.Buildings.Count > 0)
        {
            page.Section(
                summaries.Verdicts(),
                table => VerdictBars(page, table.Rows.Where(row => ((Coded)row[0]!).Code != "road"), labelAt: 1),
                mostRows: 30
            );
            page.Section(summaries.Scenarios(), table => VerdictBars(page, table.Rows, labelAt: 0));
            page.Section(summaries.Premises(), table => VerdictBars(page, table.Rows, labelAt: 0));
            page.Section(summaries.Bands(), table => PeopleBars(page, table));
            Array.ForEach(
                [summaries.WorstRoads(), summaries.WorstBuildings(), summaries.Sensitive(), summaries.Kinds()],
                table => page.Section(table)
            );
        }
        page.Section(PointTables.Sections(findings), mostRows: 400);
        var receivers = PointTables.Receivers(findings);
        page.Section(receivers.Only([.. receivers.Columns.Select(column => column.Code).Where(IsPrinted)]));
        page.Section(summaries.Measurements());
        Array.ForEach(basis(), table => page.Section(table));
        return page;
    }

    public static Phrase Lead(Tally tally, NoiseStandard standard)
    {
        if (tally.MeetsBothPct is not { } pct)
            return Messages.NoDwellingAssessed(standard.AssessedWithinM);
        return Messages.DwellingsAssessed(
            tally.Total,
            standard.AssessedWithinM,
            tally[Verdict.MeetsBoth],
            pct,
            tally.Exceeding
        );
    }

    private static bool IsPrinted(string receiverColumn) =>
        receiverColumn is "id" or "height_m" or "laeq_day" or "laeq_night" or "limit_day" or "limit_night" or "verdict"
        || receiverColumn.StartsWith("measured_", StringComparison.Ordinal)
        || receiverColumn.StartsWith("difference_", StringComparison.Ordinal);

    private static void VerdictBars(ReportPage page, IEnumerable<object?[]> rows, int labelAt)
    {
        static string ColourOf(Verdict verdict) => Palette.Named(Terms.Of(verdict).Code);

        // A tally's row holds the label, the total and then the verdicts.
        Bar BarOf(object?[] row)
        {
            var total = (int)row[labelAt + 1]!;
            var parts = Shown.Select(
                (verdict, i) => (ColourOf(verdict), (double)(int)row[labelAt + 2 + i]! / Max(total, 1))
            );
            return new Bar(row[labelAt], parts, Messages.DwellingCount(total));
        }

        page.Bars(rows.Select(BarOf), [.. Shown.Select(verdict => (ColourOf(verdict), Terms.Of(verdict).Words))]);
    }

    private static void PeopleBars(ReportPage page, ResultTable bands)
    {
        var rows = bands
            .Rows.Zip(Palette.Levels.Bands.Reverse(), (row, band) =>
                (Label: band.Label + " dB", band.Colour, People: ((Figure)row[1]!).Value ?? 0)
            )
            .ToList();
        var most = rows.Max(row => row.People);
        page.Bars(
            from row in rows
            where row.People > 0
            select new Bar(row.Label, [(row.Colour, row.People / most)], Messages.PeopleByDay(row.People))
        );
    }

    private IEnumerable<Phrase> Cautions()
    {
        if (findings.Site.IsEstimate)
            yield return Terms.AssumedTraffic;
        if (
            findings.Buildings.Any(building => building.Requirement.ZoneIsAssumed)
            || findings.Sections.Any(point => point.Level.Requirement.ZoneIsAssumed)
        )
            yield return Messages.ZoneCaution;
        if (findings.Buildings.Any(building => building.Occupancy is { IsEstimated: true, Dwellings: > 0 }))
            yield return Messages.DwellingsCaution;
        if (findings.Scene.Rows is not null)
            yield return findings.Scene.IsMixed ? Messages.MixedCaution : Messages.RowsCaution;
    }
}
