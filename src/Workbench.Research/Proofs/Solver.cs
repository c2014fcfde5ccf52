using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Workbench.Research;

/// <summary>A solver's answer. A time-out is <see cref="Unknown"/>.</summary>
internal enum Answer
{
    Unknown,
    Sat,
    Unsat,
}

/// <summary>Z3 cannot be found.</summary>
internal sealed class SolverMissingException() : Exception(
    "Z3 is not installed. Install its library (Debian: apt-get install libz3-4), or put a z3 program on the PATH.");

/// <summary>
/// Runs SMT-LIB text through Z3. Microsoft.Z3 ships no Linux library, and its Context needs entry points that Debian's
/// library lacks, so this calls only the native functions that both have. Where the assembly or the library cannot
/// load, it runs the program z3. The variable WORKBENCH_Z3 names a program to run instead of either.
/// </summary>
internal static class Solver
{
    private static readonly Lazy<bool> LibraryLoads = new(ProbeLibrary);

    public static TimeSpan DefaultTimeout { get; } = TimeSpan.FromSeconds(60);

    /// <summary>The answer to a script with one <c>(check-sat)</c>.</summary>
    /// <exception cref="ArgumentException">Z3 finds an error in the script.</exception>
    /// <exception cref="SolverMissingException">There is no Z3.</exception>
    public static Answer Solve(string script, TimeSpan timeout)
    {
        // Z3's own :timeout can hang in version 4.8.12, so the clock is kept here.
        string? program = Environment.GetEnvironmentVariable("WORKBENCH_Z3");
        string[] lines = (program is null && LibraryLoads.Value ? Library.Evaluate(script, timeout) : RunProgram(program ?? "z3", script, timeout))
            .Split('\n', StringSplitOptions.TrimEntries);
        int answer = Array.FindIndex(lines, line => line is "sat" or "unsat" or "unknown");

        // An error after the answer, as from (get-model) on unsat, cannot have changed it.
        return lines.Take(answer < 0 ? lines.Length : answer).FirstOrDefault(line => line.StartsWith("(error", StringComparison.Ordinal)) is { } error
            ? throw new ArgumentException($"Z3 says {error}")
            : answer < 0 ? Answer.Unknown : Enum.Parse<Answer>(lines[answer], ignoreCase: true);
    }

    private static bool ProbeLibrary()
    {
        try
        {
            Library.Register();
            return Library.Evaluate("(check-sat)", DefaultTimeout).Trim() == "sat";
        }
        catch (Exception e) when (e is DllNotFoundException or EntryPointNotFoundException or BadImageFormatException or IOException or TypeLoadException)
        {
            return false;
        }
    }

    private static string RunProgram(string program, string script, TimeSpan timeout)
    {
        try
        {
            using Process z3 = Process.Start(new ProcessStartInfo(program, "-in") { RedirectStandardInput = true, RedirectStandardOutput = true })!;
            Task<string> output = z3.StandardOutput.ReadToEndAsync();
            _ = z3.StandardInput.WriteAsync(script).ContinueWith(_ => z3.StandardInput.Close(), TaskScheduler.Default);
            if (z3.WaitForExit(timeout))
            {
                return output.Result;
            }

            z3.Kill();
            return "unknown";
        }
        catch (Win32Exception)
        {
            throw new SolverMissingException();
        }
    }

    // Apart, so that Microsoft.Z3 loads only inside the probe that catches its failure.
    private static class Library
    {
        private const int StackBytes = 16 << 20;

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static void Register() => NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (name, assembly, path) =>
            NativeLibrary.TryLoad(name, assembly, path, out nint handle) || NativeLibrary.TryLoad("libz3.so.4", out handle) ? handle : 0);

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static string Evaluate(string script, TimeSpan timeout)
        {
            nint config = Native.Z3_mk_config(), context = Native.Z3_mk_context(config);
            Native.Z3_del_config(config);

            // The default handler would end the process.
            Native.LIB.Z3_set_error_handler(context, null);
            string output = "";
            var worker = new Thread(() => output = Evaluate(context, script), StackBytes) { IsBackground = true };
            worker.Start();
            bool inTime = worker.Join(timeout);
            if (!inTime)
            {
                Native.LIB.Z3_interrupt(context);
            }

            // A solver that ignores the interrupt is left to run, and keeps its context.
            if (worker.Join(TimeSpan.FromSeconds(1)))
            {
                Native.Z3_del_context(context);
            }

            return inTime ? output : "unknown";
        }

        private static string Evaluate(nint context, string script)
        {
            try
            {
                return Native.Z3_eval_smtlib2_string(context, script);
            }
            catch (Z3Exception e)
            {
                return e.Message.Contains("(error", StringComparison.Ordinal) ? e.Message : $"(error \"{e.Message}\")";
            }
        }
    }
}
