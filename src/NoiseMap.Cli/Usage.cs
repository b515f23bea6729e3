using System.CommandLine;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Cli;

/// <summary>Words a mistake on the command line, with the nearest right spelling.</summary>
internal static class Usage
{
    public static InputException Fault(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var strays = parsed.Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Argument).Select(token => token.Value);
        var unknown = strays.FirstOrDefault(IsOption) ?? (command is RootCommand && parsed.UnmatchedTokens is [var first, ..] ? first : null);
        return unknown is not null ? Unknown(unknown, command) : new InputException($"{parsed.Errors[0].Message} See --help.", $"{parsed.Errors[0].Message} --help を参照してください。");
    }

    public static bool IsOption(string word) => word.StartsWith("--", StringComparison.Ordinal);

    public static InputException Unknown(string word, Command command)
    {
        var nearest = Spelling.Nearest(word.Split('=')[0], command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(subcommand => subcommand.Name)));
        return new InputException($"\"{Origin.Shorten(word)}\" is not known here. Did you mean {nearest}? See --help.", $"「{Origin.Shorten(word)}」は指定できません。{nearest} ではありませんか。--help を参照してください。");
    }
}
