using static Workbench.Research.Check;
using static Workbench.Research.Constructions;
using static Workbench.Research.Evidence;
using static Workbench.Research.Facts;

namespace Workbench.Research;

/// <summary>Claims about the sampling operator, the screen and the label engine.</summary>
internal static class ScreenClaims
{
    public static Claim[] All { get; } =
    [
        new("aliasing", "subsec:sampling-operator", "A stage's bin is p/N times the sum of X[f] w^(sf) over its class.", InstancesOnly, () =>
            Always("the identity", "runs, at every bin and shift", Sweep.Runs, run =>
                run.Bins.Sum(b => b.Tones.Length) == run.Tones.Count * run.Stages.Length
                && run.Bins.All(b => b.Bin.Observations.SequenceEqual(run.Plan.Shifts.All.Select(s => Bins.Sum(run.Plan, b.Tones, s)))))),
        new("off-envelope", "subsec:sampling-operator", "Padding spreads a tone, and so does sampling at a prime that does not divide N.", ExactIdentity, OffEnvelope),
        new("singleton", "thm:singleton-observation-identity, thm:phase-consistency-certificate, lem:singleton-cv", "A lone tone has equal magnitudes and emits its own frequency.", InstancesOnly, () =>
            Always("always emits f", "lone tones", Sweep.Runs.SelectMany(run => run.Bins).Where(b => b.Tones.Length == 1), b => b.Bin.Label == b.Tones[0].Frequency)),
        new("equal-magnitude", "thm:singleton-observation-identity", "Unit phasors keep a magnitude, for every complex coefficient.", SmtProof, () => Proved("always", "equal-magnitude")),
        new("label-read", "lem:global-label-recovery", "g = (a63 - a31)/32 mod N at N = 46189 and 765049, and X = (N/p) z0.", SmtProof, () => Parts(
            Proved("the label", "label-inversion"),
            Always("the coefficient", "lone tones", Sweep.Runs.SelectMany(run => run.Bins).Where(b => b.Tones.Length == 1), b => b.Bin.Observations[0] == b.Tones[0].Coefficient)),
            Remark: "The coefficient read is checked on instances."),
        new("class-check", "def:total-recovery", "A bin whose w is a root of another class emits nothing.", ExactIdentity, () => Confirms("no label", WrongClass())),
        new("bezout", "thm:coprime-bezout", "31d = 32d = 0 mod N forces d = 0, at every length of the table.", SmtProof, () => Proved("d = 0", "bezout")),
        new("label-count", "thm:global-label-count, lem:decimation-preserves-sparsity", "|G| <= |G_l| <= k at every stage.", InstancesOnly, () =>
            Always("the bounds", "runs", Sweep.Runs, run => run.Stages.All(s => run.Trace.Candidates.Count <= s.Labels.Count && s.Bins.Count <= run.Tones.Count))),
        new("intersection-bound", "thm:global-label-count", "At a stage of 11 bins, any labels whatever leave |G| <= k.", SmtProof, () => Proved("|G| <= k", "intersection-bound")),
        new("containment", "thm:global-label-completeness", "A tone that is alone at every stage is in G.", InstancesOnly, () =>
            Always("in G", "runs", Sweep.Runs, run =>
                run.Tones.Where(t => run.Plan.Primes.All(p => Bins.TonesIn(run.Signal, p, t.Frequency).Length == 1)).All(t => run.Trace.Candidates.Contains(t.Frequency)))),
        new("short-support", "cond:all-stage-survival", "A support within min p frequencies survives, and the zero signal falls back.", SmtProof, () => Parts(
            Proved("survives", "short-support"),
            Same("8 adjacent tones pass", $"8 adjacent tones {(SparseFft.Attempt(A, UnitTones(A, Range(100, 107).Select(f => (ulong)f))).IsSparse ? "pass" : "fail")}"),
            Same("X = 0: NoLabels", $"X = 0: {SparseFft.Attempt(A, UnitTones(A)).Reason}"))),
        new("weaker-than-interval", "cond:all-stage-survival", "Survival is weaker than the short-support hypothesis of interval methods.", ExactIdentity, () =>
            Always("a short support survives", "pairs", Range(1, 20), d => SparseFft.Attempt(A, UnitTones(A, 0, (ulong)d)).IsSparse ? null : $"at N = 46189, {{0, {d}}} lies within {d + 1} frequencies and collides"),
            Verdict.Refuted, "Loose wording: it is true for intervals of at most min p frequencies, which the same paragraph describes."),
        new("undetectable", "rem:multistage-intuition", "The algorithm cannot certify survival from the data.", InstancesOnly, Undetectable, Verdict.Refuted,
            "A bin emits at most one label, so a collision loses a tone and the verifier fails: a PASS does certify survival. No single stage does, as the paper says."),
        new("budget-overflow", "alg:multistage_oklogn", "A budget overflow is one way to reach the dense route.", InstancesOnly, () =>
            Arises("an overflow", "runs", Sweep.Runs, run => run.Trace.Reason == FallbackReason.Budget), Verdict.Vacuous,
            "The paper itself notes that neither guard fires in exact arithmetic. The stage guard cannot fire with surrogates either, since |G_l| <= p <= ck."),
        new("passing-set", "thm:generic-collision-rejection", "The triples that emit g are c(1, q, q^2 w^g) with |q| = 1.", SmtProof, () => Proved("that shape", "passing-set")),
        new("generic-rejection", "thm:generic-collision-rejection", "Almost every collision fails the screen; a lone tone a gives z63 z0 - w^g z31^2 = a^62 (a - w^g).", InstancesOnly, () => Parts(
            Always("no label", "random collided bins at N = 46189", Sweep.Runs.Where(run => run.Plan.N == A.N).SelectMany(run => run.Bins).Where(b => b.Tones.Length > 1), b => b.Bin.Label is null),
            Always("the diagonal term", "tones", Range(0, 99), f => Bins.Pattern(A, (ulong)f) is var z && (z[2] * z[0]) - (A.Omega(82) * z[1] * z[1]) == A.Omega(62 * f) * (A.Omega(f) - A.Omega(82))))),
        new("hankel-rank", "lem:arith-shift-hankel-rank", "The Hankel rank is the number of tones, unless the step aliases them; 39 shifts suffice for k < 20.", InstancesOnly, () => Parts(
            Same("1, 2, 3, 4", List(Range(1, 4).Select(m => Bins.HankelRank(A, UnitTones(A, Range(1, m).Select(i => (ulong)(11 * i * i))).Tones!, 32, 4)))),
            Same("rank 1 at step 31", $"rank {Bins.HankelRank(B, UnitTones(B, 0, B.N / 31).Tones!, 31, 2)} at step 31"),
            That("at most 39", (2 * 19) - 1 <= 39, $"{(2 * 19) - 1} at k = 19"))),
        new("hankel-gcd", "lem:arith-shift-hankel-rank", "gcd(step, N) = 1 is equivalent to the nodes being distinct.", ExactIdentity, () =>
            That("equivalent", Modular.Gcd(31, B.N) == 1 == (B.Omega(31 * 23) != 1), $"at N = 765049 and step 31 the gcd is {Modular.Gcd(31, B.N)}, and the tones {{0, 23}} have rank {Bins.HankelRank(B, UnitTones(B, 0, 23).Tones!, 31, 2)}"),
            Verdict.Refuted, "Loose wording: the condition is sufficient for each bin, and necessary only to cover all bins. The lemma stands."),
        new("pair-collisions", "lem:collision-rare, rem:crt-occupancy-estimate", "No pair meets at every stage, and a tone has at most min(k - 1, (N-1)/Q) others in its class mod Q.", SmtProof, () => Parts(
            Proved("no such pair", "pair-separation"),
            Always("the count", "runs", Sweep.Runs, run => Range(1, run.Plan.Primes.Count).Select(l => new Plan(1, [.. run.Plan.Primes.Take(l)]).N).All(q =>
                run.Tones.All(t => (ulong)Bins.TonesIn(run.Signal, (int)q, t.Frequency).Length - 1 <= Math.Min((ulong)run.Plan.K - 1, (run.Plan.N - 1) / q))))),
            Remark: "The count is checked on instances."),
        new("unwrap", "lem:phase-linearity, rem:consecutive-shifts-blind-spots", "A lone tone's unwrapped phase is affine in the shift, so the R^2 test has no false negatives.", ExhaustiveEnumeration, Unwrap,
            Verdict.Refuted, "It holds for a continuous phase, but def:phase-unwrapping sees only three shifts. The exact screen does not use it."),
        new("half-n", "rem:consecutive-shifts-blind-spots", "The shifts {0, 1, 2} miss two tones N/2 apart.", ExhaustiveEnumeration, () =>
            Arises("a blind spot", "plans of the table", [.. from k in ParameterClaims.TableRows from l in Range(4, 6) select ParameterClaims.Row(k, l)], plan => ShiftSearch.Judge(plan, new Shifts(1, 2)).Pairs > 0),
            Verdict.Vacuous, "N is odd, so N/2 is no difference of frequencies. The paper's own shifts have such a blind spot where 31 divides N."),
        new("mad-gaps", "def:cv-singleton-test", "The magnitudes (a, a, b) and (1, 0, 1) have a MAD of 0.", ExactIdentity, () =>
            Always("MAD = 0", "unequal triples", [Guard(), Collision(B, 0, B.N / 31)], w => new BinStatistics(w).MadIsZero && w.Refute(w.Claims[0]) is null ? null : Describe(w))),
        new("off-grid-phase", "sec:limitations", "A fractional frequency breaks the linear phase between shifts.", ExactIdentity, OffGrid, Verdict.Refuted,
            "Loose wording: what an off-grid tone fails is root membership, and its leakage is real."),
    ];

