using System.Globalization;

namespace Workbench.Research;

/// <summary>The built-in witnesses: the paper's, and those that it lacks.</summary>
public static class Catalogue
{
    private const string Ours = "ours; not in the paper";

    /// <summary>The names of the built-in witnesses.</summary>
    public static IReadOnlyList<string> Ids => [.. Entries.Select(e => e.Id)];

    /// <summary>The built-in witnesses, each with what it shows.</summary>
    public static IReadOnlyList<CatalogueEntry> Entries { get; } =
    [
        new("two-tone", Constructions.TwoTone)
        {
            Title = "Two tones impersonate a third",
            Point = "It is the smallest collision that passes the screen, so a pass cannot prove that a bin holds one tone.",
            Source = "prop:two-tone-phantom",
        },
        new("three-tone", Constructions.ThreeTone)
        {
            Title = "Three tones impersonate a fourth",
            Point = "It shows that a length with no two-tone phantom is still not safe.",
            Source = "prop:higher-order-phantom",
            Computations = SnapshotFacts.CramersRule,
        },
        FamilyEntry(5),
        new("trace-67", Constructions.Trace67)
        {
            Title = "One tone through every stage",
            Point = "It is the case in which everything works, and the one to compare the others with.",
            Source = "ex:n1024_k8, app:detailed-example",
            Computations = SnapshotFacts.Garner,
        },
        new("adversarial", Constructions.Adversarial)
        {
            Title = "Every pair of four tones collides",
            Point = "The right answer must still come out when collisions leave the sparse route nothing to use.",
            Source = "sec:adversarial",
            Computations = SnapshotFacts.Surrogates,
        },
        new("near-phantom", Constructions.NearPhantom)
        {
            Title = "A collision that only the nMAD surrogate admits",
            Point = "A rounded test of the magnitudes lets through a collision that the exact screen rejects.",
            Source = "sec:adversarial",
            Computations = SnapshotFacts.Surrogates,
        },
        new("guard", Constructions.Guard)
        {
            Title = "The triple (1, 0, 1) has nMAD 0 and no label",
            Point = "A rounded test can pass a bin with a zero reading, so a program must check before it divides.",
            Source = "def:cv-singleton-test",
            Computations = SnapshotFacts.Surrogates,
        },
        new("wrong-class", Constructions.WrongClass)
        {
            Title = "A triple that only the class check rejects",
            Point = "It shows that the screen's last condition is needed, since the other two pass.",
            Source = "def:total-recovery",
        },
        new("tuples-n15", () => Constructions.Tuples(2, 3, 5))
        {
            Title = "Residues without labels admit mixed tuples",
            Point = "Keeping only remainders pairs them up wrongly, which is why the algorithm reads whole frequencies.",
            Source = "ex:n15-mixed-tuple",
            Computations = SnapshotFacts.Cascade,
        },
        new("tuples-growth", () => Constructions.Tuples(8, 11, 13, 17, 19, 23, 29, 31))
        {
            Title = "Each stage doubles the residue tuples",
            Point = "Those wrong pairings multiply with every stage, so they cannot simply be tried one by one.",
            Source = "prop:assoc-count",
            Computations = SnapshotFacts.Cascade,
        },
        new("window-2g", Constructions.ShortWindow)
        {
            Title = "A window of 2|G| samples passes a wrong spectrum",
            Point = "The verifier must allow for the tones that were missed, and not only for those that were found.",
            Source = "thm:verifier-soundness",
            Computations = SnapshotFacts.FalsePass,
        },
        new("window-2k", () => Constructions.UniformWindow(3))
        {
            Title = "A window of 2k - 1 samples passes a wrong spectrum",
            Point = "The verifier cannot do with even one sample fewer.",
            Source = "thm:verifier-soundness",
            Computations = SnapshotFacts.FalsePass,
        },
        new("fixed-tolerance", Constructions.FixedTolerance)
        {
            Title = "A float tolerance passes a wrong spectrum",
            Point = "In floats, the verifier's PASS is no proof.",
            Source = "rem:verifier-noiseless-floor",
            Computations = SnapshotFacts.FloatPass,
        },
        new("hankel-rank", () => Constructions.Collision(Plans.A, 0, 11, 33))
        {
            Title = "The Hankel rank counts a bin's tones",
            Point = "With more shifts, the tones of a collision can be counted exactly.",
            Source = "lem:arith-shift-hankel-rank",
            Computations = SnapshotFacts.Hankel,
        },
        new("hankel-aliasing", () => Constructions.Collision(Plans.B, 0, Plans.B.N / 31))
        {
            Title = "The Hankel rank drops when the step aliases two tones",
            Point = "That count is too low if the shifts are spaced so that two tones turn alike.",
            Source = "lem:arith-shift-hankel-rank",
            Computations = SnapshotFacts.Hankel,
        },
        new("survivor", () => Survivors.Construct(Plans.A)!)
        {
            Title = "A phantom passes every stage, and the verifier alone stops it",
            Point = "Comparing the stages does not remove every phantom, so the verifier is needed.",
            Source = Ours,
        },
        new("survivor-five", () => Survivors.Construct(Plans.B)!)
        {
            Title = "Five tones make a survivor where 31 divides N",
            Point = "The choice of length changes how few tones can fool every stage.",
            Source = Ours,
        },
        new("survivor-four", () => Survivors.Construct(new Plan(4, [7, 31]))!)
        {
            Title = "Four tones make a survivor at N = 217",
            Point = "It is the smallest survivor that we know, and small enough to check on paper.",
            Source = Ours,
        },
        new("masked", Constructions.Masked)
        {
            Title = "A collision emits the label of one of its own tones",
            Point = "A label can be a true tone while its bin hides others, so its coefficient cannot be trusted yet.",
            Source = Ours,
        },
        new("any-label", Constructions.AnyLabel)
        {
            Title = "The paper's two tones can emit any label of their class",
            Point = "A phantom need not look exactly like a lone tone, so an adversary can choose its label.",
            Source = Ours,
        },
        new("plus-minus-one", Constructions.PlusMinusOne)
        {
            Title = "A phantom with coefficients 1 and -1, from the alphabet search",
            Point = "A phantom does not need finely tuned coefficients.",
            Source = Ours,
        },
        new("k-shifts", Constructions.KShifts)
        {
            Title = "k tones fool k consecutive shifts, here 4, so k + 1 are the fewest",
            Point = "A screen that no phantom passes must read more shifts than there are tones.",
            Source = Ours,
            Computations = SnapshotFacts.OneMoreShift,
        },
        new("peeling-sticks", Constructions.PeelingSticks)
        {
            Title = "Eight tones that collide in every view that peeling has",
            Point = "Subtracting lone tones is not always enough, which is why the complete strategy ends with Prony's method.",
            Source = Ours,
            Computations = SnapshotFacts.OtherStrategies,
        },
    ];

    /// <summary>Regenerates a built-in witness. <c>family-M</c> gives the paper's family with any M ≥ 3 tones.</summary>
    /// <exception cref="ArgumentException">No witness has this name.</exception>
    public static Witness Get(string id) => (Find(id) ?? throw new ArgumentException($"no witness is called '{id}'")).Build();

    /// <summary>The built-in witness of that name, or null.</summary>
    public static CatalogueEntry? Find(string id)
    {
        const string family = "family-";
        return id.StartsWith(family, StringComparison.Ordinal)
            && int.TryParse(id[family.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out int m) && m >= 3
            ? FamilyEntry(m)
            : Entries.FirstOrDefault(entry => entry.Id == id);
    }

    private static CatalogueEntry FamilyEntry(int m) => new($"family-{m}", () => Constructions.Family(m))
    {
        Title = $"The family with a phantom at every multiplicity, here {m}",
        Point = "Phantoms are no accident of two or three tones: any larger number can make one.",
        Source = "prop:higher-order-phantom",
        Computations = SnapshotFacts.CramersRule,
    };
}
