using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Excel;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The tables that count and rank. They share one count, and may be asked for from several threads.</summary>
internal sealed class SummaryTables(Findings findings)
{
    private const int Ranked = 20;

    private readonly Lazy<Totals> totals = new(() => new Totals(findings.Buildings));

    public Tally Overall => totals.Value.Overall.Tally;

    /// <summary>summary.csv. Each assessed dwelling stands once in each breakdown.</summary>
    public ResultTable Verdicts()
    {
        return ResultTable.Of(
            Messages.DwellingsByVerdict,
            VerdictRows(),
            [
                new("breakdown", "Breakdown", "集計区分", row => row.Breakdown),
                new("key", "Of", "区分", row => row.Name),
                .. Counts(),
            ]
        );
    }

    public ResultTable WorstRoads() =>
        ResultTable.Of(
            Messages.WorstRoadSections,
            totals
                .Value.BySection.Where(row => row.Tally.Exceeding > 0)
                .OrderByDescending(row => row.Tally.Exceeding)
                .ThenByDescending(row => row.LargestExcessDb ?? 0)
                .Take(Ranked),
            new("id", "Section", "区間", row => ((Road)row.Key).Id),
            new("name", "Road", "路線名", row => ((Road)row.Key).Name),
            new("dwellings", "Dwellings", "評価戸数", row => row.Tally.Total),
            new("exceeding", "Above a standard", "基準値超過戸数", row => row.Tally.Exceeding),
            new("excess_db", "Largest excess (dB)", "最大超過量（dB）", row => Figure.Db(row.LargestExcessDb))
        );

    public ResultTable WorstBuildings() =>
        Brief(Messages.WorstBuildings, Ranking.ByExcess(findings.Buildings.Where(HasExceedingDwelling), Ranked));

    /// <summary>Of as many as a sheet holds, and one more to show that it is cut.</summary>
    public ResultTable AllBuildings() =>
        PointTables.Buildings(
            findings,
            Ranking.ByExcess(findings.Buildings, Workbook.MostRows + 1),
            Messages.Buildings
        );

    public ResultTable Sensitive() =>
        Brief(
            Messages.SchoolsHospitalsCareHomes,
            Ranking.ByExcess(
                findings.Buildings.Where(building => building.Occupancy.Kind == BuildingKind.Sensitive),
                Workbook.MostRows + 1
            )
        );

    public ResultTable Kinds() =>
        ResultTable.Of(
            Messages.BuildingsByUse,
            totals.Value.ByKind,
            new("kind", "Kind", "建物の種類", row => Terms.Of(row.Kind)),
            new("buildings", "Buildings", "棟数", row => row.Buildings),
            new("dwellings", "Dwellings", "戸数", row => row.Dwellings),
            new("estimated", "Of them estimated", "うち推計", row => row.Estimated),
            new("assessed", "Of them assessed", "うち評価対象", row => row.Assessed),
            new("no_level", "Buildings without a level", "予測値のない棟数", row => row.WithoutLevel)
        );

    /// <summary>The people of all dwellings, assessed or not, and the area of the first grid.</summary>
    public ResultTable Bands()
    {
        var scale = Palette.Levels;
        var grid = findings.Grids.Count > 0 ? findings.Grids[0] : null;
        var peopleDay = totals.Value.PeopleByDay;
        var peopleNight = totals.Value.PeopleByNight;
        var (areaDay, areaNight) = grid is null ? (null, null) : (HectaresByBand(grid.Day), HectaresByBand(grid.Night));
        return ResultTable.Of(
            Messages.PeopleAndAreaByLevel,
            Enumerable.Range(0, scale.Bands.Count).Reverse(),
            new("band", "Level (dB)", "騒音レベル（dB）", band => scale.Bands[band].Label),
            new("people_day", "People, day", "人口 昼間", band => new Figure(peopleDay[band], 0)),
            new("people_night", "People, night", "人口 夜間", band => new Figure(peopleNight[band], 0)),
            new("hectares_day", "Area, day (ha)", "面積 昼間（ha）", band => new Figure(areaDay?[band], 2)),
            new("hectares_night", "Area, night (ha)", "面積 夜間（ha）", band => new Figure(areaNight?[band], 2))
        );
    }

    public ResultTable Scenarios() =>
        AgainstBase(Messages.Scenarios, findings.Scenarios.Select(scenario => new Case(scenario.Name, scenario.Tally)));

