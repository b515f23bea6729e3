using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>What the construction job says of its machines, in English and Japanese.</summary>
internal static class Messages
{
    public static NoticeKind MachineInBuilding { get; } =
        NoticeKind.Warning(
            "machine_in_building",
            "A machine or its work area lies in a footprint. "
                + "That building does not screen the works, or, if less than a quarter is covered, that part of it.",
            "建設機械・作業範囲が建物と重なっています。その建物（重なりが 4 分の 1 未満なら重なる部分）は遮蔽物として扱いません。"
        );

    public static NoticeKind SiteBuildingsLeftOut { get; } =
        NoticeKind.Assumption(
            "site_buildings_left_out",
            "Buildings that lie mostly inside the site boundary do not screen the works, as they may be pulled down. "
                + "If they stand throughout, give --keep-site-buildings.",
            "大部分が敷地境界の内側にある建物は、解体されるものとみなし、遮蔽物として扱いません。工事中も残る場合は --keep-site-buildings を指定してください。"
        );

    public static NoticeKind BoundaryEnclosesNothing { get; } =
        NoticeKind.Assumption(
            "boundary_encloses_nothing",
            "The site boundary is not closed, so no building is taken to be the site's own and left out. "
                + "Close the line, or remove the buildings that will be pulled down.",
            "敷地境界が閉じていないため、敷地内の建物を判別できず、遮蔽物から除いていません。線を閉じるか、解体する建物を入力から除いてください。"
        );

    public static NoticeKind MachineDeltaAssumed { get; } =
        NoticeKind.Assumption(
            "machine_delta_assumed",
            "Machines with lwa_db but no delta_db have an L_A5 5 dB above their L_Aeff, as most units do. "
                + "Hammering has more.",
            "lwa_db のみで delta_db のない建設機械は、多くのユニットと同じく ΔL を 5 dB としました。衝撃性の作業ではより大きくなります。"
        );

    public static NoticeKind MachineHeightAssumed { get; } =
        NoticeKind.Assumption(
            "machine_height_assumed",
            "Machines without height_m sound from 1.5 m above the ground.",
            "height_m のない建設機械は、音源の高さを地上 1.5 m としました。"
        );

    public static NoticeKind MachinesWorkTogether { get; } =
        NoticeKind.Assumption(
            "machines_work_together",
            "The machines of a phase all work at once, and their L_A5 add by energy, which errs on the loud "
                + "side. Give work that is done at different times its own phase.",
            "同じ工程の建設機械は同時に稼働するものとし、L_A5 をエネルギー合成しました（安全側）。時期の異なる作業は phase を分けてください。"
        );
}
