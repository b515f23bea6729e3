using System.CommandLine;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create(JobKind kind, Terminal terminal)
    {
        var shards = new Argument<string[]>("shards")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = new Phrase("Output folders of all the shards", "各分割の出力フォルダ").In(terminal.Language),
        };
        var command = new Command(kind.Name, kind.Description.In(terminal.Language)) { shards };
        var options = new SettingOptions(command, terminal.Language, kind);
        command.SetAction(parsed =>
        {
            var settings = options.Apply(parsed, new StudySettings());
            terminal.Print(
                settings,
                ProgressDisplay.While(
                    terminal,
                    settings,
                    progress => ShardMerge.Run(parsed.GetValue(shards)!, settings, progress, terminal.Stop),
                    inPasses: false
                )
            );
        });
        return command;
    }
}
