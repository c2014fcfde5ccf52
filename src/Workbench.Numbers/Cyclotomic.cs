using Rationals;

namespace Workbench.Numbers;

/// <summary>
/// An exact element of Q(ζ_M), for any order M below 2^64. Values are immutable and thread-safe, and
/// those of different orders mix freely. Equality is equality of complex numbers, and hashing agrees with it.
/// </summary>
/// <remarks>
/// A value is a short integer combination of roots of unity over a positive integer and, after a division
/// by such a combination, over a formal divisor, until a true inverse would be shorter. An
/// operation too large to finish throws
/// <see cref="LimitExceededException"/>.
/// </remarks>
public sealed partial class Cyclotomic : IEquatable<Cyclotomic>
{
    private Cyclotomic(SparseRing ring, RootSum numerator, BigInteger denominator, RootSum divisor) =>
        (Ring, Numerator, Denominator, Divisor) = (ring, numerator, denominator, divisor);

    /// <summary>The number 0.</summary>
    public static Cyclotomic Zero { get; } = 0;

    /// <summary>The number 1.</summary>
    public static Cyclotomic One { get; } = 1;

    /// <summary>The imaginary unit, E(4).</summary>
    public static Cyclotomic I { get; } = E(4);

    /// <summary>An M with this value in Q(ζ_M): the order it is written in, which need not be the least.</summary>
    public ulong Order => Ring.Order;

    /// <summary>Whether the value is exactly zero.</summary>
    public bool IsZero => Numerator.Count == 0;

    internal SparseRing Ring { get; }

    /// <summary>Empty exactly when the value is zero.</summary>
    internal RootSum Numerator { get; }

    internal BigInteger Denominator { get; }

    /// <summary>The constant 1, or a nonzero sum of several roots with coprime coefficients.</summary>
    internal RootSum Divisor { get; }

    internal bool IsQuotient => Divisor.Count > 1;

    private bool IsOne => Order == 1 && Denominator.IsOne && Numerator.IsWrittenAs(RootSum.One);

    private bool IsSignedRoot => TermCount == 1 && Denominator.IsOne && BigInteger.Abs(Numerator.Coefficient(0)).IsOne;

    internal int TermCount => Numerator.Count + Divisor.Count - 1;

    // The value without its formal divisor.
    private Cyclotomic Dividend => InVisibleOrder(Ring, Numerator, Denominator, RootSum.One);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Cyclotomic(long value) => new BigInteger(value);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Cyclotomic(BigInteger value) => new(SparseRing.Integers, RootSum.Constant(value), 1, RootSum.One);

    /// <summary>Converts a rational.</summary>
    /// <exception cref="DivideByZeroException">The rational is not a number, as its default is.</exception>
    public static implicit operator Cyclotomic(Rational value) => Fraction(value.Numerator, value.Denominator);

    /// <summary>Whether two values are the same complex number.</summary>
    public static bool operator ==(Cyclotomic? left, Cyclotomic? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two values are different complex numbers.</summary>
    public static bool operator !=(Cyclotomic? left, Cyclotomic? right) => !(left == right);

    /// <summary>The rational <paramref name="numerator"/>/<paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public static Cyclotomic Fraction(BigInteger numerator, BigInteger denominator) =>
        Create(SparseRing.Integers, RootSum.Constant(numerator), denominator, RootSum.One);

    /// <summary>The primitive root exp(2πi/<paramref name="order"/>).</summary>
    public static Cyclotomic E(ulong order) => E(order, 1);

    /// <summary>The root exp(2πi·<paramref name="power"/>/<paramref name="order"/>).</summary>
    public static Cyclotomic E(ulong order, BigInteger power)
    {
        ArgumentOutOfRangeException.ThrowIfZero(order);
        SparseRing ring = SparseRing.Of(order);
        return Create(ring, ring.Root(Modular.Reduce(power, order)));
    }

    /// <summary>The exact binary value of a finite double.</summary>
    /// <exception cref="ArgumentException">The double is infinite or not a number.</exception>
    public static Cyclotomic FromDouble(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentException("only a finite double has an exact value");
        }

        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        var mantissa = new BigInteger(Math.ScaleB(value, -exponent));
        return exponent >= 0 ? mantissa << exponent : Fraction(mantissa, BigInteger.One << -exponent);
    }

