using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// What a two-way road of one class typically carries. With <see cref="Lanes"/>, the traffic is that of so many lanes.
/// </summary>
internal sealed record TypicalRoad(
    DailyTraffic Traffic,
    double? Lanes,
    double? SpeedKmh,
    TrafficFlow? Flow,
    Pavement? Pavement,
    double? PavementAgeYears
)
{
    /// <summary>Whether the row is the user's. Its flow and pavement then hold under every purpose.</summary>
    public bool IsOwn { get; init; }
}

/// <summary>The table behind --assume-traffic. Its columns are fields of the roads layer.</summary>
internal sealed class TypicalTraffic
{
    private readonly Dictionary<RoadClass, TypicalRoad> byClass = [];

    /// <summary>The built-in table, with the classes that the user's table has replaced.</summary>
    public static TypicalTraffic Read(string? path, NoticeLog log)
    {
        var typical = new TypicalTraffic();
        var choices = new FieldChoices(F.Schema);
        var binder = new ColumnBinder(choices, log);
        foreach (var row in BuiltInTables.Read("typical-traffic.csv"))
            typical.Add(binder, [.. row.Select(cell => new Cell(cell.Key, cell.Value))], default, decimalComma: false);
        foreach (
            var table in path is null
                ? []
                : FeatureFiles.OpenTables(path, new Wanted("typical-traffic", GeometryKind.None, choices.Knows, null))
        )
        {
            var decimalComma = table.HasDecimalCommas();
            foreach (var row in table.Rows)
                typical.Add(binder, table.CellsOf(row), table.OriginOf(row), decimalComma);
        }
        return typical;
    }

    public TypicalRoad For(RoadClass? roadClass) => byClass[roadClass ?? RoadClass.Local];

    private void Add(ColumnBinder binder, List<Cell> cells, Origin origin, bool decimalComma)
    {
        var row = binder.Bind(cells, ref origin, decimalComma);
        if (
            row.Code(F.Class) is not { } roadClass
            || row[F.LightDay] is not { } lightDay
            || !(lightDay > 0)
            || row[F.LightNight] is not { } lightNight
        )
        {
            throw new InputException(
                origin,
                "a row of typical traffic needs road_class, light_day_vph above 0 and light_night_vph. "
                    + "See docs/traffic.md.",
                "標準交通量の表には road_class、0 より大きい light_day_vph、light_night_vph が必要です。docs/traffic.md を参照してください。"
            );
        }
        var traffic = new DailyTraffic(
            new(lightDay, row[F.HeavyDay] ?? 0, row[F.MotoDay] ?? 0),
            new(lightNight, row[F.HeavyNight] ?? 0, row[F.MotoNight] ?? 0)
        );
        byClass[roadClass] = new TypicalRoad(
            traffic,
            row[F.Lanes],
            row[F.Speed],
            row.Code(F.Flow),
            Layers.DrivingPremises.PavementOf(row.Code(F.Surface)),
            row[F.SurfaceAge]
        )
        {
            IsOwn = origin != default,
        };
    }
}
