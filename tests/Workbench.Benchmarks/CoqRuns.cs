namespace Workbench.Benchmarks;

/// <summary>Many runs of the engine, confirmed by Coq.</summary>
internal static class CoqRuns
{
    public static int Run(int seed, int signals)
    {
        EngineRun[] runs = [.. EngineRun.Varied(signals, seed, new())];
        IReadOnlyList<FormalResult> results = CoqComparison.Check(runs, runsInAFile: 500);
        foreach (FormalResult fault in results.Where(result => result.Status != FormalStatus.Proved))
        {
            Console.WriteLine($"{fault.File}: {fault.Status}: {fault.Reason}");
        }

        Console.WriteLine($"Coq {CoqDevelopment.CoqVersion} confirms {results.Sum(result => result.Theorems.Count)} of {signals} runs.\n");
        Timing.Header("outcome", "count");
        foreach ((string outcome, int count) in CoqComparison.Tally(runs))
        {
            Timing.Row(outcome, count);
        }

        return results.All(result => result.Status == FormalStatus.Proved) ? 0 : 1;
    }
}
