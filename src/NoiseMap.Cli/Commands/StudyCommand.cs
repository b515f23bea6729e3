using System.CommandLine;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Studies.Settings;

namespace NoiseMap.Cli.Commands;

/// <summary>Builds a command that takes a project file, and options that override it.</summary>
internal static class StudyCommand
{
    public static Command Create(string name, Phrase description, Terminal terminal, Action<StudySettings> run)
    {
        var project = new Argument<string?>("project")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = new Phrase("Project file (noisemap.toml in this folder, where no roads are named)", "プロジェクトファイル（道路の指定がなければ、このフォルダの noisemap.toml）").In(terminal.Language),
        };
        var options = SettingTable.All.Where(setting => (setting.Command ?? name) == name).Select(setting => (Setting: setting, Option: ToOption(setting, terminal.Language))).ToList();
        var command = new Command(name, description.In(terminal.Language)) { project };
        options.ForEach(entry => command.Add(entry.Option));
        command.SetAction(parsed =>
        {
            var path = parsed.GetValue(project);
            var given = options.Select(entry => (entry.Setting, Result: parsed.GetResult(entry.Option))).Where(entry => entry.Result is { Implicit: false }).ToList();
            path ??= File.Exists(ProjectFile.UsualName) && given.TrueForAll(entry => entry.Setting.Name != "roads") ? ProjectFile.UsualName : null;
            var settings = given.Aggregate(path is null ? new StudySettings() : StudySettings.FromProjectFile(path), (soFar, entry) =>
                entry.Setting.Apply(soFar, new Given([.. entry.Result!.Tokens.Select(token => token.Value).DefaultIfEmpty("true")], "--" + entry.Setting.Name)));
            terminal.Language = settings.EffectiveLanguage;
            run(settings);
        });
        return command;
    }

    private static Option ToOption(Setting setting, Language language)
    {
        Option option = setting.ValueName is null ? new Option<bool>("--" + setting.Name) : new Option<string[]>("--" + setting.Name) { HelpName = setting.ValueName, Arity = ArgumentArity.OneOrMore };
        option.Description = setting.Help.In(language);
        return option;
    }
}
