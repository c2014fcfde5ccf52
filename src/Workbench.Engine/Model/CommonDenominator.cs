namespace Workbench.Engine;

/// <summary>
/// A common denominator of some values, and the ring that holds them and ω. The screen and the verifier are
/// homogeneous, so they decide the same on the cleared values and never divide.
/// </summary>
internal sealed class CommonDenominator
{
    private readonly BigInteger integer = 1;
    private readonly List<Factor> divisors = [];
    private readonly RootSum product = RootSum.One;

    public CommonDenominator(ulong n, Cyclotomic[] values)
    {
        ulong order = n;
        foreach (Cyclotomic value in values)
        {
            order = Modular.Lcm(order, value.Order);
            integer *= value.Denominator / BigInteger.GreatestCommonDivisor(integer, value.Denominator);
            if (integer.GetBitLength() > Limits.CoefficientBits)
            {
                throw Limits.TooManyBits();
            }
        }

        Ring = SparseRing.Of(order);
        foreach (Cyclotomic value in values)
        {
            if (value.IsQuotient && Find(value) is null)
            {
                Include(Ring.Import(value.Divisor, value.Order), product);
                product = Ring.Shorten(Ring.Multiply(product, divisors[^1].Divisor));
            }
        }

        Value = Cyclotomic.Create(Ring, Ring.Scale(product, integer));
    }

    public SparseRing Ring { get; }

    public Cyclotomic Value { get; }

    /// <summary>One of the values times the common denominator.</summary>
    public RootSum Clear(Cyclotomic value)
    {
        RootSum numerator = Ring.Scale(Ring.Import(value.Numerator, value.Order), integer / value.Denominator);
        return divisors.Count == 0 ? numerator : Ring.Shorten(Ring.Multiply(numerator, value.IsQuotient ? Find(value)!.Cofactor : product));
    }

    private Factor? Find(Cyclotomic value)
    {
        RootSum divisor = Ring.Import(value.Divisor, value.Order);
        return divisors.Find(known => known.Divisor.IsWrittenAs(divisor));
    }

    private void Include(RootSum divisor, RootSum others)
    {
        if (divisors.Count == EngineLimits.Divisors || (long)others.Count * divisor.Count * (divisors.Count + 1) > Limits.Terms)
        {
            throw new LimitExceededException(
                $"clearing the irrational denominators needs more than the limit of {EngineLimits.Divisors} of them or {Limits.Terms} terms. Write the values over one denominator.");
        }

        for (int i = 0; i < divisors.Count; i++)
        {
            divisors[i] = divisors[i] with { Cofactor = Ring.Shorten(Ring.Multiply(divisors[i].Cofactor, divisor)) };
        }

        divisors.Add(new(divisor, others));
    }

    private sealed record Factor(RootSum Divisor, RootSum Cofactor);
}
