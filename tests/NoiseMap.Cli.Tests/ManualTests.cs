using System.CommandLine;
using System.Text.RegularExpressions;
using NoiseMap.Cli.Commands;
using NoiseMap.Cli.Help;
using NoiseMap.Mapping.Notices;
using static NoiseMap.Testing.GeneratedDocs;

namespace NoiseMap.Cli.Tests;

public partial class ManualTests
{
    private static readonly RootCommand Root = CommandTree.Create(
        new Terminal(TextWriter.Null, TextWriter.Null, IsInteractive: false, CancellationToken.None)
        {
            Language = Language.English,
        }
    );

    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Repository.Root, "*.md").Concat(Directory.GetFiles(Repository.File("docs"), "*.md"));

    [Fact]
    public void The_page_of_commands_follows_the_tool() =>
        AssertCurrent(
            "docs/commands.md",
            "commands",
            Table(
                "Command | Job",
                Root.Subcommands.Select(command =>
                    new[] { $"[`{command.Name}`](#{command.Name})", command.Description! }
                )
            ) + string.Concat(Root.Subcommands.Select(Describe))
        );

    [Theory]
    [InlineData("README.md")]
    [InlineData("README.ja.md")]
    public void The_readme_names_every_command(string page) =>
        Assert.All(Root.Subcommands, command =>
            Assert.Contains($"`{command.Name}`", File.ReadAllText(Repository.File(page)), StringComparison.Ordinal)
        );

    [Fact]
    public void Every_relative_link_and_anchor_resolves()
    {
        var links = Pages
            .SelectMany(page =>
                Link().Matches(Prose(page)).Select(match => (Page: page, Target: match.Groups[1].Value))
            )
            .Where(link => !link.Target.Contains(':', StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(links);
        var broken = links
            .Where(link => !Resolves(link.Page, link.Target))
            .Select(link => $"{Path.GetFileName(link.Page)}: {link.Target}")
            .ToList();
        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }

    private static bool Resolves(string page, string target)
    {
        var parts = Uri.UnescapeDataString(target).Split('#');
        var path = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        return Path.Exists(path)
            && (
                parts.Length == 1
                || Prose(path).Split('\n').Where(line => line.StartsWith('#')).Select(Anchor).Contains(parts[1])
            );
    }

    // As GitHub makes them: lower case, without punctuation, and hyphens for spaces.
    private static string Anchor(string heading) =>
        string.Concat(
                heading
                    .TrimStart('#')
                    .Trim()
                    .ToLowerInvariant()
                    .Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_')
            )
            .Replace(' ', '-');

    private static string Prose(string page) =>
        string.Concat(File.ReadAllText(page).Split("```").Where((_, i) => i % 2 == 0));

    /// <summary>The options that commands share with run are listed once, under run.</summary>
    private static string Describe(Command command)
    {
        static IEnumerable<Option> Shown(Command of) => of.Options.Where(option => !option.Hidden);
        static string Options(IEnumerable<Option> options) =>
            Table(
                "Option | Meaning (default)",
                options.Select(option => new[] { $"`{HelpPage.Label(option)}`", option.Description! })
            );

        var text =
            $"\n## {command.Name}\n\n{command.Description}.\n\n    {HelpPage.Synopsis(command)}\n\n"
            + string.Concat(
                Examples
                    .Of(command, Language.English)
                    .Select(example => $"    # {example.Purpose}\n    {example.Line}\n")
            )
            + "\n"
            + string.Concat(
                command.Arguments.Select(argument => $"- `{HelpPage.Label(argument)}`: {HelpPage.Meaning(argument)}\n")
            );
        var run = Root.Subcommands.Single(other => other.Name == "run");
        if (command == run)
            return text
                + string.Concat(
                    OptionGroups
                        .Of(run, Language.English)
                        .Select(group => $"\n### {group.Heading}\n\n{Options(group.Options)}")
                );
        if (command.Arguments[0].Name != run.Arguments[0].Name)
            return $"{text}\n{Options(Shown(command))}";
        var lacking = Shown(run)
            .ExceptBy(Shown(command).Select(option => option.Name), option => option.Name)
            .Select(option => $"`{option.Name}`");
        return $"{text}\n{Options(Shown(command).ExceptBy(Shown(run).Select(option => option.Name), option => option.Name))}\nIt also takes the options of [`run`](#run), except {string.Join(", ", lacking)}.\n";
    }

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();
}
