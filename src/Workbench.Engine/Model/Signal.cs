namespace Workbench.Engine;

/// <summary>A signal of length N, given by its tones or by all of its time samples. The engine reads only samples.</summary>
public sealed class Signal
{
    private readonly Tone[]? tones;
    private readonly Cyclotomic[]? samples;

    private Signal(ulong n, Tone[]? tones, Cyclotomic[]? samples) => (N, this.tones, this.samples) = (n, tones, samples);

    /// <summary>The length.</summary>
    public ulong N { get; }

    /// <summary>The nonzero tones by frequency, or null for a signal given by samples.</summary>
    public IReadOnlyList<Tone>? Tones => tones;

    /// <summary>The signal x[n] = (1/N)·Σ X[f]·ω^(fn). Tones whose coefficient is zero are dropped.</summary>
    /// <exception cref="ArgumentException">A frequency is repeated or outside [0, N).</exception>
    public static Signal FromTones(ulong n, IEnumerable<Tone> tones)
    {
        var sorted = new List<Tone>(tones);
        sorted.Sort((a, b) => a.Frequency.CompareTo(b.Frequency));
        for (int i = 0; i < sorted.Count; i++)
        {
            ulong f = sorted[i].Frequency;
            if (f >= n || (i > 0 && sorted[i - 1].Frequency == f))
            {
                throw new ArgumentException(f >= n ? $"the tone {f} is outside [0, {n})" : $"the frequency {f} is given twice");
            }
        }

        sorted.RemoveAll(tone => tone.Coefficient.IsZero);
        return new(n, [.. sorted], null);
    }

    /// <summary>The signal with these samples x[0], …, x[N − 1].</summary>
    public static Signal FromSamples(IEnumerable<Cyclotomic> samples)
    {
        Cyclotomic[] all = [.. samples];
        return new((ulong)all.Length, null, all);
    }

    /// <summary>The sample x[<paramref name="n"/> mod N].</summary>
    public Cyclotomic Sample(ulong n) =>
        samples?[n % N] ?? Cyclotomic.Sum(tones!.Select(t => t.Coefficient * Cyclotomic.E(N, (BigInteger)t.Frequency * n))) / (BigInteger)N;

    /// <summary>The samples in Z[ζ_M], with every denominator cleared once.</summary>
    internal ExactSource Exact()
    {
        if (tones is null)
        {
            var cleared = new CommonDenominator(N, samples!);
            return new(cleared.Ring, cleared.Value, n => cleared.Clear(samples![n]));
        }

        return Exact(tones, new CommonDenominator(N, Array.ConvertAll(tones, t => t.Coefficient)));
    }

    /// <summary>The samples of some tones, given a common denominator of their coefficients.</summary>
    internal ExactSource Exact(Tone[] tones, CommonDenominator common)
    {
        RootSum[] coefficients = Array.ConvertAll(tones, t => common.Clear(t.Coefficient));
        ulong step = common.Ring.Order / N;
        return new(common.Ring, common.Value * (BigInteger)N, n =>
        {
            var exponents = new ulong[tones.Length];
            for (int i = 0; i < exponents.Length; i++)
            {
                exponents[i] = Modular.Multiply(tones[i].Frequency, n, N) * step;
            }

            return common.Ring.Combine(coefficients, exponents);
        });
    }

    /// <summary>The samples x[n] in double precision.</summary>
    internal Func<ulong, Complex> Rounded()
    {
        if (tones is null)
        {
            return n => FloatArithmetic.Round(samples![n]);
        }

        var arithmetic = new FloatArithmetic(N, 0);
        Complex[] coefficients = Array.ConvertAll(tones, t => FloatArithmetic.Round(t.Coefficient) / N);
        return n => arithmetic.Combine(coefficients, Array.ConvertAll(tones, t => Modular.Multiply(t.Frequency, n, N)));
    }
}

/// <summary>Time samples in a ring: <see cref="Read"/> gives <see cref="Gain"/>·x[n] for n in [0, N).</summary>
internal sealed record ExactSource(SparseRing Ring, Cyclotomic Gain, Func<ulong, RootSum> Read);
