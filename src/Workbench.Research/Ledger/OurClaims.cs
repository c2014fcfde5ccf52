using static Workbench.Research.Check;
using static Workbench.Research.Constructions;
using static Workbench.Research.Evidence;
using static Workbench.Research.Facts;

namespace Workbench.Research;

/// <summary>Results that are ours. Their written proofs are in proofs/, and the evidence here is the machine's part.</summary>
internal static class OurClaims
{
    private const string Findings = "ours: proofs/findings.md", SixTones = "ours: proofs/six-tones.md";

    public static Claim[] All { get; } =
    [
        new("two-tone-circle", Findings, "Two tones have equal magnitudes only if two of their three relative phasors coincide, and at N = 46189 none do.", SmtProof, () =>
            Proved("no two-tone phantom at 46189", "two-tone-circle", "two-tone-partners")),
        new("two-tone-census", Findings, "The closed form counts a stage's partners, phantoms and impersonations.", InstancesOnly, () =>
            Always("the closed form", "stages, against every partner and label", ((Plan Plan, int P)[])[(new Plan(2, [5, 7]), 5), (new Plan(2, [3, 5, 7]), 5), (new Plan(2, [5, 31]), 5), (new Plan(2, [11, 13]), 11)], x =>
                new TwoToneCensus(x.Plan, x.P) is var census && census.PhantomLabels == Constructible(x.Plan, x.P, TripleKind.Any) && census.Impersonations == Constructible(x.Plan, x.P, TripleKind.Impersonation))),
        new("three-tones-any-label", Findings, "Three tones with a nonzero determinant can emit any label of their class.", InstancesOnly, () =>
            Always("any label", "labels for the tones 0, 11, 33 at N = 143", Range(0, 12), j => Phantoms.Construct(new Plan(3, [11, 13]), 11, [0, 11, 33], (ulong)(11 * j)).Witness is not null)),
        new("survivor-sizes", Findings, "Survivors exist at N = 46189, 765049 and 217.", ExactIdentity, () =>
            Same("6, 5, 4 tones", $"{List(((Plan[])[A, B, new Plan(4, [7, 31])]).Select(plan => Survivors.Construct(plan)?.Tones.Count))} tones")),
        new("survivor-count", Findings, "A survivor at N = 46189 has at least four tones.", SmtProof, () => Proved("at least 4", "survivor-count")),
        new("survivor-not-four", SixTones, "No survivor at N = 46189 has four tones, whatever its complex coefficients.", ExhaustiveEnumeration, () => NoSurvivor(4),
            Remark: "Five tones are excluded the same way by `search survivor --exhaust`, which takes longer than the whole ledger."),
        new("plain-coefficients", Findings, "If gcd(N/p, 31*63) = 1, no collision of at most min p tones with coefficients in Q(i) passes.", InstancesOnly, () =>
            Always("none passes", "exhaustive searches", [Search(A, 11, 3, 1, -1, 2, -2), Search(new Plan(5, [11, 13]), 11, 5, 1, -1, Cyclotomic.I, -Cyclotomic.I, 2)], search => search.Run().Passing.IsZero)),
        new("plain-coefficients-sharp", Findings, "Without that hypothesis, coefficients 1 and -1 make a phantom.", ExactIdentity, () => Confirms("a phantom", PlusMinusOne())),
        new("consecutive-screen", Findings, "The screen with k + 1 consecutive shifts emits no phantom.", InstancesOnly, () =>
            Always("only lone tones emit", "phantom witnesses", [TwoTone(), ThreeTone(), Masked(), AnyLabel(), Survivors.Construct(A)!], w =>
                SparseFft.Attempt(w.Plan, w.Signal, new() { Screen = Screen.Consecutive, Strategy = Strategy.Peel }).Stages
                    .All(s => s.Labels.All(g => Bins.TonesIn(w.Signal, s.Prime, g) is [var only] && only.Frequency == g)) ? null : Describe(w))),
    ];

    private static AlphabetSearch Search(Plan plan, int stage, int size, params Cyclotomic[] alphabet) => new(plan, stage, size, alphabet);

    private static int Constructible(Plan plan, int p, TripleKind kind)
    {
        ulong[] others = [.. Range(1, ((int)plan.N / p) - 1).Select(j => (ulong)(j * p))];
        return others.Sum(d => others.Count(g => g != d && Phantoms.Construct(plan, p, [0, d], g, kind).Witness is not null));
    }

    private static Finding NoSurvivor(int tones)
    {
        Exclusion result = SurvivorExclusion.Run(A, tones);
        return new("none", $"{result.Supports - result.Undecided.Count} of {result.Supports} supports excluded, up to symmetry", result.Undecided.Count == 0 ? Verdict.Holds : Verdict.NotChecked);
    }
}
