using System.CommandLine;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

/// <summary>Gives a command an option for each setting that it takes.</summary>
internal sealed class SettingOptions
{
    private readonly List<(Setting Setting, Option Option)> options;

    public SettingOptions(Command command, Language language, JobKind kind)
    {
        options = [.. kind.Settings.Select(setting => (setting, ToOption(setting, language)))];
        options.ForEach(entry => entry.Option.Hidden = !kind.Heeds(entry.Setting.Name));
        options.ForEach(entry => command.Add(entry.Option));
    }

    public StudySettings Apply(ParseResult parsed, StudySettings settings) =>
        options.Aggregate(settings, (soFar, entry) =>
            parsed.GetResult(entry.Option) is { Implicit: false } given
                ? entry.Setting.Apply(
                    soFar,
                    new Given([.. given.Tokens.Select(token => token.Value).DefaultIfEmpty("true")], entry.Option.Name)
                )
                : soFar
        );

    /// <summary>Those that were typed although they do nothing in this command.</summary>
    public IEnumerable<string> Idle(ParseResult parsed) =>
        options
            .Where(entry => entry.Option.Hidden && parsed.GetResult(entry.Option) is { Implicit: false })
            .Select(entry => entry.Option.Name);

    private static Option ToOption(Setting setting, Language language)
    {
        Option option = setting.ValueName is null
            ? new Option<bool>("--" + setting.Name)
            : new Option<string[]>("--" + setting.Name)
            {
                HelpName = setting.ValueName,
                Arity = ArgumentArity.OneOrMore,
            };
        option.Description = setting.Help.In(language);
        return option;
    }
}
