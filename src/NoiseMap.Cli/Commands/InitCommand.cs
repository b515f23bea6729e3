using System.CommandLine;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("folder") { DefaultValueFactory = _ => ".", Description = new Phrase("Where the layers are", "データのあるフォルダ").In(terminal.Language) };
        var sample = new Option<bool>("--sample") { Description = new Phrase("Unpack the sample town instead", "サンプルの町を展開する").In(terminal.Language) };
        var language = new Option<string>("--lang") { Description = new Phrase("Language of the comments", "コメントの言語").In(terminal.Language) }.AcceptOnlyFromAmong("en", "ja");
        var command = new Command("init", new Phrase("Write a project file for the layers in a folder", "フォルダ内のデータからプロジェクトファイルを作る").In(terminal.Language)) { folder, sample, language };
        command.SetAction(parsed =>
            (parsed.GetValue(sample) ? ProjectStarter.UnpackSample(parsed.GetValue(folder)!) : ProjectStarter.Start(parsed.GetValue(folder)!, terminal.Language)).ForEach(terminal.Say));
        return command;
    }
}
