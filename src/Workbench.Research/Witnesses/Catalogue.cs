using System.Globalization;
using static Workbench.Research.Constructions;

namespace Workbench.Research;

/// <summary>A built-in witness.</summary>
/// <param name="Id">Its name, and that of its folder.</param>
/// <param name="Title">What it shows.</param>
/// <param name="Source">Its place in the paper, or that it is ours.</param>
/// <param name="Build">Its construction.</param>
/// <param name="Facts">What else its snapshot should compute, as names and values.</param>
internal sealed record CatalogueEntry(string Id, string Title, string Source, Func<Witness> Build, Func<Witness, IEnumerable<(string Name, string Value)>>? Facts = null);

/// <summary>The built-in witnesses: the paper's, and those that it lacks.</summary>
public static class Catalogue
{
    internal const string Ours = "ours; not in the paper";

    /// <summary>The names of the built-in witnesses.</summary>
    public static IReadOnlyList<string> Ids => [.. Entries.Select(e => e.Id)];

    internal static IReadOnlyList<CatalogueEntry> Entries { get; } =
    [
        new("two-tone", "Two tones impersonate a third", "prop:two-tone-phantom", TwoTone),
        new("three-tone", "Three tones impersonate a fourth", "prop:higher-order-phantom", ThreeTone, Facts.CramersRule),
        FamilyEntry(5),
        new("trace-67", "One tone through every stage", "ex:n1024_k8, app:detailed-example", Trace67, Facts.Garner),
        new("adversarial", "Every pair of four tones collides", "sec:adversarial", Adversarial, Facts.Surrogates),
        new("near-phantom", "A collision that only the nMAD surrogate admits", "sec:adversarial", NearPhantom, Facts.Surrogates),
        new("guard", "The triple (1, 0, 1) has nMAD 0 and no label", "def:cv-singleton-test", Guard, Facts.Surrogates),
        new("wrong-class", "A triple that only the class check rejects", "def:total-recovery", WrongClass),
        new("tuples-n15", "Residues without labels admit mixed tuples", "ex:n15-mixed-tuple", () => Tuples(2, 3, 5), Facts.Cascade),
        new("tuples-growth", "Each stage doubles the residue tuples", "prop:assoc-count", () => Tuples(8, 11, 13, 17, 19, 23, 29, 31), Facts.Cascade),
        new("window-2g", "A window of 2|G| samples passes a wrong spectrum", "thm:verifier-soundness", ShortWindow, Facts.FalsePass),
        new("window-2k", "A window of 2k - 1 samples passes a wrong spectrum", "thm:verifier-soundness", () => UniformWindow(3), Facts.FalsePass),
        new("fixed-tolerance", "A float tolerance passes a wrong spectrum", "rem:verifier-noiseless-floor", FixedTolerance, Facts.FloatPass),
        new("hankel-rank", "The Hankel rank counts a bin's tones", "lem:arith-shift-hankel-rank", () => Collision(A, 0, 11, 33), Facts.Hankel),
        new("hankel-aliasing", "The Hankel rank drops when the step aliases two tones", "lem:arith-shift-hankel-rank", () => Collision(B, 0, B.N / 31), Facts.Hankel),
        new("survivor", "A phantom passes every stage, and the verifier alone stops it", Ours, () => Survivors.Construct(A)!),
        new("survivor-five", "Five tones make a survivor where 31 divides N", Ours, () => Survivors.Construct(B)!),
        new("survivor-four", "Four tones make a survivor at N = 217", Ours, () => Survivors.Construct(new Plan(4, [7, 31]))!),
        new("masked", "A collision emits the label of one of its own tones", Ours, Masked),
        new("any-label", "The paper's two tones can emit any label of their class", Ours, AnyLabel),
        new("plus-minus-one", "A phantom with coefficients 1 and -1, from the alphabet search", Ours, PlusMinusOne),
    ];

    /// <summary>Regenerates a built-in witness. <c>family-M</c> gives the paper's family with any M ≥ 3 tones.</summary>
    /// <exception cref="ArgumentException">No witness has this name.</exception>
    public static Witness Get(string id) => (Find(id) ?? throw new ArgumentException($"no witness is called '{id}'")).Build();

    internal static CatalogueEntry? Find(string id) =>
        id.StartsWith("family-", StringComparison.Ordinal) && int.TryParse(id[7..], NumberStyles.None, CultureInfo.InvariantCulture, out int m) && m >= 3
            ? FamilyEntry(m)
            : Entries.FirstOrDefault(e => e.Id == id);

    private static CatalogueEntry FamilyEntry(int m) =>
        new($"family-{m}", $"The family with a phantom at every multiplicity, here {m}", "prop:higher-order-phantom", () => Family(m), Facts.CramersRule);
}
