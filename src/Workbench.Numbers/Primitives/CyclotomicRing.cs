namespace Workbench.Numbers.Primitives;

/// <summary>
/// The integers Z[ζ_M] of one fixed order, for inner loops. Unlike <see cref="Cyclotomic"/>, it does not tidy a value
/// after each step. Every answer is exact. An element that a ring of another kind or order made is refused with an
/// <see cref="ArgumentException"/>, as is any argument that does not fit.
/// </summary>
public abstract class CyclotomicRing
{
    private protected CyclotomicRing(ulong order) => Order = order > 0 ? order : throw new ArgumentOutOfRangeException(nameof(order));

    /// <summary>The order M of ζ.</summary>
    public ulong Order { get; }

    /// <summary>The ring on short sums of roots, for any order.</summary>
    public static CyclotomicRing Sparse(ulong order) => new SumRing(order);

    /// <summary>The ring on remainders mod Φ_M, which shares no zero test with the sparse one.</summary>
    /// <exception cref="LimitExceededException">The order is too large.</exception>
    public static CyclotomicRing PowerBasis(ulong order) => new RemainderRing(order);

    /// <summary>Takes in a value that is written with no denominator, in an order that divides M.</summary>
    /// <exception cref="ArgumentException">It is not; <see cref="CommonDenominator"/> makes values that are.</exception>
    public RingElement From(Cyclotomic value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return value.Denominator.IsOne && !value.IsQuotient && Order % value.Order == 0
            ? From(SparseRing.Of(Order).Import(value.Numerator, value.Order))
            : throw new ArgumentException($"the value is not written as an integer of order {Order}");
    }

    /// <summary>The value of an element.</summary>
    public abstract Cyclotomic ToCyclotomic(RingElement value);

    /// <summary>Σ ζ^exponents[i]·values[i], for exponents below M.</summary>
    public abstract RingElement Combine(RingElement[] values, ulong[] exponents);

    /// <summary>An integer multiple.</summary>
    public abstract RingElement Scale(RingElement value, BigInteger factor);

    /// <summary>The product.</summary>
    public abstract RingElement Multiply(RingElement a, RingElement b);

    /// <summary>The DFT Σ_m samples[m]·ζ_p^(−rm), of a prime length p that divides M.</summary>
    public abstract RingElement[] Transform(RingElement[] samples);

    /// <summary>Whether an element is zero.</summary>
    public abstract bool IsZero(RingElement value);

    /// <summary>Whether all the values have one magnitude.</summary>
    public abstract bool HaveEqualMagnitudes(RingElement[] values);

    /// <summary>The h in [0, M) with a = ζ^h·b; null if there is none, or if b is zero.</summary>
    public abstract ulong? RootIndex(RingElement a, RingElement b);

    private protected abstract RingElement From(RootSum sum);

    private protected ArgumentException Foreign() => new($"the element was not made by a ring of this kind and of order {Order}");

    private protected void RequireExponents(RingElement[] values, ulong[] exponents)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(exponents);
        if (values.Length != exponents.Length || exponents.AsSpan().ContainsAnyExceptInRange(0UL, Order - 1))
        {
            throw new ArgumentException($"each of the {values.Length} values needs one exponent below {Order}");
        }
    }

    private protected void RequireLength(RingElement[] samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        if (!Primes.IsPrime((ulong)samples.Length) || Order % (ulong)samples.Length != 0)
        {
            throw new ArgumentException($"the length of a transform must be a prime that divides {Order}, and {samples.Length} is not");
        }
    }
}
