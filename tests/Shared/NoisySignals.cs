namespace Workbench.Checks;

/// <summary>Seeded tones in Gaussian noise, for the tests and the benchmarks.</summary>
internal static class NoisySignals
{
    /// <summary>Random tones of the given amplitudes. A real signal has a cosine, and so two such tones, for each.</summary>
    public static (Signal Signal, ulong[] Support) Make(ulong n, double[] amplitudes, double noise, int seed, bool isReal = false, double offset = 0)
    {
        var random = new Random(seed);
        IEnumerable<ulong> draws = Enumerable.Range(0, 1000).Select(_ => (ulong)random.NextInt64(1, (long)(isReal ? n / 2 : n)));
        ulong[] tones = [.. draws.Distinct().Take(amplitudes.Length)];
        double[] phases = Array.ConvertAll(tones, _ => random.NextDouble());
        Dictionary<ulong, Complex> errors = [];
        Complex Sample(ulong time)
        {
            Complex sum = 0;
            for (int i = 0; i < tones.Length; i++)
            {
                sum += Complex.FromPolarCoordinates(amplitudes[i], Math.Tau * (phases[i] + ((Modular.Multiply(tones[i], time, n) + (offset * time)) / n)));
            }

            lock (errors)
            {
                errors.TryAdd(time, Complex.FromPolarCoordinates(noise * Math.Sqrt(-Math.Log(1 - random.NextDouble())), Math.Tau * random.NextDouble()));
                return isReal ? (2 * sum.Real) + (Math.Sqrt(2) * errors[time].Real) : sum + errors[time];
            }
        }

        return (Signal.FromDoubles(n, Sample), [.. tones.Concat(isReal ? tones.Select(f => n - f) : []).Order()]);
    }

    /// <summary>Of some trials: those that stay sparse with the right support, those that pass a wrong one, and the mean of the samples read.</summary>
    public static (int Right, int Wrong, double Samples) Measure(ulong n, int k, double[] amplitudes, double noise, int trials, bool isReal = false)
    {
        (bool IsSparse, bool IsRight, long Samples)[] runs = Cores.Map(trials, true, seed =>
        {
            (Signal signal, ulong[] support) = Make(n, amplitudes, noise, seed, isReal);
            RunTrace trace = SparseFft.Attempt(Plan.ForAnyLength(k, n), signal, RunOptions.ForNoise(null));
            return (trace.IsSparse, trace.IsSparse && trace.Candidates.SequenceEqual(support), trace.SamplesRead);
        });
        return (runs.Count(run => run.IsRight), runs.Count(run => run.IsSparse && !run.IsRight), runs.Average(run => run.Samples));
    }
}
