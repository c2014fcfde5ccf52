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
        using Process process = Start(start, whenMissing);

        // A prover must not outlive an interrupted run.
        void Stop(object? sender, EventArgs e) => process.Kill(entireProcessTree: true);
        AppDomain.CurrentDomain.ProcessExit += Stop;
        try
        {
            Task<string> text = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            _ = process.StandardInput.WriteAsync(input).ContinueWith(_ => process.StandardInput.Close(), TaskScheduler.Default);
            if (process.WaitForExit(timeout))
            {
                return new(text.Result, errors.Result, process.ExitCode);
            }

            process.Kill(entireProcessTree: true);
            return null;
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= Stop;
        }
    }

    private static Process Start(ProcessStartInfo start, string whenMissing)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new ProverMissingException(whenMissing);
        }
    }
}
