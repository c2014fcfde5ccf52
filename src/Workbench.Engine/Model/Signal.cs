namespace Workbench.Engine;

/// <summary>A signal of length N, given by its tones, its time samples or a function. The engine reads only samples.</summary>
public sealed class Signal
{
    /// <summary>2^−53, the most by which correct rounding changes a number, as a share of it.</summary>
    internal const double CorrectRounding = 1.0 / (1L << 53);

    private Tone[]? tones;
    private Cyclotomic[]? samples;
    private Func<ulong, Cyclotomic>? exact;
    private Func<ulong, Complex>? rounded;

    private Signal(ulong n) => N = Require.Length(n);

    /// <summary>The length.</summary>
    public ulong N { get; }

    /// <summary>The nonzero tones by frequency, or null for a signal given by samples.</summary>
    public IReadOnlyList<Tone>? Tones => tones;

    /// <summary>Whether its samples are at hand, in a list or as doubles.</summary>
    internal bool IsStored => samples is not null || rounded is not null;

    /// <summary>A bound on the error of a rounded sample, as a share of its size.</summary>
    internal double ReadingError { get; private init; } = CorrectRounding;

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
        return new(n) { tones = [.. sorted] };
    }

    /// <summary>The signal with these samples x[0], …, x[N − 1].</summary>
    public static Signal FromSamples(IEnumerable<Cyclotomic> samples)
    {
        Cyclotomic[] all = [.. samples];
        return new((ulong)all.Length) { samples = all };
    }

    /// <summary>The signal whose sample x[i] is <paramref name="sample"/>(i), in any order and with any denominator.</summary>
    /// <param name="n">The length.</param>
    /// <param name="sample">
    /// Called only for the samples that are read, each below N. It may be asked twice for one, and by the dense route
    /// from several threads at once.
    /// </param>
    public static Signal FromFunction(ulong n, Func<ulong, Cyclotomic> sample) =>
        new(n) { exact = sample ?? throw new ArgumentNullException(nameof(sample)) };

    /// <summary>A signal whose samples are cheaper to get as doubles, as those of a text file are.</summary>
    /// <param name="n">The length.</param>
    /// <param name="sample">The exact samples.</param>
    /// <param name="rounded">The same samples with each part correctly rounded, for float arithmetic.</param>
    /// <param name="error">Where they are less exact than that, a bound on each one's error as a share of its size.</param>
    public static Signal FromFunction(ulong n, Func<ulong, Cyclotomic> sample, Func<ulong, Complex> rounded, double error = 0)
    {
        ArgumentNullException.ThrowIfNull(sample);
        ArgumentNullException.ThrowIfNull(rounded);
        return double.IsFinite(error) && error >= 0
            ? new(n) { exact = sample, rounded = rounded, ReadingError = Math.Max(error, CorrectRounding) }
            : throw new ArgumentException("the error of a rounded sample must be a finite number, and not negative");
    }

    /// <summary>A signal of finite doubles. In exact arithmetic each is its exact binary value.</summary>
    public static Signal FromDoubles(ulong n, Func<ulong, Complex> sample) =>
        FromFunction(n, i => Exactly(sample(i)), sample);

    /// <summary>The sample x[<paramref name="n"/> mod N].</summary>
    public Cyclotomic Sample(ulong n)
    {
        if (tones is null)
        {
            return samples?[n % N] ?? exact!(n % N);
        }

        return Cyclotomic.Sum(tones.Zip(Turns(n), (tone, turn) => tone.Coefficient * Cyclotomic.E(N, turn))) / (BigInteger)N;
    }

    /// <summary>The exact binary value of a pair of doubles.</summary>
    internal static Cyclotomic Exactly(Complex z) =>
        Cyclotomic.FromDouble(z.Real) + (Cyclotomic.FromDouble(z.Imaginary) * Cyclotomic.I);

    /// <summary>The exponent fn mod N of each tone at sample n.</summary>
    internal ulong[] Turns(ulong n)
    {
        // Shoup's product: with n/N known to 64 binary places, each quotient is one multiplication, and at most 1 short.
        n %= N;
        bool quick = N <= long.MaxValue && tones!.Length > 4;
        ulong share = quick ? (ulong)(new UInt128(n, 0) / N) : 0;
        var exponents = new ulong[tones!.Length];
        for (int i = 0; i < exponents.Length; i++)
        {
            ulong f = tones[i].Frequency;
            ulong rest = quick ? (f * n) - (Math.BigMul(f, share, out _) * N) : Modular.Multiply(f, n, N);
            exponents[i] = rest >= N ? rest - N : rest;
        }

        return exponents;
    }

    /// <summary>A common denominator of the coefficients or the samples; null where a function hides them.</summary>
    internal CommonDenominator? Denominator() =>
        tones is not null ? new(N, Array.ConvertAll(tones, tone => tone.Coefficient))
        : samples is not null ? new(N, samples)
        : null;

    /// <summary>The samples x[n] in double precision.</summary>
    internal Func<ulong, Complex> Rounded()
    {
        if (tones is null)
        {
            return FloatRange.Guarded(this, rounded ?? (n => Sample(n).ToComplex()));
        }

        var arithmetic = new FloatArithmetic(N, 0);
        Complex[] coefficients = Array.ConvertAll(tones, tone => arithmetic.From(tone.Coefficient) / N);
        if (tones.Length > 0)
        {
            FloatRange.RequireSomeSize(coefficients.Select(coefficient => coefficient * N));
        }

        return n => arithmetic.Combine(coefficients, Turns(n));
    }
}
