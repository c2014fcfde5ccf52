namespace Workbench.Numbers.Primitives;

/// <summary>A common denominator of some values, which takes them all into one <see cref="CyclotomicRing"/>.</summary>
public sealed class CommonDenominator
{
    private readonly SparseRing ring;
    private readonly BigInteger integer = 1;
    private readonly List<Factor> divisors = [];
    private RootSum product = RootSum.One;

    /// <summary>Finds the denominator.</summary>
    /// <param name="order">The order of a root that the ring must hold as well.</param>
    /// <param name="values">The values.</param>
    /// <exception cref="LimitExceededException">The common order or the denominator is too large.</exception>
    public CommonDenominator(ulong order, IReadOnlyList<Cyclotomic> values)
    {
        ArgumentOutOfRangeException.ThrowIfZero(order);
        ArgumentNullException.ThrowIfNull(values);
        foreach (Cyclotomic value in values)
        {
            order = Modular.Lcm(order, value.Order);
            integer *= value.Denominator / BigInteger.GreatestCommonDivisor(integer, value.Denominator);
            if (integer.GetBitLength() > Limits.CoefficientBits)
            {
                throw Limits.TooManyBits();
            }
        }

        ring = SparseRing.Of(order);
        foreach (Cyclotomic value in values)
        {
            if (value.IsQuotient && Find(value) is null)
            {
                Include(ring.Import(value.Divisor, value.Order));
            }
        }

        Value = Cyclotomic.Create(ring, ring.Scale(product, integer));
    }

    /// <summary>The order of the ring.</summary>
    public ulong Order => ring.Order;

    /// <summary>The denominator, which is not zero.</summary>
    public Cyclotomic Value { get; }

    /// <summary>One of the values times the denominator, as <see cref="CyclotomicRing.From(Cyclotomic)"/> takes it.</summary>
    /// <exception cref="ArgumentException">The denominator does not clear this value.</exception>
    public Cyclotomic Clear(Cyclotomic value)
    {
        ArgumentNullException.ThrowIfNull(value);
        (BigInteger factor, BigInteger rest) = BigInteger.DivRem(integer, value.Denominator);
        if (Order % value.Order != 0 || !rest.IsZero || (value.IsQuotient && Find(value) is null))
        {
            throw new ArgumentException("the common denominator was not made for this value");
        }

        RootSum cleared = ring.Scale(ring.Import(value.Numerator, value.Order), factor);
        if (divisors.Count > 0)
        {
            cleared = ring.Shorten(ring.Multiply(cleared, value.IsQuotient ? Find(value)!.Cofactor : product));
        }

        return Cyclotomic.OfShortSum(ring, cleared);
    }

    private Factor? Find(Cyclotomic value)
    {
        RootSum divisor = ring.Import(value.Divisor, value.Order);
        return divisors.Find(known => known.Divisor.IsWrittenAs(divisor));
    }

    private void Include(RootSum divisor)
    {
        if (divisors.Count == Limits.Divisors || (long)product.Count * divisor.Count * (divisors.Count + 1) > Limits.Terms)
        {
            throw new LimitExceededException(
                $"clearing the irrational denominators needs more than the limit of {Limits.Divisors} of them "
                + $"or {Limits.Terms} terms. Write the values over one denominator.");
        }

        for (int i = 0; i < divisors.Count; i++)
        {
            divisors[i] = divisors[i] with { Cofactor = ring.Shorten(ring.Multiply(divisors[i].Cofactor, divisor)) };
        }

        divisors.Add(new(divisor, product));
        product = ring.Shorten(ring.Multiply(product, divisor));
    }

    // A divisor, and the product of all the others.
    private sealed record Factor(RootSum Divisor, RootSum Cofactor);
}
