using System.CommandLine;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(JobKind kind, Terminal terminal)
    {
        var before = new Argument<string>("before")
        {
            Description = new Phrase("Output folder of the first run", "対策前の計算結果のフォルダ").In(
                terminal.Language
            ),
        };
        var after = new Argument<string>("after")
        {
            Description = new Phrase("Output folder of the second", "対策後の計算結果のフォルダ").In(terminal.Language),
        };
        var command = new Command(kind.Name, kind.Description.In(terminal.Language)) { before, after };
        var options = new SettingOptions(command, terminal.Language, kind);
        command.SetAction(parsed =>
        {
            var settings = options.Apply(parsed, new StudySettings());
            terminal.Print(
                settings,
                ProgressDisplay.While(terminal, settings, progress =>
                    Comparison.Run(parsed.GetValue(before)!, parsed.GetValue(after)!, settings, progress, terminal.Stop)
                )
            );
        });
        return command;
    }
}
