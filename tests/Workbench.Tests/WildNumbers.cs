namespace Workbench.Tests;

/// <summary>Random numbers as people and long computations make them: radicals, sines, hidden zeros and extreme sizes.</summary>
public static class WildNumbers
{
    // The terms of tests/cases/hidden-subfield.txt after its first, without their factor E(101). They add up to zero.
    private static Cyclotomic[] HiddenZeroTerms { get; } =
    [
        .. System.Text.RegularExpressions.Regex.Matches(File.ReadAllText(Tool.PathOf("tests", "cases", "hidden-subfield.txt")), "[-+][^-+]+")
            .Select(term => Cyclotomic.Parse(term.Value) / Cyclotomic.E(101)),
    ];

    private static Gen<(string Text, double Value)> Atoms { get; } = Gen.OneOf(
        Gen.OneOfConst(2, 3, 5, 6, 7, 10, 13, 15).Select(n => ($"sqrt({n})", Math.Sqrt(n))),
        Gen.Int[1, 5].Select(n => ($"{n}", (double)n)),
        Gen.Select(Gen.OneOfConst("sin", "cos", "tan"), Gen.OneOfConst(3, 4, 5, 6, 7, 8, 9, 10, 12, 15), (name, n) =>
            ($"{name}(pi/{n})", name == "sin" ? Math.Sin(Math.PI / n) : name == "cos" ? Math.Cos(Math.PI / n) : Math.Tan(Math.PI / n))));

    /// <summary>Quotients of radicals and trigonometric values, each with its value in doubles.</summary>
    public static Gen<(string Text, double Value)> Reals { get; } = Gen.Select(Atoms, Atoms, Atoms, Gen.Int[0, 3], (a, b, c, shape) => shape switch
    {
        0 => ($"{a.Text}/{b.Text}", a.Value / b.Value),
        1 => ($"({a.Text}-{c.Text})/{b.Text}", (a.Value - c.Value) / b.Value),
        2 => ($"{a.Text}/({b.Text}+{c.Text})", a.Value / (b.Value + c.Value)),
        _ => ($"{a.Text}*{c.Text}/{b.Text}", a.Value * c.Value / b.Value),
    });

    /// <summary>
    /// The number 1, written with a zero of order 105 beside it that is turned by a root of another order. A sum that is
    /// zero is always found out, so the 1 must be there before the zero is complete.
    /// </summary>
    public static Gen<Cyclotomic> HiddenOnes { get; } = Gen.Select(Gen.ULong[1, 104], Gen.OneOfConst<ulong>(1, 4, 101, 1009), (turn, order) =>
        HiddenZeroTerms.Aggregate(Cyclotomic.One, (sum, term) => sum + (term * Cyclotomic.E(105, turn) * Cyclotomic.E(order))));

    /// <summary>Those reals and sums of roots, at sizes from 2^−5000 to 2^5000, and small by cancellation.</summary>
    public static Gen<Cyclotomic> Any { get; } = Gen.Select(
        Gen.OneOf(Reals.Select(real => Cyclotomic.Parse(real.Text)), Gen.SelectMany(Generators.Orders, Generators.Numbers)),
        Gen.OneOfConst("1", "1", "1", "2^5000", "2^-5000", "1e-40", "(sqrt(2)-1)^60"),
        (x, size) => x * Cyclotomic.Parse(size));
}
