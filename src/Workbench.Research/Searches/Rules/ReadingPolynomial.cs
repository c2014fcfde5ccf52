namespace Workbench.Research;

/// <summary>
/// A polynomial in a bin's readings, their conjugates, and the label t. As t is a root of unity, its conjugate is 1/t,
/// and its powers may be negative.
/// </summary>
/// <remarks>
/// A term has an exponent for each variable: t first, and then each reading followed by its conjugate. An operation
/// that would be long throws <see cref="LimitExceededException"/>.
/// </remarks>
internal sealed class ReadingPolynomial
{
    private const int MostProducts = 2000, LongestQuotient = 64;
    private const long LargestExponent = 1L << 40;

    private static readonly Comparer<long[]> AsInADictionary = Comparer<long[]>.Create((a, b) => a.SequenceCompareTo(b));

    private readonly int variables;
    private readonly SortedDictionary<long[], Cyclotomic> terms = new(AsInADictionary);

    private ReadingPolynomial(int variables, IEnumerable<(long[] Exponents, Cyclotomic Coefficient)> sum)
    {
        this.variables = variables;
        foreach ((long[] exponents, Cyclotomic coefficient) in sum)
        {
            Cyclotomic total = terms.Remove(exponents, out Cyclotomic? known) ? known + coefficient : coefficient;
            if (!total.IsZero)
            {
                terms[exponents] = total;
            }
        }
    }

    public int TermCount => terms.Count;

    public bool IsZero => terms.Count == 0;

    /// <summary>Whether it is a nonzero number times a power of t, and so never zero.</summary>
    public bool IsUnit => terms.Count == 1 && !Terms.Single().Exponents.AsSpan(1).ContainsAnyExcept(0);

    /// <summary>The variables besides t that it has.</summary>
    public IEnumerable<int> Variables => Enumerable.Range(1, variables - 1).Where(v => Degree(v) > 0);

    /// <summary>Those of them that divide it.</summary>
    public IEnumerable<int> VariablesThatDivide => Enumerable.Range(1, variables - 1).Where(v => Lowest(v) > 0);

    private IEnumerable<(long[] Exponents, Cyclotomic Coefficient)> Terms => terms.Select(term => (term.Key, term.Value));

    /// <summary>A number times a power of t, for a bin with so many readings.</summary>
    public static ReadingPolynomial Of(int readings, Cyclotomic number, long powerOfT = 0) =>
        new(1 + (2 * readings), [([powerOfT, .. new long[2 * readings]], number)]);

    /// <summary>One of so many readings, counting from 0.</summary>
    public static ReadingPolynomial Reading(int readings, int reading) =>
        Of(readings, 1).Variable(1 + (2 * reading));

    /// <summary>One variable, for a bin with as many readings as this polynomial has.</summary>
    public ReadingPolynomial Variable(int variable) => Of(variables / 2, 1).Change(variable, _ => 1);

    public static ReadingPolynomial operator +(ReadingPolynomial a, ReadingPolynomial b) =>
        new(a.variables, a.Terms.Concat(b.Terms));

    public static ReadingPolynomial operator -(ReadingPolynomial a) =>
        new(a.variables, a.Terms.Select(term => (term.Exponents, -term.Coefficient)));

    public static ReadingPolynomial operator -(ReadingPolynomial a, ReadingPolynomial b) => a + -b;

    public static ReadingPolynomial operator *(ReadingPolynomial a, ReadingPolynomial b)
    {
        IEnumerable<(long[], Cyclotomic)> products =
            from x in a.Terms
            from y in b.Terms
            select (Sum(x.Exponents, y.Exponents), x.Coefficient * y.Coefficient);
        return a.TermCount * b.TermCount <= MostProducts ? new(a.variables, products) : throw TooLong();
    }

    public ReadingPolynomial Conjugate()
    {
        long[] Mirrored(long[] e) =>
            [-e[0], .. Enumerable.Range(1, variables - 1).Select(v => e[v % 2 == 1 ? v + 1 : v - 1])];
        return new(variables, Terms.Select(term => (Mirrored(term.Exponents), term.Coefficient.Conjugate())));
    }

    /// <summary>The polynomial without any factor that is t or one of some other variables.</summary>
    public ReadingPolynomial WithoutPowersOf(IReadOnlySet<int> others)
    {
        ReadingPolynomial rest = this;
        for (int v = 0; v < variables; v++)
        {
            if ((v == 0 || others.Contains(v)) && Lowest(v) is var lowest and not 0)
            {
                rest = rest.Change(v, exponent => exponent - lowest);
            }
        }

        return rest;
    }

    /// <summary>
    /// The exact quotient, up to a power of t; null if there is no short one. Neither may have the factor t.
    /// </summary>
    public ReadingPolynomial? Over(ReadingPolynomial divisor)
    {
        (long[] lead, Cyclotomic leadCoefficient) = divisor.Terms.Last();
        ReadingPolynomial rest = this, quotient = new(variables, []);
        while (!rest.IsZero)
        {
            (long[] top, Cyclotomic coefficient) = rest.Terms.Last();
            long[] exponents = [.. top.Zip(lead, (a, b) => a - b)];
            if (exponents.Min() < 0 || quotient.TermCount == LongestQuotient)
            {
                return null;
            }

            var step = new ReadingPolynomial(variables, [(exponents, coefficient / leadCoefficient)]);
            quotient += step;
            rest -= step * divisor;
        }

        return quotient;
    }

    /// <summary>The A and B of A·z + B, if it has the degree 1 in a variable z; otherwise null.</summary>
    public (ReadingPolynomial A, ReadingPolynomial B)? AsLinearIn(int z) =>
        Degree(z) == 1 ? (CoefficientOf(z, 1), CoefficientOf(z, 0)) : null;

    /// <summary>The numerator that is left when a variable is replaced by above/below.</summary>
    public ReadingPolynomial With(int variable, ReadingPolynomial above, ReadingPolynomial below)
    {
        long degree = Degree(variable);
        if (degree == 0)
        {
            return this;
        }

        ReadingPolynomial sum = new(variables, []);
        foreach (long exponent in terms.Keys.Select(exponents => exponents[variable]).Distinct())
        {
            sum += CoefficientOf(variable, exponent).TimesPower(above, exponent).TimesPower(below, degree - exponent);
        }

        return sum;
    }

    private static LimitExceededException TooLong() => new("a rule's polynomial is too long to work with.");

    private static long[] Sum(long[] a, long[] b) =>
        [.. a.Zip(b, (x, y) => Math.Abs(x + y) <= LargestExponent ? x + y : throw TooLong())];

    private long Degree(int variable) => IsZero ? 0 : terms.Keys.Max(exponents => exponents[variable]);

    private long Lowest(int variable) => IsZero ? 0 : terms.Keys.Min(exponents => exponents[variable]);

    private ReadingPolynomial Change(int variable, Func<long, long> change)
    {
        long[] Changed(long[] e) => [.. e[..variable], change(e[variable]), .. e[(variable + 1)..]];
        return new(variables, Terms.Select(term => (Changed(term.Exponents), term.Coefficient)));
    }

    private ReadingPolynomial CoefficientOf(int variable, long exponent) =>
        new ReadingPolynomial(variables, Terms.Where(term => term.Exponents[variable] == exponent)).Change(variable, _ => 0);

    private ReadingPolynomial TimesPower(ReadingPolynomial a, long exponent)
    {
        ReadingPolynomial product = exponent % 2 == 1 ? this * a : this;
        return exponent < 2 ? product : product.TimesPower(a * a, exponent / 2);
    }
}
