namespace Workbench.Engine;

/// <summary>A nonzero value at a frequency.</summary>
internal sealed record Entry<T>(ulong Frequency, T Value);

/// <summary>
/// The DFT of the samples x[start + m·N/length], for any length that divides N. A stage is the case of a prime
/// length, and the dense fallback the case of length N.
/// </summary>
/// <remarks>
/// It goes one prime axis at a time and drops zero values between axes, so the data shrinks at each axis and
/// the samples are never all in memory. Coprime axes join by Good–Thomas, and a repeated prime by Cooley–Tukey.
/// </remarks>
internal sealed class Decimation<T>(IArithmetic<T> arithmetic, Func<ulong, T> read, T zero, int mostTones = int.MaxValue)
{
    /// <summary>
    /// Whether values that pass for zero are kept, since many small ones may add up to one that is not.
    /// </summary>
    public bool KeepsZeros { get; init; }

    /// <summary>The nonzero outputs, in no particular order.</summary>
    public List<Entry<T>> Transform(ulong start, ulong length) => Transform(start % arithmetic.N, length, Primes.Divisors(length), false);

    /// <summary>The nonzero outputs of the transform of all N samples, on all cores.</summary>
    public List<Entry<T>> TransformAll() => Transform(0, arithmetic.N, Primes.Divisors(arithmetic.N), arithmetic.N > 4096);

    private List<Entry<T>> Transform(ulong start, ulong length, ulong[] primes, bool inParallel)
    {
        ulong n = arithmetic.N;
        if (length == 1)
        {
            return read(start) is var only && !KeepsZeros && arithmetic.IsZero(only) ? [] : [new(0, only)];
        }

        // The largest prime goes outermost, where the fewest lines are left.
        int axis = primes.Length - 1;
        while (length % primes[axis] != 0)
        {
            axis--;
        }

        ulong p = primes[axis], rest = length / p;
        List<Entry<T>> outputs = [];
        if (rest == 1)
        {
            var samples = new T[p];
            for (ulong m = 0; m < p; m++)
            {
                samples[m] = read(Modular.Add(start, m * (n / p), n));
            }

            Finish(samples, outputs, 0, 1, coprime: false);
            return outputs;
        }

        return Join(start, p, rest, primes, inParallel);
    }

    private List<Entry<T>> Join(ulong start, ulong p, ulong rest, ulong[] primes, bool inParallel)
    {
        ulong n = arithmetic.N;
        bool coprime = rest % p != 0;
        ulong stride = coprime ? n / p : n / (p * rest);
        List<Entry<T>> Part(int m) => Transform(Modular.Add(start, (ulong)m * stride, n), rest, primes, false);
        List<Entry<T>>[] parts = Cores.Map((int)p, inParallel, Part);
        var lines = new Dictionary<ulong, T[]>();
        for (int m = 0; m < parts.Length; m++)
        {
            foreach ((ulong f, T value) in parts[m])
            {
                T[] line = lines.TryGetValue(f, out T[]? known) ? known : lines[f] = [.. Enumerable.Repeat(zero, (int)p)];
                line[m] = coprime ? value : arithmetic.Combine([value], [Modular.Negate(f * (ulong)m * stride, n)]);
            }
        }

        List<Entry<T>> outputs = [];
        foreach ((ulong f, T[] line) in lines)
        {
            Finish(line, outputs, f, rest, coprime);

            // Each output holds a tone. Data that does not shrink would grow to N values of N terms.
            if (outputs.Count > mostTones)
            {
                throw new LimitExceededException(
                    $"the signal is far from sparse: it has more tones than the limit of {mostTones} for an exact transform. Use float arithmetic.",
                    Remedy.UseFloats);
            }
        }

        return outputs;
    }

    // Transforms the line of frequencies that are f mod `rest` along its own prime axis.
    private void Finish(T[] line, List<Entry<T>> outputs, ulong f, ulong rest, bool coprime)
    {
        T[] bins = arithmetic.Transform(line);
        for (ulong r = 0; r < (ulong)bins.Length; r++)
        {
            if (KeepsZeros || !arithmetic.IsZero(bins[r]))
            {
                outputs.Add(new(coprime ? Modular.Combine(f, rest, r, (ulong)bins.Length) : f + (rest * r), bins[r]));
            }
        }
    }
}
