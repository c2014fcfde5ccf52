using System.Runtime.CompilerServices;

namespace Workbench.Engine;

/// <summary>The dense route in doubles, which keeps the k largest of the entries above the tolerance and the noise.</summary>
internal static class FloatDenseRoute
{
    private const int Block = 1 << 16;

    public static RunTrace Run(RunTrace attempt, Source<Complex> source, double tolerance, Action<double> report)
    {
        (ulong n, int k) = (attempt.Plan.N, attempt.Plan.K);
        if (n > EngineLimits.FloatDenseLength)
        {
            bool mayComplete = !attempt.Strategy.Traits.Escalates;
            throw new LimitExceededException(
                $"a float FFT of length {n} is past the limit of {EngineLimits.FloatDenseLength}. {(mayComplete ? "Try the complete strategy" : "Stop after the sparse attempt")}.",
                mayComplete ? Remedy.Complete : Remedy.SkipFallback);
        }

        using var data = new Rented((int)n);
        ReadAll(source.Read, data, report);
        FloatFft.Transform(data.Span, share => report((1 + share) / 2));
        double share = Math.Max(tolerance, FloatArithmetic.RoundingFloor);
        double noise = attempt.Options.EstimatesNoise
            ? Math.Max(NoiseOf(data.Span), SamplePrecision.Of(source.Read, n).Rms)
            : attempt.Options.Noise;
        (int[] largest, int above) = Largest(data.Span, k, share, NoiseCeiling(noise, n));
        return attempt with
        {
            Spectrum = [.. largest.Order().Select(f => new Tone((ulong)f, source.Coefficient(data.Span[f], n)))],
            Noise = noise,
            OmittedEntries = above - largest.Length,
        };
    }

    // Most entries hold only noise, and the median of their squares is N·ln 2 times that of one sample.
    private static double NoiseOf(ReadOnlySpan<Complex> spectrum)
    {
        const ulong inspected = 1 << 16;
        List<double> sizes = [];
        foreach (ulong f in Scatter.Times((ulong)spectrum.Length, inspected))
        {
            sizes.Add(spectrum[(int)f].Magnitude);
        }

        sizes.Sort();
        return sizes[(sizes.Count - 1) / 2] / Math.Sqrt(spectrum.Length * Math.Log(2));
    }

    // An entry holds √N times the noise of a sample. The largest of N such passes this about once in e^9 times.
    private static double NoiseCeiling(double noise, ulong n) => noise * Math.Sqrt(n * (Math.Log(n) + 9));

    private static void ReadAll(Func<ulong, Complex> read, Rented data, Action<double> report)
    {
        int n = data.Span.Length, blocks = ((n - 1) / Block) + 1, done = 0;
        Cores.Map(blocks, blocks > 4, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (int block) =>
        {
            report(0.5 * Interlocked.Increment(ref done) / blocks);
            Span<Complex> samples = data.Span;
            for (int i = block * Block, end = Math.Min(n, i + Block); i < end; i++)
            {
                samples[i] = read((ulong)i);
            }

            return block;
        });
    }

    // Of equal entries, the lower frequency is kept.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] Largest, int Above) Largest(ReadOnlySpan<Complex> spectrum, int k, double share, double noise)
    {
        double scale = Norms.Scale(spectrum), highest = 0;
        foreach (Complex z in spectrum)
        {
            highest = double.MaxNative(highest, Norms.Squared(z, scale));
        }

        var kept = new PriorityQueue<int, (double Size, int Lowness)>();
        double floor = Math.Max(highest * share * share, Norms.Squared(noise, scale));
        (double least, int above) = (0, 0);
        for (int f = 0; f < spectrum.Length; f++)
        {
            double size = Norms.Squared(spectrum[f], scale);
            above += size > floor ? 1 : 0;
            if (size > floor && size > least)
            {
                kept.Enqueue(f, (size, -f));
                _ = kept.Count > k ? kept.Dequeue() : 0;
                least = kept.Count == k && kept.TryPeek(out _, out (double Size, int) weakest) ? weakest.Size : 0;
            }
        }

        return ([.. kept.UnorderedItems.Select(item => item.Element)], above);
    }
}
