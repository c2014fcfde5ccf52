namespace Workbench.Engine;

/// <summary>
/// What every proposal must pass: the paper's budget and its verifier, and then our check of the promise.
/// </summary>
internal static class Gate
{
    /// <summary>The trace of an attempt that has ended in a proposal. It has a spectrum only after a PASS.</summary>
    public static RunTrace Judge(Proposal proposal, Session session, Signal signal)
    {
        if (proposal.Reason is { } reason)
        {
            return session.Trace() with { Reason = reason, Cause = proposal.Cause };
        }

        Estimate estimate = session.Sampler.Sum(proposal.Candidates);
        if (session.Sampler.Objection(estimate, session) is { } objection)
        {
            return session.Trace() with { Reason = FallbackReason.NoLabels, Cause = objection };
        }

        if (Algorithm1.IsOverBudget(session.Plan, estimate))
        {
            return session.Trace() with { Candidates = estimate.Frequencies, Reason = FallbackReason.Budget };
        }

        VerifierTrace papers = Algorithm1.Verify(session.Plan, estimate);
        VerifierTrace verdict = CheckPromise(papers, estimate, signal, session.Options);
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

    // Theorem VI.3 rests on the promise of k tones, which a sample outside its window may refute.
    private static VerifierTrace CheckPromise(VerifierTrace papers, Estimate estimate, Signal signal, RunOptions options)
    {
        ulong window = options.CheckAllSamples ? Math.Max(papers.Window, signal.N) : papers.Window;

        // A burst between the samples that were read looks like silence, so a stored signal is searched for one.
        bool seeksBurst = estimate.Frequencies.Length == 0 && signal.IsStored && signal.N <= options.DenseLimit;
        ulong? failure = papers.FirstFailure
            ?? estimate.FirstDifference(from: papers.Window, until: window)
            ?? estimate.FirstDifferenceInEvidence(from: window)
            ?? (seeksBurst ? estimate.FirstDifferenceAnywhere() : null);
        return new(window, failure);
    }
}
