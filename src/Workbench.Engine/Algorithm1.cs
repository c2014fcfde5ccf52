namespace Workbench.Engine;

/// <summary>
/// Algorithm 1 of Flouro and Chadwick, with its steps numbered as in their listing. Steps 1 to 4 are the paper's
/// strategy. Step 5 and the dense fallback gate every strategy, and none can get round them.
/// </summary>
public sealed class Algorithm1 : IStrategy
{
    /// <inheritdoc/>
    public string Name => "paper";

    StrategyTraits IStrategy.Traits => new() { IsPapers = true, TakesCoefficientsFromBins = true };

    /// <summary>A bound on one stage's labels in place of ck, which no stage can pass.</summary>
    internal int? StageBudget { get; init; }

    /// <summary>Steps 1 to 4: the labels that every stage emits, with their coefficients.</summary>
    public Proposal Propose(Session session)
    {
        // Step 1. Take the stage primes. G is undefined until the first stage.
        Plan plan = session.Plan;
        List<Candidate>? candidates = null;
        foreach (int p in plan.Primes)
        {
            // Step 2. Compute the shifted DFTs of length p, and screen each occupied bin.
            View view = session.Read(p);
            StageTrace stage = session.ScreenStage(view);

            // Step 3. A bin emits at most one label. A stage with none, or with more than ck, ends the attempt.
            if (stage.Labels.Count == 0)
            {
                return Proposal.GiveUp(FallbackReason.NoLabels, $"stage {p} emitted no label");
            }

            if (stage.Labels.Count > (StageBudget ?? plan.StageBudget))
            {
                return Proposal.GiveUp(FallbackReason.Budget);
            }

            // Step 4 may read the coefficients at any stage, so it is done at the first: X[g] = (N/p)·z_0.
            candidates ??= ReadCoefficients(view, stage);

            // Step 3, continued: G ← G ∩ G_ℓ.
            candidates.RemoveAll(candidate => !stage.Emits(candidate.Frequency));
        }

        return Proposal.Of(candidates ?? []);
    }

    /// <summary>The sparse attempt: what a strategy proposes, put to the last budget and to the verifier.</summary>
    internal static RunTrace Attempt<T>(Session<T> session, IStrategy strategy)
    {
        if (session.Plan.Primes.Count == 0 && !strategy.Traits.TakesAnyLength)
        {
            return session.Trace() with { Reason = FallbackReason.NotEngineered };
        }

        Proposal proposal = strategy.Propose(session);
        return proposal.Reason is null ? Gate(session, proposal) : session.Trace() with { Reason = proposal.Reason, Cause = proposal.Cause };
    }

    /// <summary>The end of Step 3, and Step 5.</summary>
    internal static RunTrace Gate<T>(Session<T> session, Proposal proposal)
    {
        // Step 3, at the end of the chain: more than k candidates are too many.
        var estimate = new Estimate<T>(session.Source, proposal.Candidates);
        if (estimate.Frequencies.Length > session.Plan.K)
        {
            return session.Trace() with { Candidates = estimate.Frequencies, Reason = FallbackReason.Budget };
        }

        // Step 5. The residual has at most k + |G| tones, so it is zero if that many consecutive samples are
        // (Theorem VI.3). A PASS returns the estimate.
        ulong window = (ulong)(session.Plan.K + estimate.Frequencies.Length);
        window = session.Options.CheckAllSamples ? Math.Max(window, session.Plan.N) : window;
        ulong? failure = estimate.FirstDifference(session.ReadSample, window) ?? Refutation(session, estimate, window);
        var verdict = new VerifierTrace(window, failure);
        List<Tone> tones = verdict.Passed || session.Options.KeepValues ? estimate.Tones() : [];
        return session.Trace() with
        {
            Candidates = estimate.Frequencies,
            Estimate = tones,
            Verifier = verdict,
            Reason = verdict.Passed ? null : FallbackReason.VerifierFailed,
            Spectrum = verdict.Passed ? tones : null,
        };
    }

    /// <summary>DENSE-FALLBACK: an attempt that ended without a spectrum gets the DFT of all N samples.</summary>
    internal static RunTrace FallBack(RunTrace attempt, Signal signal, Action<double> report) =>
        attempt.Spectrum is null ? DenseRoute.Run(attempt, signal, report) : attempt;

    // Our addition. Theorem VI.3 rests on the promise of k tones, which a sample outside the window may refute.
    private static ulong? Refutation<T>(Session<T> session, Estimate<T> estimate, ulong window)
    {
        // A burst between the samples that were read looks like silence, so a stored signal is searched for one.
        bool silent = estimate.Frequencies.Length == 0;
        bool searchable = session.Source.IsStored && session.Plan.N <= session.Options.DenseLimit;
        return estimate.FirstDifference(session.FreshSamples(), from: window, session.Options.Cancellation)
            ?? estimate.FirstDifference(session.Evidence, from: window, session.Options.Cancellation)
            ?? (silent && searchable ? estimate.FirstDifference(session.ReadUncounted, session.Plan.N) : null);
    }

    private static List<Candidate> ReadCoefficients(View view, StageTrace stage)
    {
        List<Candidate> candidates = [];
        foreach (ulong g in stage.Labels)
        {
            candidates.Add(view.BinOf(g)!.AsToneAt(g));
        }

        return candidates;
    }
}
