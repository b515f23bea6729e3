using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Capacity;

/// <summary>What the capacity job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new("Find the most traffic that meets the standards", "環境基準を満たす最大の交通量（環境容量）を求める");

    public static Phrase ExampleLinks { get; } =
        new("For each road link of a project", "プロジェクトの道路区間ごとに求める");

    public static Phrase ExampleCrossSection { get; } =
        new("For one cross-section, with no files", "ファイルを使わず、1 つの断面について求める");

    public static InputException OptionOfRegression(string name) =>
        new(
            $"--{name} belongs to the published regression. Add --method regression, or leave it out: "
                + $"the model takes roads, speeds and standards from the project's files.",
            $"--{name} は回帰式の設定です。--method regression を加えるか、この設定を外してください。予測計算では道路・速度・基準値をプロジェクトのファイルから読みます。"
        );
}
