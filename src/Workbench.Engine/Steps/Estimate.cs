namespace Workbench.Engine;

/// <summary>A proposed spectrum in the run's arithmetic, and its comparison with the samples (Definition VI.2).</summary>
internal sealed class Estimate<T>
{
    private readonly Source<T> source;
    private readonly List<T> values = [];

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
        IArithmetic<T> arithmetic = source.Arithmetic;
        T[] terms = [.. values, source.Zero];
        var exponents = new ulong[terms.Length];
        for (ulong n = 0; n < window; n++)
        {
            terms[^1] = arithmetic.Scale(read(n % arithmetic.N), -(BigInteger)scale);
            if (!arithmetic.IsZero(arithmetic.Combine(terms, exponents)))
            {
                return n;
            }

            for (int i = 0; i < Frequencies.Length; i++)
            {
                exponents[i] = Modular.Add(exponents[i], Frequencies[i], arithmetic.N);
            }
        }

        return null;
    }
}
