namespace Workbench.Engine;

/// <summary>The screen's verdict on an occupied bin.</summary>
public enum BinOutcome
{
    /// <summary>Every condition holds and the bin emits a label, which need not be a tone.</summary>
    Emitted,

    /// <summary>The pre-screen fails: the magnitudes differ between shifts.</summary>
    UnequalMagnitudes,

    /// <summary>The label phasor w is no N-th root of unity.</summary>
    NotARoot,

    /// <summary>w = ω^g, but g does not belong to this bin.</summary>
    WrongClass,

    /// <summary>The optional R² test of float arithmetic fails.</summary>
    NonlinearPhase,

    /// <summary>A screen of someone's own rejects the bin, for a reason of its own.</summary>
    Rejected,

    /// <summary>The magnitudes are equal, but the turns between shifts are not those of any lone tone.</summary>
    NoPattern,
}

/// <summary>Why a run takes the dense route.</summary>
public enum FallbackReason
{
    /// <summary>A stage emitted no label, or peeling stuck with signal left over.</summary>
    NoLabels,

    /// <summary>A stage emitted more than ck labels, or more than k candidates remained.</summary>
    Budget,

    /// <summary>A residual sample was not zero.</summary>
    VerifierFailed,

    /// <summary>The length is not a product of two or more distinct odd primes.</summary>
    NotEngineered,
}

/// <summary>One occupied bin of a stage.</summary>
public sealed record BinTrace
{
    internal BinTrace(int residue, BinOutcome outcome, ulong? rootIndex) => (Residue, Outcome, RootIndex) = (residue, outcome, rootIndex);

    /// <summary>The bin's class modulo the stage prime.</summary>
    public int Residue { get; }

    /// <summary>The screen's verdict.</summary>
    public BinOutcome Outcome { get; }

    /// <summary>The g with w = ω^g, where the screen got that far.</summary>
    public ulong? RootIndex { get; }

    /// <summary>What failed, where a screen of someone's own has said so: for a rule, the condition.</summary>
    public string? Failure { get; internal init; }

    /// <summary>The emitted label, if any.</summary>
    public ulong? Label => Outcome == BinOutcome.Emitted ? RootIndex : null;

    /// <summary>
    /// The bin at each shift σ times N/p, which is Σ X[f]·ω^(σf) over its tones; empty without <see cref="RunOptions.KeepValues"/>.
    /// </summary>
    public IReadOnlyList<Cyclotomic> Observations { get; internal init; } = [];
}

/// <summary>One executed stage.</summary>
public sealed class StageTrace
{
    private readonly List<ulong> labels = [];

    internal StageTrace(int prime, IReadOnlyList<int> shifts, List<BinTrace> bins)
    {
        foreach (BinTrace bin in bins)
        {
            if (bin.Label is { } label)
            {
                labels.Add(label);
            }
        }

        labels.Sort();
        (Prime, Shifts, Bins) = (prime, shifts, bins);
    }

    /// <summary>The stage prime.</summary>
    public int Prime { get; }

    /// <summary>The shifts at which its bins were read.</summary>
    public IReadOnlyList<int> Shifts { get; }

    /// <summary>The occupied bins, by residue.</summary>
    public IReadOnlyList<BinTrace> Bins { get; }

    /// <summary>The stage's label set, ascending.</summary>
    public IReadOnlyList<ulong> Labels => labels;

    /// <summary>Whether <paramref name="label"/> is in the label set.</summary>
    public bool Emits(ulong label) => labels.BinarySearch(label) >= 0;
}

/// <summary>The verifier's verdict.</summary>
/// <param name="Window">How many consecutive samples, from 0, a PASS needs.</param>
/// <param name="FirstFailure">
/// The first sample with a nonzero residual, if any. It lies past the window if another sample at hand refutes the estimate.
/// </param>
public sealed record VerifierTrace(ulong Window, ulong? FirstFailure)
{
    /// <summary>Whether the residual is zero in the window, and at every other sample that was read.</summary>
    public bool Passed => FirstFailure is null;
}

/// <summary>A label that peeling accepted and subtracted.</summary>
/// <param name="Round">The round, counting from 1.</param>
/// <param name="View">The stage prime, or product of two, whose bin emitted it.</param>
/// <param name="Label">The label.</param>
public sealed record PeelStep(int Round, int View, ulong Label);

/// <summary>Every decision of a run, and its result.</summary>
public sealed record RunTrace
{
    private readonly Parts parts;

