using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>The columns of the capacities, for the table and the layers alike.</summary>
internal static class LinkTables
{
    // In the order of the enumeration.
    private static readonly Coded[] Statuses =
    [
        new("others_exceed", Messages.OtherNoiseAloneExceeds),
        new("over", Messages.OverItsCapacity),
        new("within", Messages.WithinItsCapacity),
        new("no_dwellings", Messages.NoDwellingsBeside),
        new("not_heard", Messages.NotHeard),
        new("tunnel", Messages.NoLimitTunnel),
        new("no_traffic", Messages.NoLimitNoTraffic),
    ];

    public static Coded Of(CapacityStatus status) => Statuses[(int)status];

    /// <summary>Four significant digits, rounded down so that the figure as printed still meets the standard.</summary>
    public static Figure Down(double? value)
    {
        if (!(value > 0))
            return new Figure(value, 0);
        var decimals = Clamp(3 - (int)Floor(Log10(value.Value)), 0, 9);
        var scale = Pow(10, decimals);
        return new Figure(Floor(value.Value * scale + 1e-6) / scale, decimals);
    }

    public static Column<LinkCapacity>[] Links() =>
        [
            new("id", "Link", "道路 ID", row => row.Road.Id),
            new("name", "Name", "路線名", row => row.Road.Name),
            new("status", "Status", "判定", row => Of(row.Tighter.Status)),
            new("ratio", "Traffic ÷ capacity", "交通量／環境容量", row => new Figure(row.Tighter.Load, 3)),
            new("dwellings", "Dwellings beside it", "沿道の戸数", row => (int?)row.Dwellings),
            .. Periods.Both.SelectMany(InPeriod),
            new("traffic_assumed", "Traffic assumed", "交通量は仮定値", row => Terms.Of(row.Road.TrafficIsAssumed)),
            new("corridor", "Road that it is a carriageway of", "上下線をまとめた道路 ID", row => row.Link.Road.Id),
            .. Periods.Both.SelectMany(OfCorridor),
        ];

    /// <summary>One row for each link and period that has a limit.</summary>
    public static IEnumerable<(LinkCapacity Link, PeriodCapacity Capacity, Reading At)> Limits(
        NetworkCapacity network
    ) =>
        from link in network.Links
        from period in Periods.Both
        where link[period].Limit is not null
        select (link, link[period], link[period].Limit!.Value);

    public static Column<(LinkCapacity Link, PeriodCapacity Capacity, Reading At)>[] LimitColumns() =>
        [
            new("link", "Link", "道路 ID", row => row.Link.Road.Id),
            new("period", "Period", "時間区分", row => Terms.Of(row.At.Period)),
            new("status", "Status", "判定", row => Of(row.Capacity.Status)),
            new("id", "Building or receiver", "建物・予測地点", row => row.At.Home.Id),
            new("storey", "Storey", "階", row => row.At.Home.Building is null ? null : (int?)row.At.Place.Storey),
            new("height_m", "Height (m)", "高さ (m)", row => new Figure(row.At.Place.HeightM, 1)),
            new("standard_db", "Standard (dB)", "基準値 (dB)", row => row.At.LimitDb),
            new("laeq_today", "LAeq today (dB)", "現況の LAeq (dB)", row =>
                Figure.Level(row.At.Home.Today.At(row.At.Point, row.At.Period).LevelDb)
            ),
            new("laeq_at_capacity", "LAeq at capacity (dB)", "環境容量での LAeq (dB)", row =>
                Figure.Level(row.At.LevelDb)
            ),
            new("at_step", "Judged at another wall beyond it", "評価点の切り替わりによる上限", row =>
                Terms.Of(row.Capacity.IsAtStep)
            ),
        ];

    private static Column<LinkCapacity>[] OfCorridor(Period period)
    {
        var key = period.Key();
        var ja = Terms.Of(period).Words.Ja;
        return
        [
            new(
                $"corridor_traffic_{key}_vph",
                $"Traffic on all carriageways, {key} (veh/h)",
                $"断面交通量（{ja}、台/時）",
                row => new Figure(row[period].CorridorVph, 2)
            ),
            new(
                $"corridor_capacity_{key}_vph",
                $"Capacity of all carriageways, {key} (veh/h)",
                $"断面の環境容量（{ja}、台/時）",
                row => Down(row[period].Factor * row[period].CorridorVph)
            ),
        ];
    }

    private static Column<LinkCapacity>[] InPeriod(Period period)
    {
        var key = period.Key();
        var en = period.Key();
        var ja = Terms.Of(period).Words.Ja;
        return
        [
            new($"status_{key}", $"Status, {en}", $"判定（{ja}）", row => Of(row[period].Status)),
            new($"traffic_{key}_vph", $"Traffic, {en} (veh/h)", $"交通量（{ja}、台/時）", row => new Figure(
                row[period].TodayVph,
                2
            )),
            new($"capacity_{key}_vph", $"Capacity, {en} (veh/h)", $"環境容量（{ja}、台/時）", row =>
                Down(row[period].CapacityVph)
            ),
            new($"ratio_{key}", $"Traffic ÷ capacity, {en}", $"交通量／環境容量（{ja}）", row => new Figure(
                row[period].Load,
                3
            )),
            new($"factor_{key}", $"Capacity ÷ traffic, {en}", $"環境容量／交通量（{ja}）", row =>
                Down(row[period].Factor)
            ),
            new($"building_{key}", $"Limit set by, {en}", $"上限を決める建物（{ja}）", row =>
                row[period].Limit?.Home.Id
            ),
            new($"x_{key}", $"x of its point, {en}", $"評価点の x（{ja}）", row => new Figure(
                row[period].Limit?.Place.Position.X,
                3
            )),
            new($"y_{key}", $"y of its point, {en}", $"評価点の y（{ja}）", row => new Figure(
                row[period].Limit?.Place.Position.Y,
                3
            )),
            new($"height_{key}_m", $"Height of its point, {en} (m)", $"評価点の高さ（{ja}、m）", row => new Figure(
                row[period].Limit?.Place.HeightM,
                2
            )),
            new($"limit_{key}", $"Standard, {en} (dB)", $"基準値（{ja}、dB）", row => row[period].Limit?.LimitDb),
            new($"laeq_{key}", $"LAeq at capacity, {en} (dB)", $"環境容量での LAeq（{ja}、dB）", row =>
                Figure.Level(row[period].Limit?.LevelDb)
            ),
            new(
                $"joint_{key}_vph",
                $"Capacity if all roads change alike, {en} (veh/h)",
                $"全道路が同率で増減する場合の環境容量（{ja}、台/時）",
                row => Down(row[period].JointFactor * row[period].TodayVph)
            ),
            new($"exceeding_{key}", $"Dwellings exceeding today, {en}", $"現況の基準値超過戸数（{ja}）", row =>
                (int?)row.ExceedingToday(period)
            ),
        ];
    }
}
