using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>What the run job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase ResidualNoise { get; } = new("residual noise", "残留騒音");

    public static Phrase OtherRoads { get; } = new("other roads", "その他の道路");

    public static Phrase PlannedRoads { get; } = new("planned roads", "対象道路");

    public static Phrase ExistingRoads { get; } = new("existing roads", "既存道路");

    public static Phrase GroupByDay(Phrase words) => new($"Day, {words.En}", $"昼間 {words.Ja}");

    public static Phrase GroupAtNight(Phrase words) => new($"Night, {words.En}", $"夜間 {words.Ja}");

    public static Phrase Receivers { get; } = new("Receivers", "予測地点");

    public static Phrase CrossSections { get; } = new("Cross-sections", "予測断面");

    public static Phrase Start { get; } = new("Start", "始点側");

    public static Phrase End { get; } = new("End", "終点側");

    public static Phrase RoadEdge { get; } = new("Road edge", "道路端");

    public static Phrase Hinterland { get; } = new("Hinterland", "背後地");

    public static Phrase NoExposedWall { get; } = new("No exposed wall", "外気に面する壁がない");

    public static Phrase NoRoadInReach { get; } = new("No road in reach", "計算距離内に道路がない");

    public static Phrase StandardHeading { get; } = new("Standard, by day and at night", "環境基準の達成状況");

    public static Phrase ReceiversNote { get; } =
        new("Circles are receivers, with day / night levels in dB.", "丸は予測地点（昼間 / 夜間、dB）。");

    public static Phrase SquaresAreSectionPoints { get; } =
        new("Squares are section points.", "四角は予測断面の地点。");

    public static Phrase BuildingsNote { get; } =
        new(
            "Each building, whatever its use, is judged at its loudest facade point.",
            "建物は用途によらず、壁面で最も騒音の大きい点で評価。"
        );

    public static Phrase Assessment { get; } = new("Assessment", "評価");

    public static Phrase AssessmentSheet { get; } =
        new("Road traffic noise against the environmental standard", "道路交通騒音 環境基準の達成状況");

    public static Phrase NoiseLevels { get; } = new("Noise levels", "騒音レベル");

    public static Phrase RoadTrafficNoiseByDay { get; } =
        new("Road traffic noise by day (06–22)", "道路交通騒音 昼間（6～22時）");

    public static Phrase RoadTrafficNoiseAtNight { get; } =
        new("Road traffic noise at night (22–06)", "道路交通騒音 夜間（22～6時）");

    public static Phrase SurfaceSubtitle(double? heightM) =>
        new(
            $"Equivalent continuous level LAeq, {heightM} m above the ground",
            $"等価騒音レベル LAeq・地上 {heightM} m"
        );

    public static Phrase Description { get; } =
        new("Compute road noise and write the maps", "道路交通騒音を計算し、地図を出力する");

    public static Phrase ExampleMap { get; } =
        new("A map from roads that carry their traffic", "交通量の属性を持つ道路から地図を作る");

    public static Phrase ExampleEstimate { get; } =
        new("An estimate from OpenStreetMap alone", "OpenStreetMap だけで推計する");

    public static Phrase ExampleScreening { get; } =
        new(
            "A project, with a verdict for every roadside dwelling",
            "プロジェクトを計算し、沿道の住居等を面的評価する"
        );

    public static Phrase BuildingsByVerdict { get; } = new("Buildings by verdict", "建物ごとの評価");

    public static Phrase FacadePoints { get; } =
        new("Facade points (from 1:2,500)", "壁面の予測点（1:2,500 から表示）");

    public static Phrase ReceiversWithLevels { get; } =
        new("Receivers (day / night, dB)", "予測地点（昼間 / 夜間、dB）");

    public static Phrase SectionPoints { get; } = new("Section points", "予測断面の地点");

    public static Phrase RoadTrafficNoiseAssessment { get; } =
        new("Road traffic noise assessment", "道路交通騒音の評価報告書");

    public static Phrase MapOfDayLevels { get; } = new("Map of the day's levels", "昼間の騒音マップ");

    public static Phrase NoDwellingAssessed(double assessedWithinM) =>
        new(
            $"No dwelling within {assessedWithinM} m of a road's edge has a standard to meet.",
            $"道路端から {assessedWithinM} m 以内に、基準が適用される住居等はありません。"
        );

    public static Phrase DwellingsAssessed(
        int total,
        double assessedWithinM,
        int meetsBoth,
        double pct,
        int exceeding
    ) =>
        new(
            $"Of {total:N0} dwellings within {assessedWithinM} m of a road's edge, {meetsBoth:N0} ({pct:F1} %) "
                + $"meet the standard by day and night, and {exceeding:N0} exceed it in one or both.",
            $"道路端から {assessedWithinM} m 以内の住居等 {total:N0} 戸のうち、{meetsBoth:N0} 戸（{pct:F1} %）"
                + $"が昼夜とも基準値以下、{exceeding:N0} 戸が昼夜いずれかまたは両方で基準値を超過しています。"
        );

    public static Phrase DwellingCount(int total) => new($"{total:N0} dwellings", $"{total:N0} 戸");

    public static Phrase PeopleByDay(double people) => new($"{people:N0} people by day", $"昼間 {people:N0} 人");

    public static Phrase ZoneCaution { get; } =
        new(
            "Where no zone was given, zone B was assumed. There the comparison is for reference only.",
            "地域類型が与えられていない場所は B 類型とみなしました。その場所の評価は参考値です。"
        );

    public static Phrase DwellingsCaution { get; } =
        new(
            "Dwellings and people are partly estimated from use, floor area and storeys.",
            "戸数と人口の一部は、建物の用途・床面積・階数からの推計値です。"
        );

    public static Phrase MixedCaution { get; } =
        new(
            "Buildings screen by NoiseMap's mixed model. The average behind rows of buildings is the ASJ method's. "
                + "The sound down open streets, the shadows of single buildings and the scattering among houses "
                + "are our own additions, checked against wave calculations and not against measurement.",
            "建物の遮蔽は NoiseMap の mixed モデルによります。建物群背後の区間平均は ASJ の方法ですが、見通せる街路を伝わる音、個々の建物の影、"
                + "建物間の散乱は独自に加えたもので、波動数値解析とは比較していますが実測とは比較していません。"
        );

    public static Phrase RowsCaution { get; } =
        new(
            "Levels behind buildings are averages along the road, by the rows model. How the rows are measured from "
                + "the footprints is our own convention.",
            "建物背後のレベルは、rows モデルによる道路に沿った区間の平均値です。建物の形状から建物列を測る方法は独自のものです。"
        );

    public static Phrase RoadTrafficNoise { get; } = new("Road traffic noise", "道路交通騒音");

    public static Phrase PictureTitle { get; } =
        new("Road traffic noise by day (06–22), LAeq", "道路交通騒音 昼間（6～22時）の等価騒音レベル");

    public static Phrase Range(double lowest, double highest) =>
        new($"{lowest:F1} to {highest:F1} dB", $"{lowest:F1}～{highest:F1} dB");

    public static Phrase RangeFromQuiet(Phrase quiet, double highest) =>
        new($"{quiet.En} to {highest:F1} dB", $"{quiet.Ja}～{highest:F1} dB");

    public static Phrase NoLevel { get; } = new("no level", "値なし");

    public static Phrase ReadLine(
        long roads,
        long roadsWithTraffic,
        long buildings,
        long ground,
        long barriers,
        int warnings
    ) =>
        new(
            $"Read      roads {roads:N0} (with traffic {roadsWithTraffic:N0}), buildings {buildings:N0}, unpaved "
                + $"areas {ground:N0}, barriers {barriers:N0}; warnings {warnings}",
            $"入力      道路 {roads:N0}（交通量あり {roadsWithTraffic:N0}）、建物 {buildings:N0}、非舗装面 "
                + $"{ground:N0}、遮音壁 {barriers:N0}、警告 {warnings} 件"
        );

    public static Phrase FrameLine(CoordinateSystem frame) => new($"Frame     {frame}", $"座標系    {frame}");

    public static Phrase AssumedLine(IEnumerable<string> assumed) =>
        new(
            $"Assumed   {string.Join(", ", assumed.DefaultIfEmpty("nothing"))}",
            $"前提      {string.Join("、", assumed.DefaultIfEmpty("なし"))}"
        );

    public static Phrase ComputedLine(long gridCellsWithLevel, long receivers, long facadePoints) =>
        new(
            $"Computed  grid cells {gridCellsWithLevel:N0}, receivers {receivers:N0}, facade points {facadePoints:N0}",
            $"計算      メッシュ {gridCellsWithLevel:N0} セル、予測地点 {receivers:N0}、壁面の予測点 {facadePoints:N0}"
        );

    public static Phrase LevelsLine(Phrase day, Phrase night, bool isEstimate) =>
        new(
            $"Levels    day {day.En}, night {night.En}{(isEstimate ? " (estimates from assumed traffic)" : "")}",
            $"レベル    昼間 {day.Ja}、夜間 {night.Ja}{(isEstimate ? "（標準的な交通量による推計値）" : "")}"
        );

    public static Phrase TilesLine(long tilesComputed, long tilesReused) =>
        new(
            $"Tiles     {tilesComputed:N0} computed, {tilesReused:N0} reused",
            $"タイル    計算 {tilesComputed:N0}、再利用 {tilesReused:N0}"
        );

    public static Phrase TimeLine(double read, double compute, double write) =>
        new(
            $"Time      read {read:F1} s, compute {compute:F1} s, write {write:F1} s",
            $"時間      読込 {read:F1} 秒、計算 {compute:F1} 秒、出力 {write:F1} 秒"
        );

    public static Phrase WroteLine(int filesCount, string folder) =>
        new($"Wrote     {filesCount} files in {folder}", $"出力      {folder}（{filesCount} ファイル）");

    public static Phrase PurposeLine(Phrase name) => new($"Purpose   {name.En}", $"目的      {name.Ja}");

    public static Phrase PremiseLine(Phrase worth) => new($"          {worth.En}", $"          {worth.Ja}");

    public static Phrase VerdictLine(Phrase lead) => new($"Verdict   {lead.En}", $"評価      {lead.Ja}");

    public static Phrase ScenarioLine(string name) =>
        new($"Scenario  {name}, in scenarios/{name}", $"シナリオ  {name}（scenarios/{name}）");

    public static Phrase JudgedScenarioLine(string name, int exceeding, int change) =>
        new(
            $"Scenario  {name}: {exceeding:N0} dwellings exceed it ({change:+0;-0;±0})",
            $"シナリオ  {name}: 基準値超過 {exceeding:N0} 戸（{change:+0;-0;±0}）"
        );

    public static Phrase Spread(double? spreadDb) => new($", spread {spreadDb:F1} dB", $"、標準偏差 {spreadDb:F1} dB");

    public static Phrase MeasuredLine(Coded period, double biasDb, int count, Phrase spread) =>
        new(
            $"Measured  {period.Code}: computed less measured {biasDb:+0.0;-0.0;0.0} dB at {count} "
                + $"{(count == 1 ? "point" : "points")}{spread.En}",
            $"実測比較  {period.Words.Ja}: 計算値－実測値 {biasDb:+0.0;-0.0;0.0} dB（{count} 地点{spread.Ja}）"
        );

    public static Phrase DwellingsByVerdict { get; } = new("Dwellings by verdict", "環境基準の達成状況");

    public static Phrase WorstRoadSections { get; } = new("Worst road sections", "超過戸数の多い道路区間");

    public static Phrase WorstBuildings { get; } = new("Worst buildings", "超過量の大きい建物");

    public static Phrase Buildings { get; } = new("Buildings", "建物別の結果");

    public static Phrase SchoolsHospitalsCareHomes { get; } =
        new("Schools, hospitals, care homes", "学校・病院・福祉施設");

    public static Phrase BuildingsByUse { get; } = new("Buildings by use", "建物用途と戸数");

    public static Phrase PeopleAndAreaByLevel { get; } = new("People and area by level", "騒音レベル別の人口と面積");

    public static Phrase Scenarios { get; } = new("Scenarios", "対策ケースの比較");

    public static Phrase IfPremisesMove { get; } = new("If the premises move", "前提条件を変えた場合");

    public static Phrase ComputedLessMeasured { get; } = new("Computed less measured", "計算値と実測値の差");

    public static Phrase Overall { get; } = new("Overall", "全体");

    public static Phrase BySpace { get; } = new("By space", "近接・非近接別");

    public static Phrase ByZone { get; } = new("By zone", "地域類型別");

    public static Phrase ByRoad { get; } = new("By road", "道路別");

    public static Phrase Base { get; } = new("Base", "基本ケース");

    public static Phrase NoRoad { get; } = new("No road", "道路なし");

    public static Phrase All { get; } = new("All", "全体");

    public static NoticeKind TilesNotInShards { get; } =
        NoticeKind.Warning(
            "tiles_not_in_shards",
            "Some tiles were in no shard as this run needs them, and were computed by the merge. "
                + "The results are whole.",
            "どの分割にも含まれていないタイルがあったため、結合時に計算しました。結果に欠けはありません。"
        );

    public static NoticeKind SectionWithoutPoints { get; } =
        NoticeKind.Warning(
            "section_without_points",
            "A cross-section reaches no road edge, so it has no points. Draw it across the road and 20 m beyond.",
            "予測断面が道路端に届いていないため、予測点がありません。道路を横切り、道路端から 20 m 先まで引いてください。"
        );

    public static InputException NothingToCompute =>
        new(
            "There is nothing to compute. Give a --grid above 0, --facades, or --receivers with some points.",
            "計算する対象がありません。--grid に正の値を指定するか、--facades または --receivers を指定してください。"
        );
}
