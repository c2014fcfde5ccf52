namespace Workbench.Research;

/// <summary>Claims about the final verifier.</summary>
internal static class VerifierClaims
{
    public static Claim[] All =>
    [
        Soundness, Vandermonde, ShortWindow, FixedTolerance, VerifierFigures, NearMiss, CrtVerifier,
    ];

    private static Claim Soundness => new("soundness", EverySpectrumIsExact)
    {
        Source = "thm:verifier-soundness, thm:hybrid-correctness",
        Statement = "A PASS on a signal of at most k tones, and the dense route, give the exact spectrum.",
        Evidence = Evidence.InstancesOnly,
        IsCore = true,
        Theorems =
        [
            "verifier_is_sound", "hybrid_returns_spectrum", "sparse_path_completes",
            "every_attempt_is_exact", "papers_screen_is_the_default",
        ],
    };

    private static Finding EverySpectrumIsExact()
    {
        IEnumerable<SweepRun> finished = Sweep.Runs.Where(run => run.Trace.Spectrum is not null);
        return Finding.AllOf(
            Finding.ForAll("exact", "spectra", finished, run => run.Trace.Spectrum!.SequenceEqual(run.Tones)),
            Finding.ForAll("also when equal samples are written differently", "signals", Integers.From(1, 6), HiddenToneComesBack));
    }

    // A tone whose samples are written in two ways by turns.
    private static bool HiddenToneComesBack(int f)
    {
        var plan = new Plan(2, [3, 5, 7]);
        Cyclotomic[] forms = HiddenZero.EqualForms();
        Signal signal = Signal.FromSamples(Integers.From(0, 104).Select(n => forms[n % 2] * plan.Omega(f * n)));
        return SparseFft.Run(plan, signal) is { IsSparse: true, Spectrum: [var only] } && only == new Tone((ulong)f, 105 * forms[0]);
    }

    private static Claim Vandermonde => new("vandermonde", FewExponentialsCannotCancel)
    {
        Source = "thm:verifier-soundness",
        Statement = "W exponentials that vanish on W consecutive samples are zero, for W = 2, 3, 4.",
        Evidence = Evidence.SmtProof,
    };

    private static Finding FewExponentialsCannotCancel() => Finding.Proved("zero", "vandermonde-2", "vandermonde-3", "vandermonde-4");

    private static Claim ShortWindow => new("short-window", ShorterWindowsPassWrongSpectra)
    {
        Source = "thm:verifier-soundness",
        Statement = "Windows of 2|G| and of 2k - 1 samples are unsound.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding ShorterWindowsPassWrongSpectra() => Finding.AllOf(
        Finding.Confirms("2|G| is too few", Constructions.ShortWindow()),
        Finding.Confirms("2k - 1 is too few", Constructions.UniformWindow(3)));

    private static Claim FixedTolerance => new("fixed-tolerance", FloatsPassAWrongSpectrum)
    {
        Source = "rem:verifier-noiseless-floor",
        Statement = "A fixed float tolerance is unsound.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding FloatsPassAWrongSpectrum()
    {
        var floats = new RunOptions { Arithmetic = Arithmetic.FloatingPoint };
        RunTrace trace = SparseFft.Attempt(Plans.A, Constructions.FixedTolerance().Signal, floats);
        return Finding.That(
            "a false PASS",
            trace.IsSparse && trace.Candidates.Count < 2,
            $"with X[67] = 1 and X[68] = 1e-30, floats {(trace.IsSparse ? "pass" : "fail")} {trace.Candidates.AsSet()}");
    }

    private static Claim VerifierFigures => new("verifier-figures", CostFiguresAreRight)
    {
        Source = "prop:verifier-cost",
        Statement = "k^2, k log2 N, log2 N and N log2 N at N = 765049, k = 20.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding CostFiguresAreRight()
    {
        (long n, int k) = ((long)Plans.B.N, Plans.B.K);
        Real log = Reals.Log2(n);
        return Finding.Figures("400 391 19.5 1.5e7", k * k, k * log, log, n * log);
    }

    private static Claim NearMiss => new("near-miss", NearMissHasTheStatedOrder)
    {
        Source = "rem:verifier-noiseless-floor",
        Statement = "Moving tones by one bin leaves a residual of order 1/N^2 for one tone, and k/N^2 for k.",
        Evidence = Evidence.InstancesOnly,
        Remark = "The paper is gauging a floor, so this is the least nonzero residual, at sample 1. The largest in the "
            + "window is about 2k times as large.",
    };

    private static Finding NearMissHasTheStatedOrder() => Finding.ForAll(
        "N^2 times the residual is about constant for one tone, and grows as k", "plans of the table, at 2 pi a tone", Plans.Table, plan =>
        {
            // The residual at sample 1 when some adjacent tones all move up one bin.
            bool IsTwoPiForEach(int count)
            {
                Cyclotomic Sample(int first) =>
                    Constructions.UnitTones(plan, Enumerable.Range(first, count).Select(f => (ulong)f)).Sample(1);
                Real scaled = Real.Magnitude((Sample(1) - Sample(0)) * BigInteger.Pow(plan.N, 2));
                return (scaled / (2 * Real.Pi * count)).IsNearOne(percent: 1);
            }

            return IsTwoPiForEach(1) && IsTwoPiForEach(plan.K);
        });

    private static Claim CrtVerifier => new("crt-verifier", SomeDivisorsSeparate)
    {
        Source = "rem:verifier-crt-variant",
        Statement = "A 2k-separating family of coprime divisors of N would verify with fewer samples.",
        Evidence = Evidence.ExhaustiveEnumeration,
        Recorded = Verdict.Vacuous,
        Remark = "The paper doubts that such a family fits, and does not adopt this verifier. We add that none of "
            + "proper divisors fits any N: the set {0, m, N/m} isolates 0 in no view, where m is one modulus of the "
            + "family.",
    };

    private static Finding SomeDivisorsSeparate()
    {
        int n = (int)Plans.A.N;
        int[] divisors = [.. Integers.From(2, n - 1).Where(d => n % d == 0)];
        int[][] families =
        [
            .. from size in Integers.From(1, Plans.A.Primes.Count)
               from family in Combinations.Subsets(divisors, size)
               where Combinations.Subsets(family, 2).All(pair => Modular.Gcd((ulong)pair[0], (ulong)pair[1]) == 1)
               select family,
        ];
        bool IsolatesZero(int[] family) => family.Any(m => family[0] % m != 0 && n / family[0] % m != 0);
        return Finding.Arises("a separating family", "families of proper divisors of 46189", families, IsolatesZero);
    }
}