    public ResultTable Premises() =>
        AgainstBase(
            Messages.IfPremisesMove,
            findings.Premises.Select(premise => new Case(new Coded(premise.Premise.En, premise.Premise), premise.Tally))
        );

    public ResultTable Measurements() =>
        ResultTable.Of(
            Messages.ComputedLessMeasured,
            new[]
            {
                new PeriodFit(Period.Day, findings.AgreementBy(Period.Day)),
                new PeriodFit(Period.Night, findings.AgreementBy(Period.Night)),
            }.Where(row => row.Fit is not null),
            new("period", "Period", "時間区分", row => Terms.Of(row.Period)),
            new("count", "Points", "地点数", row => row.Fit!.Count),
            new("bias_db", "Bias (dB)", "平均（dB）", row => Figure.Db(row.Fit!.BiasDb)),
            new("spread_db", "Standard deviation (dB)", "標準偏差（dB）", row => Figure.Db(row.Fit!.SpreadDb))
        );

    private static bool HasExceedingDwelling(BuildingResult building)
    {
        foreach (var dwelling in building.Dwellings)
        {
            if (
                dwelling is
                { IsAssessed: true, Verdict: Verdict.MeetsDayOnly or Verdict.MeetsNightOnly or Verdict.ExceedsBoth }
            )
                return true;
        }
        return false;
    }

    private static double[] HectaresByBand(Raster raster)
    {
        var scale = Palette.Levels;
        var hectares = new double[Palette.Levels.Bands.Count];
        var cellHectares = Pow(raster.Grid.CellM / 100, 2);
        for (var block = 0; block < raster.BlockColumns * raster.BlockRows; block++)
        {
            foreach (var levelDb in raster.Block(block % raster.BlockColumns, block / raster.BlockColumns) ?? [])
                hectares[scale.BandOf(levelDb)] += float.IsNaN(levelDb) ? 0 : cellHectares;
        }
        return hectares;
    }

    /// <summary>Nothing is counted until a writer lists them.</summary>
    private IEnumerable<Case> VerdictRows()
    {
        var all = totals.Value;
        (Coded Name, IEnumerable<VerdictCount> Counts)[] breakdowns =
        [
            (new("overall", Messages.Overall), [all.Overall]),
            (new("space", Messages.BySpace), all.BySpace),
            (new("zone", Messages.ByZone), all.ByZone),
            (new("road", Messages.ByRoad), all.ByRoad),
        ];
        foreach (var (name, counts) in breakdowns)
        {
            foreach (
                var count in counts
                    .OrderByDescending(count => count.Tally.Exceeding)
                    .ThenByDescending(count => count.Tally.Total)
            )
                yield return new Case(count.Key, count.Tally, name);
        }
    }

    private ResultTable Brief(Phrase title, IEnumerable<BuildingResult> buildings) =>
        PointTables
            .Buildings(findings, buildings, title)
            .Only(
                "id",
                "road",
                "space",
                "dwellings",
                "laeq_day",
                "laeq_night",
                "limit_day",
                "limit_night",
                "excess_db",
                "verdict"
            );

    private ResultTable AgainstBase(Phrase title, IEnumerable<Case> cases) =>
        ResultTable.Of(
            title,
            cases.Any() ? cases.Prepend(new Case(new Coded("base", Messages.Base), Overall)) : [],
            [
                new("case", "Case", "ケース", row => row.Name),
                .. Counts(),
                new("change_in_exceeding", "Change in dwellings above a standard", "超過戸数の増減", row =>
                    row.Tally.Exceeding - Overall.Exceeding
                ),
            ]
        );

    private static IEnumerable<Column<Case>> Counts() =>
        [
            new("dwellings", "Dwellings", "評価戸数", row => row.Tally.Total),
            .. Array.ConvertAll(Enum.GetValues<Verdict>(), verdict => new Column<Case>(
                Terms.Of(verdict).Code,
                Terms.Of(verdict).Words,
                row => row.Tally[verdict]
            )),
            new("meets_both_pct", "Meets both (%)", "達成率（%）", row => new Figure(row.Tally.MeetsBothPct, 1)),
        ];

    private sealed record Case(object Name, Tally Tally, Coded? Breakdown = null);

    private sealed record PeriodFit(Period Period, Agreement? Fit);
}
