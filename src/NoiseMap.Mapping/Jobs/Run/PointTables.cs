using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Run;

internal sealed record ReceiverRow(ListedReceiver Receiver, Judged Level);

internal sealed record FacadeRow(Building Building, FacadePoint Facade, Judged Level);

/// <summary>The tables with a row for each receiver, building, facade point or section point.</summary>
internal static class PointTables
{
    public static ResultTable Receivers(Findings findings) =>
        ResultTable.Of(Messages.Receivers, ReceiverRows(findings), ReceiverColumns(findings));

    public static ResultTable Sections(Findings findings) =>
        ResultTable.Of(Messages.CrossSections, findings.Sections, SectionColumns(findings));

    public static ResultTable Buildings(Findings findings, IEnumerable<BuildingResult> buildings, Phrase title) =>
        ResultTable.Of(title, buildings, BuildingColumns(findings));

    public static IEnumerable<ReceiverRow> ReceiverRows(Findings findings)
    {
        foreach (var (receiver, level) in findings.Receivers)
            yield return new ReceiverRow(receiver, level);
    }

    public static IEnumerable<FacadeRow> FacadeRows(Findings findings)
    {
        foreach (var (building, points) in findings.FacadePoints)
        {
            foreach (var (facade, level) in points)
                yield return new FacadeRow(building, facade, level);
        }
    }

    public static Column<ReceiverRow>[] ReceiverColumns(Findings findings) =>
        [
            new("id", "Id", "地点", row => row.Receiver.Id),
            new("x", "x", "x", row => new Figure(row.Level.Position.X, 3)),
            new("y", "y", "y", row => new Figure(row.Level.Position.Y, 3)),
            new("height_m", "Height (m)", "高さ（m）", row => Round(row.Level.HeightM, 3)),
            .. Via<ReceiverRow>(
                row => row.Level,
                [.. Levels, .. GroupColumns.Of(findings.Scene), .. Standard, .. Place]
            ),
            .. findings.Receivers.Any(entry => IsMeasured(entry.Receiver)) ? Measured : [],
        ];

    public static Column<SectionPoint>[] SectionColumns(Findings findings) =>
        [
            new("section", "Section", "断面", row => row.Section),
            new("side", "Side", "側", row => new Coded(row.Side, row.Side == "start" ? Messages.Start : Messages.End)),
            new("place", "Place", "予測位置", row =>
                row.IsAtRoadEdge
                    ? new Coded("road_edge", Messages.RoadEdge)
                    : Terms.Hinterland with
                    {
                        Words = Messages.Hinterland,
                    }
            ),
            new("storey", "Storey", "階", row => row.Storey),
            new("height_m", "Height (m)", "高さ（m）", row => row.Level.HeightM),
            .. Via<SectionPoint>(row => row.Level, [.. GroupColumns.Of(findings.Scene), .. Levels, .. Standard]),
        ];

    public static Column<FacadeRow>[] FacadeColumns(Findings findings) =>
        [
            new("building", "Building", "建物", row => row.Building.Id),
            new("storey", "Storey", "階", row => row.Facade.Storey),
            new("height_m", "Height (m)", "高さ（m）", row => row.Facade.HeightM),
            .. Via<FacadeRow>(row => row.Level, [.. Levels, .. GroupColumns.Of(findings.Scene), .. Standard]),
        ];

    public static Column<BuildingResult>[] BuildingColumns(Findings findings) =>
        [
            new("id", "Building", "建物", row => row.Building.Id),
            .. Via<BuildingResult>(row => row.Loudest, Levels),
            new("limit_day", "Standard, day", "基準値 昼間", row => row.Requirement.Standard?.Day),
            new("limit_night", "Standard, night", "基準値 夜間", row => row.Requirement.Standard?.Night),
            new("dwellings", "Dwellings", "戸数", row => row.Occupancy.Dwellings),
            new("verdict", "Verdict", "評価", row => Terms.Of(row.Loudest?.Verdict ?? Verdict.NoLevel)),
            new("excess_db", "Excess (dB)", "超過量（dB）", row => Figure.Db(row.Loudest?.ExcessDb)),
            new("dwellings_assessed", "Assessed", "評価戸数", row => Assessed(row, null)),
            DwellingsThat(Verdict.MeetsBoth),
            DwellingsThat(Verdict.MeetsDayOnly),
            DwellingsThat(Verdict.MeetsNightOnly),
            DwellingsThat(Verdict.ExceedsBoth),
            new("people", "People", "人口", row => Round(row.Occupancy.People, 1)),
            new("dwellings_estimated", "Estimated", "戸数は推計", row => Terms.Of(row.Occupancy.IsEstimated)),
            new("kind", "Kind", "建物の種類", row => Terms.Of(row.Occupancy.Kind)),
            new("storeys", "Storeys", "階数", row => Mapping.Receivers.Facades.StoreysOf(row.Building)),
            new("height_m", "Height (m)", "高さ（m）", row => Round(row.Building.HeightM, 2)),
            new("height_assumed", "Height assumed", "高さは仮定", row => Terms.Of(row.Building.HeightIsAssumed)),
            .. Via<BuildingResult>(
                row => row.Loudest ?? new Judged(default, 0, null, row.Requirement),
                [.. Place, .. GroupColumns.Of(findings.Scene)]
            ),
            new("indoor_day", "Indoors, day", "屋内 昼間", row => Figure.Level(row.Loudest?.DayDb - row.InsulationDb)),
            new("indoor_night", "Indoors, night", "屋内 夜間", row =>
                Figure.Level(row.Loudest?.NightDb - row.InsulationDb)
            ),
            new("indoor_verdict", "Indoor standard", "屋内基準の評価", row =>
                Terms.Of(
                    Limits.Judge(
                        findings.Standard.Indoors,
                        row.Loudest?.DayDb - row.InsulationDb,
                        row.Loudest?.NightDb - row.InsulationDb
                    )
                )
            ),
            new("reason", "Why it has no level", "予測値がない理由", row => row.Loudest is not null ? null
                : row.PointCount == 0 ? new Coded("no_exposed_wall", Messages.NoExposedWall)
                : new Coded("out_of_reach", Messages.NoRoadInReach)),
            new("x", "x", "x", row => new Figure(row.Building.Footprint[0].Centroid.X, 1)),
            new("y", "y", "y", row => new Figure(row.Building.Footprint[0].Centroid.Y, 1)),
        ];

