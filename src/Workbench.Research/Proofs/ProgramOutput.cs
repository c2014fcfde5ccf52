using System.ComponentModel;
using System.Diagnostics;

namespace Workbench.Research;

/// <summary>What a prover printed, and its exit code.</summary>
internal sealed record ProgramOutput(string Text, string Errors = "", int ExitCode = 0)
{
    /// <summary>Runs a program on some input; null if it runs out of time.</summary>
    /// <exception cref="ProverMissingException">The program cannot be started.</exception>
    public static ProgramOutput? Of(
        string program, string[] arguments, string input, TimeSpan timeout, string whenMissing, string folder = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        };
        using var process = new Process { StartInfo = start };
        using Leftover running = Leftover.Make(() => Start(process, whenMissing), Stop, out Process _);
        Task<string> text = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        StreamWriter writer = process.StandardInput;
        _ = writer.WriteAsync(input).ContinueWith(_ => writer.Close(), TaskScheduler.Default);
        return process.WaitForExit(timeout) ? new(text.Result, errors.Result, process.ExitCode) : null;
    }

    private static void Stop(Process process)
    {
        if (!process.HasExited)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }
    }

    private static Process Start(Process process, string whenMissing)
    {
        try
        {
            process.Start();
            return process;
        }
        catch (Win32Exception)
        {
            throw new ProverMissingException(whenMissing);
        }
    }
}
