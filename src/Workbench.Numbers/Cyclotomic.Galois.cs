using Rationals;

namespace Workbench.Numbers;

// Galois maps and roots of unity.
public sealed partial class Cyclotomic
{
    /// <summary>The real part.</summary>
    public Cyclotomic Real => (this + Conjugate()) / 2;

    /// <summary>The imaginary part, a real number.</summary>
    public Cyclotomic Imaginary => (this - Conjugate()) / (2 * I);

    /// <summary>|x|², which is cyclotomic even where |x| is not.</summary>
    public Cyclotomic MagnitudeSquared => this * Conjugate();

    /// <summary>Whether the value is real.</summary>
    public bool IsReal => this == Conjugate();

    /// <summary>The complex conjugate.</summary>
    public Cyclotomic Conjugate() => Galois(-1);

    /// <summary>The image under ζ ↦ ζ^<paramref name="unit"/>.</summary>
    /// <exception cref="ArgumentException">The unit shares a factor with the order that the value needs.</exception>
    public Cyclotomic Galois(BigInteger unit)
    {
        ulong a = Modular.Reduce(unit, Order);
        if (Modular.Gcd(a, Order) == 1)
        {
            return Create(Ring, Ring.Galois(Numerator, a), Denominator, Ring.Galois(Divisor, a));
        }

        Cyclotomic least = InLeastOrder();
        return least.Order < Order
            ? least.Galois(unit)
            : throw new ArgumentException($"A Galois map of order {Order} needs a unit, and {a} is not one.", nameof(unit));
    }

    /// <summary>The g in [0, n) with this value equal to E(n)^g, or null if it is no n-th root of unity.</summary>
    public ulong? RootIndex(ulong n)
    {
        ArgumentOutOfRangeException.ThrowIfZero(n);
        if (AsSignedRoot() is not { } root)
        {
            return null;
        }

        // The root is the fraction turn/(2·order) of the circle, and must be g/n.
        BigInteger turn = (2 * (BigInteger)root.Numerator.Exponent(0)) + (root.Numerator.Coefficient(0).Sign < 0 ? root.Order : 0);
        (BigInteger g, BigInteger rest) = BigInteger.DivRem(turn * n, 2 * (BigInteger)root.Order);
        return rest.IsZero ? Modular.Reduce(g, n) : null;
    }

    /// <summary>The value as a fraction in lowest terms, or null if it is irrational.</summary>
    public Rational? AsRational() => RationalForm() is { } r ? new Rational(r.IntegerNumerator, r.Denominator) : default(Rational?);

    /// <summary>The value as an integer, or null if it is none.</summary>
    public BigInteger? AsInteger() => RationalForm() is { Denominator.IsOne: true } r ? r.IntegerNumerator : null;

    private BigInteger IntegerNumerator => IsZero ? 0 : Numerator.Coefficient(0);

    // The roots of unity of Q(ζ_M) are the ±ζ_M^h.
    private Cyclotomic? AsSignedRoot()
    {
        RootSum below = Ring.Scale(Divisor, Denominator);
        return Ring.RootIndex(Numerator, below) is { } h ? E(Order, h)
            : Ring.RootIndex(Ring.Scale(Numerator, -1), below) is { } g ? -E(Order, g)
            : null;
    }
}
