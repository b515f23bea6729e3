using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Output.Reports;

/// <summary>The tables that count and rank.</summary>
internal static class SummaryTables
{
    private const int Ranked = 20;

    private static readonly Coded NoRoad = new("", new("No road", "道路なし"));

    /// <summary>summary.csv. Each assessed dwelling stands once in each breakdown.</summary>
    public static ResultTable Verdicts(Findings findings)
    {
        var dwellings = findings.Buildings.SelectMany(building => building.Dwellings.Where(dwelling => dwelling.IsAssessed)
            .Select(dwelling => (dwelling.Verdict, Place: dwelling.Point?.Requirement is { Road: not null } own ? own : building.Requirement))).ToList();
        IEnumerable<(Coded Breakdown, object Key, Tally Tally)> By(Coded breakdown, Func<Requirement, object> key) =>
            dwellings.GroupBy(dwelling => key(dwelling.Place), dwelling => dwelling.Verdict).Select(same => (breakdown, same.Key, Tally: new Tally(same))).OrderByDescending(row => (row.Tally.Exceeding, row.Tally.Total));

        List<(Coded Breakdown, object Key, Tally Tally)> rows =
        [
            (new("overall", new("Overall", "全体")), new Coded("all", new("All", "全体")), new Tally(dwellings.Select(dwelling => dwelling.Verdict))),
            .. By(new("space", new("By space", "近接・非近接別")), place => place.IsNearRoad ? Terms.NearRoad : Terms.Hinterland),
            .. By(new("zone", new("By zone", "地域類型別")), place => Terms.Of(place.Zone)),
            .. By(new("road", new("By road", "道路別")), place => (object?)(place.Road?.Name ?? place.Road?.Id) ?? NoRoad),
        ];
        return ResultTable.Of(new("Dwellings by verdict", "環境基準の達成状況"), rows,
            [new("breakdown", "Breakdown", "集計区分", row => row.Breakdown), new("key", "Of", "区分", row => row.Key), .. Counts<(Coded Breakdown, object Key, Tally Tally)>(row => row.Tally)]);
    }

    public static ResultTable WorstRoads(Findings findings) => ResultTable.Of(new("Worst road sections", "超過戸数の多い道路区間"),
        findings.Dwellings.Where(dwelling => dwelling is { IsAssessed: true, Point.Requirement.Road: not null }).GroupBy(dwelling => dwelling.Point!.Requirement.Road!.Origin)
            .Select(same => (Road: same.First().Point!.Requirement.Road!, Tally: Tally.Of(same), ExcessDb: same.Max(dwelling => dwelling.Point!.ExcessDb)))
            .Where(row => row.Tally.Exceeding > 0).OrderByDescending(row => (row.Tally.Exceeding, row.ExcessDb)).Take(Ranked),
        new("id", "Section", "区間", row => row.Road.Id), new("name", "Road", "路線名", row => row.Road.Name), new("dwellings", "Dwellings", "評価戸数", row => row.Tally.Total),
        new("exceeding", "Above a standard", "基準値超過戸数", row => row.Tally.Exceeding), new("excess_db", "Largest excess (dB)", "最大超過量（dB）", row => Figure.Db(row.ExcessDb)));

    public static ResultTable WorstBuildings(Findings findings) => Brief(findings, new("Worst buildings", "超過量の大きい建物"),
        findings.Buildings.Where(building => Tally.Of(building.Dwellings).Exceeding > 0).OrderByDescending(building => building.Loudest!.ExcessDb).Take(Ranked));

    public static ResultTable Sensitive(Findings findings) => Brief(findings, new("Schools, hospitals, care homes", "学校・病院・福祉施設"),
        findings.Buildings.Where(building => building.Occupancy.Kind == BuildingKind.Sensitive).OrderByDescending(building => building.Loudest?.ExcessDb));

    public static ResultTable Kinds(Findings findings) => ResultTable.Of(new("Buildings by use", "建物用途と戸数"), findings.Buildings.GroupBy(building => building.Occupancy.Kind).OrderBy(same => same.Key),
        new("kind", "Kind", "建物の種類", same => Terms.Of(same.Key)), new("buildings", "Buildings", "棟数", same => same.Count()),
        new("dwellings", "Dwellings", "戸数", same => same.Sum(building => building.Occupancy.Dwellings)),
        new("estimated", "Of them estimated", "うち推計", same => same.Where(building => building.Occupancy.IsEstimated).Sum(building => building.Occupancy.Dwellings)),
        new("assessed", "Of them assessed", "うち評価対象", same => same.Sum(building => Tally.Of(building.Dwellings).Total)), new("no_level", "Buildings without a level", "予測値のない棟数", same => same.Count(building => building.Loudest is null)));

