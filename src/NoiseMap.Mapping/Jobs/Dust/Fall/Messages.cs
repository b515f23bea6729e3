using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>What the dust job says of its sources, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Machines { get; } = new("machines", "建設機械の数");

    public static NoticeKind HaulSurfaceAssumed { get; } =
        NoticeKind.Assumption(
            "haul_surface_assumed",
            "Haul roads without haul_surface are paved. An unpaved one raises 16 times the dust.",
            "haul_surface のない工事用道路は舗装路としました。未舗装では降下ばいじん量が 16 倍になります。"
        );

    public static NoticeKind HaulRoadInTunnel { get; } =
        NoticeKind.Assumption(
            "haul_road_in_tunnel",
            "Haul roads in tunnels lay no dust outside.",
            "トンネル内の工事用道路は、粉じんの発生源としていません。"
        );

    public static NoticeKind HaulSeasonWithoutVehicles { get; } =
        NoticeKind.Assumption(
            "haul_season_without_vehicles",
            "A road has vehicles for some seasons and no works_vpd, so it has none in the others.",
            "一部の季節の台数のみで works_vpd のない道路は、他の季節を 0 台としました。"
        );

    public static NoticeKind DustSourceWithoutArea { get; } =
        NoticeKind.Assumption(
            "dust_source_without_area",
            "A machine drawn as a point raises its dust from a disc 3.5 m across, and one drawn as a line from "
                + "a strip as wide. Draw the work area instead: a point gives far more dust close by, in 16 beams.",
            "点で描かれた建設機械は直径 3.5 m の円、線は幅 3.5 m の帯を発生源としました。点では近傍の値が非常に大きく、16 方位の筋状になるため、施工範囲を面で描いてください。"
        );

    public static InputException BadSeasons(Origin origin, string seasons) =>
        new(
            origin,
            $"seasons \"{seasons}\" cannot be read. "
                + $"List some of winter, spring, summer and autumn, or give a range such as autumn-spring.",
            $"seasons「{seasons}」を判別できません。「春、夏」のように列挙するか、「秋～春」のように範囲で入力してください。"
        );

    public static InputException NoDustCoefficient(Origin origin) =>
        new(
            origin,
            "the machine has no dust coefficient. Give dust_coefficient (0 if it raises none), or unit as one "
                + "of excavation, demolition, crushed_stone, base_course, asphalt_paving; "
                + "the other units are known for noise only.",
            "建設機械の基準降下ばいじん量がありません。dust_coefficient（発生しない場合は 0）を入力するか、unit "
                + "に excavation、demolition、crushed_stone、base_course、asphalt_paving "
                + "のいずれかを入力してください（その他のユニットは騒音専用です）。"
        );
}
