using System.CommandLine;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(JobKind kind, Terminal terminal) => StudyCommand.Create(kind, terminal, settings =>
        {
            var result = ProgressDisplay.While(
                terminal,
                settings,
                progress => NoiseStudy.Run(settings, progress, terminal.Stop),
                inPasses: settings.Scenarios.Count > 0
            );
            terminal.Show(result.Notices, settings);
            terminal.Print(settings, result.Json, result.Lines.Concat(NextSteps.OfRun(settings, result)));
        });
}
