using System.Runtime.InteropServices;

namespace Workbench.Cli;

/// <summary>Ctrl+C and SIGTERM cancel a command in good order. One that has not stopped after a moment is ended.</summary>
internal sealed class Interrupts : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(600);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration interrupt, terminate;

    public Interrupts()
    {
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
        source.Dispose();
    }

    private static void EndAfterGrace()
    {
        Thread.Sleep(Grace);
        Console.Error.WriteLine((Console.IsErrorRedirected ? "" : "\n") + "workbench: interrupted");
        Environment.Exit(Exit.Interrupted);
    }

    private void Cancel(PosixSignalContext context)
    {
        context.Cancel = true;
        source.Cancel();
        new Thread(EndAfterGrace) { IsBackground = true }.Start();
    }
}
