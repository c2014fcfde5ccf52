namespace Workbench.Research;

/// <summary>One number written in two ways, so that only the zero test can tell that they are equal.</summary>
internal static class HiddenZero
{
    // Cosets of 3, 5 and 7 in order 105 that overlap so that taking out any one of them makes the sum no shorter.
    private static readonly (int Exponent, int Coefficient)[] Vanishing =
    [
        (23, -2), (36, 1), (37, 2), (41, 1), (44, -1), (46, -2), (56, 1), (61, -2), (65, -1), (66, 1),
        (71, 2), (72, 1), (76, -1), (79, 1), (81, -1), (91, -1), (93, -1), (96, -1), (100, 1), (101, 2),
    ];

    /// <summary>The two halves of that sum. The factor E(101) keeps them too sparse to be put in a basis.</summary>
    public static Cyclotomic[] EqualForms() => [Sum(Vanishing[..10]), -Sum(Vanishing[10..])];

    private static Cyclotomic Sum((int Exponent, int Coefficient)[] terms) =>
        Cyclotomic.Sum(terms.Select(term => term.Coefficient * Cyclotomic.E(101) * Cyclotomic.E(105, term.Exponent)));
}
