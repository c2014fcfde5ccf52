namespace Workbench.Engine;

/// <summary>A <see cref="Session{T}"/> in whichever arithmetic.</summary>
internal interface ISession
{
    /// <summary>The sparse attempt, by the chosen strategy.</summary>
    RunTrace Attempt();

    /// <summary>One stage alone.</summary>
    StageTrace Stage(int prime);
}

/// <summary>
/// The steps that every strategy shares: views, the screen and the verifier. It sees the signal only through
/// <paramref name="read"/>, which gives <paramref name="gain"/>·x[n], and counts each read.
/// </summary>
internal sealed class Session<T>(Plan plan, RunOptions options, IArithmetic<T> arithmetic, Func<ulong, T> read, Cyclotomic gain) : ISession
    where T : struct
{
    public Plan Plan => plan;

    public RunOptions Options => options;

    public IArithmetic<T> Arithmetic => arithmetic;

    public BinScreen<T> Screen { get; } = new(arithmetic, plan, options.Screen);

    public long SamplesRead { get; private set; }

    public RunTrace Attempt() =>
        plan.Primes.Count == 0 ? Begin() with { Reason = FallbackReason.NotEngineered }
        : options.Strategy == Strategy.Peel ? new Peeling<T>(this).Run()
        : GlobalLabels.Run(this);

    public StageTrace Stage(int prime) => Judge(View(prime));

    /// <summary>A trace with the samples read so far.</summary>
    public RunTrace Begin() => new(plan, options) { SamplesRead = SamplesRead };

    /// <summary>The decimated DFTs of one size: for each residue, its observation at each shift, or null if all are zero.</summary>
    public T[]?[] View(int size)
    {
        var decimation = new Decimation<T>(arithmetic, Read);
        var bins = new T[]?[size];
        for (int s = 0; s < Screen.Shifts.Length; s++)
        {
            foreach (Entry<T> entry in decimation.Transform((ulong)Screen.Shifts[s], (ulong)size))
            {
                (bins[entry.Frequency] ??= new T[Screen.Shifts.Length])[s] = entry.Value;
            }
        }

        return bins;
    }

    /// <summary>Screens every occupied bin of a stage.</summary>
    public StageTrace Judge(T[]?[] bins)
    {
        List<BinTrace> judged = [];
        for (int r = 0; r < bins.Length; r++)
        {
            if (bins[r] is { } z)
            {
                BinTrace bin = Screen.Judge(z, r, bins.Length);
                judged.Add(options.KeepValues ? bin with { Observations = Array.ConvertAll(z, v => Coefficient(v, (ulong)bins.Length)) } : bin);
            }
        }

        return new StageTrace(bins.Length, judged);
    }

    /// <summary>The spectrum whose entries are bins of a view of size <paramref name="weight"/>.</summary>
    public List<Tone> Spectrum(List<Entry<T>> entries, ulong weight)
    {
        List<Tone> tones = entries.ConvertAll(e => new Tone(e.Frequency, Coefficient(e.Value, weight)));
        tones.Sort((a, b) => a.Frequency.CompareTo(b.Frequency));
        return tones;
    }

    /// <summary>
    /// The chain-end budget and the final verifier (def:verifier). The residual has at most k + |G| tones, so if it
    /// vanishes on that many consecutive samples it is zero (thm:verifier-soundness).
    /// </summary>
    /// <param name="trace">The trace so far.</param>
    /// <param name="claimed">The candidates, ascending, each with its bin at shift 0.</param>
    /// <param name="weight">The size of the view that those bins are scaled to.</param>
    public RunTrace Verify(RunTrace trace, List<Entry<T>> claimed, ulong weight)
    {
        var candidates = new ulong[claimed.Count];
        var terms = new T[claimed.Count + 1];
        for (int i = 0; i < claimed.Count; i++)
        {
            (candidates[i], terms[i]) = (claimed[i].Frequency, claimed[i].Value);
        }

        if (claimed.Count > plan.K)
        {
            return trace with { Candidates = candidates, Reason = FallbackReason.Budget };
        }

        ulong window = (ulong)(plan.K + claimed.Count);
        window = options.CheckAllSamples ? Math.Max(window, plan.N) : window;
        var exponents = new ulong[terms.Length];
        ulong? firstFailure = null;
        for (ulong n = 0; n < window && firstFailure is null; n++)
        {
            terms[^1] = arithmetic.Scale(Read(n % plan.N), -(BigInteger)weight);
            firstFailure = arithmetic.IsZero(arithmetic.Combine(terms, exponents)) ? null : n;
            for (int i = 0; i < candidates.Length; i++)
            {
                exponents[i] = Modular.Add(exponents[i], candidates[i], plan.N);
            }
        }

        bool passed = firstFailure is null;
        List<Tone> estimate = passed || options.KeepValues ? Spectrum(claimed, weight) : [];
        return trace with
        {
            Candidates = candidates,
            Estimate = estimate,
            Verifier = new(window, firstFailure),
            Reason = passed ? null : FallbackReason.VerifierFailed,
            SamplesRead = SamplesRead,
            Spectrum = passed ? estimate : null,
        };
    }

    private T Read(ulong n)
    {
        SamplesRead++;
        return read(n);
    }

    // X = (N/p)·z_0 (lem:global-label-recovery).
    private Cyclotomic Coefficient(T bin, ulong size) => arithmetic.Export(bin) * (BigInteger)(plan.N / size) / gain;
}
