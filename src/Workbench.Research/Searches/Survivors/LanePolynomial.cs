namespace Workbench.Research;

/// <summary>A polynomial in t, whose coefficients are steps still to be taken on lanes. The constant comes first.</summary>
internal sealed class LanePolynomial(params LaneTerm[] coefficients)
{
    private readonly LaneTerm[] terms = coefficients;

    public static LanePolynomial Zero { get; } = new();

    public static LanePolynomial One { get; } = new(LaneTerm.One);

    public static LanePolynomial T { get; } = new(LaneTerm.Zero, LaneTerm.One);

    private LanePolynomial Constant => new(terms[0]);

    // (f − f(0))/t.
    private LanePolynomial Rest => new(terms[1..]);

    public static LanePolynomial operator +(LanePolynomial f, LanePolynomial g) => f.Plus(One, g);

    public static LanePolynomial operator -(LanePolynomial f, LanePolynomial g) => f.Minus(One, g);

    public static LanePolynomial operator *(LanePolynomial f, LanePolynomial g) => Zero.Plus(f, g);

    /// <summary>
    /// A constant that is zero if f and g have a common root other than 0. This is Euclid's algorithm from the constant
    /// term up, with no division: (g(0)·f − f(0)·g)/t is shorter, and keeps any such root.
    /// </summary>
    public static LaneTerm Eliminate(LanePolynomial f, LanePolynomial g)
    {
        while (g.terms.Length > 1)
        {
            LanePolynomial h = (g.Constant * f.Rest).Minus(f.Constant, g.Rest);
            (f, g) = h.terms.Length < g.terms.Length ? (g, h) : (h, g);
        }

        return g.terms[0];
    }

    /// <summary>This plus fg.</summary>
    public LanePolynomial Plus(LanePolynomial f, LanePolynomial g) => With(f, g, (sum, a, b) => sum.Plus(a, b));

    /// <summary>This minus fg.</summary>
    public LanePolynomial Minus(LanePolynomial f, LanePolynomial g) => With(f, g, (sum, a, b) => sum.Minus(a, b));

    private LanePolynomial With(LanePolynomial f, LanePolynomial g, Func<LaneTerm, LaneTerm, LaneTerm, LaneTerm> step)
    {
        int more = Math.Max(f.terms.Length + g.terms.Length - 1 - terms.Length, 0);
        LaneTerm[] sums = [.. terms, .. Enumerable.Repeat(LaneTerm.Zero, more)];
        for (int i = 0; i < f.terms.Length; i++)
        {
            for (int j = 0; j < g.terms.Length; j++)
            {
                sums[i + j] = step(sums[i + j], f.terms[i], g.terms[j]);
            }
        }

        return new(sums);
    }
}
