using System.Text.RegularExpressions;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// The declared fields of a --traffic table: its key, hourly counts in rows or in columns, and the road fields that it
/// may supply.
/// </summary>
internal static partial class TrafficFields
{
    public static readonly TextField Key = new("key", "Matches a road's `traffic_key`, or else its `id` or `name`")
    {
        Aliases =
        [
            "traffic_key",
            "交通調査基本区間番号",
            "census",
            "road_id",
            "link_id",
            "census_id",
            "section_id",
            "section",
            "road",
            "osm_id",
            "道路ID",
            "区間番号",
            "id",
        ],
    };

    public static readonly TextField RoadName = new("name", "The key, where there is no other")
    {
        Aliases = ["路線名", "道路名"],
    };
    public static readonly TextField Section = new("census_section", "The census's number of the counted section")
    {
        Aliases = ["交通量調査単位区間番号", "交通量/調査単位区間番号", "調査単位区間番号"],
    };
    public static readonly TextField ForRoad = new(
        "for_road",
        "In the sheet that `check` writes: the `id` of the road that takes the count of this row's key"
    );

    public static readonly TextField Highway = new("highway", "OpenStreetMap's kind of way, to match a line by");
    public static readonly TextField Oneway = new("oneway", "`yes` or `-1` where a line counts one direction alone");

    public static readonly TextField Hour = new(
        "hour",
        "The hour's start, 0 to 23, in a table with a row for each hour"
    )
    {
        Aliases = ["time", "時間帯", "時刻", "時間", "時"],
    };
    public static readonly TextField Heading = new("direction", "Rows of different directions are added up")
    {
        Aliases = ["上り・下りの別", "方向", "上下"],
    };

    public static readonly CodeField<VehicleClass> Vehicle = new(
        "class",
        "The vehicles of this row, in a table with a column for each hour or with `count`",
        (VehicleClass.Light, "light 小型車 小型 小型車類 1"),
        (VehicleClass.Heavy, "heavy 大型車 大型 大型車類 2"),
        (VehicleClass.Motorcycle, "moto motorcycle 二輪車 二輪 自動二輪")
    )
    {
        Aliases = ["vehicle", "vehicle_class", "車種区分", "車種"],
    };

    public static readonly NumberField Count = Vehicles(
        "count",
        "Vehicles of the row's class in its hour",
        "vehicles",
        "volume",
        "vph",
        "台数",
        "交通量"
    );

    public static readonly (VehicleClass Vehicle, NumberField Field)[] ByClass =
    [
        (VehicleClass.Light, Vehicles("light", "Light vehicles in the row's hour", "小型車", "小型", "小型車類")),
        (VehicleClass.Heavy, Vehicles("heavy", "Heavy vehicles in the row's hour", "大型車", "大型", "大型車類")),
        (VehicleClass.Motorcycle, Vehicles("moto", "Motorcycles in the row's hour", "motorcycle", "二輪車", "二輪")),
    ];

    /// <summary>The road fields that count vehicles. A table that gives any replaces them all.</summary>
    public static readonly NumberField[] Volumes =
    [
        F.LightDay,
        F.HeavyDay,
        F.MotoDay,
        F.LightNight,
        F.HeavyNight,
        F.MotoNight,
        F.MediumDay,
        F.MediumNight,
        F.LargeDay,
        F.LargeNight,
        F.Aadt,
        F.Light12h,
        F.Heavy12h,
        F.Light24h,
        F.Heavy24h,
    ];

    /// <summary>The road fields that a table fills where the road has none.</summary>
    public static readonly Field[] Conditions =
    [
        F.HeavyPct,
        F.NightPct,
        F.Speed,
        F.HeavySpeed,
        F.Flow,
        F.Class,
        F.Lanes,
        F.Width,
        F.Surface,
        F.SurfaceAge,
        .. Layers.RoadExhaustFields.All,
    ];

    public static readonly Field[] Own =
    [
        Key,
        RoadName,
        Section,
        F.CensusArea,
        F.Observed,
        F.Route,
        ForRoad,
        Highway,
        Oneway,
        Hour,
        Heading,
        Vehicle,
        Count,
        .. ByClass.Select(entry => entry.Field),
    ];

    public static readonly LayerSchema Schema = new(
        "traffic",
        new("traffic tables", "交通量の表"),
        GeometryKind.None,
        [.. Own, .. Volumes, .. Conditions]
    )
    {
        NameHints = ["traffic", "count", "census", "交通量", "センサス"],
    };

    /// <summary>The hour that a column's name or a cell begins with: "7", "h07", "7:00", "7-8", "…／７時台".</summary>
    public static int? HourOf(string text)
    {
        var match = HourPattern().Match(Spellings.Fold(text));
        if (!match.Success)
            return null;
        var hour = int.Parse(match.Groups[1].ValueSpan, provider: null);
        return hour <= 30 ? hour : null;
    }

    private static NumberField Vehicles(string name, string meaning, params string[] aliases) =>
        new(name, meaning, Unit.PerHour, 0, 50_000) { Aliases = aliases };

    [GeneratedRegex(
        @"^(?:.*/(?=.*時)|h|hour[ _]?)?([0-9]{1,2})(?:時台?|h|[.,]0+|:00(?::00)?)?(?: ?[-~] ?(?:[0-9]{1,2}(?:時|h|:00|:59)?)?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HourPattern();
}
