using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>The options of dust alone.</summary>
internal static class DustOptions
{
    public static IReadOnlyList<Setting> Rows { get; } =
    [
        new(
            "dust-reference",
            "T_KM2",
            new(
                "Reference value for the dust fall that the works add, in t/km²/month (10)",
                "工事による降下ばいじん量の参考値。t/km²/月（10）"
            ),
            (s, given) => s with { Dust = s.Dust with { ReferenceValue = given.Number(given.Text, Unit.None) } },
            s => s.Dust.ReferenceValue
        )
        {
            Range = (0.1, 1000),
        },
    ];
}
