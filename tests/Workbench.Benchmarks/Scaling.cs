namespace Workbench.Benchmarks;

/// <summary>The sparse attempt's time as N, k and the length of the coefficients grow.</summary>
internal static class Scaling
{
    public static int Run()
    {
        RunOptions paper = new(), peel = new() { Strategy = Strategy.Peel }, consecutive = new() { Screen = Screen.Consecutive };
        Timing.Header("run", "k", "L", "N", "terms in a coefficient", "samples", "time", "time / (terms·k·samples)");
        Array.ForEach([2, 6, 10], stages => Measure("paper", paper, 50, stages, terms: 2));
        Measure("paper", paper, 50, 4, terms: 20);
        Array.ForEach([8, 200, 500, 1000], k => Measure("paper", paper, k, 4, terms: 1));
        Array.ForEach([200, 500, 1000], k => Measure("peel", peel, k, 4, terms: 1));
        Array.ForEach([50, 100, 200], k => Measure("consecutive", consecutive, k, 4, terms: 1));
        return 0;
    }

    // Adjacent tones survive, so those runs go through all stages and the whole window. Peeling gets random tones.
    private static void Measure(string name, RunOptions options, int k, int stages, int terms)
    {
        var plan = new Plan(k, [.. Primes.From(k).Take(stages)]);
        var random = new Random(1);
        ulong Frequency(int i) => options.Strategy == Strategy.Peel ? (ulong)random.NextInt64((long)plan.N) : (plan.N / 3) + (ulong)i;
        Cyclotomic Coefficient() => random.Next(1, 10) + Cyclotomic.Sum(Enumerable.Range(2, terms - 1).Select(j => j * plan.Omega(random.NextInt64())));
        var signal = Signal.FromTones(plan.N, [.. Enumerable.Range(1, k).Select(i => new Tone(Frequency(i), Coefficient()))]);
        long samples = 0;
        double seconds = Timing.Seconds(
            () => samples = SparseFft.Attempt(plan, signal, options) is { IsSparse: true } trace ? trace.SamplesRead : throw new InvalidOperationException("the attempt failed"),
            k > 100 ? 3 : 5);
        Timing.Row(name, k, stages, $"{(double)plan.N:0.0e0}", terms, samples, Timing.Show(seconds), $"{seconds * 1e9 / terms / k / samples:F0} ns");
    }
}
