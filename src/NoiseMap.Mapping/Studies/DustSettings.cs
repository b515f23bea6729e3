using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>What only <see cref="DustStudy"/> can be told.</summary>
public sealed record DustSettings
{
    /// <summary>What the works may add, in t/km² a month.</summary>
    public double ReferenceValue { get; init; } = DustFall.ReferenceValue;

    internal static IReadOnlyList<Setting> Rows { get; } =
    [
        new("dust-reference", "T_KM2", new("Reference value for the dust fall that the works add, in t/km²/month (10)", "工事による降下ばいじん量の参考値。t/km²/月（10）"),
            (s, given) => s with { Dust = s.Dust with { ReferenceValue = given.Number(given.Text, Unit.None) } }, s => s.Dust.ReferenceValue) { Commands = ["dust"] },
    ];

    internal void Validate() => Setting.RequireRange("dust-reference", ReferenceValue, 0.1, 1000);
}
