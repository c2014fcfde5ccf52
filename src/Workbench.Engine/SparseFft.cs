namespace Workbench.Engine;

/// <summary>Runs the certificate-governed CRT sparse FFT of Flouro and Chadwick on a signal.</summary>
public static class SparseFft
{
    private const int ReadsBetweenReports = 2048;

    /// <summary>The sparse attempt and, if it fails, the dense fallback. The trace always has a spectrum.</summary>
    /// <exception cref="ArgumentException">The signal has another length than the plan, or more than k tones.</exception>
    /// <exception cref="LimitExceededException">The dense route is needed and is past its limit.</exception>
    public static RunTrace Run(Plan plan, Signal signal, RunOptions? options = null) => Complete(Attempt(plan, signal, options), signal);

    /// <summary>The sparse attempt alone. If it fails, the trace has no spectrum.</summary>
    /// <exception cref="ArgumentException">The signal has another length than the plan, or more than k tones.</exception>
    public static RunTrace Attempt(Plan plan, Signal signal, RunOptions? options = null) => WithKnownForms(signal, Open(plan, signal, options ?? new RunOptions()).Attempt());

    /// <summary>Gives a failed attempt its spectrum, by a transform of all N samples.</summary>
    /// <param name="attempt">The trace of <see cref="Attempt"/>, returned as it is if it has a spectrum.</param>
    /// <param name="signal">The same signal.</param>
    /// <param name="progress">Told the share done, from any thread.</param>
    /// <param name="cancellation">Interrupts the transform.</param>
    /// <exception cref="LimitExceededException">The length is past <see cref="RunOptions.DenseLimit"/>.</exception>
    public static RunTrace Complete(RunTrace attempt, Signal signal, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        return attempt.Spectrum is not null ? attempt : WithKnownForms(signal, Dense(attempt, signal, share =>
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(share);
        }));
    }

    /// <summary>Screens one stage alone, whether or not a run would reach it. Without options it is exact and keeps its values.</summary>
    /// <exception cref="ArgumentException">The prime is not one of the plan's, or the signal does not fit the plan.</exception>
    public static StageTrace Stage(Plan plan, Signal signal, int prime, RunOptions? options = null) =>
        Open(plan, signal, options ?? new RunOptions { KeepValues = true }).Stage(CheckStage(plan, prime));

    /// <summary>Puts any estimate of at most k tones to the verifier, for a signal given by its tones.</summary>
    internal static VerifierTrace Verify(Plan plan, Signal signal, IReadOnlyList<Tone> estimate)
    {
        var common = new CommonDenominator(plan.N, [.. signal.Tones!.Concat(estimate).Select(t => t.Coefficient)]);
        Session<RootSum> session = Exact(plan, new RunOptions(), signal.Exact([.. signal.Tones!], common));
        return session.Verify(session.Begin(), [.. estimate.Select(t => new Entry<RootSum>(t.Frequency, common.Clear(t.Coefficient)))], 1).Verifier
            ?? throw new ArgumentException($"the estimate has more than k = {plan.K} tones");
    }

    internal static int CheckStage(Plan plan, int prime) => plan.Primes.Contains(prime)
        ? prime
        : throw new ArgumentException(FormattableString.Invariant($"the stage {prime} is not one of the primes {string.Join(',', plan.Primes)}"));

    internal static RunTrace AttemptInFloats(Plan plan, RunOptions options, Func<ulong, Complex> read) => Floats(plan, options, read).Attempt();

    internal static void Check(Plan plan, Signal signal, RunOptions options)
    {
        if (signal.N != plan.N)
        {
            throw new ArgumentException($"the signal has length {signal.N}, and the plan {plan.N}");
        }

        if (signal.Tones?.Count > plan.K)
        {
            throw new ArgumentException($"the signal has {signal.Tones.Count} tones, more than k = {plan.K}");
        }

        if (options.Tolerance is not (> 0 and < 1) || options.PhaseTolerance is not (null or (> 0 and < 1)))
        {
            throw new ArgumentException("a tolerance must lie strictly between 0 and 1");
        }

        if (options.CheckAllSamples && plan.N > options.DenseLimit)
        {
            throw new LimitExceededException($"checking all {plan.N} samples is past the limit of {options.DenseLimit}. Raise it with --dense-limit.");
        }
    }

    private static ISession Open(Plan plan, Signal signal, RunOptions options)
    {
        Check(plan, signal, options);
        return options.Arithmetic switch
        {
            Arithmetic.Exact => Exact(plan, options, signal.Exact()),
            Arithmetic.PowerBasis => InPowerBasis(plan, options, signal.Exact()),
            _ => Floats(plan, options, signal.Rounded()),
        };
    }

    private static Session<RootSum> Exact(Plan plan, RunOptions options, ExactSource source) =>
        new(plan, options, new SparseArithmetic(plan.N, source.Ring), source.Read, source.Gain);

    private static Session<Complex> Floats(Plan plan, RunOptions options, Func<ulong, Complex> read) =>
        new(plan, options, new FloatArithmetic(plan.N, options.Tolerance, options.PhaseTolerance), read, 1);

    private static Session<Polynomial> InPowerBasis(Plan plan, RunOptions options, ExactSource source)
    {
        var ring = new DenseRing(source.Ring.Order);
        long held = (long)ring.Degree * plan.Primes.DefaultIfEmpty().Max();
        return held <= EngineLimits.PowerBasisStage
            ? new Session<Polynomial>(plan, options, new PowerBasisArithmetic(plan.N, ring), n => ring.From(source.Read(n)), source.Gain)
            : throw new LimitExceededException(
                $"a stage in the power basis would hold {held} coefficients, past the limit of {EngineLimits.PowerBasisStage}. Use exact arithmetic, which is the default.");
    }

    private static RunTrace Dense(RunTrace attempt, Signal signal, Action<double> report)
    {
        (Plan plan, RunOptions options) = (attempt.Plan, attempt.Options);
        if (plan.N > options.DenseLimit)
        {
            string peel = options.Strategy == Strategy.Paper && plan.Primes.Count > 0 ? "Try --strategy peel, which resolves most collisions; or raise" : "Raise";
            throw new LimitExceededException(
                $"the dense route would read all {plan.N} samples, past the limit of {options.DenseLimit}. {peel} the limit with --dense-limit, or stop at the trace with --no-fallback.");
        }

        if (options.Arithmetic == Arithmetic.FloatingPoint)
        {
            Func<ulong, Complex> read = signal.Rounded();
            List<Entry<Complex>> entries = new FloatArithmetic(plan.N, options.Tolerance).DenseSpectrum(read, report);
            return attempt with { Spectrum = Floats(plan, options, read).Spectrum([.. entries.Take(plan.K)], plan.N), OmittedEntries = Math.Max(0, entries.Count - plan.K) };
        }

        if (Primes.Divisors(plan.N).LastOrDefault() is var largest and > EngineLimits.Prime)
        {
            throw new LimitExceededException($"the prime factor {largest} of N is past the limit of {EngineLimits.Prime} for an exact transform. Use --arithmetic float.");
        }

        ExactSource source = signal.Exact();
        long reads = 0;
        RootSum Read(ulong n)
        {
            if (Interlocked.Increment(ref reads) is var count && count % ReadsBetweenReports == 1)
            {
                report((double)count / plan.N);
            }

            return source.Read(n);
        }

        // N vectors of φ(M) coefficients are 1.6e9 words even at N = 46189, so a long transform stays sparse.
        if (options.Arithmetic == Arithmetic.PowerBasis && new DenseRing(source.Ring.Order) is var ring && (BigInteger)plan.N * ring.Degree <= EngineLimits.PowerBasisDense)
        {
            return Transformed(attempt, new PowerBasisArithmetic(plan.N, ring), n => ring.From(Read(n)), source.Gain);
        }

        return Transformed(attempt, new SparseArithmetic(plan.N, source.Ring), Read, source.Gain);
    }

    private static RunTrace Transformed<T>(RunTrace attempt, IArithmetic<T> arithmetic, Func<ulong, T> read, Cyclotomic gain)
        where T : struct
    {
        var session = new Session<T>(attempt.Plan, attempt.Options, arithmetic, read, gain);
        return attempt with { Spectrum = session.Spectrum(new Decimation<T>(arithmetic, read, Math.Max(attempt.Plan.K, EngineLimits.DenseTones)).TransformAll(), arithmetic.N) };
    }

    // Clearing denominators, or the power basis, can leave a coefficient in a long form. Where it is proved equal
    // to the one given for that tone, it is written as that one.
    private static RunTrace WithKnownForms(Signal signal, RunTrace trace)
    {
        if (signal.Tones is not { } known || trace.Spectrum is not { } found || !trace.IsExact || known.Count != found.Count)
        {
            return trace;
        }

        var written = new Tone[found.Count];
        for (int i = 0; i < written.Length; i++)
        {
            written[i] = found[i].Frequency == known[i].Frequency && found[i].Coefficient == known[i].Coefficient ? known[i] : found[i];
        }

        return trace with { Spectrum = written };
    }
}
