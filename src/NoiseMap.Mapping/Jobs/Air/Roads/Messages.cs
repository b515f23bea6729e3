using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>What the air job says of roads, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase PlumeAndPuff { get; } =
        new(
            "Plume, puff and spreads of roads, and the annual mean",
            "道路のプルーム式・パフ式、拡散幅、年平均値の算出"
        );

    public static Phrase DayAndNoxVolume { get; } =
        new(
            "The puff's day of 07–19, and 523 mL to a gram of NOx",
            "パフ式の昼間（7～19 時）、NOx の体積換算係数 523 mL/g"
        );

    public static Phrase NOxEmissionFactorsOf2030 { get; } =
        new("NOx emission factors of 2030", "NOx の排出係数（2030 年次）");

    public static Phrase SpmEmissionFactorsOf2030 { get; } =
        new("SPM emission factors of 2030", "SPM の排出係数（2030 年次）");

    public static Phrase SourceHeights { get; } =
        new("Source heights by road structure and wall", "道路構造・遮音壁による排出源の高さ");

    public static Phrase SpreadBehindBarrier { get; } =
        new("The first vertical spread of 4 m behind a barrier", "遮音壁がある場合の鉛直方向の初期拡散幅 4 m");

    public static Phrase OneSidedWall { get; } =
        new("A wall on one side acts on that side alone", "片側の遮音壁はその側にのみ考慮");

    public static NoticeKind EmissionFactors2030 { get; } =
        NoticeKind.Assumption(
            "emission_factors_2030",
            "The built-in emission factors are for the vehicles of 2030 on a level road; "
                + "older fleets and climbs emit more. "
                + "Give your own in nox_light_gkm, nox_heavy_gkm, spm_light_gkm and spm_heavy_gkm.",
            "内蔵の排出係数は 2030 年次・平坦な道路の値です。それ以前の年次や上り勾配では排出量が多くなります。"
                + "nox_light_gkm、nox_heavy_gkm、spm_light_gkm、spm_heavy_gkm で指定できます。"
        );

    public static NoticeKind EmissionSpeedOutOfRange { get; } =
        NoticeKind.Warning(
            "emission_speed_out_of_range",
            "The emission factors hold from 20 to 110 km/h, and to 90 for heavy vehicles. "
                + "The nearest of those speeds was used; give your own factors for others.",
            "排出係数の適用範囲は 20～110 km/h（大型車は 90 km/h まで）のため、範囲内の最も近い速度を用いました。範囲外の速度では排出係数を入力してください。"
        );

    public static NoticeKind TrafficHoursSpread { get; } =
        NoticeKind.Assumption(
            "traffic_hours_spread",
            "Without hourly counts, the traffic of day and night was spread over their hours by the census's "
                + "daily profile. Give counts with --traffic.",
            "時間別交通量がないため、昼間・夜間の交通量を道路交通センサスの時間変動で各時間に配分しました。--traffic で指定できます。"
        );

    public static NoticeKind MotorcyclesEmitAsLight { get; } =
        NoticeKind.Assumption(
            "motorcycles_emit_as_light",
            "Motorcycles have no emission factors of their own, and were counted as light vehicles.",
            "二輪車の排出係数はないため、小型車として扱いました。"
        );

    public static NoticeKind WorksTrafficEveryDay { get; } =
        NoticeKind.Assumption(
            "works_traffic_every_day",
            "For the annual mean, works_vpd runs evenly through the working hours of every day of the year, as "
                + "heavy vehicles.",
            "年平均値の計算では、works_vpd の大型車が毎日、作業時間帯に均等に走行するものとしました。"
        );

    public static NoticeKind TunnelExhaustLeftOut { get; } =
        NoticeKind.Warning(
            "tunnel_exhaust_left_out",
            "The exhaust inside tunnels is left out, since the method has nothing for portals or vents. "
                + "Concentrations near them are too low, and need a study of their own.",
            "坑口・換気塔の予測手法は含まれていないため、トンネル内の排出ガスは計算していません。その周辺の濃度は過小であり、別途予測が必要です。"
        );

    public static NoticeKind ExhaustHeightRaised { get; } =
        NoticeKind.Assumption(
            "exhaust_height_raised",
            "Exhaust is released 1 m above a viaduct's deck or the top of a wall, and at half the height on an "
                + "embankment, which lowers the concentrations beside the road.",
            "排出源の高さは、高架では路面の、遮音壁がある場合は天端の 1 m 上、盛土では（路面高さ + 1 m）/ 2 としました。沿道の濃度は低くなります。"
        );
}
