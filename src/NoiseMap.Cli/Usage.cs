using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Cli;

/// <summary>Words a mistake on the command line in both languages, with the nearest right spelling.</summary>
internal static class Usage
{
    /// <summary>Allows "help run", and --lang before the command. With no command, the help is shown.</summary>
    public static string[] Arrange(string[] args) =>
        args switch
        {
            [] or ["--lang", _] or ["--lang=en" or "--lang=ja"] or ["--help" or "-h" or "-?" or "help"] => ["--help"],
            ["--help" or "-h" or "-?" or "help", var option, ..] when option.StartsWith('-') => ["--help"],
            ["--help" or "-h" or "-?" or "help", .. var rest] => [.. rest, "--help"],
            ["--version", ..] => ["--version"],
            ["--lang", var code, not "--lang", ..] => Arrange([.. args[2..], "--lang", code]),
            ["--lang=en" or "--lang=ja", var next, ..] when !next.StartsWith("--lang", StringComparison.Ordinal) =>
                Arrange([.. args[1..], args[0]]),
            _ => args,
        };

    /// <summary>
    /// The parser would take an unknown option for a project file, and the option after a bare one for its value.
    /// </summary>
    public static void Check(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var tokens = parsed.Tokens;
        if (command is RootCommand && parsed.UnmatchedTokens is [var first, ..])
            throw Mistake(command, Unknown(first, command));
        foreach (
            var (i, token) in tokens
                .Index()
                .Where(entry =>
                    entry.Item.Type == TokenType.Argument && entry.Item.Value.StartsWith("--", StringComparison.Ordinal)
                )
        )
            throw Mistake(
                command,
                i > 0 && command.Options.Any(option => option.Name == token.Value)
                    ? NeedsValue(tokens[i - 1].Value)
                    : Unknown(token.Value, command)
            );
        if (parsed.Action is ParseErrorAction)
            throw Mistake(
                command,
                parsed.UnmatchedTokens is [var extra, ..] ? Extra(Origin.Shorten(extra)) : Reword(parsed.Errors[0])
            );
    }

    private static InputException Mistake(Command command, Phrase what)
    {
        var help = command is RootCommand ? "noisemap --help" : $"noisemap {command.Name} --help";
        return new InputException($"{what.En} See {help}.", $"{what.Ja}使い方は {help} で表示できます。");
    }

    // The parser's own messages are in English only.
    private static Phrase Reword(ParseError error) =>
        (error.SymbolResult as OptionResult ?? error.SymbolResult?.Parent as OptionResult, error.SymbolResult) switch
        {
            ({ Tokens: [] } given, _) => NeedsValue(given.Option.Name),
            ({ Tokens: [var value] } given, _) => new(
                $"{given.Option.Name} cannot be \"{Origin.Shorten(value.Value)}\".",
                $"{given.Option.Name} に「{Origin.Shorten(value.Value)}」は指定できません。"
            ),
            ({ } given, _) => new(
                $"{given.Option.Name} takes one value.",
                $"{given.Option.Name} に指定できる値は 1 つです。"
            ),
            (_, ArgumentResult { Tokens: [], Argument: var missing }) => new(
                $"{missing.Name.ToUpperInvariant()} is missing: {missing.Description}.",
                $"{missing.Name.ToUpperInvariant()}（{missing.Description}）を指定してください。"
            ),
            _ => new(error.Message, $"コマンドを解釈できません（{error.Message}）。"),
        };

    private static Phrase NeedsValue(string option) => new($"{option} needs a value.", $"{option} には値が必要です。");

    private static Phrase Extra(string word) =>
        new(
            $"\"{word}\" is one word too many. Repeat the option before each value, and put quotes round a name "
                + $"with spaces.",
            $"「{word}」が余分です。値ごとにオプションを繰り返し、空白を含む名前は引用符で囲んでください。"
        );

    private static Phrase Unknown(string word, Command command)
    {
        var name = word.Split('=')[0];
        var shown = Origin.Shorten(word);
        var nearest = Spelling.Nearest(
            name,
            command
                .Options.Select(option => option.Name)
                .Concat(command.Subcommands.Select(subcommand => subcommand.Name))
        );
        var root = command.Parents.OfType<Command>().FirstOrDefault() ?? command;
        var takers = root.Subcommands.Where(other =>
            other.Options.Any(option => option.Name == name && !option.Hidden)
        );
        var owners = string.Join(", ", takers.Select(other => other.Name));
        var guess =
            Spelling.Distance(name, nearest) <= Max(2, name.Length / 3)
                ? new Phrase($" Did you mean {nearest}?", $"{nearest} ではありませんか。")
                : Phrase.Verbatim("");
        var home =
            owners.Length > 0
                ? new Phrase(
                    $" {name} goes after these commands: {owners}.",
                    $"{name} は次のコマンドの後に指定します: {owners}。"
                )
                : Phrase.Verbatim("");
        return new(
            $"\"{shown}\" is not known here.{guess.En}{home.En}",
            $"「{shown}」は指定できません。{guess.Ja}{home.Ja}"
        );
    }
}
