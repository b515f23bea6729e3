using System.CommandLine;
using System.CommandLine.Invocation;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Cli.Help;

/// <summary>Prints --help. The parser's own page has no examples or groups, and its headings are in English.</summary>
internal sealed class HelpPage(Terminal terminal) : SynchronousCommandLineAction
{
    private const int OptionColumns = 28;
    private const int CommandColumns = 16;

    public override bool ClearsParseErrors => true;

    public static string Synopsis(Command command) =>
        string.Join(
            ' ',
            [
                "noisemap",
                command is RootCommand ? "COMMAND" : command.Name,
                .. command.Arguments.Select(Label),
                "[OPTIONS]",
            ]
        );

    public static string Label(Argument argument)
    {
        var name = argument.Name.ToUpperInvariant();
        if ((argument.HasDefaultValue || argument.Arity.MinimumNumberOfValues == 0))
            return $"[{name}]";
        if (argument.Arity.MaximumNumberOfValues > 1)
            return name + "...";
        return name;
    }

    public static string Label(Option option) =>
        option.ValueType == typeof(bool)
            ? option.Name
            : $"{option.Name} "
                + $"{option.HelpName ?? (option.Name == "--lang" ? "en|ja" : option.Name[2..].ToUpperInvariant())}";

    public static string Meaning(Argument argument) =>
        argument.HasDefaultValue
            ? $"{argument.Description} ({argument.GetDefaultValue()})"
            : argument.Description ?? "";

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        terminal.Out.WriteLine(command.Description);
        Heading(new Phrase("Usage", "使い方").In(terminal.Language));
        terminal.Out.WriteLine("  " + Synopsis(command));
        foreach (var argument in command.Arguments)
            Row(Label(argument), Meaning(argument), CommandColumns);
        if (command is RootCommand)
            ListCommands(command);
        else
            ListOptions(command);
        // The end of a long page is what stays on the screen.
        Heading(new Phrase("Examples", "例").In(terminal.Language));
        foreach (var (line, purpose) in Examples.Of(command, terminal.Language))
            terminal.Out.WriteLine($"  # {purpose}{Environment.NewLine}  {line}");
        terminal.Out.WriteLine();
        terminal.Say(
            command is RootCommand
                ? new(
                    "noisemap COMMAND --help lists a command's options, and --version shows the version. "
                        + "日本語: --lang ja",
                    "各コマンドのオプションは noisemap COMMAND --help、バージョンは --version で表示します。English: --lang en"
                )
                : new("Defaults are in brackets.", "末尾のかっこ内は既定値です。")
        );
        return 0;
    }

    private void ListCommands(Command root)
    {
        Heading(new Phrase("Commands", "コマンド").In(terminal.Language));
        foreach (var command in root.Subcommands)
            Row(command.Name, command.Description, CommandColumns);
    }

    private void ListOptions(Command command)
    {
        foreach (var (heading, options) in OptionGroups.Of(command, terminal.Language))
        {
            Heading(heading);
            options.ForEach(option => Row(Label(option), option.Description, OptionColumns));
        }
    }

    private void Heading(string text) => terminal.Out.WriteLine($"{Environment.NewLine}{text}:");

    private void Row(string label, string? meaning, int columns)
    {
        var lead = $"  {label}  ";
        if (lead.Length > columns)
        {
            terminal.Out.WriteLine(lead.TrimEnd());
            lead = "";
        }
        foreach (var (i, line) in Columns.Wrap(meaning ?? "", terminal.Width - columns).Index())
            terminal.Out.WriteLine((i == 0 ? lead : "").PadRight(columns) + line);
    }
}