    /// <summary>The people of all dwellings, assessed or not, and the area of the first grid.</summary>
    public static ResultTable Bands(Findings findings)
    {
        var scale = Palette.Levels;
        double[] Sum(IEnumerable<(double? Db, double Amount)> items) =>
            items.Where(item => item.Db is not null).ToLookup(item => scale.BandOf(item.Db!.Value), item => item.Amount) is var byBand ? [.. scale.Bands.Select((_, band) => byBand[band].Sum())] : [];
        double[] People(Period period) => Sum(findings.Dwellings.Select(dwelling => (Tiles.LevelDb(dwelling.Point?.Energy[period] ?? 0), dwelling.People)));
        double[]? Hectares(Period period) => findings.Grids is [var grid, ..] ? Sum(grid[period].Values.Select(db => ((double?)db, Pow(grid.Day.Grid.CellM / 100, 2)))) : null;

        var (peopleDay, peopleNight, areaDay, areaNight) = (People(Period.Day), People(Period.Night), Hectares(Period.Day), Hectares(Period.Night));
        return ResultTable.Of(new("People and area by level", "騒音レベル別の人口と面積"), Enumerable.Range(0, scale.Bands.Count).Reverse(),
            new("band", "Level (dB)", "騒音レベル（dB）", band => scale.Bands[band].Label), new("people_day", "People, day", "人口 昼間", band => new Figure(peopleDay[band], 0)),
            new("people_night", "People, night", "人口 夜間", band => new Figure(peopleNight[band], 0)),
            new("hectares_day", "Area, day (ha)", "面積 昼間（ha）", band => new Figure(areaDay?[band], 2)), new("hectares_night", "Area, night (ha)", "面積 夜間（ha）", band => new Figure(areaNight?[band], 2)));
    }

    public static ResultTable Scenarios(Findings findings) => AgainstBase(findings, new("Scenarios", "対策ケースの比較"), findings.Scenarios.Select(scenario => ((object)scenario.Name, scenario.Tally)));

    public static ResultTable Premises(Findings findings) => AgainstBase(findings, new("If the premises move", "前提条件を変えた場合"), findings.Premises.Select(premise => ((object)new Coded(premise.Premise.En, premise.Premise), premise.Tally)));

    public static ResultTable Measurements(Findings findings) => ResultTable.Of(new("Computed less measured", "計算値と実測値の差"),
        Periods.Both.Select(period => (period, Fit: findings.AgreementBy(period))).Where(row => row.Fit is not null),
        new("period", "Period", "時間区分", row => new Coded(row.period.Key(), row.period == Period.Day ? new("Day", "昼間") : new("Night", "夜間"))), new("count", "Points", "地点数", row => row.Fit!.Count),
        new("bias_db", "Bias (dB)", "平均（dB）", row => Figure.Db(row.Fit!.BiasDb)), new("spread_db", "Standard deviation (dB)", "標準偏差（dB）", row => Figure.Db(row.Fit!.SpreadDb)));

    private static ResultTable Brief(Findings findings, Phrase title, IEnumerable<BuildingResult> buildings) =>
        PointTables.Buildings(findings, buildings, title).Only("id", "road", "space", "dwellings", "laeq_day", "laeq_night", "limit_day", "limit_night", "excess_db", "verdict");

    private static ResultTable AgainstBase(Findings findings, Phrase title, IEnumerable<(object Name, Tally Tally)> cases)
    {
        var basis = Tally.Of(findings.Dwellings);
        return ResultTable.Of(title, cases.Any() ? cases.Prepend((Name: new Coded("base", new("Base", "基本ケース")), Tally: basis)) : [],
        [
            new("case", "Case", "ケース", row => row.Name), .. Counts<(object Name, Tally Tally)>(row => row.Tally),
            new("change_in_exceeding", "Change in dwellings above a standard", "超過戸数の増減", row => row.Tally.Exceeding - basis.Exceeding),
        ]);
    }

    private static IEnumerable<Column<T>> Counts<T>(Func<T, Tally> tally) =>
    [
        new("dwellings", "Dwellings", "評価戸数", row => tally(row).Total),
        .. Enum.GetValues<Verdict>().Select(verdict => new Column<T>(Terms.Of(verdict).Code, Terms.Of(verdict).Words, row => tally(row)[verdict])),
        new("meets_both_pct", "Meets both (%)", "達成率（%）", row => new Figure(tally(row).MeetsBothPct, 1)),
    ];
}
