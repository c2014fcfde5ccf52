using System.Diagnostics;

namespace Workbench.Benchmarks;

/// <summary>
/// Runs the complete strategy on supports with structure, checks each spectrum, and lists the slowest.
/// </summary>
internal static class CompletionRuns
{
    public static int Run(int firstSeed, int count)
    {
        List<(double Seconds, string Case)> runs = [];
        int failures = 0;
        for (int seed = firstSeed; seed < firstSeed + count; seed++)
        {
            Signal signal = new StructuredSignals(seed).Next();
            Plan plan = Plan.ForAnyLength(seed % 2 == 0 ? 12 : signal.Tones!.Count, signal.N);
            string name = $"seed {seed}: {signal.Tones!.Count} tones at N = {signal.N}";
            long start = Stopwatch.GetTimestamp();
            if (Failure(plan, signal) is { } failure)
            {
                Console.WriteLine($"FAILED, {name}: {failure}");
                failures++;
            }

            runs.Add((Stopwatch.GetElapsedTime(start).TotalSeconds, name));
        }

        runs.Sort();
        Console.WriteLine($"{count - failures} of {count} complete. The median takes {runs[count / 2].Seconds:F3} s.");
        foreach ((double seconds, string name) in runs.TakeLast(5))
        {
            Console.WriteLine($"{seconds:F2} s, {name}");
        }

        return failures == 0 ? 0 : 1;
    }

    private static string? Failure(Plan plan, Signal signal)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        try
        {
            var options = new RunOptions { Strategy = Strategy.Complete, Cancellation = patience.Token };
            RunTrace trace = SparseFft.Attempt(plan, signal, options);
            return trace.Spectrum?.SequenceEqual(signal.Tones!) == true ? null : $"{trace.Reason} {trace.Cause}";
        }
        catch (Exception stop) when (stop is LimitExceededException or OperationCanceledException)
        {
            return stop.Message;
        }
    }
}
