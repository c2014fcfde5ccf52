using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Workbench.Tests;

/// <summary>What tests need of Unix and .NET lacks. The numbers are the same on Linux and macOS.</summary>
public static class Unix
{
    public const int HangUp = 1, Interrupt = 2, Terminate = 15;

    private const nint Ignored = 1, Usual = 0;

    /// <summary>A shell starts a background job with some signals ignored, and the tool would inherit that from us.</summary>
    public static void Heed(int signal)
    {
        // The handler is the first word of a struct sigaction.
        var action = new nint[64];
        if (SignalAction(signal, null, action) == 0 && action[0] == Ignored)
        {
            action[0] = Usual;
            Assert.Equal(0, SignalAction(signal, action, null));
        }
    }

    public static void Send(int signal, Process process) => Assert.Equal(0, Kill(process.Id, signal));

    public static void MakePipe(string path) => Assert.Equal(0, MakeFifo(Encoding.UTF8.GetBytes(path + "\0"), 0b110_000_000));

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int SignalAction(int signal, nint[]? action, [Out] nint[]? previous);

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    [DllImport("libc", EntryPoint = "mkfifo")]
    private static extern int MakeFifo(byte[] path, int mode);
}
