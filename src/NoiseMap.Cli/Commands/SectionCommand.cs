using System.CommandLine;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

internal static class SectionCommand
{
    public static Command Create(Terminal terminal) => StudyCommand.Create("section", new("Draw and tabulate the levels in a vertical plane", "鉛直断面のレベルを図と表にする"), terminal,
        settings => terminal.Print(settings, ProgressDisplay.While(terminal, settings, progress => SectionStudy.Run(settings, progress, terminal.Stop))));
}
