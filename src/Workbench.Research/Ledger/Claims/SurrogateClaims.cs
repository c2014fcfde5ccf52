namespace Workbench.Research;

/// <summary>Claims about the surrogates of a fielded implementation, and about tones off the grid.</summary>
internal static class SurrogateClaims
{
    public static Claim[] All =>
    [
        Unwrap, MadGaps, OffGridPhase,
    ];

    private static Claim Unwrap => new("unwrap", PhaseTestAcceptsEveryLoneTone)
    {
        Source = "rem:consecutive-shifts-blind-spots",
        Statement = "The screen with the R^2 test of unwrapped phases accepts every lone tone.",
        Evidence = Evidence.ExhaustiveEnumeration,
        Recorded = Verdict.Refuted,
        Remark = "That Definition III.6 unwraps only the three shifts that are read is our reading, and three are too few. "
            + "A continuous phase is affine, as Lemma B.15 rightly says, and the exact screen uses neither.",
    };

    private static Finding PhaseTestAcceptsEveryLoneTone()
    {
        // In units of 2π/N, unwrapping takes each step to its representative nearest zero.
        long n = (long)Plans.A.N;
        long Wrapped(long step) => ((step + (n / 2)) % n) - (n / 2);
        int affine = Integers.From(0, (int)n - 1).Count(f => 32 * Wrapped(31L * f) == 31 * Wrapped(32L * f));
        var lenient = new RunOptions { Arithmetic = Arithmetic.FloatingPoint, PhaseTolerance = 0.5 };
        BinTrace bin = SparseFft.Attempt(Plans.A, Constructions.UnitTones(Plans.A, 722), lenient).Stages[0].Bins[0];
        return Finding.That(
            "all 46189 frequencies",
            bin.Label == 722,
            $"the phases are affine for {affine} of the {n} lone tones; the lone tone 722 {(bin.Label is null ? "fails even" : "passes")} R^2 > 0.5");
    }

    private static Claim MadGaps => new("mad-gaps", UnequalTriplesCanHaveNoDeviation)
    {
        Source = "def:cv-singleton-test",
        Statement = "The magnitudes (a, a, b) and (1, 0, 1) have a MAD of 0.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding UnequalTriplesCanHaveNoDeviation()
    {
        Witness[] unequal = [Constructions.Guard(), Constructions.Collision(Plans.B, 0, Plans.B.N / 31)];
        return Finding.NoFault("MAD = 0", "unequal triples", unequal, witness =>
            new BinStatistics(witness).MadIsZero && witness.FirstFault() is null ? null : witness.Describe());
    }

    private static Claim OffGridPhase => new("off-grid-phase", FractionalToneBreaksTheLinearPhase)
    {
        Source = "sec:limitations",
        Statement = "The linear phase relation between shifts can no longer be relied on for a fractional frequency.",
        Evidence = Evidence.ExactIdentity,
        Remark = "It fails where a shifted read wraps past N. Where none does, as at N = 46189, it still holds "
            + "exactly, and what the tone fails is root membership.",
    };

    private static Finding FractionalToneBreaksTheLinearPhase()
    {
        // The bins of stage 11 in which the tone 67.3 keeps z_s = z_0·ω^(sf).
        static int LinearBins(Plan plan)
        {
            Cyclotomic Tone(long n) => Cyclotomic.E(10 * plan.N, 673 * n);
            StageTrace stage = SparseFft.Stage(plan, Signal.FromFunction(plan.N, n => Tone((long)n)), 11);
            return stage.Bins.Count(bin => bin.Observations.SequenceEqual(plan.Shifts.All.Select(s => bin.Observations[0] * Tone(s))));
        }

        int wrapped = LinearBins(new Plan(8, [11, 13]));
        return Finding.That(
            "not always linear",
            wrapped < 11,
            $"the tone 67.3 is linear in {wrapped} of the 11 bins at N = 143, and in {LinearBins(Plans.A)} at N = 46189");
    }
}
