using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Studies;

public enum CapacityMethod { Model, Regression }

/// <summary>What the capacity job can be told, besides the site.</summary>
public sealed record CapacitySettings
{
    public CapacityMethod Method { get; init; }

    internal static IReadOnlyList<Setting> Rows { get; } =
    [
        new("method", "model|regression", new("The noise model on a project, or the published regression on a cross-section (model)", "model はプロジェクトの予測計算、regression は断面の回帰式による（model）"),
            (s, given) => s with { Capacity = s.Capacity with { Method = given.Choice(("model", CapacityMethod.Model), ("regression", CapacityMethod.Regression)) } },
            s => Input.Text.Spellings.SnakeCase(s.Capacity.Method)) { Commands = ["capacity"] },
    ];
}
