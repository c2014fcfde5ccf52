namespace Workbench.Research;

/// <summary>Claims about the sampling operator and the screen on one bin.</summary>
internal static class ScreenClaims
{
    public static Claim[] All =>
    [
        Aliasing, OffEnvelope, Singleton, EqualMagnitude, LabelRead, ClassCheck, Bezout, PassingSet,
        GenericRejection, HankelRank, HankelGcd, HalfN,
    ];

    private static Claim Aliasing => new("aliasing", EachBinIsTheSumOfItsClass)
    {
        Source = "subsec:sampling-operator",
        Statement = "A stage's bin is p/N times the sum of X[f] omega^(sf) over its class.",
        Evidence = Evidence.InstancesOnly,
        IsCore = true,
        Theorems = ["aliasing"],
    };

    private static Finding EachBinIsTheSumOfItsClass() => Finding.ForAll("the identity", "runs, at every bin and shift", Sweep.Runs, run =>
    {
        IEnumerable<Cyclotomic> Sums(SweepBin bin) => run.Plan.Shifts.All.Select(s => Bins.Sum(run.Plan, bin.Tones, s));
        bool noToneIsLost = run.OccupiedBins.Sum(bin => bin.Tones.Length) == run.Tones.Count * run.Stages.Length;
        return noToneIsLost && run.OccupiedBins.All(bin => bin.Trace.Observations.SequenceEqual(Sums(bin)));
    });

