using NoiseMap.Mapping.Jobs.Capacity.Regression;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity;

/// <summary>The options of capacity alone.</summary>
internal static class CapacityOptions
{
    public static IReadOnlyList<Setting> Rows { get; } =
    [
        new(
            "method",
            "model|regression",
            new(
                "The noise model on a project, or the published regression on a cross-section (model)",
                "model はプロジェクトの予測計算、regression は断面の回帰式による（model）"
            ),
            (s, given) =>
                s with
                {
                    Capacity = s.Capacity with
                    {
                        Method = given.Choice(
                            ("model", CapacityMethod.Model),
                            ("regression", CapacityMethod.Regression)
                        ),
                    },
                },
            s => Input.Text.Spellings.SnakeCase(s.Capacity.Method)
        ),
        .. RegressionOptions.Rows,
    ];
}
