namespace Workbench.Research;

/// <summary>Results that are ours. Their written proofs are in proofs/, and the evidence here is the machine's part.</summary>
internal static class OurClaims
{
    public static Claim[] All =>
    [
        TwoToneCircle, TwoToneCensus, ThreeTonesAnyLabel, SurvivorSizes, SurvivorCount, SurvivorNotFour, SurvivorFive,
        SurvivorSix, PlainCoefficients, PlainCoefficientsSharp, ConsecutiveScreen, KShifts, FourthShift, ShortestVerifier,
        .. OffGridClaims.All,
    ];

    private static Claim TwoToneCircle => new("two-tone-circle", TwoTonesNeedCoincidingPhasors)
    {
        OurProof = "findings.md",
        Statement = "Two tones have equal magnitudes only if two of their three relative phasors coincide, and at N = "
            + "46189 none do.",
        Evidence = Evidence.SmtProof,
        Theorems = ["two_tones_need_a_gap", "no_two_tone_phantom"],
        Remark = "Coq proves it for the paper's shifts, at every length.",
    };

    private static Finding TwoTonesNeedCoincidingPhasors() =>
        Finding.Proved("no two-tone phantom at 46189", "two-tone-circle", "two-tone-partners");

    private static Claim TwoToneCensus => new("two-tone-census", CensusMatchesTheConstructions)
    {
        OurProof = "findings.md",
        Statement = "The closed form counts a stage's partners, phantoms and impersonations.",
        Evidence = Evidence.InstancesOnly,
    };

    private static Finding CensusMatchesTheConstructions()
    {
        static int Constructible(Plan plan, int p, TripleKind kind)
        {
            ulong[] others = [.. Integers.From(1, ((int)plan.N / p) - 1).Select(j => (ulong)(j * p))];
            return others.Sum(d => others.Count(g => g != d && Phantoms.Construct(plan, p, [0, d], g, kind).Witness is not null));
        }

        Plan[] plans = [new(2, [5, 7]), new(2, [5, 3, 7]), new(2, [5, 31]), new(2, [11, 13])];
        return Finding.ForAll("the closed form", "stages, against every partner and label", plans, plan =>
        {
            int p = plan.Primes[0];
            var census = new TwoToneCensus(plan, p);
            return census.PhantomLabels == Constructible(plan, p, TripleKind.Any)
                && census.Impersonations == Constructible(plan, p, TripleKind.Impersonation);
        });
    }

    private static Claim ThreeTonesAnyLabel => new("three-tones-any-label", ThreeTonesReachEveryLabel)
    {
        OurProof = "findings.md",
        Statement = "Three tones with a nonzero determinant can emit any label of their class.",
        Evidence = Evidence.InstancesOnly,
    };

    private static Finding ThreeTonesReachEveryLabel() =>
        Finding.ForAll("any label", "labels for the tones 0, 11, 33 at N = 143", Integers.From(0, 12), j =>
            Phantoms.Construct(new Plan(3, [11, 13]), 11, [0, 11, 33], (ulong)(11 * j)).Witness is not null);

