namespace Workbench.Engine;

/// <summary>A proposed spectrum, and its comparison with the samples (Definition VI.2).</summary>
internal abstract class Estimate
{
    /// <summary>The candidate set G, ascending.</summary>
    public abstract ulong[] Frequencies { get; }

    public abstract List<Tone> Tones();

    /// <summary>
    /// Reads the samples from one time until another, up to the first that is not the estimate's; null if none.
    /// </summary>
    public abstract ulong? FirstDifference(ulong from, ulong until);

    /// <summary>
    /// The same among the samples that are at hand as evidence, leaving out the times before a given one.
    /// </summary>
    public abstract ulong? FirstDifferenceInEvidence(ulong from);

    /// <summary>The same among all N samples, which are not counted as read.</summary>
    public abstract ulong? FirstDifferenceAnywhere();
}

/// <summary>An estimate in one arithmetic.</summary>
internal sealed class Estimate<T> : Estimate
{
    private readonly Sampler<T> sampler;
    private readonly Source<T> source;
    private readonly List<T> values = [];
    private readonly Predicate<T> isZero;

    // The values, and a last place for a sample.
    private readonly T[] terms;

    // The values are those that the tones would have in a view of this size.
    private readonly ulong scale = 1;

    /// <summary>Adds up the candidates at each frequency, and drops the sums that are zero.</summary>
    /// <param name="sampler">Reads the signal.</param>
    /// <param name="candidates">The candidates.</param>
    /// <param name="isZero">The test of the residual's samples, one after another.</param>
    public Estimate(Sampler<T> sampler, List<Candidate> candidates, Predicate<T> isZero)
    {
        (this.sampler, source, this.isZero) = (sampler, sampler.Source, isZero);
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
    }

    public override ulong[] Frequencies { get; }

    public override List<Tone> Tones()
    {
        List<Tone> tones = [];
        for (int i = 0; i < values.Count; i++)
        {
            tones.Add(new(Frequencies[i], source.Coefficient(values[i], scale)));
        }

        return tones;
    }

    public override ulong? FirstDifference(ulong from, ulong until) => FirstDifference(sampler.Read, from, until);

    public override ulong? FirstDifferenceAnywhere() => FirstDifference(source.Read, 0, source.Arithmetic.N);

    public override ulong? FirstDifferenceInEvidence(ulong from)
    {
        foreach ((ulong n, T value) in sampler.Evidence())
        {
            if (n >= from && !Matches(value, Exponents(n)))
            {
                return n;
            }
        }

        return null;
    }

    private ulong? FirstDifference(Func<ulong, T> read, ulong from, ulong until)
    {
        ulong length = source.Arithmetic.N;
        ulong[] exponents = Exponents(from);
        for (ulong n = from; n < until; n++)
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

    // The turn g·n of each tone at the time n, and a last 0 for the sample.
    private ulong[] Exponents(ulong n)
    {
        var exponents = new ulong[terms.Length];
        for (int i = 0; i < Frequencies.Length; i++)
        {
            exponents[i] = Modular.Multiply(Frequencies[i], n, source.Arithmetic.N);
        }

        return exponents;
    }

    // Whether the tones, each turned by its exponent, add up to the sample.
    private bool Matches(T sample, ulong[] exponents)
    {
        sampler.Options.Cancellation.ThrowIfCancellationRequested();
        terms[^1] = source.Arithmetic.Scale(sample, -(BigInteger)scale);
        return isZero(source.Arithmetic.Combine(terms, exponents));
    }
}
