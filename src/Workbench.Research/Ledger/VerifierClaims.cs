using static Workbench.Research.Check;
using static Workbench.Research.Constructions;
using static Workbench.Research.Evidence;
using static Workbench.Research.Facts;

namespace Workbench.Research;

/// <summary>Claims about the final verifier.</summary>
internal static class VerifierClaims
{
    public static Claim[] All { get; } =
    [
        new("soundness", "thm:verifier-soundness, thm:hybrid-correctness", "A PASS, and the dense route, give the exact spectrum.", InstancesOnly, () =>
            Always("exact", "spectra", Sweep.Runs.Where(run => run.Trace.Spectrum is not null), run => run.Trace.Spectrum!.SequenceEqual(run.Tones))),
        new("vandermonde", "thm:verifier-soundness", "W exponentials that vanish on W consecutive samples are zero, for W = 2, 3, 4.", SmtProof, () =>
            Proved("zero", "vandermonde-2", "vandermonde-3", "vandermonde-4")),
        new("short-window", "thm:verifier-soundness", "Windows of 2|G| and of 2k - 1 samples are unsound.", ExactIdentity, () => Parts(
            Confirms("2|G| is too few", ShortWindow()),
            Confirms("2k - 1 is too few", UniformWindow(3)))),
        new("fixed-tolerance", "rem:verifier-noiseless-floor", "A fixed float tolerance is unsound.", ExactIdentity, FloatPass),
        new("verifier-figures", "prop:verifier-cost", "k^2, k log2 N, log2 N and N log2 N at N = 765049, k = 20.", CertifiedDecimal, () =>
            Figures("400 391 19.5 1.5e7", B.K * B.K, B.K * Real.Log2((long)B.N), Real.Log2((long)B.N), (long)B.N * Real.Log2((long)B.N))),
        new("near-miss", "rem:verifier-noiseless-floor", "Moving tones by one bin leaves a residual of order 1/N^2 for one tone, and k/N^2 for k.", CertifiedDecimal, NearMiss, Verdict.Refuted,
            "Loose wording in an illustration: the order in N is right, and both figures lack a factor k from the window's length."),
        new("crt-verifier", "rem:verifier-crt-variant", "A 2k-separating family of coprime divisors of N would verify with fewer samples.", ExhaustiveEnumeration, CrtVerifier, Verdict.Vacuous,
            "For any N, the set {0, m, N/m} isolates 0 in no view, where m is one modulus of the family. The paper does not adopt this verifier."),
    ];

    private static Finding FloatPass()
    {
        RunTrace trace = SparseFft.Attempt(A, FixedTolerance().Signal, new() { Arithmetic = Arithmetic.FloatingPoint });
        return That("a false PASS", trace.IsSparse && trace.Candidates.Count < 2, $"with X[67] = 1 and X[68] = 1e-30, floats {(trace.IsSparse ? "pass" : "fail")} {Set(trace.Candidates)}");
    }

    private static Finding NearMiss()
    {
        // N² times the residual at the end of a window of 2k samples, when `count` adjacent tones all move up one bin.
        static Real Scaled(int k, int count)
        {
            Cyclotomic Sample(int first) => UnitTones(A, Range(first, first + count - 1).Select(f => (ulong)f)).Sample((ulong)(2 * k) - 1);
            return Real.Magnitude((Sample(1) - Sample(0)) * (BigInteger)(A.N * A.N));
        }

        int[] ks = [2, 4, 8];
        return That(
            "from k = 2 to 8, constant and about 4-fold",
            Scaled(8, 1) < 2 * Scaled(2, 1) && Scaled(8, 8) < 8 * Scaled(2, 2),
            $"at k = 2, 4, 8, N^2 times the residual is {List(ks.Select(k => Scaled(k, 1).ToFixed(1)))} for one tone and {List(ks.Select(k => Scaled(k, k).ToFixed(1)))} for k");
    }

    private static Finding CrtVerifier()
    {
        int n = (int)A.N;
        int[] divisors = [.. Range(2, n - 1).Where(d => n % d == 0)];
        int[][] families =
        [
            .. from size in Range(1, A.Primes.Count)
               from family in Combinations.Subsets(divisors, size)
               where Combinations.Subsets(family, 2).All(pair => Modular.Gcd((ulong)pair[0], (ulong)pair[1]) == 1)
               select family,
        ];
        return Arises("a separating family", "families of proper divisors of 46189", families, family => family.Any(m => family[0] % m != 0 && n / family[0] % m != 0));
    }
}
