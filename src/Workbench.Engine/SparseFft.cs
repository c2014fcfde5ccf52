namespace Workbench.Engine;

/// <summary>Runs the certificate-governed CRT sparse FFT of Flouro and Chadwick on a signal.</summary>
public static class SparseFft
{
    /// <summary>The sparse attempt and, if it fails, the dense fallback. The trace always has a spectrum.</summary>
    /// <exception cref="ArgumentException">The signal has another length than the plan, or more than k tones.</exception>
    /// <exception cref="LimitExceededException">The dense route is needed and is past its limit.</exception>
    public static RunTrace Run(Plan plan, Signal signal, RunOptions? options = null) =>
        Complete(Attempt(plan, signal, options), signal, null, options?.Cancellation ?? default);

    /// <summary>The sparse attempt alone. If it fails, the trace has no spectrum.</summary>
    /// <exception cref="ArgumentException">The signal has another length than the plan, or more than k tones.</exception>
    public static RunTrace Attempt(Plan plan, Signal signal, RunOptions? options = null)
    {
        Session session = Open(plan, signal, options ?? new RunOptions());
        Proposal proposal = plan.Primes.Count > 0 || session.Strategy.Traits.TakesAnyLength
            ? session.Strategy.Propose(session)
            : Proposal.GiveUp(FallbackReason.NotEngineered);
        return WithKnownForms(signal, Gate.Judge(proposal, session, signal));
    }

    /// <summary>Gives a failed attempt its spectrum, by a transform of all N samples.</summary>
    /// <param name="attempt">The trace of <see cref="Attempt"/>, returned as it is if it has a spectrum.</param>
    /// <param name="signal">The same signal.</param>
    /// <param name="progress">Told the share done, from any thread.</param>
    /// <param name="cancellation">Interrupts the transform.</param>
    /// <exception cref="ArgumentException">The signal has another length than the attempt's plan.</exception>
    /// <exception cref="LimitExceededException">The length is past <see cref="RunOptions.DenseLimit"/>.</exception>
    public static RunTrace Complete(
        RunTrace attempt, Signal signal, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(attempt);
        Require.SameLength(signal, attempt.Plan);
        void Report(double share)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(share);
        }

        RunTrace completed = Algorithm1.FallBack(attempt, signal, Report);
        return attempt.IsSparse ? completed : WithKnownForms(signal, completed);
    }

    /// <summary>Screens one stage alone, whether or not a run would reach it. Without options it is exact and keeps its values.</summary>
    /// <exception cref="ArgumentException">The prime is not one of the plan's, or the signal does not fit the plan.</exception>
    public static StageTrace Stage(Plan plan, Signal signal, int prime, RunOptions? options = null)
    {
        Session session = Open(plan, signal, options ?? new RunOptions { KeepValues = true });
        return session.ScreenStage(session.Read(plan.RequireStage(prime)));
    }

    /// <summary>Puts any estimate to the exact verifier, which reads k samples and one more for each of its tones.</summary>
    /// <exception cref="ArgumentException">The estimate has more than k tones, or it or the signal does not fit the plan.</exception>
    public static VerifierTrace Verify(Plan plan, Signal signal, IEnumerable<Tone> estimate)
    {
        ArgumentNullException.ThrowIfNull(signal);
        Session session = Open(plan, signal, new RunOptions().WithArithmetic(new ExactArithmetic(signal.N)));
        Tone[] tones = [.. estimate];
        Array.ForEach(tones, tone => Require.Frequency(tone.Frequency, plan.N));
        return Gate.Judge(Proposal.Of(tones.Select(Candidate.From)), session, signal).Verifier
            ?? throw new ArgumentException($"the estimate has more than k = {plan.K} tones");
    }

    internal static Session Open(Plan plan, Signal signal, RunOptions options)
    {
        Require.SameLength(signal, plan);
        var parts = Parts.Of(options, plan.N);
        if (signal.Tones?.Count > plan.K)
        {
            throw new ArgumentException($"the signal has {signal.Tones.Count} tones, more than k = {plan.K}");
        }

        if (options.CheckAllSamples && plan.N > options.DenseLimit)
        {
            throw new LimitExceededException(
                $"checking all {plan.N} samples is past the limit of {options.DenseLimit}. Raise the limit.",
                Remedy.RaiseDenseLimit);
        }

        return new Session(plan, signal, options, parts);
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
            bool same = found[i].Frequency == known[i].Frequency && found[i].Coefficient == known[i].Coefficient;
            written[i] = same ? known[i] : found[i];
        }

        return trace with { Spectrum = written };
    }
}
