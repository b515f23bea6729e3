using System.CommandLine;
using NoiseMap.Mapping.Jobs;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Cli.Help;

/// <summary>
/// Sorts a command's options under headings. Those that no heading claims are the command's own, and come first.
/// </summary>
internal static class OptionGroups
{
    private const int FewOptions = 8;

    public static IEnumerable<(string Heading, List<Option> Options)> Of(Command command, Language language)
    {
        var shown = command.Options.Where(option => !option.Hidden).ToList();
        if (shown.Count <= FewOptions)
            return [(new Phrase("Options", "オプション").In(language), shown)];
        var places = JobCatalog.Settings.ToDictionary(row => "--" + row.Name, row => row.Listed);
        var own = new Phrase($"Options of {command.Name}", $"{command.Name} のオプション");
        return from option in shown
            let place = places.GetValueOrDefault(option.Name)
            orderby place?.Topic, place?.Rank
            group option by place?.Topic into topic
            select ((topic.Key is { } shared ? HeadingOf(shared) : own).In(language), topic.ToList());
    }

    private static Phrase HeadingOf(HelpTopic topic) =>
        topic switch
        {
            HelpTopic.InputFiles => new("Input files", "入力ファイル"),
            HelpTopic.Reading => new("How to read them", "入力の読み方"),
            HelpTopic.Scope => new("What to compute", "計算の対象"),
            HelpTopic.Output => new("Output", "出力"),
            HelpTopic.Method => new("Method", "計算方法"),
            _ => new("Long runs", "大規模な計算"),
        };
}
