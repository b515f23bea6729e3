using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>The options of construction alone.</summary>
internal static class ConstructionOptions
{
    public static IReadOnlyList<Setting> Rows { get; } =
    [
        new(
            "boundary-height",
            "METRES",
            new("Height above the ground at which the site boundary is judged (1.2)", "敷地境界の予測高さ（1.2）"),
            (s, given) =>
                s with
                {
                    Construction = s.Construction with { BoundaryHeightM = given.Number(given.Text, Unit.Metres) },
                },
            s => s.Construction.BoundaryHeightM
        )
        {
            Range = (0, 100),
        },
        new(
            "boundary-limit",
            "DB",
            new(
                "Limit for L_A5 at the site boundary, where an ordinance sets another (85)",
                "敷地境界の L_A5 の規制基準。条例で異なる場合に指定（85）"
            ),
            (s, given) => s with { Construction = s.Construction with { BoundaryLimitDb = given.Whole() } },
            s => s.Construction.BoundaryLimitDb
        )
        {
            Range = (30, 130),
        },
        Setting.Flag(
            "keep-site-buildings",
            new(
                "Let the buildings inside the site boundary screen the machines (they do not)",
                "敷地境界の内側の建物も遮蔽物として扱う（扱わない）"
            ),
            (s, isOn) => s with { Construction = s.Construction with { KeepsSiteBuildings = isOn } },
            s => s.Construction.KeepsSiteBuildings
        ) with
        {
            WhenAbsent = true,
        },
        Setting.Flag(
            "over-top-only",
            new(
                "Bend the machines' sound only over screens, and not round their ends (both)",
                "建設機械の音の回折を上方のみとし、側方回折を含めない（上方と側方）"
            ),
            (s, isOn) => s with { Construction = s.Construction with { OverTopOnly = isOn } },
            s => s.Construction.OverTopOnly
        ) with
        {
            WhenAbsent = true,
        },
    ];
}
