using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>What the air job says of machines, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase EmissionOfEngines { get; } = new("emission of engines", "建設機械の排出量の算定式");

    public static Phrase EngineFactors { get; } =
        new("engine factors by class of power", "定格出力別のエンジン排出係数");

    public static Phrase ExhaustSpread { get; } =
        new("spread of machines' exhaust by stability", "建設機械の大気安定度別の拡散幅");

    public static Phrase WidthOfWorkArea { get; } = new("measuring a work area's width", "作業範囲の幅の算定");

    public static Phrase RatedPowerAndFuel { get; } = new("rated_kw and fuel_l_kwh", "rated_kw と fuel_l_kwh");

    public static Phrase FactorsOfSmallEngine(string pollutant) =>
        new(
            $"{pollutant}_g_kwh and b_g_kwh, which have no defaults below {EngineEmission.LeastKnownKw} kW",
            $"{pollutant}_g_kwh と b_g_kwh（{EngineEmission.LeastKnownKw} kW 未満には既定値がありません）"
        );

    public static Phrase PlacesOfOnePhase { get; } =
        new("work areas, lines and points of one phase", "1 工程の作業範囲・線・点の数");

    public static NoticeKind ExhaustWidthAssumed { get; } =
        NoticeKind.Assumption(
            "exhaust_width_assumed",
            "Machines without wc_m mix their exhaust over the width of their work area, or over 3 m at a point "
                + "or on a line. A wider start gives lower values nearby.",
            "wc_m のない建設機械は、初期拡散の幅 Wc を作業範囲の幅（点と線では 3 m）としました。幅が広いほど近傍の濃度は低くなります。"
        );

    public static NoticeKind EngineHoursAssumed { get; } =
        NoticeKind.Assumption(
            "engine_hours_assumed",
            "Machines without run_hours run through all the working hours.",
            "run_hours のない建設機械は、作業時間中つねに稼働するものとしました。"
        );

    public static NoticeKind EngineHoursBeyondWork { get; } =
        NoticeKind.Warning(
            "engine_hours_beyond_work",
            "Machines have more run_hours than there are working hours. "
                + "All their exhaust counts, but in the winds of the working hours.",
            "run_hours が作業時間より長い建設機械があります。排出量はすべて計上しましたが、風は作業時間帯のものです。"
        );

    public static NoticeKind StabilityAssumed { get; } =
        NoticeKind.Assumption(
            "stability_assumed",
            "The wind has no classes of stability, so the machines' annual means are for D (neutral). "
                + "--stability names another.",
            "風のデータに大気安定度がないため、建設機械の年平均値は D（中立）で計算しました。--stability で変更できます。"
        );

    public static NoticeKind MachineWithoutEngine { get; } =
        NoticeKind.Warning(
            "machine_without_engine",
            "Machines without engine data add nothing to the air. "
                + "Give rated_kw and fuel_l_kwh, or nox_g_h and spm_g_h (0 for an electric machine).",
            "エンジンの諸元のない建設機械は、大気質の計算から除きました。rated_kw と fuel_l_kwh、または nox_g_h と spm_g_h（電動機械は 0）を入力してください。"
        );

    public static NoticeKind EngineFactorsAssumed { get; } =
        NoticeKind.Assumption(
            "engine_factors_assumed",
            "Engines without nox_g_kwh, spm_g_kwh or b_g_kwh have those of second-stage machines of their "
                + "power. Older machines emit more.",
            "nox_g_kwh、spm_g_kwh、b_g_kwh のないエンジンは、定格出力に応じた二次排出ガス対策型の値としました。より古い機械では排出量が多くなります。"
        );

    public static NoticeKind ExhaustHeightAssumed { get; } =
        NoticeKind.Assumption(
            "exhaust_height_assumed",
            "Machines without height_m have their exhaust 1.5 m above the ground.",
            "height_m のない建設機械は、排出源の高さを地上 1.5 m としました。"
        );

    public static NoticeKind BoundaryNotClosed { get; } =
        NoticeKind.Warning(
            "boundary_not_closed",
            "The site boundary encloses nothing, so the one-hour maximum is sought everywhere outside the work "
                + "areas. Close the line, or draw the site as a polygon.",
            "敷地境界が閉じていないため、1 時間値の最大値は作業範囲の外側すべてで探しました。線を閉じるか、敷地を面で入力してください。"
        );

    public static InputException NoEngineData(Origin origin) =>
        new(
            origin,
            "neither this machine nor any that works with it has engine data. "
                + "Give rated_kw and fuel_l_kwh, or nox_g_h and spm_g_h; --field names other columns.",
            "この建設機械にも、同時に稼働する建設機械にも、エンジンの諸元がありません。"
                + "rated_kw と fuel_l_kwh、または nox_g_h と spm_g_h を入力するか、--field で列を指定してください。"
        );

    public static InputException EmissionUnknown(Origin origin, string pollutant, Phrase wanted) =>
        new(
            origin,
            $"the machine's emission is not known. Give {pollutant}_g_h, or {wanted.En}.",
            $"建設機械の排出量が分かりません。{pollutant}_g_h、または {wanted.Ja} を入力してください。"
        );
}
