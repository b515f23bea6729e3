using System.CommandLine;
using NoiseMap.Mapping.Jobs;
using NoiseMap.Mapping.Jobs.Init;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Cli.Help;

/// <summary>The command lines that the help shows.</summary>
internal static class Examples
{
    private static readonly Example[] FirstSteps =
    [
        InitJob.UnpackTown,
        new("run town/noisemap.toml", new("Map it, and judge its dwellings", "騒音マップを作り、住居等を評価する")),
    ];

    public static IEnumerable<(string Line, string Purpose)> Of(Command command, Language language)
    {
        var examples =
            command is RootCommand ? FirstSteps : JobCatalog.All.Single(kind => kind.Name == command.Name).Examples;
        return examples.Select(example => ("noisemap " + example.Line, example.Purpose.In(language)));
    }
}