    private static Claim SurvivorSizes => new("survivor-sizes", SurvivorsHaveTheseSizes)
    {
        OurProof = "findings.md",
        Statement = "Survivors exist at N = 46189, 765049 and 217.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding SurvivorsHaveTheseSizes()
    {
        Plan[] plans = [Plans.A, Plans.B, new(4, [7, 31])];
        return Finding.Matches("6, 5, 4 tones", $"{plans.Select(plan => Survivors.Construct(plan)?.Tones.Count).AsList()} tones");
    }

    private static Claim SurvivorCount => new("survivor-count", ThreeTonesCannotSurvive)
    {
        OurProof = "findings.md",
        Statement = "A survivor at N = 46189 has at least four tones.",
        Evidence = Evidence.SmtProof,
        Remark = "The obligation starts from the frequencies. It takes from singleton and two-tone-circle what one "
            + "tone and two tones can emit.",
    };

    private static Finding ThreeTonesCannotSurvive() => Finding.Proved("at least 4", "survivor-count");

    private static Claim SurvivorNotFour => new("survivor-not-four", FourTonesCannotSurvive)
    {
        OurProof = "six-tones.md",
        Statement = "No survivor at N = 46189 has four tones, whatever its complex coefficients.",
        Evidence = Evidence.ExhaustiveEnumeration,
        Theorems = ["survivors_need_five_tones"],
        Remark = "Coq proves it at all four of the paper's lengths of four primes.",
    };

    private static Finding FourTonesCannotSurvive() => NoFourTones(Plans.A);

    private static Claim SurvivorFive => new("survivor-least-five", () => NoFourTones(Plans.B))
    {
        OurProof = "findings.md",
        Statement = "No survivor at N = 765049 has four tones, whatever its complex coefficients, so five is the least.",
        Evidence = Evidence.ExhaustiveEnumeration,
        Theorems = ["least_survivor_is_five"],
    };

    private static Claim SurvivorSix => new("survivor-least-six", FiveTonesCannotSurvive)
    {
        OurProof = "six-tones.md",
        Statement = "No survivor at N = 46189 has five tones, whatever its complex coefficients, so six is the least.",
        Evidence = Evidence.ExhaustiveEnumeration,
        Theorems = ["least_survivor_is_six"],
        TheoremsFile = CoqDevelopment.LongTheoremsFile,
        Remark = "This is the long proof in Coq. It rests on Coq's machine integers, whose laws are axioms of its library.",
    };

    private static Finding FiveTonesCannotSurvive()
    {
        SurvivorTally result = new SurvivorSearch(Plans.A, crossCheck: false, size: 5).Run();
        string computed = $"supports up to symmetry: {result.Supports}; the conic tests exclude {result.ByConics}";
        return new("none", computed, result.Undecided == 0 ? Verdict.Holds : Verdict.NotChecked);
    }

    private static Finding NoFourTones(Plan plan)
    {
        SurvivorTally result = new SurvivorSearch(plan, crossCheck: true, size: 4).Run();
        string computed = $"supports up to symmetry: {result.Supports}; linear equations exclude {result.ByEquations}"
            + (result.ByResultants > 0 ? $", and resultants {result.ByResultants}" : "");
        return new("none", computed, result.Undecided == 0 ? Verdict.Holds : Verdict.NotChecked);
    }

    private static Claim PlainCoefficients => new("plain-coefficients", PlainCollisionsNeverPass)
    {
        OurProof = "findings.md",
        Statement = "If gcd(N/p, 31*63) = 1, no collision of at most min p tones with coefficients in Q(i) passes.",
        Evidence = Evidence.InstancesOnly,
    };

    private static Finding PlainCollisionsNeverPass()
    {
        AlphabetSearch[] searches =
        [
            new(Plans.A, stage: 11, size: 3, [1, -1, 2, -2]),
            new(new Plan(5, [11, 13]), stage: 11, size: 5, [1, -1, Cyclotomic.I, -Cyclotomic.I, 2]),
        ];
        return Finding.ForAll("none passes", "exhaustive searches", searches, search => search.Run().Passing.IsZero);
    }

    private static Claim PlainCoefficientsSharp => new("plain-coefficients-sharp", SignsAloneMakeAPhantom)
    {
        OurProof = "findings.md",
        Statement = "Without that hypothesis, coefficients 1 and -1 make a phantom.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding SignsAloneMakeAPhantom() => Finding.Confirms("a phantom", Constructions.PlusMinusOne());

    private static Claim ConsecutiveScreen => new("consecutive-screen", OnlyLoneTonesPassConsecutiveShifts)
    {
        OurProof = "findings.md",
        Statement = "The screen with k + 1 consecutive shifts emits no phantom.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["consecutive_screen_admits_no_phantom"],
    };

    private static Finding OnlyLoneTonesPassConsecutiveShifts()
    {
        Witness[] phantoms =
        [
            Constructions.TwoTone(), Constructions.ThreeTone(), Constructions.Masked(), Constructions.AnyLabel(),
            Constructions.LastStepOnly(), Survivors.Construct(Plans.A)!,
        ];
        var consecutive = new RunOptions { Screen = Screen.Consecutive };
        return Finding.NoFault("only lone tones emit", "collisions built to pass", phantoms, witness =>
        {
            bool IsLone(int p, ulong g) => Bins.TonesIn(witness.Signal, p, g) is [var only] && only.Frequency == g;
            bool Honest(int p) => SparseFft.Stage(witness.Plan, witness.Signal, p, consecutive).Labels.All(g => IsLone(p, g));
            return witness.Plan.Primes.All(Honest) ? null : witness.Describe();
        });
    }

    private static Claim KShifts => new("k-shifts", KTonesImitateOneAtAnyKShifts)
    {
        OurProof = "findings.md",
        Statement = "No rule that reads a bin at k shifts, even chosen adaptively, tells a lone tone from every other bin "
            + "of at most k tones, for k < N/p.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["k_shifts_never_suffice"],
        Remark = "So the consecutive screen's k + 1 shifts are the fewest for a sound rule.",
    };

    private static Claim FourthShift => new("fourth-shift", AFourthShiftStopsThreeTones)
    {
        OurProof = "findings.md",
        Statement = "At N = 46189 the shifts 0, 31, 63, 127 catch every collision of three tones, and four tones fool them.",
        Evidence = Evidence.ExhaustiveEnumeration,
    };

    private static Finding AFourthShiftStopsThreeTones() => Finding.Matches(
        "4, 4, 4, 4", Plans.A.Primes.Select(p => LeastCollision.Search(Plans.A, p, [0, 31, 63, 127]).Least).AsList());

    // The class has 7 frequencies, so every square system below is regular (Chebotarev).
    private static Finding KTonesImitateOneAtAnyKShifts()
    {
        var plan = new Plan(5, [5, 7]);
        IEnumerable<int[]> shiftSets = Integers.From(1, 5).SelectMany(k => Combinations.Subsets(Integers.From(0, 6).ToArray(), k));
        return Finding.NoFault("k tones imitate one", "sets of up to 5 shifts at N = 35", shiftSets, shifts =>
        {
            ulong[] tones = [.. shifts.Select((_, j) => (ulong)(5 * (j + 1)))];
            Cyclotomic[][] columns = [.. shifts.Select(s => tones.Select(f => plan.Omega(s * (long)f)).ToArray())];
            IReadOnlyList<Cyclotomic> coefficients = LinearAlgebra.Solve(columns, [.. shifts.Select(_ => Cyclotomic.One)])!;
            Signal signal = Signal.FromTones(plan.N, tones.Zip(coefficients, (f, a) => new Tone(f, a)));
            return shifts.All(s => signal.Sample((ulong)s) == Cyclotomic.Fraction(1, plan.N)) ? null : shifts.AsList();
        });
    }

    private static Claim ShortestVerifier => new("shortest-verifier", FewerTimesMissAResidual)
    {
        OurProof = "findings.md",
        Statement = "No verifier that chooses its times from k and G can read fewer than k + |G| samples, for k + |G| <= N.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["shortest_verifier"],
        Remark = "So the paper's window is the shortest of its kind.",
    };

    // At a prime N every square system below is regular (Chebotarev), so the tone 0 is a sum of the next few at the times read.
    private static Finding FewerTimesMissAResidual()
    {
        const int n = 7;
        IEnumerable<int[]> timeSets = Integers.From(1, n - 1).SelectMany(size => Combinations.Subsets(Integers.From(0, n - 1).ToArray(), size));
        return Finding.NoFault("a wrong estimate agrees at every time", "sets of times at N = 7", timeSets, times =>
        {
            ulong[] tones = [.. times.Select((_, j) => (ulong)(j + 1))];
            Cyclotomic[][] columns = [.. times.Select(time => tones.Select(f => Cyclotomic.E(n, time * (long)f)).ToArray())];
            IReadOnlyList<Cyclotomic> coefficients = LinearAlgebra.Solve(columns, [.. times.Select(_ => Cyclotomic.One)])!;
            Signal truth = Signal.FromTones(n, [new Tone(0, Cyclotomic.One)]);
            Signal estimate = Signal.FromTones(n, tones.Zip(coefficients, (f, a) => new Tone(f, a)));
            return times.All(time => estimate.Sample((ulong)time) == truth.Sample((ulong)time)) ? null : times.AsList();
        });
    }
}
