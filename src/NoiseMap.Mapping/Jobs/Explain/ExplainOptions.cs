using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>The options of explain alone.</summary>
internal static class ExplainOptions
{
    public static IReadOnlyList<Setting> Rows { get; } =
    [
        new(
            "at",
            "X,Y[,HEIGHT]",
            new("The point to explain", "計算書を作る地点"),
            (s, given) => s with { At = string.Join(',', given.Values) },
            s => s.At
        ),
    ];
}
