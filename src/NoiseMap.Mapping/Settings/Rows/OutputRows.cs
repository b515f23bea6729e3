using NoiseMap.Mapping.Notices;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>The options that say what to write, and how much effort to spend.</summary>
internal static class OutputRows
{
    public static IReadOnlyList<Setting> All { get; } =
    [
        new(
            "outputs",
            "KINDS",
            new(
                $"Write only these, separated by commas: {string.Join(", ", OutputKinds.Names)} (all but facades)",
                $"出力するものをカンマ区切りで選ぶ: {string.Join("、", OutputKinds.Names)}（facades 以外のすべて）"
            ),
            (s, given) => s with { Outputs = [.. given.Items] },
            s => s.Outputs
        )
        {
            IsRepeatable = true,
            Listed = new(HelpTopic.Output, 2),
            IdleIn = ["explain", "section"],
            AlsoFor = ["merge"],
            InMerge = MergeRule.FromFirstShard,
            IsReported = false,
        },
        new(
            "credit",
            "TEXT",
            new(
                "Credit to show on every map, besides those of recognised public data; none leaves those out",
                "地図に表示する出典。判別できた公開データの出典に追加する（none で判別しない）"
            ),
            (s, given) => s with { Credits = given.Values },
            s => s.Credits
        )
        {
            IsRepeatable = true,
            Listed = new(HelpTopic.Output, 3),
        },
        new(
            "lang",
            "en|ja",
            new(
                "Language of messages, maps and reports (the locale's)",
                "メッセージ・地図・報告書の言語（ロケールに従う）"
            ),
            (s, given) => s with { Language = given.Choice(("en", Language.English), ("ja", Language.Japanese)) },
            s => s.EffectiveLanguage == Language.Japanese ? "ja" : "en"
        )
        {
            Listed = new(HelpTopic.Output, 4),
            AlsoFor = ["compare", "merge"],
            InMerge = MergeRule.FromFirstShard,
            IsReported = false,
        },
        new(
            "threads",
            "N",
            new(
                "Threads to use; results do not depend on it (all cores)",
                "使用するスレッド数。結果は変わらない（全コア）"
            ),
            (s, given) => s with { Threads = given.Whole() },
            s => s.ThreadCount
        )
        {
            Listed = new(HelpTopic.LongRuns, 1),
            AlsoFor = ["merge"],
            Range = (1, 1024),
            InMerge = MergeRule.Ignored,
            IsReported = false,
        },
        Flag(
            "precise",
            new(
                "Use the slow solver: a source every half metre, nothing merged",
                "低速な厳密計算（0.5 m ごとの点音源）を使う"
            ),
            (s, on) => s with { Precise = on },
            s => s.Precise
        ) with
        {
            Listed = new(HelpTopic.Method, 11),
            ToSolver = (options, s) => options with { Precise = s.Precise },
            InComparison = CompareRule.Warn,
        },
    ];
}
