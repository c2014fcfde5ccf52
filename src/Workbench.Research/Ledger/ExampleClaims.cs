using static Workbench.Research.Check;
using static Workbench.Research.Constructions;
using static Workbench.Research.Evidence;
using static Workbench.Research.Facts;

namespace Workbench.Research;

/// <summary>The figures of the paper's worked trace and adversarial examples, all at N = 46189.</summary>
internal static class ExampleClaims
{
    private const string Worked = "app:detailed-example", Collisions = "sec:adversarial";

    public static Claim[] All { get; } =
    [
        new("trace-run", "ex:n1024_k8", "The tone 67 through all four stages.", ExactIdentity, TraceRun),
        new("trace-counts", "ex:n1024_k8", "The generic stage count, and the operation proxy 3kL log2 k.", CertifiedDecimal, () => Parts(
            Same("6", $"{(Real.Log((long)A.N) / Real.Log(A.K)).Ceiling()}"),
            Figures("288", 3 * A.K * A.Primes.Count * Real.Log2(A.K)))),
        new("trace-angles", Worked, "The angles of u31, u32 and w, in degrees.", CertifiedDecimal, TraceAngles),
        Stage(11, "2.3815 2.2871 0.6640 1.9996 1.2935"),
        Stage(13, "2.8145 2.7029 0.7847 2.3632 1.5287"),
        Stage(17, "3.6805 3.5346 1.0261 3.0903 1.9991"),
        Stage(19, "4.1135 3.9504 1.1468 3.4539 2.2343"),
        new("garner", Worked, "Garner's inverses, and the lift of the four residues.", ExactIdentity, GarnerSteps),
        new("adv-support", Collisions, "The tones 143, 187, 221, 2431: their residues mod 11, that every pair collides, and the route.", ExactIdentity, AdversarialSupport,
            Remark: "With k = 4 these primes need c >= 19/4, which the paper does not state."),
        new("adv-z", Collisions, "Bin 0 of stage 11, times 10^4.", CertifiedDecimal, () => Observations("7.1446 2.0271 1.2879 -0.2263 6.8022", Adversarial(), 11)),
        new("adv-stats", Collisions, "Its three magnitudes, D_max and nMAD.", CertifiedDecimal, () =>
            On(Adversarial(), bin => Figures("3.000 1.008 2.858 0.664 0.050", [.. bin.Magnitudes, bin.Range, bin.NormalisedMad]))),
        new("adv-w", Collisions, "Its w, |w|, and the rounded guess at a label.", CertifiedDecimal, () => On(Adversarial(), bin => Parts(
            Figures("7.5083 3.8338 8.4305 3471", Real.Of(bin.W), Real.Of(bin.W.Imaginary), Real.Magnitude(bin.W), Guess(bin)),
            Same("6 mod 11", $"{Guess(bin).Rounded(0) % 11} mod 11")))),
        new("adv-dense", Collisions, "log2 N and N log2 N.", CertifiedDecimal, () => Figures("15.5 7.2e5", Real.Log2((long)A.N), (long)A.N * Real.Log2((long)A.N))),
        new("nmad-moduli", Collisions, "The magnitudes of the tones 0, 11, 22 with coefficients 1, 0.99778, -0.2.", CertifiedDecimal, () =>
            On(NearPhantom(), bin => Figures("1.7977800 1.7977808 1.7977800", bin.Magnitudes))),
        new("nmad-stats", Collisions, "Their two deviations, nMAD and D_max.", CertifiedDecimal, () => On(NearPhantom(), bin => Parts(
            Figures("8.0520e-7 1.46149e-10 8.1294e-11 4.48e-7", bin.Magnitudes[1] - bin.Median, bin.Median - bin.Magnitudes[2], bin.NormalisedMad, bin.Range),
            That("nMAD < 8.13e-11", bin.NormalisedMad < Real.Parse("8.13e-11"), bin.NormalisedMad.ToScientific(-11, 4))))),
        new("two-tone-at-a", $"{Collisions}, {Worked}", "Two-tone phantoms can occur in these examples.", ExhaustiveEnumeration, () =>
            Arises("two of a pair's three phasors coincide", "differences of frequencies", [.. Range(1, (int)A.N - 1)], d => Phantoms.Gaps(A.Shifts).Any(gap => (ulong)(gap * d) % A.N == 0)),
            Verdict.Vacuous, "Two tones pass only if two phasors coincide (our two-tone-circle). That needs 3, 7 or 31 to divide N, as at 765049."),
    ];

    private static Finding On(Witness witness, Func<BinStatistics, Finding> check) => check(new BinStatistics(witness));

    private static Real Guess(BinStatistics bin) => Real.Argument(bin.W) * (long)A.N / (2 * Real.Pi);

    private static Claim Stage(int p, string printed) =>
        new($"trace-{p}", Worked, $"z0, z31 and z63 at stage {p}, times 10^4.", CertifiedDecimal, () => Observations(printed, Trace67(), p));

    private static Finding Observations(string printed, Witness witness, int p)
    {
        Cyclotomic[] z = [.. SparseFft.Stage(witness.Plan, witness.Signal, p).Bins[0].Observations.Select(v => v * 10_000 * p / (BigInteger)A.N)];
        return Figures(printed, Real.Of(z[0]), Real.Of(z[1]), Real.Of(z[1].Imaginary), Real.Of(z[2]), Real.Of(z[2].Imaginary));
    }

    private static Finding TraceRun()
    {
        RunTrace trace = SparseFft.Attempt(A, Trace67().Signal);
        return Same(
            "bins 1, 2, 16, 10; G = {67}; X = 1; PASS on 9 samples",
            $"bins {List(trace.Stages.SelectMany(s => s.Bins).Select(b => b.Residue))}; G = {Set(trace.Candidates)}; X = {List(trace.Estimate.Select(t => t.Coefficient))}; "
            + $"{(trace.IsSparse ? "PASS" : "FAIL")} on {trace.Verifier?.Window} samples");
    }

    private static Finding GarnerSteps()
    {
        (ulong[] inverses, ulong lift) = GarnerLift(SparseFft.Attempt(A, Trace67().Signal));
        return Same("6, 5, 18; 67", $"{List(inverses)}; {lift}");
    }

    private static Finding TraceAngles() => On(Trace67(), bin =>
        Figures("16.1883 16.7105 0.5222", [.. ((Cyclotomic[])[bin.Z[1] / bin.Z[0], bin.Z[2] / bin.Z[1], bin.W]).Select(u => Real.Argument(u) * 180 / Real.Pi)]));

    private static Finding AdversarialSupport()
    {
        Witness witness = Adversarial();
        ulong[] tones = [.. witness.Tones.Select(t => t.Frequency)];
        return Parts(
            Same("0, 0, 1, 0", List(tones.Select(f => f % 11))),
            Always("every pair collides", "pairs", Combinations.Subsets(tones, 2), pair => Modular.Gcd(pair[1] - pair[0], A.N) > 1),
            Same("dense", SparseFft.Attempt(witness.Plan, witness.Signal).IsSparse ? "sparse" : "dense"));
    }
}
