using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Results;

/// <summary>The assessment's words: a code for files that programs read, and the field's own term for people.</summary>
internal static class Terms
{
    // Each in the order of its enumeration.
    private static readonly Coded[] Verdicts =
    [
        new("meets_both", new("Meets both", "昼夜とも基準値以下")),
        new("meets_day_only", new("Meets by day only", "昼のみ基準値以下")),
        new("meets_night_only", new("Meets at night only", "夜のみ基準値以下")),
        new("exceeds_both", new("Exceeds both", "昼夜とも基準値超過")),
        new("no_standard", new("No standard", "基準の適用なし")),
        new("no_level", new("No level", "予測値なし")),
    ];

    private static readonly Coded[] Kinds =
    [
        new("house", new("House", "戸建住宅")),
        new("flats", new("Flats", "集合住宅")),
        new("sensitive", new("School, hospital or care home", "学校・病院・福祉施設")),
        new("not_residential", new("Not residential", "非住居")),
        new("unknown", new("Unknown use", "用途不明")),
    ];

    private static readonly Coded[] Zones =
    [
        .. Array.ConvertAll(["AA", "A", "B", "C"], zone => new Coded(zone, new($"Zone {zone}", $"{zone}類型"))),
        new("none", new("Exclusively industrial", "工業専用地域")),
    ];

    public static Phrase Estimate { get; } = new("ESTIMATE from assumed traffic", "標準的な交通量による推計値");

    public static Phrase AssumedTraffic { get; } =
        new(
            "These results are estimates: some roads carry assumed traffic, not counts.",
            "一部の道路に実測でない標準的な交通量を用いているため、結果は推計値です。"
        );

    public static Phrase Buildings { get; } = new("Buildings", "建物");

    public static Phrase Roads { get; } = new("Roads", "道路");

    public static Phrase Barriers { get; } = new("Noise barriers", "遮音壁");

    public static Phrase Ground { get; } = new("Ground", "地表面");

    public static Phrase ZoneAreas { get; } = new("Zones", "地域類型");

    public static Phrase Receivers { get; } = new("Receivers", "予測地点");

    public static Phrase Bands { get; } = new("Bands", "区分");

    public static Phrase Cells { get; } = new("Cells", "メッシュ");

    public static Phrase Elevation { get; } = new("Elevation (m)", "高さ（m）");

    public static Coded NearRoad { get; } = new("near_road", new("Near-road space", "近接空間"));

    public static Coded Hinterland { get; } = new("hinterland", new("Hinterland", "背後地（非近接空間）"));

    private static Coded Beyond { get; } = new("beyond", new("Beyond the assessed distance", "評価範囲外"));

    private static Coded Yes { get; } = new("yes", new("Yes", "○"));

    private static Coded No { get; } = new("no", Phrase.Verbatim(""));

    public static Phrase NotCertified(Phrase edition) =>
        new($"{edition.En}, not certified", $"{edition.Ja}（適合認証なし）");

    /// <summary>Null where the height is unknown or means nothing.</summary>
    public static Phrase? AboveGround(double? heightM) =>
        heightM is null ? null : new($"{heightM} m above the ground", $"地上 {heightM} m");

    public static Coded Of(Period period) =>
        new(period.Key(), period == Period.Day ? new("Day", "昼間") : new("Night", "夜間"));

    public static Coded Of(Verdict verdict) => Verdicts[(int)verdict];

    public static Coded Of(BuildingKind kind) => Kinds[(int)kind];

    public static Coded Of(bool flag) => flag ? Yes : No;

    public static Coded Of(Zone zone) => Zones[(int)zone];

    public static Coded SpaceOf(Requirement requirement) =>
        requirement.IsNearRoad ? NearRoad
        : requirement.Road is null ? Beyond
        : Hinterland;
}
