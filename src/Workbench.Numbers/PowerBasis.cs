using Rationals;

namespace Workbench.Numbers;

/// <summary>
/// An element of Q(ζ_M) in the canonical basis 1, ζ, …, ζ^(φ(M)−1): the remainder mod Φ_M that other systems
/// print. Values are immutable. Operands of different orders meet in their least common order.
/// </summary>
public sealed class PowerBasis :
    IEquatable<PowerBasis>,
    IAdditionOperators<PowerBasis, PowerBasis, PowerBasis>,
    ISubtractionOperators<PowerBasis, PowerBasis, PowerBasis>,
    IMultiplyOperators<PowerBasis, PowerBasis, PowerBasis>,
    IDivisionOperators<PowerBasis, PowerBasis, PowerBasis>,
    IEqualityOperators<PowerBasis, PowerBasis, bool>
{
    private readonly DenseRing ring;
    private readonly Polynomial numerator;
    private readonly BigInteger denominator;

    private PowerBasis(DenseRing ring, Polynomial numerator, BigInteger denominator)
    {
        BigInteger common = BigInteger.Abs(denominator);
        for (int i = 0; i < numerator.Length && !common.IsOne; i++)
        {
            common = BigInteger.GreatestCommonDivisor(common, numerator[i]);
        }

        common *= denominator.Sign;
        this.ring = ring;
        this.numerator = common.IsOne ? numerator : Polynomial.Of(Array.ConvertAll(numerator.Wide, c => c / common));
        this.denominator = denominator / common;
    }

    /// <summary>The order M.</summary>
    public ulong Order => (ulong)ring.Order;

    /// <summary>Whether the value is exactly zero.</summary>
    public bool IsZero => numerator.Length == 0;

    /// <summary>The φ(M) coefficients in lowest terms, constant term first.</summary>
    public IReadOnlyList<Rational> Coefficients =>
        field ??= [.. Enumerable.Range(0, ring.Degree).Select(i => new Rational(numerator[i], denominator).CanonicalForm)];

    /// <summary>The positive rational that leaves the coefficients whole and coprime.</summary>
    internal Cyclotomic Content =>
        Cyclotomic.Fraction(numerator.Wide.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor), denominator);

    /// <summary>The sum.</summary>
    public static PowerBasis operator +(PowerBasis left, PowerBasis right) => InCommonOrder(left, right, (a, b) => new PowerBasis(
        a.ring, a.ring.Add(DenseRing.Scale(a.numerator, b.denominator), DenseRing.Scale(b.numerator, a.denominator)), a.denominator * b.denominator));

    /// <summary>The negative.</summary>
    public static PowerBasis operator -(PowerBasis value) => new(value.ring, DenseRing.Scale(value.numerator, -1), value.denominator);

    /// <summary>The difference.</summary>
    public static PowerBasis operator -(PowerBasis left, PowerBasis right) => left + -right;

    /// <summary>The product.</summary>
    public static PowerBasis operator *(PowerBasis left, PowerBasis right) =>
        InCommonOrder(left, right, (a, b) => new PowerBasis(a.ring, a.ring.Multiply(a.numerator, b.numerator), a.denominator * b.denominator));

    /// <summary>The product with the <see cref="Inverse()"/> of <paramref name="right"/>.</summary>
    public static PowerBasis operator /(PowerBasis left, PowerBasis right) => left * right.Inverse();

    /// <summary>Whether two values are the same complex number.</summary>
    public static bool operator ==(PowerBasis? left, PowerBasis? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two values are different complex numbers.</summary>
    public static bool operator !=(PowerBasis? left, PowerBasis? right) => !(left == right);

    /// <summary>Expands a value in the least order that its sums allow.</summary>
    public static PowerBasis From(Cyclotomic value)
    {
        Cyclotomic simple = value.Simplified();
        return From(simple, simple.Order);
    }

    /// <summary>Expands a value in the given order.</summary>
    /// <exception cref="ArgumentException">The value does not lie in Q(ζ_order).</exception>
    /// <exception cref="LimitExceededException">The order, or the inverse of a formal divisor, is too large.</exception>
    public static PowerBasis From(Cyclotomic value, ulong order)
    {
        ArgumentOutOfRangeException.ThrowIfZero(order);
        var ring = new DenseRing(order);
        if (order % value.Order != 0)
        {
            value = value.InLeastOrder();
            if (order % value.Order != 0)
            {
                throw new ArgumentException($"the value needs order {value.Order}, so it is not in the field of order {order}");
            }
        }

        value = value.Expanded();
        return new(ring, ring.From(SparseRing.Of(order).Import(value.Numerator, value.Order)), value.Denominator);
    }

    /// <summary>The true inverse: the product of the other conjugates over the norm.</summary>
    /// <exception cref="DivideByZeroException">The value is zero.</exception>
    /// <exception cref="LimitExceededException">The inverse could be too large to hold.</exception>
    public PowerBasis Inverse() => IsZero
        ? throw new DivideByZeroException("Division by an exact zero.")
        : From(Inverses.Of(ToCyclotomic()), Order);

    /// <summary>The complex conjugate.</summary>
    public PowerBasis Conjugate() => Galois(-1);

    /// <summary>The image under ζ ↦ ζ^<paramref name="unit"/>.</summary>
    /// <exception cref="ArgumentException">The unit shares a factor with the order.</exception>
    public PowerBasis Galois(BigInteger unit) => Modular.Reduce(unit, Order) is var a && Modular.Gcd(a, Order) == 1
        ? new(ring, ring.Galois(numerator, (int)a), denominator)
        : throw new ArgumentException($"A Galois map of order {Order} needs a unit, and {a} is not one.", nameof(unit));

    /// <summary>The same value in the sparse representation.</summary>
    public Cyclotomic ToCyclotomic() => Cyclotomic.Create(SparseRing.Of(Order), numerator.ToRootSum(Order), denominator, RootSum.One);

    /// <summary>The exact value, as <see cref="Cyclotomic.ToString"/> writes it.</summary>
    public override string ToString() => ToCyclotomic().ToString();

    /// <inheritdoc/>
    public bool Equals(PowerBasis? other) => other is not null && (Order == other.Order
        ? denominator == other.denominator && numerator.SameAs(other.numerator)
        : ToCyclotomic() == other.ToCyclotomic());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PowerBasis);

    /// <inheritdoc/>
    public override int GetHashCode() => ToCyclotomic().GetHashCode();

    private static PowerBasis InCommonOrder(PowerBasis a, PowerBasis b, Func<PowerBasis, PowerBasis, PowerBasis> operation)
    {
        ulong order = Modular.Lcm(a.Order, b.Order);
        PowerBasis Lift(PowerBasis x) => x.Order == order ? x : From(x.ToCyclotomic(), order);
        return operation(Lift(a), Lift(b));
    }
}
