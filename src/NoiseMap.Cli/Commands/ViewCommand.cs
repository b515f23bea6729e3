using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using NoiseMap.Mapping.Jobs.View;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Cli.Commands;

internal static class ViewCommand
{
    public static Command Create(JobKind kind, Terminal terminal)
    {
        var folder = new Argument<string>("folder")
        {
            DefaultValueFactory = _ => "out",
            Description = new Phrase("Output folder of a run or a comparison", "run または compare の出力フォルダ").In(
                terminal.Language
            ),
        };
        var port = new Option<int>("--port")
        {
            HelpName = "N",
            Description = new Phrase("Port to listen on (a free one)", "使用するポート（空いているもの）").In(
                terminal.Language
            ),
        };
        var noBrowser = new Option<bool>("--no-browser")
        {
            Description = new Phrase("Only print the address", "ブラウザを開かず、URL の表示だけを行う").In(
                terminal.Language
            ),
        };
        var language = new Option<string>("--lang")
        {
            Description = new Phrase("Language of messages", "メッセージの言語").In(terminal.Language),
        }.AcceptOnlyFromAmong("en", "ja");
        var command = new Command(kind.Name, kind.Description.In(terminal.Language))
        {
            folder,
            port,
            noBrowser,
            language,
        };
        command.SetAction(parsed =>
            ResultViewer.Serve(
                parsed.GetValue(folder)!,
                parsed.GetValue(port),
                address =>
                {
                    terminal.Out.WriteLine(address.AbsoluteUri);
                    terminal.Error.WriteLine(
                        new Phrase(
                            "Open this address in a browser. Ctrl-C stops.",
                            "この URL をブラウザで開いてください。Ctrl-C で終了します。"
                        ).In(terminal.Language)
                    );
                    if (terminal.IsInteractive && !parsed.GetValue(noBrowser))
                        OpenBrowser(address);
                },
                terminal.Stop
            )
        );
        return command;
    }

    private static void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser, and the address is on the screen.
        }
    }
}
