namespace Workbench.Engine;

/// <summary>A proposed spectrum in the run's arithmetic, and its comparison with the samples (Definition VI.2).</summary>
internal sealed class Estimate<T>
{
    private readonly Source<T> source;
    private readonly List<T> values = [];
    private readonly Predicate<T> isZero;

    // The values, and a last place for a sample.
    private readonly T[] terms;

    // The values are those that the tones would have in a view of this size.
    private readonly ulong scale = 1;

    /// <summary>Adds up the candidates at each frequency, and drops the sums that are zero.</summary>
    public Estimate(Source<T> source, List<Candidate> candidates)
    {
        this.source = source;
        IArithmetic<T> arithmetic = source.Arithmetic;
        var frequencies = new ulong[candidates.Count];
        var places = new int[candidates.Count];
        var taken = new T[candidates.Count];
        var sizes = new ulong[candidates.Count];
        for (int i = 0; i < taken.Length; i++)
        {
            (frequencies[i], places[i]) = (candidates[i].Frequency % arithmetic.N, i);
            (taken[i], sizes[i]) = source.Take(candidates[i]);
            scale = Modular.Lcm(scale, sizes[i]);
        }

        Array.Sort(frequencies, places);
        T Value(int i) => source.Rescale(taken[places[i]], sizes[places[i]], scale);
        List<ulong> support = [];
        for (int i = 0; i < taken.Length;)
        {
            (ulong g, T sum) = (frequencies[i], Value(i));
            for (i++; i < taken.Length && frequencies[i] == g; i++)
            {
                sum = arithmetic.Combine([sum, Value(i)], [0, 0]);
            }

            if (!arithmetic.IsZero(sum))
            {
                support.Add(g);
                values.Add(sum);
            }
        }

        Frequencies = [.. support];
        terms = [.. values, source.Zero];
        isZero = source.NewResidualTest();
    }

    /// <summary>The candidate set G, ascending.</summary>
    public ulong[] Frequencies { get; }

    public List<Tone> Tones()
    {
        List<Tone> tones = [];
        for (int i = 0; i < values.Count; i++)
        {
            tones.Add(new(Frequencies[i], source.Coefficient(values[i], scale)));
        }

        return tones;
    }

    /// <summary>The first n below the window at which the estimate's sample is not the signal's; null if there is none.</summary>
    public ulong? FirstDifference(Func<ulong, T> read, ulong window)
    {
        ulong length = source.Arithmetic.N;
        var exponents = new ulong[Frequencies.Length + 1];
        for (ulong n = 0; n < window; n++)
        {
            if (!Matches(read(n % length), exponents))
            {
                return n;
            }

            for (int i = 0; i < Frequencies.Length; i++)
            {
                exponents[i] = Modular.Add(exponents[i], Frequencies[i], length);
            }
        }

        return null;
    }

    /// <summary>The same among samples that have been read, leaving out the times before <paramref name="from"/>.</summary>
    public ulong? FirstDifference(IReadOnlyList<Sample<T>> samples, ulong from, CancellationToken cancellation)
    {
        var exponents = new ulong[Frequencies.Length + 1];
        for (int s = 0; s < samples.Count; s++)
        {
            (ulong n, T value) = samples[s];
            if (n < from)
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < Frequencies.Length; i++)
            {
                exponents[i] = Modular.Multiply(Frequencies[i], n, source.Arithmetic.N);
            }

            if (!Matches(value, exponents))
            {
                return n;
            }
        }

        return null;
    }

    // Whether the tones, each turned by its exponent, add up to the sample.
    private bool Matches(T sample, ulong[] exponents)
    {
        terms[^1] = source.Arithmetic.Scale(sample, -(BigInteger)scale);
        return isZero(source.Arithmetic.Combine(terms, exponents));
    }
}