    internal RunTrace(Plan plan, RunOptions options, Parts parts) => (Plan, Options, this.parts) = (plan, options, parts);

    /// <summary>The plan that ran.</summary>
    public Plan Plan { get; }

    /// <summary>The options that it ran with.</summary>
    public RunOptions Options { get; }

    /// <summary>Whether the verdicts are proved, as those of float arithmetic are not.</summary>
    public bool IsExact => parts.Intake.IsExact;

    /// <summary>The name of the arithmetic that ran.</summary>
    public string ArithmeticName => parts.Intake.Name;

    /// <summary>The tolerance of an arithmetic that computes in doubles; null for any other.</summary>
    public double? FloatTolerance => parts.Intake.FloatTolerance;

    /// <summary>The screen that ran, without any phase test.</summary>
    public IScreen Screen => parts.Screen;

    /// <summary>The strategy that ran.</summary>
    public IStrategy Strategy => parts.Strategy;

    /// <summary>
    /// The screen's shifts. Where they depend on the view, as the ladder's do, each stage has those that it read.
    /// </summary>
    public IReadOnlyList<int> Shifts { get; internal init; } = [];

    /// <summary>The executed stages. For peeling, each as it was before any subtraction.</summary>
    public IReadOnlyList<StageTrace> Stages { get; internal init; } = [];

    /// <summary>What peeling accepted, in order.</summary>
    public IReadOnlyList<PeelStep> Peeled { get; internal init; } = [];

    /// <summary>The sizes of the views that were read besides the stages, in order.</summary>
    public IReadOnlyList<int> AddedViews { get; internal init; } = [];

    /// <summary>The stuck bins that the complete strategy resolved by Prony's method, with the tones that peeling had missed.</summary>
    public IReadOnlyList<ResolvedBin> Resolved { get; internal init; } = [];

    /// <summary>In floats, the RMS of the noise that the run allowed for in each sample, as it was given or estimated.</summary>
    public double Noise { get; internal init; }

    /// <summary>
    /// Where a run allows for noise, about the amplitude |X[f]|/N below which a tone may be missing from its spectrum; or else 0.
    /// </summary>
    public double Floor { get; internal init; }

    /// <summary>Whether the noise was to be estimated, and the signal is too short for that, so that none was allowed for.</summary>
    public bool IsTooShortForNoise => Options.EstimatesNoise && !IsExact && NoiseFloor.IsTooShort(Plan);

    /// <summary>The candidate set G, ascending.</summary>
    public IReadOnlyList<ulong> Candidates { get; internal init; } = [];

    /// <summary>The spectrum put to the verifier. A rejected one is kept only with <see cref="RunOptions.KeepValues"/>.</summary>
    public IReadOnlyList<Tone> Estimate { get; internal init; } = [];

    /// <summary>The verifier's verdict, or null if it was not reached.</summary>
    public VerifierTrace? Verifier { get; internal init; }

    /// <summary>Why the run takes the dense route, or null on the sparse route.</summary>
    public FallbackReason? Reason { get; internal init; }

    /// <summary>Why the strategy gave up, in its own words; null if it did not, or did not say.</summary>
    public string? Cause { get; internal init; }

    /// <summary>Whether the sparse route completed.</summary>
    public bool IsSparse => Reason is null;

    /// <summary>
    /// Whether a later sample refuted an estimate that matches the first k + |G|. By Theorem VI.3 the signal then has more
    /// than k tones.
    /// </summary>
    public bool RefutesPromise => Verifier?.FirstFailure >= (ulong)(Plan.K + Candidates.Count);

    /// <summary>The sparse attempt's sample reads, repeats counted.</summary>
    public long SamplesRead { get; internal init; }

    /// <summary>The spectrum by frequency, or null where the dense route is needed and has not run.</summary>
    public IReadOnlyList<Tone>? Spectrum { get; internal init; }

    /// <summary>In float arithmetic, the dense route keeps the k largest entries; this counts the others above the tolerance.</summary>
    public int OmittedEntries { get; internal init; }

    internal Intake Intake => parts.Intake;

    /// <summary>The executed stage with the given prime.</summary>
    /// <exception cref="ArgumentException">No such stage ran.</exception>
    public StageTrace Stage(int prime) =>
        Stages.FirstOrDefault(s => s.Prime == prime) ?? throw new ArgumentException($"stage {prime} did not run");
}
