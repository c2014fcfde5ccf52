namespace Workbench.Engine;

/// <summary>A signal's time samples in some arithmetic.</summary>
internal abstract class Source
{
    public abstract Session Open(Plan plan, RunOptions options);

    /// <summary>The spectrum by an exact transform of all N samples.</summary>
    public abstract List<Tone> TransformAll(int mostTones, Action<double> report);
}

/// <summary>Time samples in an arithmetic: <paramref name="read"/> gives <paramref name="gain"/>·x[n] for n in [0, N).</summary>
internal sealed class Source<T>(IArithmetic<T> arithmetic, Func<ulong, T> read, Cyclotomic gain) : Source
{
    private const int ReadsBetweenReports = 2048;

    public IArithmetic<T> Arithmetic => arithmetic;

    public Func<ulong, T> Read => read;

    public Cyclotomic Gain => gain;

    /// <summary>Whether the signal is known to have at most k tones, and is read exactly, so that Theorem VI.3 applies.</summary>
    public bool KeepsPromise { get; init; }

    /// <summary>Whether the samples are stored, as those of a file are, so that looking through them costs little.</summary>
    public bool IsStored { get; init; }

    /// <summary>Whether the samples carry noise, so that one small value alone is no reason to drop it.</summary>
    public bool IsNoisy => arithmetic is NoisyArithmetic;

    /// <summary>For a rounded arithmetic, the error allowed to a value as a share of those beside it.</summary>
    public double Tolerance => arithmetic switch
    {
        FloatArithmetic floats => floats.Tolerance,
        NoisyArithmetic noisy => noisy.Tolerance,
        _ => RunOptions.DefaultTolerance,
    };

    public T Zero { get; } = arithmetic.From(Cyclotomic.Zero);

    public override Session Open(Plan plan, RunOptions options) => new Session<T>(plan, options, this);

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

    /// <summary>A value as a double, with what the noise may have added to it.</summary>
    public Rough Roughly(T value) => value switch
    {
        Complex plain => new(plain, 0),
        Noisy noisy when arithmetic is NoisyArithmetic noise => new(noisy.Value, noise.MostNoise(noisy)),
        _ => new(arithmetic.ToCyclotomic(value).ToComplex(), 0),
    };

    /// <summary>Whether a bin with these readings is empty.</summary>
    public bool AreZero(T[] readings) =>
        arithmetic is NoisyArithmetic noisy ? noisy.AreZero((Noisy[])(object)readings) : Array.TrueForAll(readings, arithmetic.IsZero);

    /// <summary>The verifier's test, for the residuals of one estimate in turn.</summary>
    public Predicate<T> NewResidualTest() =>
        arithmetic is NoisyArithmetic noisy ? (Predicate<T>)(object)noisy.NewResidualTest() : arithmetic.IsZero;

    /// <summary>X = (N/p)·z, for a value z of a view of size p (Lemma V.2).</summary>
    public Cyclotomic Coefficient(T value, ulong size) => arithmetic.ToCyclotomic(value) * (BigInteger)(arithmetic.N / size) / gain;

    /// <summary>A value of a view of one size, as it would be in a view of a multiple of that size.</summary>
    public T Rescale(T value, ulong from, ulong to) => from == to ? value : arithmetic.Scale(value, to / from);

    /// <summary>A candidate's value, and the size of the view that it is scaled to.</summary>
    public (T Value, ulong Size) Take(Candidate candidate) => candidate is BinCandidate<T> own && own.Source == this
        ? (own.Value, own.Size)
        : (arithmetic.From(candidate.Coefficient * gain), arithmetic.N);
}
