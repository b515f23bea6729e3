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
    ];
}
