namespace Workbench.Numbers;

/// <summary>The term c·ζ^e.</summary>
internal struct Term<T>(ulong exponent, T coefficient)
{
    public ulong Exponent = exponent;
    public T Coefficient = coefficient;

    public readonly void Deconstruct(out ulong exponent, out T coefficient) => (exponent, coefficient) = (Exponent, Coefficient);
}

/// <summary>
/// An integer combination of roots of unity, whose order its <see cref="SparseRing"/> knows. Exponents
/// ascend and coefficients are nonzero. They are machine words exactly when all of them fit.
/// The default is the empty sum.
/// </summary>
internal readonly struct RootSum
{
    private readonly Term<long>[]? words;
    private readonly Term<BigInteger>[]? wide;

    public RootSum(Term<long>[] terms) => words = terms;

    public RootSum(Term<BigInteger>[] terms)
    {
        long bits = Widest(terms).Bits;
        if (bits >= 64)
        {
            wide = bits <= Limits.CoefficientBits ? terms : throw Limits.TooManyBits();
            return;
        }

        words = new Term<long>[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            words[i] = new(terms[i].Exponent, (long)terms[i].Coefficient);
        }
    }

    public RootSum(RingElement element)
    {
        words = element.Storage as Term<long>[];
        wide = words is null ? (Term<BigInteger>[]?)element.Storage : null;
    }

    public static RootSum One { get; } = new([new Term<long>(0, 1)]);

    public int Count => words?.Length ?? wide?.Length ?? 0;

    public bool FitsWords => wide is null;

    public Term<long>[] Words => words ?? [];

    public Term<BigInteger>[] Wide => wide ?? Array.ConvertAll(Words, t => new Term<BigInteger>(t.Exponent, t.Coefficient));

    /// <summary>A b with every coefficient at most 2^b in size.</summary>
    public long Bits => Largest.Bits;

    /// <summary>The exponent of a coefficient with the most bits, and their number.</summary>
    public (ulong Exponent, long Bits) Largest
    {
        get
        {
            if (wide is not null)
            {
                return Widest(wide);
            }

            (ulong exponent, long most) = (0, -1);
            foreach ((ulong e, long c) in Words)
            {
                (exponent, most) = (c ^ (c >> 63)) > most ? (e, c ^ (c >> 63)) : (exponent, most);
            }

            return (exponent, most < 0 ? 0 : 64 - long.LeadingZeroCount(most));
        }
    }

    /// <summary>The sum of the coefficients' absolute values, which bounds the value under every embedding.</summary>
    public BigInteger Weight
    {
        get
        {
            BigInteger sum = 0;
            for (int i = 0; i < Count; i++)
            {
                sum += BigInteger.Abs(Coefficient(i));
            }

            return sum;
        }
    }

    public static RootSum Constant(BigInteger c) =>
        c.IsZero ? default : c.GetBitLength() < 64 ? new([new Term<long>(0, (long)c)]) : new([new Term<BigInteger>(0, c)]);

    public RingElement ToElement(ulong order) => new((object?)words ?? wide, order);

    public ulong Exponent(int i) => wide is null ? Words[i].Exponent : wide[i].Exponent;

    public BigInteger Coefficient(int i) => wide is null ? Words[i].Coefficient : wide[i].Coefficient;

    /// <summary>The coefficient of one root.</summary>
    public BigInteger At(ulong exponent) => wide is null ? Terms.At<long>(Words, exponent) : Terms.At<BigInteger>(wide, exponent);

    /// <summary>The greatest common divisor of <paramref name="start"/> and the coefficients.</summary>
    public BigInteger Content(BigInteger start)
    {
        for (int i = 0; i < Count && !start.IsOne; i++)
        {
            start = BigInteger.GreatestCommonDivisor(start, Coefficient(i));
        }

        return start;
    }

    /// <summary>Divides every coefficient by a common divisor.</summary>
    public RootSum Divide(BigInteger divisor) =>
        divisor.IsOne ? this : new(Array.ConvertAll(Wide, t => new Term<BigInteger>(t.Exponent, t.Coefficient / divisor)));

    /// <summary>Whether both are written alike. Sums written differently may still be equal.</summary>
    public bool IsWrittenAs(RootSum other)
    {
        if (Count != other.Count || (words == other.words && wide == other.wide))
        {
            return Count == other.Count;
        }

        for (int i = 0; i < Count; i++)
        {
            if (Exponent(i) != other.Exponent(i) || Coefficient(i) != other.Coefficient(i))
            {
                return false;
            }
        }

        return true;
    }

    private static (ulong Exponent, long Bits) Widest(Term<BigInteger>[] terms)
    {
        (ulong exponent, long most) = (0, 0);
        foreach (ref Term<BigInteger> term in terms.AsSpan())
        {
            long bits = term.Coefficient.GetBitLength();
            (exponent, most) = bits > most ? (term.Exponent, bits) : (exponent, most);
        }

        return (exponent, most);
    }
}
