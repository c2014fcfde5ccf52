using System.Diagnostics;

namespace Workbench.Benchmarks;

/// <summary>Whole processes of the published tool against an empty console program, taking turns so that drift affects both.</summary>
internal static class Startup
{
    private const int Rounds = 41;

    public static int Run(string empty, string tool)
    {
        string[][] commands = [[empty], [tool, "run", "witnesses/trace-67/signal.json"], [tool, "run", "witnesses/trace-67/signal.json", "--json"]];
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => commands.Select(Seconds).ToArray())];
        double Median(int command) => rounds.Select(round => round[command]).Order().ElementAt(Rounds / 2);
        Timing.Header("process", "median time", "ratio");
        foreach ((int i, string name) in ((string[])["an empty console program", "`run` of the f = 67 trace", "the same with `--json`"]).Index())
        {
            Timing.Row(name, Timing.Show(Median(i)), Timing.Ratio(Median(i) / Median(0)));
        }

        return 0;
    }

    private static double Seconds(string[] command)
    {
        long start = Stopwatch.GetTimestamp();
        using Process process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? Stopwatch.GetElapsedTime(start).TotalSeconds : throw new InvalidOperationException($"{command[0]} failed");
    }
}
