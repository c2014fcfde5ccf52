using System.Runtime.InteropServices;

namespace Workbench.Cli;

/// <summary>
/// Ctrl+C, SIGQUIT, SIGTERM and a hang-up cancel a command in good order. One that has not stopped after a moment
/// is ended.
/// </summary>
internal sealed class Interrupts : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(600);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interrupts()
    {
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        registrations = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, Cancel));
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private static void EndAfterGrace()
    {
        Thread.Sleep(Grace);
        try
        {
            Console.Error.WriteLine((Console.IsErrorRedirected ? "" : "\n") + "workbench: interrupted");
        }
        catch (IOException)
        {
            // After a hang-up there is nobody to tell.
        }

        Environment.Exit(Exit.Interrupted);
    }

    private void Cancel(PosixSignalContext context)
    {
        context.Cancel = true;
        source.Cancel();
        new Thread(EndAfterGrace) { IsBackground = true }.Start();
    }
}
