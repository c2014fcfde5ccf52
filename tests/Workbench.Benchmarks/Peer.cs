using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Workbench.Benchmarks;

/// <summary>Runs scripts in GAP and PARI/GP, and writes signals and results in their syntax.</summary>
internal static partial class Peer
{
    public static string File(string name) => System.IO.File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "peers", name));

    /// <summary>The lines that GAP prints for a script that follows algorithm1.g; null if it runs out of time.</summary>
    public static string[]? Gap(string script, TimeSpan allowed) =>
        Run("gap", ["-q", "-A", "-T", "-o", "8g", "-K", "8g"], $"SetPrintFormattingStatus(\"*stdout*\", false);\n{File("algorithm1.g")}\n{script}\nQUIT_GAP(0);\n", allowed);

    /// <summary>The same for PARI/GP and algorithm1.gp.</summary>
    public static string[]? Pari(string script, TimeSpan allowed) =>
        Run("gp", ["-q", "-f", "-s", "4000000000"], $"{File("algorithm1.gp")}\n{script}\nquit();\n", allowed);

    /// <summary>The lines that algebra.c prints for a workload. scripts/bench compiles it.</summary>
    public static string[] Flint(string[] workload) => Lines(Environment.GetEnvironmentVariable("WORKBENCH_FLINT") ?? "flint", workload);

    /// <summary>The lines that a program prints, without its messages.</summary>
    public static string[] Lines(string program, string[] words, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, words) { RedirectStandardOutput = true, RedirectStandardError = true };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        using Process peer = Process.Start(start)!;
        _ = peer.StandardError.ReadToEndAsync();
        return peer.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    public static string List<T>(IEnumerable<T> items) => $"[{string.Join(",", items)}]";

    public static string GapArguments(Plan plan, Signal signal) => $"{plan.K}, {List(plan.Primes)}, {List(signal.Tones!.Select(t => $"[{t.Frequency},{t.Coefficient}]"))}";

    /// <summary>The same with every root written as a power of x = E(N).</summary>
    public static string PariArguments(Plan plan, Signal signal) =>
        Root().Replace(GapArguments(plan, signal), root => $"('x^({plan.N}/{root.Groups[1].Value}))");

    /// <summary>What the peers' scripts return for the same attempt, without spaces.</summary>
    public static string Answer(RunTrace trace) =>
        List([List(trace.Stages.Select(stage => List(stage.Labels))), List(trace.Candidates), trace.Verifier is null ? "-2" : $"{(long?)trace.Verifier.FirstFailure ?? -1}"]);

    private static string[]? Run(string program, string[] flags, string script, TimeSpan allowed)
    {
        string path = Path.GetTempFileName();
        try
        {
            System.IO.File.WriteAllText(path, script);
            using Process peer = Process.Start(new ProcessStartInfo(program, [.. flags, path]) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true })!;
            peer.StandardInput.Close();
            Task<string> output = peer.StandardOutput.ReadToEndAsync(), errors = peer.StandardError.ReadToEndAsync();
            if (!peer.WaitForExit(allowed))
            {
                peer.Kill(entireProcessTree: true);
                return null;
            }

            if (errors.Result.Split('\n').FirstOrDefault(line => line.Any(char.IsLetter) && !line.Contains("at top-level", StringComparison.Ordinal) && !line.Contains("in function", StringComparison.Ordinal)) is { } error)
            {
                Console.Error.WriteLine($"{program}: {error.Trim()}");
            }

            return output.Result.Replace(" ", "", StringComparison.Ordinal).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        }
        finally
        {
            System.IO.File.Delete(path);
        }
    }

    [GeneratedRegex(@"E\((\d+)\)")]
    private static partial Regex Root();
}
