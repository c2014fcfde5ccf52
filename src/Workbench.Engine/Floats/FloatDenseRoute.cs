using System.Runtime.CompilerServices;

namespace Workbench.Engine;

/// <summary>The dense route in doubles, which keeps the k largest of the entries above the tolerance and the noise.</summary>
internal static class FloatDenseRoute
{
    private const int Block = 1 << 16;

    public static RunTrace Run(RunTrace attempt, Signal signal, double tolerance, Action<double> report)
    {
        Func<ulong, Complex> read = signal.Rounded();
        using var data = new Rented((int)signal.N);
        ReadAll(read, data.Memory, report);
        FloatFft.Transform(data.Span, share => report((1 + share) / 2));

        double share = Math.Max(tolerance, FloatArithmetic.RoundingFloor);
        var floor = NoiseFloor.Of(data.Span, read, attempt.Plan, attempt.Options);
        (int[] largest, int above) = Largest(data.Span, attempt.Plan.K, share, floor.LargestEntry);
        var floats = new FloatArithmetic(signal.N, tolerance);
        return attempt with
        {
            Spectrum = [.. largest.Order().Select(f => new Tone((ulong)f, floats.ToCyclotomic(data.Span[f])))],
            Noise = floor.Rms,
            Floor = floor.Rms > 0 ? floor.LargestEntry / signal.N : 0,
            OmittedEntries = above - largest.Length,
        };
    }

    public static void ReadAll(Func<ulong, Complex> read, Memory<Complex> data, Action<double> report)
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
