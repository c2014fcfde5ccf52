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

    /// <summary>The end of Step 3: more than k candidates are too many.</summary>
    internal static bool IsOverBudget(Plan plan, Estimate estimate) => estimate.Frequencies.Length > plan.K;

    /// <summary>
    /// Step 5. The residual has at most k + |G| tones, so it is zero if that many consecutive samples are (Theorem
    /// VI.3).
    /// </summary>
    internal static VerifierTrace Verify(Plan plan, Estimate estimate)
    {
        ulong window = (ulong)(plan.K + estimate.Frequencies.Length);
        return new(window, estimate.FirstDifference(from: 0, until: window));
    }

    /// <summary>DENSE-FALLBACK: an attempt that ended without a spectrum gets the DFT of all N samples.</summary>
    internal static RunTrace FallBack(RunTrace attempt, Signal signal, Action<double> report) =>
        attempt.Spectrum is null ? DenseRoute.Run(attempt, signal, report) : attempt;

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
