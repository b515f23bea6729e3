using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>What the check job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new(
            "Say how the inputs are understood, and list doubtful features",
            "入力の解釈を表示し、要確認の地物を書き出す"
        );

    public static Phrase ExampleCheck { get; } =
        new("See which columns are used, before a long run", "計算の前に、どの列が使われるかを確かめる");

    public static Phrase FormatAndCount(string format, string encoding, int featureCount) =>
        new(
            $"  {format}, {encoding}, {featureCount:N0} features",
            $"  {format}、{encoding}、地物 {featureCount:N0} 件"
        );

    public static Phrase FrameAndExtent(CoordinateSystem crs, string extent) =>
        new($"  frame {crs}; extent {extent}", $"  座標系 {crs}、範囲 {extent}");

    public static Phrase DefaultValue(string name, string value) =>
        new($"  {name} = {value} where empty", $"  空欄は {name} = {value}");

    public static Phrase TrafficFile(string name) => new($"traffic: {name}", $"交通量: {name}");

    public static Phrase TrafficContents(
        string format,
        string encoding,
        int rowCount,
        int hourColumnsCount,
        int joined,
        int keys
    ) =>
        new(
            $"  {format}, {encoding}, {rowCount:N0} rows, {hourColumnsCount} hour columns; "
                + $"{joined:N0} of {keys:N0} counts found a road",
            $"  {format}、{encoding}、{rowCount:N0} 行、時間帯の列 {hourColumnsCount}。交通量 {keys:N0} 件のうち {joined:N0} 件が道路と一致"
        );

    public static Phrase TerrainFile(string name) => new($"terrain: {name}", $"地形: {name}");

    public static Phrase TerrainContents(
        string format,
        CoordinateSystem crs,
        double cellM,
        double lowestM,
        double highestM
    ) =>
        new(
            $"  {format}; frame {crs}; about {cellM:0.#} m apart; {lowestM:0.#} to {highestM:0.#} m high",
            $"  {format}、座標系 {crs}、間隔 約 {cellM:0.#} m、標高 {lowestM:0.#}～{highestM:0.#} m"
        );

    public static Phrase WorkingFrame(CoordinateSystem frame) => new($"Working frame: {frame}", $"計算座標系: {frame}");

    public static Phrase SizeOfJob(
        int soundingCount,
        int roadsCount,
        double lengthKm,
        int buildingsCount,
        long cells,
        int receiversCount
    ) =>
        new(
            $"The job: {soundingCount:N0} of {roadsCount:N0} roads with traffic ({lengthKm:N1} km), "
                + $"{buildingsCount:N0} buildings, {cells:N0} grid cells, {receiversCount:N0} receivers",
            $"計算規模: 交通量のある道路 {soundingCount:N0}／{roadsCount:N0} 本（{lengthKm:N1} km）、建物 "
                + $"{buildingsCount:N0} 棟、メッシュ {cells:N0} セル、予測地点 {receiversCount:N0} 点"
        );

    public static Phrase SizeOfWorks(int machinesCount, int fences, double boundaryM, int routes) =>
        new(
            $"The works: {machinesCount:N0} machines, {fences:N0} fences, {boundaryM:N0} m of site boundary, "
                + $"{routes:N0} roads with works traffic",
            $"工事: 建設機械 {machinesCount:N0} 件、仮囲い {fences:N0} 件、敷地境界 {boundaryM:N0} m、工事用車両の通る道路 {routes:N0} 本"
        );

    public static Phrase NoTrafficYet { get; } =
        new(
            "A run needs a road with traffic, and there is none yet.",
            "交通量のある道路がないため、このままでは計算できません。"
        );

    public static Phrase NoFeatureIsDoubtful { get; } = new("No feature is doubtful.", "要確認の地物はありません。");

    public static Phrase DoubtfulCount(int doubtful, string doubtfulPath) =>
        new(
            $"Doubtful features: {doubtful:N0}, in {doubtfulPath}",
            $"要確認の地物: {doubtful:N0} 件（{doubtfulPath}）"
        );

    public static Phrase PartlyFilledColumn(string name, string column, int count, int total) =>
        new(
            $"  {name, -16} ← {column} ({count:N0} of {total:N0})",
            $"  {name, -16} ← {column}（{total:N0} 件中 {count:N0} 件）"
        );

    public static Phrase UnusedColumns(string names) => new($"  not used: {names}", $"  使用しない列: {names}");

    public static Phrase WindFile(string name) => new($"wind: {name}", $"風: {name}");

    public static Phrase WindFileContents(string format, string encoding, int rowCount, Phrase kind) =>
        new(
            $"  {format}, {encoding}, {rowCount:N0} rows; {kind.En}",
            $"  {format}、{encoding}、{rowCount:N0} 行、{kind.Ja}"
        );

    public static Phrase WindContents(Phrase contents) => new($"The wind: {contents.En}", $"風のデータ: {contents.Ja}");

    public static Phrase WindNotEnough(string command, InputException lack) =>
        new(
            $"  not enough for {command}: {lack.MessageIn(Language.English)}",
            $"  {command} には使えません: {lack.MessageIn(Language.Japanese)}"
        );

    public static Phrase AlwaysCalm(string command, Phrase name) =>
        new($"  {command}: {name.En}: always calm", $"  {command}: {name.Ja}: すべて静穏");

    public static Phrase CommonestWind(
        string command,
        Phrase name,
        int point,
        double sharePct,
        double calmPct,
        double speedMs
    ) =>
        new(
            $"  {command}: {name.En}: most often {WindRose.PointNames[point]} ({sharePct:0.0} %), calm "
                + $"{calmPct:0.0} %, else {speedMs:0.0} m/s",
            $"  {command}: {name.Ja}: 最多風向 {WindRose.JapanesePointNames[point]}（{sharePct:0.0} %）、静穏 "
                + $"{calmPct:0.0} %、有風時 {speedMs:0.0} m/s"
        );

    public static Phrase UnjoinedRoads(int count, string path) =>
        new(
            $"Main roads without a count: {count:N0}, in {path}. Fill in traffic_key from their likely sections, "
                + $"save it in another folder, and add it with another --traffic.",
            $"交通量が結合されていない幹線道路: {count:N0} 本（{path}）。候補の区間を参考に traffic_key を記入し、別のフォルダーに保存して --traffic で追加してください。"
        );
}
