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
            Source = "prop:two-tone-phantom",
        },
        new("three-tone", Constructions.ThreeTone)
        {
            Title = "Three tones impersonate a fourth",
            Source = "prop:higher-order-phantom",
            Computations = SnapshotFacts.CramersRule,
        },
        FamilyEntry(5),
        new("trace-67", Constructions.Trace67)
        {
            Title = "One tone through every stage",
            Source = "ex:n1024_k8, app:detailed-example",
            Computations = SnapshotFacts.Garner,
        },
        new("adversarial", Constructions.Adversarial)
        {
            Title = "Every pair of four tones collides",
            Source = "sec:adversarial",
            Computations = SnapshotFacts.Surrogates,
        },
        new("near-phantom", Constructions.NearPhantom)
        {
            Title = "A collision that only the nMAD surrogate admits",
            Source = "sec:adversarial",
            Computations = SnapshotFacts.Surrogates,
        },
        new("guard", Constructions.Guard)
        {
            Title = "The triple (1, 0, 1) has nMAD 0 and no label",
            Source = "def:cv-singleton-test",
            Computations = SnapshotFacts.Surrogates,
        },
        new("wrong-class", Constructions.WrongClass)
        {
            Title = "A triple that only the class check rejects",
            Source = "def:total-recovery",
        },
        new("tuples-n15", () => Constructions.Tuples(2, 3, 5))
        {
            Title = "Residues without labels admit mixed tuples",
            Source = "ex:n15-mixed-tuple",
            Computations = SnapshotFacts.Cascade,
        },
        new("tuples-growth", () => Constructions.Tuples(8, 11, 13, 17, 19, 23, 29, 31))
        {
            Title = "Each stage doubles the residue tuples",
            Source = "prop:assoc-count",
            Computations = SnapshotFacts.Cascade,
        },
        new("window-2g", Constructions.ShortWindow)
        {
            Title = "A window of 2|G| samples passes a wrong spectrum",
            Source = "thm:verifier-soundness",
            Computations = SnapshotFacts.FalsePass,
        },
        new("window-2k", () => Constructions.UniformWindow(3))
        {
            Title = "A window of 2k - 1 samples passes a wrong spectrum",
            Source = "thm:verifier-soundness",
            Computations = SnapshotFacts.FalsePass,
        },
        new("fixed-tolerance", Constructions.FixedTolerance)
        {
            Title = "A float tolerance passes a wrong spectrum",
            Source = "rem:verifier-noiseless-floor",
            Computations = SnapshotFacts.FloatPass,
        },
        new("hankel-rank", () => Constructions.Collision(Plans.A, 0, 11, 33))
        {
            Title = "The Hankel rank counts a bin's tones",
            Source = "lem:arith-shift-hankel-rank",
            Computations = SnapshotFacts.Hankel,
        },
        new("hankel-aliasing", () => Constructions.Collision(Plans.B, 0, Plans.B.N / 31))
        {
            Title = "The Hankel rank drops when the step aliases two tones",
            Source = "lem:arith-shift-hankel-rank",
            Computations = SnapshotFacts.Hankel,
        },
        new("survivor", () => Survivors.Construct(Plans.A)!)
        {
            Title = "A phantom passes every stage, and the verifier alone stops it",
            Source = Ours,
        },
        new("survivor-five", () => Survivors.Construct(Plans.B)!)
        {
            Title = "Five tones make a survivor where 31 divides N",
            Source = Ours,
        },
        new("survivor-four", () => Survivors.Construct(new Plan(4, [7, 31]))!)
        {
            Title = "Four tones make a survivor at N = 217",
            Source = Ours,
        },
        new("masked", Constructions.Masked)
        {
            Title = "A collision emits the label of one of its own tones",
            Source = Ours,
        },
        new("any-label", Constructions.AnyLabel)
        {
            Title = "The paper's two tones can emit any label of their class",
            Source = Ours,
        },
        new("plus-minus-one", Constructions.PlusMinusOne)
        {
            Title = "A phantom with coefficients 1 and -1, from the alphabet search",
            Source = Ours,
        },
        new("k-shifts", Constructions.KShifts)
        {
            Title = "k tones fool k consecutive shifts, here 4, so k + 1 are the fewest",
            Source = Ours,
            Computations = SnapshotFacts.OneMoreShift,
        },
        new("peeling-sticks", Constructions.PeelingSticks)
        {
            Title = "Eight tones that collide in every view that peeling has",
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
        Source = "prop:higher-order-phantom",
        Computations = SnapshotFacts.CramersRule,
    };
}
