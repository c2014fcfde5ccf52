using static Workbench.Research.Check;
using static Workbench.Research.Constructions;
using static Workbench.Research.Evidence;
using static Workbench.Research.Facts;

namespace Workbench.Research;

/// <summary>Claims about phantoms and about the superseded residue tuples.</summary>
internal static class PhantomClaims
{
    private const string HigherOrder = "prop:higher-order-phantom";

    public static Claim[] All { get; } =
    [
        new("two-tone", "prop:two-tone-phantom", "At N = 765049 the tones 0 and 24679 have the triple (1, 1, a^2), a = E(31), and emit 49358.", ExactIdentity, () => Parts(
            Same("1, 1, E(31)^2", List(new BinStatistics(TwoTone()).Z)),
            Same("{49358}", Set(SparseFft.Stage(B, TwoTone().Signal, 23).Labels)))),
        new("three-tone", HigherOrder, "At N = 46189 the tones 16, 27, 38 emit 82; phi(N).", ExactIdentity, () => Parts(
            Confirms("emits 82", ThreeTone()),
            Same("34560", $"{Primes.Totient(A.N)}"))),
        new("three-coeffs", HigherOrder, "The real and imaginary parts of their coefficients.", CertifiedDecimal, () =>
            Figures("9.57494 2.76693 -23.23567 -5.54910 14.66073 2.78217", [.. ThreeTone().Tones.SelectMany(t => (Real[])[Real.Of(t.Coefficient), Real.Of(t.Coefficient.Imaginary)])])),
        new("three-exponents", "eq:det-criterion", "The exponents of the determinant and of its three Cramer numerators.", ExactIdentity, () => Same(
            "1845 2186 2197 2879 2890 3231, 2879 3231 4243 4936 6003 6344, 2186 2890 3550 4936 5662 6344, 1845 2197 3550 4243 5662 6003", ExponentRows([16, 27, 38], 82))),
        new("family-exponents", HigherOrder, "The family's exponents over p, and 502k < (k-1)^2 at k = 505.", ExactIdentity, () => Parts(
            Same("31 62 63 125 126 157, 125 156 157 219 220 251, 62 93 126 189 219 251, 31 63 93 156 189 220", ExponentRows([0, 1, 2], 3)),
            Same("253510, 254016", List([502 * 505, 504 * 504])))),
        new("family-every-m", HigherOrder, "For every m >= 3, the family's m tones emit 3p.", InstancesOnly, () =>
            Always("emits 3p", "multiplicities (3, 4, 5, 8) at N = 509*521", (int[])[3, 4, 5, 8], m => Family(m) is var w && w.Tones.Count == m && w.Claims[0].Label == 1527 && w.Refute(w.Claims[0]) is null)),
        new("phantom-survives", "rem:phantom-labels", "A phantom can survive the intersection.", ExactIdentity, () => Confirms("it can", Survivors.Construct(A)!),
            Remark: "The paper gives no witness, and neither of its phantoms survives. This one is ours."),
        new("only-verifier", "rem:collision-escalation", "A phantom such as the two-tone witness enters G, and only the verifier catches it.", ExactIdentity, () =>
            Always("in G", "witnesses", [TwoTone(), ThreeTone()], w => SparseFft.Attempt(w.Plan, w.Signal).Candidates is var g && g.Contains(w.Claims[0].Label)
                ? null : $"{Describe(w)}: the intersection removes {w.Claims[0].Label}, and G = {Set(g)}"),
            Verdict.Refuted, "Elsewhere the paper says only that a phantom may survive, which is right."),
        new("label-differs", "rem:alg1-semantics", "A collided bin that passes emits a label other than its tone.", ExactIdentity, () =>
            Always("another label", "collisions", [Masked()], w => w.Refute(w.Claims[0]) is null ? $"{Describe(w)}: {w.Claims[0]}" : null),
            Verdict.Refuted, "The verifier still fails, so correctness is unharmed."),
        new("tuple-count", "prop:assoc-count", "The cascade accepts the product of the residue counts, each tuple with N/Q lifts.", InstancesOnly, TupleCount),
        new("tuple-budget", "prop:assoc-count", "At k = 8, c = 4: the primes, the tuples of two tones, and the stages at which they pass k and ck.", ExactIdentity, TupleBudget),
        new("tuple-n15", "ex:n15-mixed-tuple", "At N = 15 the tones 1 and 2 give four frequencies.", ExactIdentity, () => Same("{1, 2, 7, 11}", Set(CascadeOf(2, 3, 5)[^1].Tuples))),
    ];

    private static string ExponentRows(ulong[] tones, ulong label) =>
        List(Range(-1, 2).Select(i => string.Join(' ', Exponents([.. tones.Select((f, j) => j == i ? label : f)]))));

    private static IReadOnlyList<CascadeStage> CascadeOf(int k, params int[] primes)
    {
        Witness witness = Tuples(k, primes);
        return TupleCascade.Run(witness.Plan, witness.Signal);
    }

    private static Finding TupleCount()
    {
        IReadOnlyList<CascadeStage> stages = CascadeOf(8, [.. A.Primes]);
        return Same(
            List(Range(1, 4).Select(t => stages.Take(t).Aggregate(A.N / stages[t - 1].Modulus, (product, s) => product * (ulong)s.Residues.Count))),
            List(Range(1, 4).Select(t => Range(0, (int)A.N - 1).Count(f => stages[t - 1].Tuples.Contains((ulong)f % stages[t - 1].Modulus)))));
    }

    private static Finding TupleBudget()
    {
        IReadOnlyList<CascadeStage> stages = CascadeOf(8, [.. Primes.From(8).TakeWhile(p => p <= 32)]);
        int Passing(int budget) => stages.TakeWhile(s => s.Tuples.Count <= budget).Count() + 1;
        return Same("7, 128, 4, 6", List([stages.Count, stages[^1].Tuples.Count, Passing(8), Passing(32)]));
    }
}
