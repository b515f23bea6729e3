using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>
/// What the attributes of GSI's road centrelines say. RdCL writes them in words, GSI's vector tiles in numbers from 0,
/// and 国土数値情報 N13 in numbers from 1. docs/japanese-data.md lists them with their sources.
/// </summary>
internal readonly struct GsiCentreline(Attributes road)
{
    // The middle of each class of width, or its only end. It is taken from road edge to road edge (grade C).
    private static readonly double[] WidthsM = [3, 4.25, 9.25, 16.25, 19.5];

    // The lanes that the topographic map's legend gives those classes (grade C).
    private static readonly int[] LanesByWidth = [1, 1, 2, 2, 4];

    // Each list is in the order of N13's codes.
    private static readonly string[] Kinds = ["通常部", "庭園路", "徒歩道", "石段"];
    private static readonly string[] Categories =
    [
        "国道",
        "都道府県道",
        "市区町村道",
        "高速自動車国道",
        "その他",
        "不明",
    ];
    private static readonly string[] States = ["通常部", "橋高架", "トンネル", "雪覆い", "建設中"];
    private static readonly string[] Widths = ["3m未満", "3m55m", "55m13m", "13m195m", "195m以上"];

    private static readonly TextField Category = new("rdCtg", "GSI's class of road")
    {
        Aliases = ["vt_rdctg"],
        Encodes = "road_class",
    };

    private static readonly TextField State = new("state", "GSI's state: 橋・高架, トンネル or 建設中")
    {
        Recognises = text => WordIn(States, text) is not null,
    };

    private static readonly TextField Kind = new("type", "GSI's kind of way. 徒歩道 and 石段 are left out")
    {
        Recognises = text => WordIn(Kinds, text) is not null,
    };

    private static readonly TextField FeatureCode = new("ftCode", "GSI's code for kind and state together")
    {
        Aliases = ["vt_code"],
    };

    private static readonly TextField Width = new("rnkWidth", "GSI's class of width")
    {
        Aliases = ["vt_rnkwidth"],
        Encodes = "width_m",
    };

    private static readonly TextField Order = new("lvOrder", "GSI's order of roads that cross")
    {
        Aliases = ["vt_lvorder", "N13_005"],
    };

    private static readonly TextField KindCode = new("N13_002", "N13's kind of way");
    private static readonly TextField CategoryCode = new("N13_003", "N13's class of road") { Encodes = "road_class" };
    private static readonly TextField StateCode = new("N13_004", "N13's state") { Encodes = "structure" };
    private static readonly TextField WidthCode = new("N13_006", "N13's class of width") { Encodes = "width_m" };

    private enum WayKind
    {
        Ordinary,
        GardenPath,
        Footpath,
        Steps,
    }

    private enum WayState
    {
        Ordinary,
        Bridge,
        Tunnel,
        SnowShed,
        UnderConstruction,
    }

    public static Field[] Fields =>
        [Category, State, Kind, FeatureCode, Width, Order, KindCode, CategoryCode, StateCode, WidthCode];

    public bool IsFootpath => KindOfWay is WayKind.Footpath or WayKind.Steps;

    public bool IsClosedToCars => KindOfWay == WayKind.GardenPath || StateOfWay == WayState.UnderConstruction;

    /// <summary>A municipal road too narrow for two lanes is a local street (grade D).</summary>
    public RoadClass? Class =>
        Read(Categories, Category, CategoryCode) switch
        {
            0 => RoadClass.National,
            1 => RoadClass.Prefectural,
            2 => Lanes == 1 ? RoadClass.Local : RoadClass.Municipal,
            3 => RoadClass.Expressway,
            4 or 5 => RoadClass.Local,
            _ => null,
        };

    public Structure? Structure =>
        StateOfWay switch
        {
            WayState.Bridge => Sites.Structure.Viaduct,
            WayState.Tunnel => Sites.Structure.Tunnel,
            _ => null,
        };

    public int Layer => Clamp(Number(road[Order]) ?? 0, 0, 5);

    public int? Lanes => WidthClass is { } known ? LanesByWidth[known] : null;

    public double? EdgeToEdgeM => WidthClass is { } known ? WidthsM[known] : null;

    private int? WidthClass => Read(Widths, Width, WidthCode);

    private WayKind? KindOfWay => (WayKind?)(Read(Kinds, Kind, KindCode) ?? CentrelineCode / 10);

    private WayState? StateOfWay =>
        (WayState?)Read(States, State, StateCode)
        ?? (CentrelineCode % 10) switch
        {
            3 => WayState.Bridge,
            4 => WayState.Tunnel,
            _ => null,
        };

    // In the codes 2701 to 2734, the tens give the kind and the units the state.
    private int? CentrelineCode => Number(road[FeatureCode]) is >= 2701 and <= 2734 and var code ? code - 2700 : null;

    private static int? Number(string? text) => int.TryParse(text, provider: null, out var number) ? number : null;

    private static int? WordIn(string[] words, string text)
    {
        var key = Spellings.Key(text);
        var found = Array.FindIndex(words, word => key.StartsWith(word, StringComparison.Ordinal));
        return found < 0 ? null : found;
    }

    /// <summary>The place in the list of what either column says.</summary>
    private int? Read(string[] words, TextField ofGsi, TextField ofN13)
    {
        if ((road[ofGsi] ?? road[ofN13]) is not { } text)
            return null;
        if (Number(text) is not { } number)
            return WordIn(words, text);
        var place = road[ofGsi] is null ? number - 1 : number;
        // The vector tiles skip a number before their last two classes.
        if (ofGsi == Category && road[ofGsi] is not null && number >= 5)
            place--;
        return place >= 0 && place < words.Length ? place : null;
    }
}
