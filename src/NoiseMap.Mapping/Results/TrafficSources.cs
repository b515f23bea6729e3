using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Results;

/// <summary>Where the roads' traffic came from, for the roads layer and for reports.</summary>
internal static class TrafficSources
{
    public static Column<Road>[] Columns() =>
        [
            new("traffic_source", "Traffic from", "交通量の出所", road => Of(road.Source.How)),
            new("traffic_file", "File", "ファイル", road => Path.GetFileName(road.Source.Count?.File)),
            new("traffic_count", "Count", "区間・地点", road => CountOf(road)),
            new("traffic_share", "Share of the road's traffic", "配分率", road => new Figure(road.Source.Share, 3)),
            new("traffic_estimated", "Census estimate", "センサス非観測（推定値）", road =>
                Terms.Of(road.Source.IsEstimated)
            ),
            new("traffic_doubt", "Doubt", "要確認の理由", road => Of(road.Source.Doubt)),
        ];

    /// <summary>The length of road by source, each count with its road, and every doubtful match.</summary>
    public static ResultTable[] Tables(Site site)
    {
        var counted = site.Roads.Where(road => road.Source.Count is not null).ToList();
        return [BySource(site.Roads), ByCount(counted), Doubtful(counted)];
    }

    private static ResultTable BySource(IReadOnlyList<Road> roads) =>
        ResultTable.Of(
            new("Where the traffic came from", "交通量の出所"),
            roads.GroupBy(road => (road.Source.How, road.Source.IsEstimated)).OrderBy(alike => alike.Key),
            new("source", "Traffic from", "出所", alike => Of(alike.Key.How)),
            new("estimated", "Census estimate (非観測)", "センサス非観測（推定値）", alike =>
                Terms.Of(alike.Key.IsEstimated)
            ),
            new("roads", "Roads", "道路の数", alike => (int?)alike.DistinctBy(road => road.Origin).Count()),
            new("length_km", "Length of lines (km)", "線の延長 (km)", alike => new Figure(LengthM(alike) / 1000, 2))
        );

    private static ResultTable ByCount(List<Road> counted) =>
        ResultTable.Of(
            new("Counts and their roads", "交通量と道路の対応"),
            counted.GroupBy(road => road.Source.Count).Select(alike => alike.ToList()).OrderByDescending(WholeRoadVpd),
            new("count", "Count", "区間・地点", roads => CountOf(roads[0])),
            new("file", "File", "ファイル", roads => Path.GetFileName(roads[0].Source.Count?.File)),
            new("source", "Joined by", "対応の方法", roads => Of(roads[0].Source.How)),
            new("roads", "Roads", "道路", roads => NamesOf(roads)),
            new("length_km", "Length of lines (km)", "線の延長 (km)", roads => new Figure(LengthM(roads) / 1000, 2)),
            new("vehicles_per_day", "Vehicles a day", "日交通量（台）", roads => new Figure(WholeRoadVpd(roads), 0)),
            new("estimated", "Census estimate (非観測)", "センサス非観測（推定値）", roads =>
                Terms.Of(roads[0].Source.IsEstimated)
            )
        );

    private static ResultTable Doubtful(List<Road> counted) =>
        ResultTable.Of(
            new("Doubtful matches", "要確認の対応"),
            counted
                .Where(road => road.Source.Doubt != Doubt.None)
                .GroupBy(road => (road.Source.Count, road.Source.Doubt))
                .Select(alike => alike.ToList()),
            new("count", "Count", "区間・地点", roads => CountOf(roads[0])),
            new("roads", "Roads", "道路", roads => NamesOf(roads)),
            new("length_m", "Length of lines (m)", "線の延長 (m)", roads => new Figure(LengthM(roads), 0)),
            new("doubt", "Doubt", "理由", roads => Of(roads[0].Source.Doubt))
        );

    private static double LengthM(IEnumerable<Road> roads) => roads.Sum(road => Polyline.Length(road.Line));

    private static double WholeRoadVpd(List<Road> roads) =>
        roads.Max(road => road.Traffic.VehiclesPerDay / road.Source.Share);

    private static string NamesOf(List<Road> roads) =>
        Origin.Shorten(string.Join(", ", roads.Select(road => road.Name ?? road.Id).Distinct()), 80);

    /// <summary>Its key, or else its number in its file.</summary>
    private static string? CountOf(Road road) =>
        road.Source.Count is { } count ? count.Id ?? InvariantText.Of($"#{count.Number}") : null;

    private static Coded Of(Sourcing how)
    {
        Phrase words = how switch
        {
            Sourcing.Own => new("The road's own fields", "道路の属性"),
            Sourcing.Key => new("A table, by key", "表（キーで結合）"),
            Sourcing.Line => new("A line of counts, by place", "調査区間の線（位置で結合）"),
            Sourcing.Point => new("A counting point, by place", "調査地点（位置で結合）"),
            Sourcing.Assumed => new("Assumed from its class", "道路種別の標準値"),
            _ => new("No traffic", "交通量なし"),
        };
        return new Coded(Spellings.SnakeCase(how), words);
    }

    private static Coded? Of(Doubt doubt)
    {
        Phrase? words = doubt switch
        {
            Doubt.OtherRoadFits => new("Another road fits nearly as well", "同程度に合う道路がほかにある"),
            Doubt.OtherCountFits => new("Another count lies on this road too", "同じ道路に別の交通量も重なる"),
            Doubt.OtherClass => new("The count is not of the road's class", "道路種別が合わない"),
            Doubt.OtherName => new("The route numbers differ", "路線番号が異なる"),
            Doubt.FarOff => new("The count lies far from the road", "道路から離れている"),
            Doubt.OneDirection => new("The count was taken as that of one direction", "片方向の交通量とみなした"),
            Doubt.BeyondJunction => new(
                "A main junction lies between it and the point",
                "調査地点との間に主要な交差点がある"
            ),
            _ => null,
        };
        return words is { } known ? new Coded(Spellings.SnakeCase(doubt), known) : null;
    }
}