    private static Claim OffEnvelope => new("off-envelope", OtherLengthsSpreadATone)
    {
        Source = "subsec:sampling-operator",
        Statement = "Padding spreads a tone, and so does sampling at a prime that does not divide N.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding OtherLengthsSpreadATone()
    {
        Signal padded = Signal.FromFunction(15, n => n < 12 ? Cyclotomic.E(12, n) : 0);
        int paddedBins = SparseFft.Run(Plan.ForLength(1, 15), padded).Spectrum!.Count;

        // The five-point chirp-z samples of the tone 1 at N = 16.
        static Cyclotomic Chirp(int r) => Cyclotomic.Sum(Integers.From(0, 15).Select(n => Cyclotomic.E(16, n) * Cyclotomic.E(5, -r * n)));
        int chirpBins = Integers.From(0, 4).Count(r => !Chirp(r).IsZero);
        return Finding.That(
            "more than one bin",
            paddedBins > 1 && chirpBins > 1,
            $"one tone fills {paddedBins} bins when padded from 12 to 15, and {chirpBins} chirp-z bins at N = 16, p = 5");
    }

    private static Claim Singleton => new("singleton", EveryLoneToneEmitsItself)
    {
        Source = "thm:singleton-observation-identity, thm:phase-consistency-certificate, lem:singleton-cv",
        Statement = "A lone tone has equal magnitudes and emits its own frequency, so a failed screen means a "
            + "collision.",
        Evidence = Evidence.InstancesOnly,
        IsCore = true,
        Theorems = ["lone_tone_turns", "lone_tone_emits", "failed_screen_is_collision"],
    };

    private static Finding EveryLoneToneEmitsItself() =>
        Finding.ForAll("always emits f", "lone tones", Sweep.LoneTones, bin => bin.Trace.Label == bin.Tones[0].Frequency);

    private static Claim EqualMagnitude => new("equal-magnitude", PhasorsKeepAMagnitude)
    {
        Source = "thm:singleton-observation-identity",
        Statement = "Unit phasors keep a magnitude, for every complex coefficient.",
        Evidence = Evidence.SmtProof,
    };

    private static Finding PhasorsKeepAMagnitude() => Finding.Proved("always", "equal-magnitude");

    private static Claim LabelRead => new("label-read", LabelAndCoefficientAreRead)
    {
        Source = "lem:global-label-recovery",
        Statement = "A lone tone's label is (a63 - a31)/32 mod N, and its coefficient is (N/p) z0.",
        Evidence = Evidence.SmtProof,
        IsCore = true,
        Theorems = ["lone_tone_label_formula", "lone_tone_coefficient"],
        Remark = "Z3 covers the label at N = 46189 and 765049, and instances the coefficient.",
    };

    private static Finding LabelAndCoefficientAreRead() => Finding.AllOf(
        Finding.Proved("the label", "label-inversion"),
        Finding.ForAll("the coefficient", "lone tones", Sweep.LoneTones, bin => bin.Trace.Observations[0] == bin.Tones[0].Coefficient));

    private static Claim ClassCheck => new("class-check", WrongClassEmitsNothing)
    {
        Source = "def:total-recovery",
        Statement = "A bin whose w is a root of another class emits nothing.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding WrongClassEmitsNothing() => Finding.Confirms("no label", Constructions.WrongClass());

    private static Claim Bezout => new("bezout", CoprimeStepsSeparateTones)
    {
        Source = "thm:coprime-bezout",
        Statement = "31d = 32d = 0 mod N forces d = 0, at every length of the table.",
        Evidence = Evidence.SmtProof,
        Theorems = ["coprime_shifts_separate"],
    };

    private static Finding CoprimeStepsSeparateTones() => Finding.Proved("d = 0", "bezout");

    private static Claim PassingSet => new("passing-set", PassingTriplesHaveOneShape)
    {
        Source = "thm:generic-collision-rejection",
        Statement = "The triples that emit g are c(1, q, q^2 omega^g) with |q| = 1.",
        Evidence = Evidence.SmtProof,
    };

    private static Finding PassingTriplesHaveOneShape() => Finding.Proved("that shape", "passing-set");

    private static Claim GenericRejection => new("generic-rejection", RandomCollisionsFail)
    {
        Source = "thm:generic-collision-rejection",
        Statement = "Almost every collision fails the screen; a lone tone a gives z63 z0 - omega^g z31^2 = a^62 (a - omega^g).",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["collisions_pass_on_a_quadric", "lone_tone_diagonal_term"],
        Remark = "Coq proves the identity, and that the coefficients that pass solve a real quadratic equation that is "
            + "not identically zero. That such a set has measure zero is standard, and is not formalised.",
    };

    private static Finding RandomCollisionsFail()
    {
        Plan plan = Plans.A;
        IEnumerable<SweepBin> collided = Sweep.Runs
            .Where(run => run.Plan.N == plan.N)
            .SelectMany(run => run.OccupiedBins)
            .Where(bin => bin.Tones.Length > 1);
        bool HasTheDiagonalTerm(int f)
        {
            Cyclotomic[] z = Bins.Pattern(plan, (ulong)f);
            (Cyclotomic a, Cyclotomic root) = (plan.Omega(f), plan.Omega(82));
            return (z[2] * z[0]) - (root * z[1] * z[1]) == a.Pow(62) * (a - root);
        }

        return Finding.AllOf(
            Finding.ForAll("no label", "random collided bins at N = 46189", collided, bin => bin.Trace.Label is null),
            Finding.ForAll("the diagonal term", "tones", Integers.From(0, 99), HasTheDiagonalTerm));
    }

    private static Claim HankelRank => new("hankel-rank", HankelRankCountsTheTones)
    {
        Source = "lem:arith-shift-hankel-rank",
        Statement = "The Hankel rank of 2m - 1 shifts is the number m of tones, unless the step aliases them; so 39 "
            + "shifts suffice for k < 20.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["hankel_rank_counts_tones"],
    };

    private static Finding HankelRankCountsTheTones()
    {
        static int Rank(int tones, int size)
        {
            IEnumerable<ulong> support = Integers.From(1, tones).Select(i => (ulong)(5 * i));
            var plan = new Plan(tones, [5, 23]);
            return Bins.HankelRank(plan, Constructions.UnitTones(plan, support).Tones!, 32, size);
        }

        int aliased = Bins.HankelRank(Plans.B, Constructions.UnitTones(Plans.B, 0, Plans.B.N / 31).Tones!, 31, 2);
        return Finding.AllOf(
            Finding.ForAll("rank m", "bins of 1 to 4 tones", Integers.From(1, 4), m => Rank(m, 4) == m),
            Finding.Matches("rank 1 at step 31", $"rank {aliased} at step 31"),
            Finding.Matches("19 tones from 39 shifts", $"{Rank(19, 20)} tones from 39 shifts"));
    }

    private static Claim HankelGcd => new("hankel-gcd", CoprimeStepKeepsNodesDistinct)
    {
        Source = "lem:arith-shift-hankel-rank",
        Statement = "gcd(step, N) = 1 is equivalent to distinct frequencies having distinct nodes.",
        Evidence = Evidence.InstancesOnly,
        Remark = "We read this of all frequencies, as the lemma's next sentence does. For one given bin the condition "
            + "is only sufficient: at N = 765049 and step 31 the tones 0 and 23 have rank 2.",
    };

    private static Finding CoprimeStepKeepsNodesDistinct()
    {
        const int n = 105;
        return Finding.ForAll("equivalent", $"steps at N = {n}", Integers.From(1, n), step =>
        {
            bool distinct = Integers.From(1, n - 1).All(difference => Cyclotomic.E(n, step * difference) != 1);
            return distinct == (Modular.Gcd((ulong)step, n) == 1);
        });
    }

    private static Claim HalfN => new("half-n", ConsecutiveShiftsHaveABlindSpot)
    {
        Source = "rem:consecutive-shifts-blind-spots",
        Statement = "The shifts {0, 1, 2} miss two tones N/2 apart.",
        Evidence = Evidence.ExhaustiveEnumeration,
        Recorded = Verdict.Vacuous,
        Remark = "It is true for even N. But the paper's N is odd, so N/2 is no difference of frequencies. Its own shifts "
            + "have such a blind spot where 31 divides N.",
    };

    private static Finding ConsecutiveShiftsHaveABlindSpot() => Finding.Arises(
        "a blind spot", "plans of the table", [.. Plans.Table], plan => ShiftSearch.Judge(plan, new Shifts(1, 2)).Pairs > 0);
}
