using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Cli;

/// <summary>Words a mistake on the command line, with the nearest right spelling.</summary>
internal static class Usage
{
    /// <summary>The parser would take an unknown option for a project file, and the option after a bare one for its value.</summary>
    public static void Check(ParseResult parsed)
    {
        var (command, tokens) = (parsed.CommandResult.Command, parsed.Tokens);
        if (command is RootCommand && parsed.UnmatchedTokens is [var first, ..])
            throw Unknown(first, command);
        foreach (var (i, token) in tokens.Index().Where(entry => entry.Item.Type == TokenType.Argument && entry.Item.Value.StartsWith("--", StringComparison.Ordinal)))
        {
            throw i > 0 && command.Options.Any(option => option.Name == token.Value)
                ? new InputException($"{tokens[i - 1].Value} needs a value. See --help.", $"{tokens[i - 1].Value} には値が必要です。--help を参照してください。")
                : Unknown(token.Value, command);
        }
        if (parsed.Action is not ParseErrorAction)
            return;
        throw new InputException($"{parsed.Errors[0].Message} See --help.", $"{parsed.Errors[0].Message} --help を参照してください。");
    }

    private static InputException Unknown(string word, Command command)
    {
        var nearest = Spelling.Nearest(word.Split('=')[0], command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(subcommand => subcommand.Name)));
        return new InputException($"\"{Origin.Shorten(word)}\" is not known here. Did you mean {nearest}? See --help.", $"「{Origin.Shorten(word)}」は指定できません。{nearest} ではありませんか。--help を参照してください。");
    }
}
