using NoiseMap.Mapping.Settings;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The options of run alone.</summary>
internal static class RunOptions
{
    public static IReadOnlyList<Setting> Rows { get; } =
    [
        Flag(
            "resume",
            new(
                "Reuse the output folder's finished tiles, where nothing in their reach has changed",
                "出力フォルダの計算済みタイルのうち、入力の変わっていないものを再利用する"
            ),
            (s, on) => s with { Resume = on },
            s => s.Resume
        ) with
        {
            Listed = new(HelpTopic.LongRuns, 2),
            InMerge = MergeRule.Ignored,
        },
        new(
            "shard",
            "I/N",
            new(
                "Compute only share I of N, counted from 0, for noisemap merge",
                "N 分割のうち I 番目（0 から）だけを計算する。noisemap merge で結合"
            ),
            (s, given) => s with { Shard = ShardNumber.Parse(given.Text).ToString() },
            s => s.Shard
        )
        {
            Listed = new(HelpTopic.LongRuns, 3),
            InMerge = MergeRule.Ignored,
        },
    ];
}