    private static Finding OffEnvelope()
    {
        static int Occupied(int length, Func<int, Cyclotomic> sample) =>
            SparseFft.Run(Plan.ForLength(1, (ulong)length), Signal.FromSamples(Range(0, length - 1).Select(sample))).Spectrum!.Count;
        int padded = Occupied(15, n => n < 12 ? Cyclotomic.E(12, n) : 0);

        // The five-point chirp-z samples of the tone 1 at N = 16.
        int chirp = Range(0, 4).Count(r => !Cyclotomic.Sum(Range(0, 15).Select(n => Cyclotomic.E(16, n) * Cyclotomic.E(5, -r * n))).IsZero);
        return That("more than one bin", padded > 1 && chirp > 1, $"one tone fills {padded} bins when padded from 12 to 15, and {chirp} chirp-z bins at N = 16, p = 5");
    }

    private static Finding Undetectable()
    {
        int mismatches = Sweep.Runs.Count(run => run.Trace.IsSparse != run.Survives);
        return That("no certificate", mismatches > 0, $"PASS and survival differ in {mismatches} of {Sweep.Runs.Length} runs, of which {Sweep.Runs.Count(run => run.Survives)} survive");
    }

    private static Finding Unwrap()
    {
        // In units of 2π/N, unwrapping takes each step to its representative nearest zero.
        long n = (long)A.N;
        long Wrapped(long step) => ((step + (n / 2)) % n) - (n / 2);
        int affine = Range(0, (int)n - 1).Count(f => 32 * Wrapped(31L * f) == 31 * Wrapped(32L * f));
        var options = new RunOptions { Arithmetic = Arithmetic.FloatingPoint, PhaseTolerance = 0.5 };
        return That("all 46189 frequencies", affine == n, $"affine for {affine} of them; the lone tone 722 gets {SparseFft.Attempt(A, UnitTones(A, 722), options).Stages[0].Bins[0].Outcome} even at R^2 > 0.5");
    }

    private static Finding OffGrid()
    {
        // The tone 67.3, read where stage 11 reads it.
        Cyclotomic Bin(int r, int shift) => Cyclotomic.Sum(Range(0, 10).Select(m => Cyclotomic.E(10 * A.N, 673L * ((shift + (m * 4199)) % (long)A.N)) * Cyclotomic.E(11, -r * m)));
        int linear = Range(0, 10).Count(r => A.Shifts.All.All(s => Bin(r, s) == Bin(r, 0) * Cyclotomic.E(10 * A.N, 673 * s)));
        return That("not linear", linear < 11, $"the tone 67.3 keeps z_s = z_0 w^(sf) exactly in {linear} of the 11 bins of stage 11");
    }
}
