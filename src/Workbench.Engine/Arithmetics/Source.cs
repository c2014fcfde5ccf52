namespace Workbench.Engine;

/// <summary>A signal's time samples in some arithmetic.</summary>
internal abstract class Source
{
    /// <summary>The samples as they are, each taken into an arithmetic when it is read.</summary>
    public static Source<T> Of<T>(Signal signal, IArithmetic<T> arithmetic)
    {
        if (arithmetic.N != signal.N)
        {
            throw new ArgumentException($"the signal has length {signal.N}, and the arithmetic {arithmetic.N}");
        }

        if (arithmetic.FloatTolerance is null)
        {
            return new(signal, arithmetic, n => arithmetic.From(signal.Sample(n)), gain: 1);
        }

        Func<ulong, Complex> rounded = signal.Rounded();
        return new(signal, arithmetic, n => arithmetic.FromComplex(rounded(n)), gain: 1);
    }

    /// <summary>Begins the reading for one sparse attempt.</summary>
    public abstract Sampler Open(Plan plan, RunOptions options);

    /// <summary>The spectrum by an exact transform of all N samples.</summary>
    public abstract List<Tone> TransformAll(int mostTones, Action<double> report);
}

/// <summary>Time samples in an arithmetic: <paramref name="read"/> gives <paramref name="gain"/>·x[n] for n in [0, N).</summary>
internal sealed class Source<T>(Signal signal, IArithmetic<T> arithmetic, Func<ulong, T> read, Cyclotomic gain) : Source
{
    private const int ReadsBetweenReports = 2048;

    public Signal Signal => signal;

    public IArithmetic<T> Arithmetic => arithmetic;

    public Func<ulong, T> Read => read;

    public Cyclotomic Gain => gain;

    /// <summary>Whether the signal is known to have at most k tones, and is read exactly, so that Theorem VI.3 applies.</summary>
    public bool KeepsPromise { get; } = arithmetic.IsExact && signal.Tones is not null;

    public T Zero { get; } = arithmetic.From(Cyclotomic.Zero);

    public override Sampler Open(Plan plan, RunOptions options) => new Sampler<T>(plan, options, this);

    public override List<Tone> TransformAll(int mostTones, Action<double> report)
    {
        long reads = 0;
        T Counted(ulong n)
        {
            if (Interlocked.Increment(ref reads) is var count && count % ReadsBetweenReports == 1)
            {
                report((double)count / arithmetic.N);
            }

            return read(n);
        }

        List<Entry<T>> entries = new Decimation<T>(arithmetic, Counted, Zero, mostTones).TransformAll();
        entries.Sort((a, b) => a.Frequency.CompareTo(b.Frequency));
        return entries.ConvertAll(entry => new Tone(entry.Frequency, Coefficient(entry.Value, arithmetic.N)));
    }

    /// <summary>X = (N/p)·z, for a value z of a view of size p (Lemma V.2).</summary>
    public Cyclotomic Coefficient(T value, ulong size) =>
        arithmetic.ToCyclotomic(value) * (BigInteger)(arithmetic.N / size) / gain;

    /// <summary>A value of a view of one size, as it would be in a view of a multiple of that size.</summary>
    public T Rescale(T value, ulong from, ulong to) => from == to ? value : arithmetic.Scale(value, to / from);

    /// <summary>A candidate's value, and the size of the view that it is scaled to.</summary>
    public (T Value, ulong Size) Take(Candidate candidate) => candidate is BinCandidate<T> own && own.Source == this
        ? (own.Value, own.Size)
        : (arithmetic.From(candidate.Coefficient * gain), arithmetic.N);
}
