using Rationals;

namespace Workbench.Numbers;

// Galois maps, subfields and roots of unity.
public sealed partial class Cyclotomic
{
    private const ulong ExpandedQuotientDegree = 32;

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

        return Simplified() is var simpler && simpler.Order < Order
            ? simpler.Galois(unit)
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
    internal BigInteger? AsInteger() => RationalForm() is { Denominator.IsOne: true } r ? r.IntegerNumerator : null;

    /// <summary>The same value in the least order its sums allow, and without a divisor where that is shorter.</summary>
    internal Cyclotomic Simplified()
    {
        if (!IsQuotient)
        {
            return InLeastOrder();
        }

        if ((RationalForm() ?? AsSignedRoot()) is { } plain)
        {
            return plain;
        }

        Cyclotomic quotient = Create(Ring, Numerator).InLeastOrder() / Create(Ring, Ring.Scale(Divisor, Denominator)).InLeastOrder();
        bool small = quotient.IsQuotient && Primes.Totient(quotient.Order) <= ExpandedQuotientDegree && quotient.Divisor.FitsWords;
        return small && PowerBasis.From(quotient, quotient.Order).ToCyclotomic().InLeastOrder() is var expanded && expanded.TermCount <= quotient.TermCount
            ? expanded
            : quotient;
    }

    private BigInteger IntegerNumerator => IsZero ? 0 : Numerator.Coefficient(0);

    // The roots of unity of Q(ζ_M) are the ±ζ_M^h.
    private Cyclotomic? AsSignedRoot()
    {
        RootSum below = Ring.Scale(Divisor, Denominator);
        return Ring.RootIndex(Numerator, below) is { } h ? E(Order, h)
            : Ring.RootIndex(Ring.Scale(Numerator, -1), below) is { } g ? -E(Order, g)
            : null;
    }

    private Cyclotomic? RationalForm()
    {
        if (!IsQuotient)
        {
            return InLeastOrder() is { Order: 1 } rational ? rational : null;
        }

        // A rational a/b equals mean(ζ^-e·a)/mean(ζ^-e·b), and since mean(conj(b)·b) > 0 some root ζ^e of b serves.
        for (int i = 0; ; i++)
        {
            ulong back = Modular.Negate(Divisor.Exponent(i), Order);
            if (Create(Ring, Ring.Rotate(Divisor, back)).MeanOfConjugates() is { IsZero: false } below)
            {
                Cyclotomic candidate = Create(Ring, Ring.Rotate(Numerator, back)).MeanOfConjugates() / (below * Denominator);
                return candidate == this ? candidate : null;
            }
        }
    }

    private Cyclotomic MeanOfConjugates() => Order == 1 ? this : MeanOverSubfield(Ring.PrimeDivisors[0]).MeanOfConjugates();

    // A sum lies in Q(ζ_(M/p)) exactly when it equals its mean over the Galois maps that fix that field.
    private Cyclotomic InLeastOrder()
    {
        foreach (ulong p in Numerator.Count > 1 ? Ring.PrimeDivisors : [])
        {
            // With fewer than p − 1 terms, no relation of p can hide that the order is smaller.
            if ((ulong)Numerator.Count >= p - 1 && MeanOverSubfield(p) is var mean && mean == this)
            {
                return mean.InLeastOrder();
            }
        }

        return this;
    }

    // Roots already in the subfield stay. Any other has mean 0 if p² divides M, and otherwise its
    // factor ζ_p^a has mean −1/(p − 1).
    private Cyclotomic MeanOverSubfield(ulong p)
    {
        ulong rest = Order / p;
        bool squared = rest % p == 0;
        var terms = new List<Term<BigInteger>>();
        ulong projection = squared ? 1 : Modular.Combine(0, p, 1 % rest, rest);
        foreach (Term<BigInteger> term in Numerator.Wide)
        {
            BigInteger factor = term.Exponent % p == 0 ? p - 1 : squared ? BigInteger.Zero : BigInteger.MinusOne;
            terms.Add(new(Modular.Multiply(term.Exponent, projection, Order), term.Coefficient * factor));
        }

        return Create(Ring, new RootSum(Terms.Collect(terms.ToArray(), Order)), Denominator * (p - 1), RootSum.One);
    }
}
