using System.CommandLine;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(JobKind kind, Terminal terminal) => StudyCommand.Create(kind, terminal, settings =>
        {
            var result = ProgressDisplay.While(terminal, settings, progress =>
                InputCheck.Run(settings, progress, terminal.Stop)
            );
            terminal.Print(settings, result.Json, result.Lines);
            terminal.Show(result.Notices, settings);
            if (result.HasInvalidValues)
            {
                var faults = result
                    .Notices.Where(notice => notice.Code == Mapping.Input.Schema.ColumnBinder.InvalidValueCode)
                    .ToList();
                throw new InputException(
                    $"{faults[0].MessageIn(Language.English)} {result.DoubtfulFeaturesPath} lists every bad value.",
                    $"{faults[0].MessageIn(Language.Japanese)} 不正な値の一覧は {result.DoubtfulFeaturesPath} にあります。"
                );
            }
        });
}
