using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>The options that only the command-line tool heeds.</summary>
internal static class TerminalRows
{
    public static IReadOnlyList<Setting> All { get; } =
    [
        Flag(
            "quiet",
            new("Show no progress and no notices", "進捗と注意事項を表示しない"),
            (s, on) => s with { Quiet = on },
            s => s.Quiet
        ) with
        {
            Listed = new(HelpTopic.Output, 5),
            AlsoFor = ["compare", "merge"],
            InMerge = MergeRule.Ignored,
            IsReported = false,
        },
        Flag(
            "json",
            new("Print the result as JSON", "結果を JSON で表示する"),
            (s, on) => s with { Json = on },
            s => s.Json
        ) with
        {
            Listed = new(HelpTopic.Output, 6),
            AlsoFor = ["compare", "merge"],
            InMerge = MergeRule.Ignored,
            IsReported = false,
        },
    ];
}
