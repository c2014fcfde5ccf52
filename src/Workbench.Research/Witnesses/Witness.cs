using System.ComponentModel;

namespace Workbench.Research;

/// <summary>A signal given by its tones, with a plan and claims that anyone can recompute.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Signal">The signal.</param>
/// <param name="Claims">What it is a witness to.</param>
public sealed record Witness(Plan Plan, Signal Signal, IReadOnlyList<WitnessClaim> Claims)
{
    private static readonly RunOptions PapersScreen = new();

    /// <summary>A remark for readers, on which nothing depends.</summary>
    public string? Note { get; init; }

    /// <summary>The options that choose the screen of its claims. No other option matters to them.</summary>
    public RunOptions Options
    {
        get => field ?? PapersScreen;
        init => field = PapersScreen.WithScreenOf(value);
    }

    /// <summary>The signal's tones.</summary>
    public IReadOnlyList<Tone> Tones => Signal.Tones ?? throw new InvalidOperationException("A witness needs its tones.");

    /// <summary>Recomputes a claim with the engine: null if it holds, and otherwise why it does not.</summary>
    /// <exception cref="ArgumentException">The claim names a stage that the plan lacks.</exception>
    public string? Refute(WitnessClaim claim) => claim.Kind switch
    {
        ClaimKind.Emits => Silence(claim.Stage, claim.Label),
        ClaimKind.Phantom => Silence(claim.Stage, claim.Label) ?? WhyNoPhantom(claim.Label),
        ClaimKind.Impersonation => Silence(claim.Stage, claim.Label) ?? WhyNoPhantom(claim.Label) ?? WhyNoImpersonation(claim),
        ClaimKind.Masked => Silence(claim.Stage, claim.Label) ?? WhyNotMasked(claim),
        ClaimKind.Survivor => SilenceAtSomeStage(claim.Label) ?? WhyNoPhantom(claim.Label),
        ClaimKind.UnequalMagnitudes => WhyNotUnequal(claim),
        ClaimKind.WrongClass => WhyNotWrongClass(claim),
        ClaimKind.Tuples => WhyNotSoManyTuples(claim),
        _ => WhyNoFalsePass(claim),
    };

    /// <summary>Its screen, once that is known to be one which another system can be given.</summary>
    /// <exception cref="ArgumentException">It is written in C#, or its shifts depend on the stage.</exception>
    /// <exception cref="LimitExceededException">It is a rule that needs a square root or a sign.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IScreen ScreenForExport()
    {
        IScreen screen = Options.ToScreen();
        if (screen.Traits.Rule is null && screen.Traits.SavedAs is null)
        {
            throw new ArgumentException("a screen that is written in C# cannot be exported");
        }

        if (Plan.Primes.Append(1).Any(size => screen.ShiftsInView(Plan, size) is not null))
        {
            throw new ArgumentException(
                $"the {screen.Name}'s shifts depend on the stage; to export it, give them as a pattern");
        }

        screen.Traits.Rule?.RequireAlgebraic();
        return screen;
    }

    /// <summary>This witness, once the engine has confirmed every claim. A search reports nothing else.</summary>
    internal Witness Confirmed() => FirstFault() is { } fault
        ? throw new InvalidOperationException($"the engine does not confirm a constructed witness: {fault}")
        : this;

    internal string? FirstFault() => Claims.Select(Refute).FirstOrDefault(why => why is not null);

    private string? Silence(int stage, ulong label) => Unless(stage, label, bin => bin.Label == label);

    private string? SilenceAtSomeStage(ulong label) => Plan.Primes.Count == 0
        ? "the plan has no stages"
        : Plan.Primes.Select(p => Silence(p, label)).FirstOrDefault(why => why is not null);

    private bool IsTone(ulong frequency) => Tones.Any(tone => tone.Frequency == frequency);

    private string? WhyNoPhantom(ulong label) => IsTone(label) ? $"{label} is a tone" : null;

    private string? WhyNoImpersonation(WitnessClaim claim)
    {
        IReadOnlyList<Cyclotomic> z = Bin(claim.Stage, claim.Label)!.Observations;
        IReadOnlyList<int> shifts = Options.ToScreen().ShiftsAtStage(Plan, claim.Stage);
        IEnumerable<Cyclotomic> lone = shifts.Select(shift => Plan.Omega((BigInteger)shift * claim.Label) * z[0]);
        return z.SequenceEqual(lone) ? null : "the triple passes, but is not that of a lone tone";
    }

    private string? WhyNotMasked(WitnessClaim claim) =>
        !IsTone(claim.Label) ? $"{claim.Label} is no tone"
        : Bins.TonesIn(Signal, claim.Stage, claim.Label).Length < 2 ? "the tone is alone in its bin"
        : null;

    private string? WhyNotUnequal(WitnessClaim claim) =>
        Unless(claim.Stage, (ulong)claim.Residue, bin => !Bins.HasEqualMagnitudes(bin, Options.ToScreen().Traits));

    private string? WhyNotWrongClass(WitnessClaim claim) =>
        Unless(claim.Stage, (ulong)claim.Residue, bin => bin.Outcome == BinOutcome.WrongClass && bin.RootIndex == claim.Label);

    private string? WhyNotSoManyTuples(WitnessClaim claim)
    {
        bool agrees = TupleCascade.Run(Plan, Signal, Options) is [.., var last] && (ulong)last.Tuples.Count == claim.Count;
        return agrees ? null : "it accepts another number";
    }

    private string? WhyNoFalsePass(WitnessClaim claim) => SparseFft.Verify(Plan, Signal, claim.Estimate).FirstFailure switch
    {
        null => "the estimate is the spectrum",
        { } n when n < (ulong)claim.Window => $"sample {n} differs",
        _ => null,
    };

    private string? Unless(int stage, ulong member, Func<BinTrace, bool> expected) => Bin(stage, member) switch
    {
        null => $"bin {member % (ulong)stage} of stage {stage} is empty",
        var bin when expected(bin) => null,
        var bin => $"bin {bin.Residue} of stage {stage} " + bin.Outcome switch
        {
            BinOutcome.Emitted => $"emits {bin.Label}",
            BinOutcome.WrongClass => $"reads {bin.RootIndex}, which is in another class",
            BinOutcome.NotARoot => "has a w that is no N-th root of unity",
            BinOutcome.UnequalMagnitudes => "has unequal magnitudes",
            BinOutcome.NoPattern => "shows no lone tone's pattern",
            _ => bin.Failure is null ? "fails the screen" : $"fails the screen: {bin.Failure}",
        },
    };

    private BinTrace? Bin(int stage, ulong member) =>
        SparseFft.Stage(Plan, Signal, stage, Options with { KeepValues = true }).Bins
            .FirstOrDefault(bin => (ulong)bin.Residue == member % (ulong)stage);
}
