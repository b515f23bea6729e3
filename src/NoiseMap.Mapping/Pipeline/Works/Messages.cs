using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Pipeline.Works;

/// <summary>What the jobs about works, air and dust say alike, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase SeasonalRoses { get; } =
        new("Wind roses by season, in the working hours", "季節別の風配図（工事の時間帯）");

    public static Phrase RosesAtHeight(double heightM) =>
        new($"Wind roses, with speeds {heightM:0.#} m above the ground", $"風配図（風速は地上 {heightM:0.#} m の値）");

    public static Phrase AllHours { get; } = new("All hours", "全日");

    public static Phrase Day7To19 { get; } = new("Day, 7 to 19", "昼間（7～19 時）");

    public static Phrase Night19To7 { get; } = new("Night, 19 to 7", "夜間（19～7 時）");

    public static Phrase Calm { get; } = new("calm", "静穏");

    public static Phrase Wind { get; } = new("Wind", "風向・風速");

    public static Phrase Machines { get; } = new("machines", "建設機械の数");

    public static Phrase MetresOfSiteBoundary { get; } = new("metres of site boundary", "敷地境界の延長（m）");

    public static Phrase Meets { get; } = new("Meets", "基準値以下");

    public static Phrase Exceeds { get; } = new("Exceeds", "基準値超過");

    public static Phrase ReceiversTitle { get; } = new("Receivers", "予測地点");

    public static Phrase MachineLayer { get; } = new("Machines", "建設機械");

    public static Phrase SiteBoundary { get; } = new("Site boundary", "敷地境界");

    public static Phrase LinesOfWork { get; } = new("Lines of work", "作業線");

    public static Phrase WorkAreas { get; } = new("Work areas", "作業範囲");

    public static NoticeKind MachineWithoutSoundPower { get; } =
        NoticeKind.Warning(
            "machine_without_sound_power",
            "Machines have neither unit nor lwa_db, or a unit known for dust only, and noisemap construction "
                + "refuses them.",
            "パワーレベルが既知の unit も lwa_db もない建設機械があります。noisemap construction では計算できません。"
        );

    public static NoticeKind BarrierMaterialUnknown { get; } =
        NoticeKind.Warning(
            "barrier_material_unknown",
            "A barrier's material is not sheet, panel or solid, and noisemap construction refuses it.",
            "material が sheet、panel、solid のいずれでもない遮音壁があります。noisemap construction では計算できません。"
        );

    public static NoticeKind MachineOutsideBoundary { get; } =
        NoticeKind.Warning(
            "machine_outside_boundary",
            "A machine or a part of its work area lies outside the site boundary. Check both.",
            "敷地境界の外に出ている建設機械・作業範囲があります。両方の位置を確認してください。"
        );

    public static NoticeKind BarrierTakenAsPermanent { get; } =
        NoticeKind.Assumption(
            "barrier_taken_as_permanent",
            "Barriers without material or transmission_loss_db are permanent: "
                + "no sound passes through them, and they stand both before and after the fence.",
            "material も transmission_loss_db もない遮音壁は常設とみなしました。音は透過せず、仮囲いの設置前・設置後のどちらにも含めます。"
        );

    public static InputException NoWind =>
        new(
            "No wind was given, and none is assumed. Name a frequency table (period, direction, frequency_pct, "
                + "speed_ms), or a year of the Japan Meteorological Agency's hourly observations, with --wind.",
            "風が指定されていません。--wind で風向別出現頻度の表（period、direction、frequency_pct、speed_ms）か、気象庁の時別値 1 年分を指定してください。"
        );

    public static InputException NoBoundaryInFile(Origin origin) =>
        new(
            origin,
            "it holds no boundary. Draw the site as a polygon or as lines.",
            "敷地境界がありません。敷地を面または線で描いてください。"
        );

    public static InputException NoMachineAtWork(Origin origin) =>
        new(
            origin,
            "every machine has a count of 0. Give the number of units at work.",
            "すべての建設機械の count が 0 です。稼働するユニット数を入力してください。"
        );

    public static InputException NoSoundPower(Origin silent, Phrase known) =>
        new(
            silent,
            $"the machine has no sound power. Give lwa_db with delta_db, or unit as one of {known.En}; "
                + $"the other units are known for dust only. --field machines.unit=COLUMN reads another column.",
            $"建設機械のパワーレベルがありません。lwa_db と delta_db を入力するか、unit に {known.Ja} "
                + $"のいずれかを入力してください（その他のユニットは粉じん専用です）。"
                + $"別の列は --field machines.unit=列名 で指定できます。"
        );

    public static InputException MaterialUnknown(Origin barrier) =>
        new(
            barrier,
            "the barrier's material is not known. "
                + "Give sheet or panel for a fence, solid for a permanent barrier, or its transmission_loss_db.",
            "material を判別できません。仮囲いは sheet または panel、常設の壁は solid とするか、transmission_loss_db を入力してください。"
        );

    public static InputException NoMachinesInFile(Origin origin) =>
        new(
            origin,
            "it holds no machines. Draw them as points or work areas.",
            "建設機械がありません。点または作業範囲として描いてください。"
        );

    public static InputException NoWorks(Origin origin) =>
        new(
            origin,
            "no road has works traffic, and there are no machines. "
                + "Give works_vpd, name its column with --field roads.works_vpd=COLUMN, or add --machines.",
            "工事用車両の通る道路も建設機械もありません。works_vpd を入力するか、--field roads.works_vpd=列名 または --machines を指定してください。"
        );

    public static InputException WorksTrafficNeedsReceivers =>
        new(
            "Works traffic is judged at receivers. Name a file of them, with measured_day, in --receivers.",
            "工事用車両の騒音は予測地点で評価します。measured_day を入力した地点を --receivers で指定してください。"
        );

    public static InputException BoundaryNeedsMachines =>
        new(
            "The site boundary is judged for machines. Add --machines, or leave --boundary out.",
            "敷地境界の評価は建設機械が対象です。--machines を指定するか、--boundary を外してください。"
        );
}
