namespace Workbench.Benchmarks;

/// <summary>The sparse attempt's time as N, k and the length of the coefficients grow.</summary>
internal static class Scaling
{
    public static int Run()
    {
        Timing.Header("k", "L", "N", "terms in a coefficient", "time", "time / (terms·k·Σp²)");
        foreach ((int k, int stages, int terms) in Enumerable.Range(1, 5).Select(i => (50, 2 * i, 2)).Concat([(8, 4, 2), (80, 4, 2), (500, 4, 2), (8, 4, 20), (50, 4, 20)]))
        {
            var plan = new Plan(k, [.. Enumerable.Range(k, 1000).Where(n => Enumerable.Range(2, n - 2).All(d => n % d != 0)).Take(stages)]);
            var random = new Random(1);

            // Adjacent tones survive, so every run goes through all stages and the whole window.
            var signal = Signal.FromTones(plan.N, Enumerable.Range(1, k).Select(i => new Tone(
                (plan.N / 3) + (ulong)i, Cyclotomic.Sum(Enumerable.Range(1, terms).Select(j => j * plan.Omega(random.NextInt64()))))));
            double seconds = Timing.Seconds(() => SparseFft.Attempt(plan, signal).Spectrum ?? throw new InvalidOperationException("the attempt failed"), k > 100 ? 1 : 5);
            Timing.Row(k, stages, $"{(double)plan.N:0.0e0}", terms, Timing.Show(seconds), $"{seconds * 1e9 / terms / k / plan.Primes.Sum(p => (double)p * p):F1} ns");
        }

        return 0;
    }
}
