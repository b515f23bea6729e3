using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>What the compare job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Heading { get; } = new("After less before", "対策後－対策前");

    public static Phrase ChangeInRoadTrafficNoise { get; } = new("Change in road traffic noise", "道路交通騒音の変化");

    public static Phrase InputsAfter { get; } = new("Inputs, after", "入力データ（対策後）");

    public static Phrase SheetByDay { get; } =
        new("Change in road traffic noise by day (06–22)", "道路交通騒音の変化 昼間（6～22時）");

    public static Phrase SheetAtNight { get; } =
        new("Change in road traffic noise at night (22–06)", "道路交通騒音の変化 夜間（22～6時）");

    public static Phrase SheetKey { get; } =
        new(
            "LAeq after less before; blue is quieter. "
                + "Squares are buildings at their loudest point, and circles receivers",
            "等価騒音レベルの差（対策後－対策前、青は低減）。四角は建物（最も騒音の大きい点）、丸は予測地点"
        );

    public static Phrase Description { get; } =
        new("Show what a measure or a new road changes", "対策や新しい道路による変化を示す");

    public static Phrase ExampleScenario { get; } = new("A scenario against the base", "シナリオを現況と比べる");

    public static Phrase NothingInCommon { get; } =
        new("they have no grid cell, receiver or building in common.", "共通のメッシュ・予測地点・建物がありません。");

    public static Phrase SettingDiffers(string key, string one, string other) =>
        new(
            $"{key} is {one} in one and {other} in the other. Run both alike.",
            $"{key} が一方は {one}、他方は {other} です。同じ設定で計算し直してください。"
        );

    public static Phrase OwnEdition { get; } = new("An edition of the user's own", "利用者が定義したモデル");

    public static Phrase WebTitle { get; } =
        new("Road traffic noise, before and after", "道路交通騒音（対策前後の比較）");

    public static Phrase RangeOnGrid(Coded period, double least, double most) =>
        new(
            $"Grid, {period.Code}: {least:+0.0;-0.0;0.0} to {most:+0.0;-0.0;0.0} dB",
            $"メッシュ（{period.Words.Ja}）: {least:+0.0;-0.0;0.0}～{most:+0.0;-0.0;0.0} dB"
        );

    public static Phrase DwellingsChanged(double within, double beyond, double gone) =>
        new(
            $"Dwellings: {within:N0} brought within the standard, {beyond:N0} newly above it, {gone:N0} no "
                + $"longer there",
            $"住居等: 基準値以下になった {within:N0} 戸、新たに超過した {beyond:N0} 戸、なくなった {gone:N0} 戸"
        );

    public static Phrase WhereResultsAre(string folder) =>
        new($"The differences are in {folder}", $"比較結果は {folder} にあります。");

    public static Phrase AfterLessBeforeByDay { get; } = new("After less before, by day", "対策後－対策前（昼間）");

    public static Phrase AfterLessBeforeAtNight { get; } = new("After less before, at night", "対策後－対策前（夜間）");

    public static NoticeKind NoWebMap { get; } =
        NoticeKind.Warning(
            "no_web_map",
            "There is no map.html, since the later run has no grid, receivers or GeoPackage to draw. "
                + "Add geopackage to its --outputs.",
            "対策後の計算結果にメッシュ・予測地点・GeoPackage がないため、map.html は出力していません。その計算の --outputs に geopackage を加えてください。"
        );

    public static NoticeKind SettingsDiffer(string key, string one, string other) =>
        NoticeKind.Warning(
            "settings_differ",
            $"{key} is {one} before and {other} after, so a part of each difference is due to the method and not "
                + $"the measure. Run both alike.",
            $"{key} が対策前は {one}、対策後は {other} です。差の一部は対策ではなく計算方法によるものです。同じ設定で計算し直してください。"
        );

    public static InputException CannotBeCompared(string folder, string afterFolder, Phrase why) =>
        new(
            $"{folder} and {afterFolder} cannot be compared: {why.En}",
            $"{folder} と {afterFolder} は比較できません。{why.Ja}"
        );

    public static InputException NoFinishedRun(Origin origin) =>
        new(
            origin,
            "it holds no finished run, since it has no run.json. Name the --out folder of a run.",
            "run.json がないため、計算結果のフォルダではありません。run の --out フォルダを指定してください。"
        );

    public static InputException NewerFormat(Origin origin) =>
        new(
            origin,
            "these results are from a newer NoiseMap. Update it.",
            "新しい版の NoiseMap による結果です。NoiseMap を更新してください。"
        );

    public static InputException OtherJob(Origin origin, string command) =>
        new(
            origin,
            $"it holds results of {command}, not of run. Name the --out folder of a run.",
            $"run ではなく {command} の結果です。run の --out フォルダを指定してください。"
        );
}
