using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>What the dust job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Axis { get; } = new("Distance from its edge (m)", "端からの距離（m）");

    public static Phrase FalloffTitle(Phrase source, string towards) =>
        new($"Fall-off from {source.En}, to the {towards}", $"{source.Ja}からの距離減衰（{towards} 方向）");

    public static Phrase DustFall { get; } = new("Dust fall", "降下ばいじん量");

    public static Phrase ReferenceValue { get; } = new("Reference value", "参考値");

    public static Phrase FallOffWithDistance { get; } = new("Fall-off with distance", "距離減衰");

    public static Phrase NamedWorkArea(string name) => new($"work area {name}", $"施工範囲 {name} ");

    public static Phrase NamedHaulRoad(string name) => new($"haul road {name}", $"通行帯 {name} ");

    public static Phrase Description { get; } =
        new(
            "Compute the dust that falls from work areas and haul roads",
            "建設機械の稼働と工事用車両の運行による降下ばいじん量を予測する"
        );

    public static Phrase ExampleSeasons { get; } = new("Dust fall in each season", "季節別の降下ばいじん量を求める");

    public static Phrase ConstructionDust { get; } = new("Construction dust", "工事による粉じん等");

    public static Phrase SumOver16WindDirections { get; } = new("Sum over 16 wind directions", "16 方位の風向別予測式");

    public static Phrase DustFallInSeason(Coded season) =>
        new($"Dust fall, {season.Code}", $"降下ばいじん量（{season.Words.Ja}）");

    public static Phrase ReceiversWorstSeason { get; } = new("Receivers, worst season", "予測地点（最大の季節）");

    public static Phrase HaulRoad { get; } = new("Haul road", "工事用車両の経路");

    public static Phrase OtherRoad { get; } = new("Other road", "その他の道路");

    public static Phrase Roads { get; } = new("Roads", "道路");

    public static Phrase ReceiversExceeding(
        int over,
        int receiversCount,
        double reference,
        Phrase unit,
        double most,
        string id,
        Coded season
    ) =>
        new(
            $"Receivers: {over:N0} of {receiversCount:N0} exceed the reference value of {reference} {unit.En}. "
                + $"The most is {most:F2}, at {id} in {season.Code}.",
            $"予測地点 {receiversCount:N0} 点のうち、参考値 {reference} {unit.Ja} の超過は {over:N0} 点。"
                + $"最大は {most:F2}（{id}、{season.Words.Ja}）。"
        );

    public static Phrase WithBestMeasures(int left) =>
        new(
            $"With every haul road paved and tyres washed, {left:N0} would exceed it.",
            $"すべての経路を舗装路＋タイヤ洗浄とした場合、超過は {left:N0} 点になります。"
        );

    public static Phrase NoneFalls(Phrase title) =>
        new($"{title.En}: none falls there.", $"{title.Ja}: 降下ばいじんはありません。");

    public static Phrase PeakVerdict(
        Phrase title,
        double value,
        Phrase unit,
        Coded season,
        bool meets,
        double reference,
        double x,
        double y
    ) =>
        new(
            $"{title.En}: {value:F2} {unit.En} in {season.Code} ({(meets ? "meets" : "EXCEEDS")} {reference}), "
                + $"at {x:F1}, {y:F1}.",
            $"{title.Ja}: {value:F2} {unit.Ja}（{season.Words.Ja}、{(meets ? Meets : Exceeds).Ja}）、位置 {x:F1}, {y:F1}。"
        );

    public static Phrase FromWorkAreasAlone(double alone, Phrase unit) =>
        new($"From the work areas alone: up to {alone:F2} {unit.En}.", $"建設機械のみでは最大 {alone:F2} {unit.Ja}。");

    public static Phrase CountsAndFrame(int areasCount, int roadsCount, double daysPerMonth, CoordinateSystem frame) =>
        new(
            $"Work areas: {areasCount:N0}; haul roads: {roadsCount:N0}; working days a month: {daysPerMonth}; "
                + $"frame: {frame}",
            $"施工範囲 {areasCount:N0} 件、経路 {roadsCount:N0} 件、月間工事日数 {daysPerMonth} 日、座標系 {frame}"
        );

    public static Phrase SeasonsWithoutWind(Phrase missing) =>
        new(
            $"There is no wind for {missing.En}. Those cells are empty, and the verdicts cover the other seasons only.",
            $"{missing.Ja}の風がないため、その欄は空欄とし、他の季節のみで評価しました。"
        );

    public static Phrase FlatAndOpen { get; } =
        new(
            "The values are what the works add. The ground is flat and open: "
                + "buildings, fences and terrain are ignored.",
            "工事による寄与分の値です。平坦で開けた地形とし、建物・仮囲い・地形は考慮していません。"
        );

    public static Phrase BySource { get; } = new("By source", "発生源別の内訳");

    public static Phrase MeasuresNote { get; } =
        new(
            "A surface's column puts every haul road in that state and leaves the work areas as they are. "
                + "The cut in the work areas leaves the roads as they are, and is empty where they alone exceed the "
                + "reference value.",
            "道路の状況の各列は、建設機械の条件を変えず、すべての経路をその状況とした場合の値です。必要な低減率は経路の条件を変えない場合の値で、工事用車両のみで参考値を超える地点は空欄です。"
        );

    public static Phrase AreaFormula { get; } =
        new(
            "Units × days × ∬ a / max(u, 1) · x⁻² · x dx dθ / area, over each wind's upwind sector of ±π/16 "
                + "from 1 m outwards, summed with the season's frequencies. Each place takes its worst phase.",
            "ユニット数 × 工事日数 × ∬ a / max(u, 1) · x⁻² · x dx dθ / 面積 を各風向の風上側 ±π/16（1 m 以遠）"
                + "で求め、季節別の出現割合で合計します。地点ごとに最大となる工程を用います。"
        );

    public static Phrase RoadFormula { get; } =
        new(
            "Vehicles a day × days × ∬ a / max(u, 1) · x⁻² · x dx dθ, over a lane 3.5 m wide on the road's "
                + "line, summed with the season's frequencies.",
            "日交通量 × 工事日数 × ∬ a / max(u, 1) · x⁻² · x dx dθ を幅 3.5 m の通行帯で求め、季節別の出現割合で合計します。"
        );

    public static Phrase FallByDistance { get; } = new("dust fall by distance and wind", "降下ばいじん量の予測式");

    public static Phrase DustOfUnits { get; } = new("dust of units", "ユニットの基準降下ばいじん量");

    public static Phrase GroundOfPointMachines { get; } =
        new("ground of machines drawn as points or lines", "点・線で描かれた建設機械の発生源の範囲");

    public static Phrase DustOfPavedRoads { get; } = new("dust of paved roads", "舗装路の基準降下ばいじん量");

    public static Phrase OtherSurfaces { get; } =
        new("dust of other surfaces and of measures", "舗装路以外・対策時の基準降下ばいじん量");

    public static Phrase Total { get; } = new("Total", "合計");

    public static Phrase FromRoads { get; } = new("Haul roads", "工事用車両");

    public static Phrase FromAreas { get; } = new("Work areas", "建設機械");

    public static Phrase MostDustAlong(Phrase along) => new($"Most dust {along.En}", $"{along.Ja}の最大地点");

    public static Phrase MeasuresInWorstSeason { get; } =
        new("Measures, in the worst season", "環境保全措置の効果 最大の季節");

    public static Phrase WorkAreas { get; } = new("Work areas", "建設機械の稼働");

    public static Phrase HaulRoads { get; } = new("Haul roads", "工事用車両の運行");

    public static Phrase Paved { get; } = new("Paved", "舗装路");

    public static Phrase PavedWithTyreWashing { get; } = new("Paved, with tyre washing", "舗装路＋タイヤ洗浄");

    public static Phrase SteelPlates { get; } = new("Steel plates", "敷鉄板");

    public static Phrase Unpaved { get; } = new("Unpaved", "未舗装");

    public static Phrase Watered { get; } = new("Watered", "散水");

    public static Phrase Demolition { get; } = new("Demolition", "コンクリート構造物取壊し");

    public static Phrase Excavation { get; } = new("Excavation", "土砂掘削");

    public static Phrase CrushedStone { get; } = new("Crushed stone", "基礎・裏込め砕石工");

    public static Phrase BaseCourse { get; } = new("Base course", "路盤工");

    public static Phrase OnSiteBoundary { get; } = new("on the site boundary", "敷地境界");

    public static Phrase AtEdgeOfWorkAreas { get; } = new("at the edge of the work areas", "施工範囲の外縁");

    public static Phrase AtEdgeOfHaulLane { get; } = new("at the edge of a haul lane", "通行帯の端");

    public static Phrase Unit { get; } = new("t/km²/month", "t/km²/月");

    public static Phrase Meets { get; } = new("Meets", "参考値以下");

    public static Phrase Exceeds { get; } = new("Exceeds", "参考値超過");

    public static Phrase WithUnit(Phrase what, Phrase symbol) =>
        new($"{what.En} ({symbol.En})", $"{what.Ja}（{symbol.Ja}）");

    public static NoticeKind DustHeightFixed { get; } =
        NoticeKind.Assumption(
            "dust_height_fixed",
            "Dust fall is known for 1.5 m above the ground only. Other heights get the same value.",
            "降下ばいじん量は地上 1.5 m の値です。高さの指定によらず同じ値になります。"
        );

    public static NoticeKind DustFromAnyDistance { get; } =
        NoticeKind.Assumption(
            "dust_from_any_distance",
            "Dust counts from any distance, as the method has it. Give --max-distance to cut it off.",
            "予測式のとおり、距離によらずすべての発生源を計算に含めました。打ち切る場合は --max-distance を指定してください。"
        );

    public static NoticeKind ReceiverOnDustSource { get; } =
        NoticeKind.Warning(
            "receiver_on_dust_source",
            "A receiver lies on a haul lane or in a work area. "
                + "It has a value, but the reference value is meant for places outside.",
            "工事用車両の通行帯または施工範囲の中にある予測地点があります。値は求めましたが、参考値はその外側の地点を対象としています。"
        );

    public static InputException NoSources =>
        new(
            "No machines or roads were given. Name work areas with --machines, roads that have works_vpd with "
                + "--roads, or a project file.",
            "建設機械も道路も指定されていません。--machines、works_vpd のある --roads、またはプロジェクトファイルを指定してください。"
        );

    public static InputException NoMachinesInFile(Origin origin) =>
        new(
            origin,
            "it holds no machines. Draw their work areas as polygons.",
            "建設機械がありません。施工範囲を面で描いてください。"
        );

    public static InputException NoBoundaryInFile(Origin origin) =>
        new(
            origin,
            "it holds no boundary. Draw the site as a polygon or as lines.",
            "敷地境界がありません。敷地を面または線で描いてください。"
        );

    public static InputException NothingRaisesDust(Origin origin) =>
        new(
            origin,
            "nothing raises dust. Give works_vpd to a road in the open, name its column with --field "
                + "roads.works_vpd=COLUMN, or give --machines with a count above 0.",
            "粉じんの発生源がありません。トンネル以外の道路に works_vpd を入力するか、--field roads.works_vpd=列名 または count が正の --machines を指定してください。"
        );
}
