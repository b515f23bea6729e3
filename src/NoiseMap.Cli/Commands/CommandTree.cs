using System.CommandLine;
using System.CommandLine.Help;
using NoiseMap.Cli.Help;
using NoiseMap.Mapping.Jobs;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Cli.Commands;

/// <summary>Every command, in the terminal's language. The help and docs/commands.md follow from it.</summary>
internal static class CommandTree
{
    public static RootCommand Create(Terminal terminal)
    {
        var root = new RootCommand(
            new Phrase(
                "Road noise maps and assessments by the ASJ RTN-Model",
                "ASJ RTN-Model による道路交通騒音の予測と評価"
            ).In(terminal.Language)
        );
        foreach (var kind in JobCatalog.All)
            root.Add(CommandOf(kind, terminal));
        root.Options.OfType<HelpOption>().Single().Action = new HelpPage(terminal);
        return root;
    }

    /// <summary>
    /// A job needs a class here only if it takes arguments of its own, or prints its result in its own way.
    /// </summary>
    private static Command CommandOf(JobKind kind, Terminal terminal) =>
        kind.Name switch
        {
            "run" => RunCommand.Create(kind, terminal),
            "check" => CheckCommand.Create(kind, terminal),
            "compare" => CompareCommand.Create(kind, terminal),
            "merge" => MergeCommand.Create(kind, terminal),
            "view" => ViewCommand.Create(kind, terminal),
            "init" => InitCommand.Create(kind, terminal),
            _ => StudyCommand.Create(kind, terminal),
        };
}
