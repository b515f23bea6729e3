using System.CommandLine;
using NoiseMap.Mapping.Jobs.Init;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(JobKind kind, Terminal terminal)
    {
        var folder = new Argument<string>("folder")
        {
            DefaultValueFactory = _ => ".",
            Description = new Phrase("Where the layers are", "データのあるフォルダ").In(terminal.Language),
        };
        var names = string.Join(", ", Samples.Names);
        var sample = new Option<string>("--sample")
        {
            Arity = ArgumentArity.ZeroOrOne,
            HelpName = "NAME",
            Description = new Phrase(
                $"Unpack a sample instead: {names} ({Samples.Town})",
                $"サンプルを展開する: {names}（既定は {Samples.Town}）"
            ).In(terminal.Language),
        };
        var language = new Option<string>("--lang")
        {
            Description = new Phrase("Language of the comments", "コメントの言語").In(terminal.Language),
        }.AcceptOnlyFromAmong("en", "ja");
        var command = new Command(kind.Name, kind.Description.In(terminal.Language)) { folder, sample, language };
        command.SetAction(parsed =>
        {
            var place = parsed.GetValue(folder)!;
            var word = parsed.GetValue(sample);
            if (parsed.GetResult(sample) is null)
                ProjectStarter.Start(place, terminal.Language).ForEach(terminal.Say);
            else if (word is null || parsed.GetResult(folder) is { Tokens.Count: > 0 })
                terminal.Say(Samples.Unpack(word ?? Samples.Town, place));
            else // A lone word is the folder, and also picks the sample if one has that name.
                terminal.Say(
                    Samples.Unpack(
                        Samples.Names.Contains(word, StringComparer.OrdinalIgnoreCase) ? word : Samples.Town,
                        word
                    )
                );
        });
        return command;
    }
}
