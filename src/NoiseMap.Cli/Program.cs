using System.Runtime.InteropServices;
using System.Text;
using NoiseMap.Cli;

Console.OutputEncoding = new UTF8Encoding(false);
using var stop = new CancellationTokenSource();

// The first signal stops the job tidily; a second one is left to end the process at once.
void OnSignal(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
return Tool.Run(args, new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsErrorRedirected, stop.Token));