    private static Column<ReceiverRow>[] Measured { get; } =
    [
        new("measured_day", "Measured, day", "実測値 昼間", row => Figure.Db(row.Receiver.MeasuredDayDb)),
        new("measured_night", "Measured, night", "実測値 夜間", row => Figure.Db(row.Receiver.MeasuredNightDb)),
        new("difference_day", "Difference, day", "差 昼間", row =>
            Figure.Db(row.Level.DayDb - row.Receiver.MeasuredDayDb)
        ),
        new("difference_night", "Difference, night", "差 夜間", row =>
            Figure.Db(row.Level.NightDb - row.Receiver.MeasuredNightDb)
        ),
    ];

    private static Column<Judged>[] Levels { get; } =
    [
        new("laeq_day", "Day (dB)", "昼間（dB）", point => Figure.Level(point.DayDb)),
        new("laeq_night", "Night (dB)", "夜間（dB）", point => Figure.Level(point.NightDb)),
    ];

    private static Column<Judged>[] Standard { get; } =
    [
        new("limit_day", "Standard, day", "基準値 昼間", point => point.Requirement.Standard?.Day),
        new("limit_night", "Standard, night", "基準値 夜間", point => point.Requirement.Standard?.Night),
        new("verdict", "Verdict", "評価", point => Terms.Of(point.Verdict)),
    ];

    private static Column<Judged>[] Place { get; } =
    [
        new("zone", "Zone", "地域類型", point => Terms.Of(point.Requirement.Zone)),
        new("zone_assumed", "Zone assumed", "類型は仮定", point => Terms.Of(point.Requirement.ZoneIsAssumed)),
        new("space", "Space", "区分", point => Terms.SpaceOf(point.Requirement)),
        new("road", "Road", "道路", point => point.Requirement.Road?.Name ?? point.Requirement.Road?.Id),
        new("from_edge_m", "From its edge (m)", "道路端からの距離（m）", point => new Figure(
            point.Requirement.Road is null ? null : point.Requirement.FromEdgeM,
            1
        )),
        new("request_limit_day", "Request limit, day", "要請限度 昼間", point => point.Requirement.Request?.Day),
        new("request_limit_night", "Request limit, night", "要請限度 夜間", point => point.Requirement.Request?.Night),
        new("request_verdict", "Request limit", "要請限度の評価", point =>
            Terms.Of(Limits.Judge(point.Requirement.Request, point.DayDb, point.NightDb))
        ),
    ];

    private static Column<BuildingResult> DwellingsThat(Verdict verdict) =>
        new(Terms.Of(verdict).Code, Terms.Of(verdict).Words, row => Assessed(row, verdict)) { Kind = CellKind.Count };

    private static int Assessed(BuildingResult building, Verdict? verdict)
    {
        var count = 0;
        foreach (var dwelling in building.Dwellings)
            count += dwelling.IsAssessed && (verdict is null || dwelling.Verdict == verdict) ? 1 : 0;
        return count;
    }

    private static IEnumerable<Column<T>> Via<T>(Func<T, Judged?> point, IEnumerable<Column<Judged>> columns) =>
        columns.Select(column => new Column<T>(column.Key, column.Heading, row =>
            point(row) is { } level ? column.Value(level) : null
        )
        {
            Kind = column.Kind,
        });

    private static bool IsMeasured(ListedReceiver receiver) =>
        (receiver.MeasuredDayDb ?? receiver.MeasuredNightDb) is not null;
}
