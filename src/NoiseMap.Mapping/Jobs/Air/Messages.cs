using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>What the air job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new("Compute NO2 and SPM from roads and machines", "道路と建設機械による NO2・SPM を予測する");

    public static Phrase ExampleRoads { get; } = new("Annual means beside roads", "沿道の年平均値を求める");

    public static Phrase No2AndSpmStandards { get; } = new("NO2 and SPM standards", "NO2・SPM の環境基準");

    public static Phrase AirQuality { get; } = new("Air quality", "大気質");

    public static Phrase PlumeAndPuffModel { get; } = new("Plume and puff model", "プルーム式・パフ式");

    public static Phrase AddedAnnualMean(string name) =>
        new($"{name} added, annual mean", $"{name} の寄与濃度（年平均値）");

    public static Phrase AddedInCase(string name, string otherName) =>
        new($"{name} added in {otherName}", $"{name} の寄与濃度（{otherName}）");

    public static Phrase ChangeInCase(string name, string otherName) =>
        new($"{name} change, {otherName}", $"{name} の増減（{otherName}）");

    public static Phrase CaseLessPresent(string name, string otherName) =>
        new($"{name}, {otherName} less present", $"{name} の増減（{otherName}－現況）");

    public static Phrase EmissionsOfRoads { get; } = new("Emissions of the roads", "道路の排出量");

    public static Phrase EmissionsOfMachines { get; } = new("Emissions of the machines", "建設機械の排出量");

    public static Phrase FlatGround { get; } =
        new(
            "The ground is taken as flat, and buildings are ignored.",
            "地形は平坦とみなし、建物の影響は考慮していません。"
        );

    public static Phrase ReceiversExceeding(int judged, int exceeding) =>
        new(
            $"Of {judged:N0} receivers judged, {exceeding:N0} exceed the standard for NO2 or SPM.",
            $"評価した予測地点 {judged:N0} のうち、NO2 または SPM が環境基準を超えるのは {exceeding:N0} 地点です。"
        );

    public static Phrase WithBackground(double? total, Phrase dailyName, double? daily, double standard) =>
        new(
            $". With the background that is {total:F5}; {dailyName.En}: {daily:F4} against {standard:F2}",
            $"。バックグラウンドを加えて {total:F5}、{dailyName.Ja}は {daily:F4}（基準 {standard:F2}）"
        );

    public static Phrase MostAtReceivers(string name, double added, string unit, string id, Phrase daily) =>
        new(
            $"{name} added, annual mean: at most {added:F5} {unit}, at {id}{daily.En}.",
            $"{name}: 寄与濃度の年平均値は最大 {added:F5} {unit}（{id}）{daily.Ja}。"
        );

    public static Phrase MostOnGrid(string name, double largest, string unit) =>
        new(
            $"{name} on the grid, roads and work areas included: up to {largest:F5} {unit} added.",
            $"{name} のメッシュ上の寄与濃度（道路・作業範囲内を含む）: 最大 {largest:F5} {unit}。"
        );

    public static Phrase RangeOfChange(string name, string futureName, double min, double max, string unit) =>
        new(
            $"{name}, {futureName} less present: {min:+0.00000;-0.00000;0} to {max:+0.00000;-0.00000;0} {unit}.",
            $"{name} の増減（{futureName}－現況）: {min:+0.00000;-0.00000;0}～{max:+0.00000;-0.00000;0} {unit}。"
        );

    public static Phrase NOxToNo2 { get; } = new("NOx to NO2", "NOx から NO2 への変換");

    public static Phrase No2DailyValueAndStandard { get; } =
        new("NO2's daily value and standard", "NO2 の日平均値への換算と環境基準");

    public static Phrase SpmDailyValueAndStandard { get; } =
        new("SPM's daily value and standard", "SPM の日平均値への換算と環境基準");

    public static Phrase Daily98Value { get; } = new("daily 98 % value", "日平均値の年間 98 % 値");

    public static Phrase DailyValue2Excluded { get; } = new("daily value, 2 % excluded", "日平均値の年間 2 % 除外値");

    public static Phrase NotJudged { get; } = new("Not judged", "評価なし");

    public static Phrase AnnualMeanTitle(string name, string symbol) =>
        new($"{name}, annual mean ({symbol})", $"{name} の年平均値（{symbol}）");

    public static Phrase FutureAgainstPresent { get; } = new("Future against present", "将来と現況の比較");

    public static Phrase Background { get; } = new("Background", "バックグラウンド濃度");

    public static Phrase ExistingTraffic { get; } = new("Existing traffic", "一般交通の寄与");

    public static Phrase WorksTraffic { get; } = new("Works traffic", "工事用車両の寄与");

    public static Phrase Machines { get; } = new("Machines", "建設機械の寄与");

    public static Phrase Total { get; } = new("Total", "予測濃度");

    public static Phrase ShareOfWorks { get; } = new("Share of the works (%)", "工事による増加率（%）");

    public static Phrase Standard { get; } = new("Standard", "環境基準");

    public static Phrase FalloffAxis(string towards) =>
        new($"Distance from its centre (m), positive to the {towards}", $"中心からの距離（m、{towards} 側が正）");

    public static Phrase No2AddedAnnualMean { get; } =
        new("NO2 added, annual mean (ppm)", "NO2 の寄与濃度 年平均値（ppm）");

    public static Phrase SpmAddedAnnualMean { get; } =
        new("SPM added, annual mean (mg/m³)", "SPM の寄与濃度 年平均値（mg/m³）");

    public static Phrase FallOffWithDistance { get; } = new("Fall-off with distance", "距離減衰");

    public static Phrase FalloffThroughWorks { get; } =
        new("Fall-off through the works, along the commonest wind", "工事区域からの距離減衰（最多風向の方向）");

    public static Phrase FalloffAcrossRoad(string name) =>
        new($"Fall-off across the busiest road, {name}", $"交通量が最大の道路（{name}）からの距離減衰");

    public static Phrase OneHourName(string name) => new($"{name}, one hour", $"{name} 1 時間値");

    public static Phrase AddedInOneHour(string name, string direction) =>
        new($"{name} added in one hour, wind from {direction}", $"{name} 付加濃度（1 時間値、風向 {direction}）");

    public static Phrase NoExhaustOutside { get; } =
        new(
            "One hour: no exhaust reaches a place outside the works within --max-distance.",
            "1 時間値: --max-distance の範囲内で、工事区域の外に届く排出ガスはありません。"
        );

    public static Phrase OneHourStandardForSpm { get; } =
        new("the one-hour standard for SPM", "SPM の 1 時間値の環境基準");

    public static Phrase OneHourNo2ByRegression { get; } =
        new("NO2 of one hour by the annual regression", "年平均値用の変換式による NO2 の 1 時間値");

    public static Phrase Site { get; } = new("the site", "敷地");

    public static Phrase WorkAreas { get; } = new("the work areas", "作業範囲");

    public static Phrase InPhase(string phaseName) => new($", phase {phaseName}", $"、工程 {phaseName}");

    public static Phrase OneHourWithBackground(double sum) =>
        new($" With the background that is {sum:F5}.", $"バックグラウンド濃度との和は {sum:F5} です。");

    public static Phrase OneHourVerdict(bool meets) =>
        new(
            $" It {(meets ? "meets" : "exceeds")} the standard of {MachineExhaust.SpmOneHourStandardMgM3:F2}.",
            $"環境基準 {MachineExhaust.SpmOneHourStandardMgM3:F2} {(meets ? "以下です" : "を超えます")}。"
        );

    public static Phrase WorstHour(
        string name,
        Phrase outside,
        double? added,
        string unit,
        double x,
        double y,
        string direction,
        double windMs,
        Stability stability,
        Phrase phase,
        Phrase total,
        Phrase verdict
    ) =>
        new(
            $"{name}, worst hour outside {outside.En}: machines add {added:F5} {unit} at {x:F1}, {y:F1} (wind "
                + $"from {direction} at {windMs} m/s, stability {stability}{phase.En}).{total.En}{verdict.En}",
            $"{name} の 1 時間値（{outside.Ja}の外の最大）: 付加濃度 {added:F5} {unit}、地点 {x:F1}, "
                + $"{y:F1}（風向 {direction}、風速 {windMs} m/s、大気安定度 {stability}{phase.Ja}）。"
                + $"{total.Ja}{verdict.Ja}"
        );

    public static Phrase MaximaTitle { get; } =
        new("Highest one-hour values by wind direction", "風向別の最大着地濃度（1 時間値）");

    public static Phrase WorstHourAtEachReceiver { get; } =
        new("Worst hour at each receiver", "予測地点ごとの 1 時間値の最大");

    public static NoticeKind ReceiverOutOfReach { get; } =
        NoticeKind.Warning(
            "receiver_out_of_reach",
            "No source lies within --max-distance of a receiver, which therefore has no values.",
            "--max-distance の範囲に発生源がない予測地点は、値を空欄としました。"
        );

    public static NoticeKind NoxBackgroundAssumed(double usualNoxPpm) =>
        NoticeKind.Warning(
            "nox_background_assumed",
            $"Without --background-nox, NOx was turned into NO2 over a background of {usualNoxPpm} ppm, that of "
                + $"one assessment in Fukuoka. Give your nearest station's annual mean.",
            $"--background-nox の指定がないため、NO2 への変換には福岡市の一事例に合わせた {usualNoxPpm} ppm を用いました。最寄りの測定局の年平均値を指定してください。"
        );

    public static NoticeKind BackgroundNotGiven { get; } =
        NoticeKind.Warning(
            "background_not_given",
            "A pollutant without a background has no total, daily value or verdict. "
                + "Give --background-no2 and --background-spm, the annual means of a nearby station.",
            "バックグラウンド濃度のない物質は、合計・日平均値・評価を求めていません。最寄りの測定局の年平均値を --background-no2、--background-spm で指定してください。"
        );

    public static NoticeKind OneHourWindAssumed(double speedMs) =>
        NoticeKind.Assumption(
            "one_hour_wind_assumed",
            $"One-hour values are for {speedMs:F1} m/s, the mean wind of the working hours, calms aside. "
                + $"Half the speed doubles NOx and SPM; --one-hour-wind sets it.",
            $"1 時間値は、作業時間帯の有風時の平均風速 {speedMs:F1} m/s で予測しました。風速が半分になると NOx と SPM は 2 倍になります。--one-hour-wind で変更できます。"
        );

    public static NoticeKind OneHourNo2Conversion { get; } =
        NoticeKind.Assumption(
            "one_hour_no2_conversion",
            "One-hour NO2 comes from NOx by the regression for annual means, which may understate a peak. "
                + "The NOx beside it in one_hour.csv is its upper bound.",
            "NO2 の 1 時間値は年平均値用の変換式で求めており、ピークを過小に見積もることがあります。上限となる NOx を one_hour.csv に併記しました。"
        );

    public static NoticeKind MachinesBeyondReach(double reachM, double farthestM) =>
        NoticeKind.Assumption(
            "machines_beyond_reach",
            $"Machines more than {reachM} m from a place add nothing to it, which lowers the values far from the "
                + $"works. The farthest are up to {farthestM:N0} m away; --max-distance takes them in.",
            $"予測位置から {reachM} m より遠い建設機械は計算に含まれず、"
                + $"工事区域から離れた位置の濃度は低めになります。"
                + $"最も遠いものは最大 {farthestM:N0} m で、--max-distance で含められます。"
        );

    public static InputException NothingToCompute =>
        new(
            "There is nothing to compute. Give a --grid above 0, or --receivers with some points.",
            "計算する対象がありません。--grid に正の値を指定するか、--receivers を指定してください。"
        );

    public static InputException NoSources =>
        new(
            "No roads or machines were given. Name a file with --roads or --machines, or a project file.",
            "道路も建設機械も指定されていません。--roads、--machines、またはプロジェクトファイルを指定してください。"
        );

    public static InputException BackgroundOutOfRange(string option, double? value, string unit, string smaller) =>
        new(
            $"--background-{option} is {value}, but must be from 0.0001 to 0.5 {unit}. "
                + $"For thousandths, write the unit, as in 15{smaller}.",
            $"--background-{option} が {value} です。0.0001～0.5 {unit} で指定してください。1/1000 の単位であれば 15{smaller} のように単位を付けてください。"
        );

    public static InputException No2AboveNox(double? backgroundNo2Ppm, double noxPpm) =>
        new(
            $"--background-no2 is {backgroundNo2Ppm} ppm, more than the {noxPpm} ppm of NOx, of which it is a "
                + $"part. Give the same station's NOx with --background-nox.",
            $"--background-no2（{backgroundNo2Ppm} ppm）が NOx の {noxPpm} ppm を超えています。"
                + $"同じ測定局の NOx を --background-nox で指定してください。"
        );
}
