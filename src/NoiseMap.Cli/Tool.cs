using System.CommandLine;
using NoiseMap.Cli.Commands;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Cli;

/// <summary>
/// Parses the command line, runs the command, and turns every way of failing into a message and an exit code.
/// </summary>
internal static class Tool
{
    private const int Failed = 1;
    private const int BadInput = 2;
    private const int Interrupted = 130;

    public static int Run(string[] args, Terminal terminal)
    {
        // Help and parse errors come before any setting is read.
        var code = args.SelectMany(arg => arg.Split('=')).SkipWhile(arg => arg != "--lang").ElementAtOrDefault(1);
        if (code is ("en" or "ja"))
            terminal.Language = code == "ja" ? Language.Japanese : Language.English;
        var parsed = CommandTree
            .Create(terminal)
            .Parse(Usage.Arrange(args), new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            Usage.Check(parsed);
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (InputException fault)
        {
            terminal.Fail(Phrase.Verbatim(fault.MessageIn(terminal.Language)));
            return BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine(
                new Phrase(
                    "Stopped. Earlier results are as they were. A run goes on with --resume.",
                    "中断しました。以前の結果はそのまま残っています。run は --resume で再開できます。"
                ).In(terminal.Language)
            );
            return Interrupted;
        }
        catch (OutOfMemoryException)
        {
            terminal.Fail(
                new Phrase(
                    "Memory ran out. Use a smaller --area, a coarser --grid or fewer --threads. "
                        + "Earlier results are as they were.",
                    "メモリが不足しました。--area を狭くするか、--grid を粗くするか、--threads を減らしてください。以前の結果はそのまま残っています。"
                )
            );
            return Failed;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException || IsFileTooLarge(fault))
        {
            terminal.Fail(
                new Phrase(
                    $"{fault.Message} Check that the disk has room and may be written to. "
                        + $"Earlier results are as they were.",
                    $"{fault.Message} ディスクの空き容量と書き込み権限を確認してください。以前の結果はそのまま残っています。"
                )
            );
            return Failed;
        }
        catch (Exception fault)
        {
            terminal.Fail(
                new Phrase(
                    $"NoiseMap itself failed. Please report this:\n{fault}",
                    $"NoiseMap の内部エラーです。次の内容をご報告ください:\n{fault}"
                )
            );
            return Failed;
        }
    }

    // The runtime reports a file that outgrows a quota or its file system as a bad argument.
    private static bool IsFileTooLarge(Exception fault) =>
        fault is ArgumentOutOfRangeException
        && fault.StackTrace?.Contains("System.IO.RandomAccess.Write", StringComparison.Ordinal) == true;
}
