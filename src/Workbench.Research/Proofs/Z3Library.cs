using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Workbench.Research;

/// <summary>
/// Z3 in this process. Microsoft.Z3 ships no Linux library, and its Context needs entry points that Debian's library
/// lacks, so this calls only the native functions that both have.
/// </summary>
internal static class Z3Library
{
    private const int StackBytes = 16 << 20;

    // A script's options and Z3's signal handler belong to the whole process, so scripts run one at a time.
    private static readonly Lock Turn = new();
    private static readonly Lazy<bool> Probe = new(TryToLoad);

    public static bool Loads => Probe.Value;

    /// <summary>What Z3 prints for a script; null if it runs out of time.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ProgramOutput? Evaluate(string script, TimeSpan timeout)
    {
        lock (Turn)
        {
            Native.Z3_global_param_reset_all();
            nint config = Native.Z3_mk_config(), context = Native.Z3_mk_context(config);
            Native.Z3_del_config(config);

            // The default handler would end the process.
            Native.LIB.Z3_set_error_handler(context, null);
            string output = "";
            var worker = new Thread(() => output = Evaluate(context, script), StackBytes) { IsBackground = true };
            bool inTime = RunFor(worker, timeout);
            if (!inTime)
            {
                Native.LIB.Z3_interrupt(context);
            }

            // A solver that ignores the interrupt is left to run, and keeps its context.
            if (worker.Join(TimeSpan.FromSeconds(1)))
            {
                Native.Z3_del_context(context);
            }

            return inTime ? new(output) : null;
        }
    }

    private static bool TryToLoad()
    {
        try
        {
            Register();
            return Evaluate("(check-sat)", Obligation.DefaultTimeout)?.Text.Trim() == "sat";
        }
        catch (Exception e) when (e is DllNotFoundException or EntryPointNotFoundException
            or BadImageFormatException or IOException or TypeLoadException)
        {
            return false;
        }
    }

    // Not inlined, so that Microsoft.Z3 loads only inside the probe that catches its failure.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Register() => NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (name, assembly, path) =>
        NativeLibrary.TryLoad(name, assembly, path, out nint handle) || NativeLibrary.TryLoad("libz3.so.4", out handle) ? handle : 0);

    // Z3 takes Ctrl+C for itself whenever it searches, so the process's own handler is put back again and again.
    private static bool RunFor(Thread worker, TimeSpan timeout)
    {
        var handler = new InterruptHandler();
        long start = Stopwatch.GetTimestamp();
        worker.Start();
        bool done;
        do
        {
            done = worker.Join(1);
            handler.Restore();
        }
        while (!done && Stopwatch.GetElapsedTime(start) < timeout);
        return done;
    }

    private static string Evaluate(nint context, string script)
    {
        // The raw call keeps what Z3 printed before and after an error.
        string output = Marshal.PtrToStringUTF8(Native.LIB.Z3_eval_smtlib2_string(context, script)) ?? "";
        bool failed = Native.LIB.Z3_get_error_code(context) != 0;
        return failed && !output.Contains("(error", StringComparison.Ordinal) ? $"(error \"{output}\")" : output;
    }

    // The handler of SIGINT as it is when this is made.
    private sealed class InterruptHandler
    {
        private const int Interrupt = 2;

        // Room for a struct sigaction on any Unix.
        private readonly byte[] saved = new byte[512];
        private readonly bool known;

        public InterruptHandler() => known = !OperatingSystem.IsWindows() && SignalAction(Interrupt, null, saved) == 0;

        public void Restore() => _ = known ? SignalAction(Interrupt, saved, null) : 0;

        [DllImport("libc", EntryPoint = "sigaction")]
        private static extern int SignalAction(int signal, byte[]? action, [Out] byte[]? previous);
    }
}