    /// <summary>
    /// The value as it is written: one sum of terms c·E(<see cref="Order"/>)^e over another, which is 1 unless the
    /// value is a formal quotient. Equal values may be written differently.
    /// </summary>
    public (IReadOnlyList<RootTerm> Numerator, IReadOnlyList<RootTerm> Divisor) ToTerms()
    {
        static RootTerm[] Over(RootSum sum, BigInteger denominator) => Array.ConvertAll(
            sum.Wide, term => new RootTerm(term.Exponent, new Rational(term.Coefficient, denominator).CanonicalForm));

        return (Over(Numerator, Denominator), Over(Divisor, 1));
    }

    /// <inheritdoc/>
    public bool Equals(Cyclotomic? other)
    {
        if (other is null)
        {
            return false;
        }

        if (Modular.TryLcm(Order, other.Order, out _))
        {
            return AreEqual(this, other);
        }

        // The orders have no common multiple in range. Equal numbers have the same least order.
        (Cyclotomic left, Cyclotomic right) = (InLeastOrder(), other.InLeastOrder());
        return left.Order == right.Order && AreEqual(left, right);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Cyclotomic);

    /// <summary>A hash of the value's leading bits, which does not depend on how the value is written.</summary>
    public override int GetHashCode() => IsZero ? 0 : Shadow.Hash(this);

    /// <summary>A sum that is short already, and is empty or known to be nonzero.</summary>
    internal static Cyclotomic OfShortSum(SparseRing ring, RootSum sum) => InVisibleOrder(ring, sum, 1, RootSum.One);

    internal static Cyclotomic Create(SparseRing ring, RootSum sum) => Create(ring, sum, 1, RootSum.One);

    /// <summary>numerator/(denominator·divisor) for a nonzero divisor, in lowest visible terms and order.</summary>
    internal static Cyclotomic Create(SparseRing ring, RootSum numerator, BigInteger denominator, RootSum divisor)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("Division by an exact zero.");
        }

        // A common factor with the denominator may show only in a basis.
        bool mayCancel = !denominator.IsOne && !numerator.FitsWords && Fibres.IsDense(numerator.Count, ring.Order);
        numerator = mayCancel ? ring.InBasis(numerator) : ring.Reduce(numerator);
        if (ring.IsZero(numerator))
        {
            return Zero;
        }

        if (!divisor.IsWrittenAs(RootSum.One))
        {
            divisor = ring.Reduce(divisor);
            BigInteger content = divisor.Content(0) * divisor.Coefficient(0).Sign;
            (denominator, divisor) = (denominator * content, divisor.Divide(content));
            if (divisor.Count == 1)
            {
                (numerator, divisor) = (ring.Rotate(numerator, Modular.Negate(divisor.Exponent(0), ring.Order)), RootSum.One);
            }
            else if (numerator.Count == divisor.Count
                && numerator.Content(0) * numerator.Coefficient(0).Sign is var c
                && numerator.Divide(c).IsWrittenAs(divisor))
            {
                (numerator, divisor) = (RootSum.Constant(c), RootSum.One);
            }
        }

        BigInteger common = numerator.Content(BigInteger.Abs(denominator)) * denominator.Sign;
        (numerator, denominator) = (numerator.Divide(common), denominator / common);
        if (denominator.GetBitLength() > Limits.CoefficientBits)
        {
            throw Limits.TooManyBits();
        }

        return InVisibleOrder(ring, numerator, denominator, divisor);
    }

    private static Cyclotomic InVisibleOrder(SparseRing ring, RootSum numerator, BigInteger denominator, RootSum divisor)
    {
        ulong step = ExponentGcd(divisor, ExponentGcd(numerator, ring.Order));
        if (step == 1)
        {
            return new(ring, numerator, denominator, divisor);
        }

        SparseRing smaller = SparseRing.Of(ring.Order / step);
        return new(smaller, smaller.Import(numerator, ring.Order), denominator, smaller.Import(divisor, ring.Order));
    }

    private static ulong ExponentGcd(RootSum sum, ulong gcd)
    {
        for (int i = 0; i < sum.Count && gcd > 1; i++)
        {
            gcd = Modular.Gcd(gcd, sum.Exponent(i));
        }

        return gcd;
    }
}
