namespace Workbench.Numbers;

/// <summary>
/// Integer coefficients, constant term first and with no leading zeros. They are machine words exactly when
/// all of them fit, so equal polynomials are stored alike. The default is zero.
/// </summary>
internal readonly struct Polynomial
{
    private readonly long[]? words;
    private readonly BigInteger[]? wide;

    public Polynomial(RingElement element)
    {
        words = element.Storage as long[];
        wide = words is null ? (BigInteger[]?)element.Storage : null;
    }

    private Polynomial(long[] words) => this.words = words;

    private Polynomial(BigInteger[] wide) => this.wide = wide;

    public int Length => words?.Length ?? wide?.Length ?? 0;

    public bool FitsWords => wide is null;

    public long[] Words => words ?? [];

    public BigInteger[] Wide => wide ?? Array.ConvertAll(Words, c => (BigInteger)c);

    /// <summary>A b with every coefficient at most 2^b in size.</summary>
    public long Bits
    {
        get
        {
            long all = 0;
            foreach (long c in Words)
            {
                all |= c ^ (c >> 63);
            }

            return wide?.Max(c => c.GetBitLength()) ?? 64 - long.LeadingZeroCount(all);
        }
    }

    public BigInteger this[int i] => i >= Length ? 0 : wide is null ? Words[i] : wide[i];

    public static Polynomial Of(ReadOnlySpan<long> coefficients) =>
        new(coefficients[..(coefficients.LastIndexOfAnyExcept(0) + 1)].ToArray());

    public static Polynomial Of(ReadOnlySpan<BigInteger> coefficients)
    {
        BigInteger[] trimmed = coefficients[..(coefficients.LastIndexOfAnyExcept(BigInteger.Zero) + 1)].ToArray();
        return trimmed.All(c => c.GetBitLength() < 64) ? new(Array.ConvertAll(trimmed, c => (long)c)) : new(trimmed);
    }

    /// <summary>A sum that is not empty, as a polynomial in its root.</summary>
    public static Polynomial Of(RootSum sum)
    {
        int length = (int)sum.Exponent(sum.Count - 1) + 1;
        return sum.FitsWords ? new(Terms.Scatter(sum.Words, length)) : new(Terms.Scatter(sum.Wide, length));
    }

    public RingElement ToElement(ulong order) => new((object?)words ?? wide, order);

    public bool SameAs(Polynomial other) => Words.AsSpan().SequenceEqual(other.Words) && wide.AsSpan().SequenceEqual(other.wide);

    /// <summary>The coefficient of x^i mod q.</summary>
    public ulong Residue(int i, ulong q)
    {
        if (wide is not null)
        {
            return Modular.Reduce(wide[i], q);
        }

        long c = Words[i];
        c = c < (long)q && c > -(long)q ? c : c % (long)q;
        return (ulong)(c + ((long)q & (c >> 63)));
    }

    /// <summary>The nonzero terms, as a sum of roots of the given order.</summary>
    public RootSum ToRootSum(ulong order) => wide is null && Bits < 62
        ? new(Terms.Gather<long>(Words, order))
        : new(Terms.Gather<BigInteger>(Wide, order));
}
