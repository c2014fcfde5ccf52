namespace Workbench.Numbers;

// The field operations.
public sealed partial class Cyclotomic :
    IAdditionOperators<Cyclotomic, Cyclotomic, Cyclotomic>,
    ISubtractionOperators<Cyclotomic, Cyclotomic, Cyclotomic>,
    IMultiplyOperators<Cyclotomic, Cyclotomic, Cyclotomic>,
    IDivisionOperators<Cyclotomic, Cyclotomic, Cyclotomic>,
    IUnaryNegationOperators<Cyclotomic, Cyclotomic>,
    IUnaryPlusOperators<Cyclotomic, Cyclotomic>,
    IAdditiveIdentity<Cyclotomic, Cyclotomic>,
    IMultiplicativeIdentity<Cyclotomic, Cyclotomic>,
    IEqualityOperators<Cyclotomic, Cyclotomic, bool>
{
    static Cyclotomic IAdditiveIdentity<Cyclotomic, Cyclotomic>.AdditiveIdentity => Zero;

    static Cyclotomic IMultiplicativeIdentity<Cyclotomic, Cyclotomic>.MultiplicativeIdentity => One;

    /// <summary>The value itself.</summary>
    public static Cyclotomic operator +(Cyclotomic value) => value;

    /// <summary>The sum.</summary>
    public static Cyclotomic operator +(Cyclotomic left, Cyclotomic right) => Add(left, right, 1);

    /// <summary>The difference.</summary>
    public static Cyclotomic operator -(Cyclotomic left, Cyclotomic right) => Add(left, right, -1);

    /// <summary>The negative.</summary>
    public static Cyclotomic operator -(Cyclotomic value) =>
        new(value.Ring, value.Ring.Scale(value.Numerator, -1), value.Denominator, value.Divisor);

    /// <summary>The product.</summary>
    public static Cyclotomic operator *(Cyclotomic left, Cyclotomic right)
    {
        if (left.IsOne || right.IsOne)
        {
            return left.IsOne ? right : left;
        }

        (SparseRing ring, RootSum a, RootSum b, RootSum c, RootSum d) = InCommonRing(left, right);
        if (right.IsQuotient && a.IsWrittenAs(d))
        {
            a = d = RootSum.One;
        }

        if (left.IsQuotient && c.IsWrittenAs(b))
        {
            c = b = RootSum.One;
        }

        // A turn leaves a sum as short as it was, and nonzero.
        if (left.IsSignedRoot && !right.IsQuotient && right.Numerator.Count > 1 && ring == right.Ring)
        {
            return InVisibleOrder(ring, ring.AddMultiple(default, c, a.Coefficient(0), a.Exponent(0)), right.Denominator, RootSum.One);
        }

        if (b.Count > 1 && d.Count > 1 && OutgrowsInverses(left, right))
        {
            return left.Expanded() * right.Expanded();
        }

        return Create(ring, ring.Multiply(a, c), left.Denominator * right.Denominator, ring.Multiply(b, d)).SharingInverseOf(left, right);
    }

    /// <summary>The quotient, kept formal where the divisor has no short inverse.</summary>
    /// <exception cref="DivideByZeroException">The divisor is exactly zero.</exception>
    public static Cyclotomic operator /(Cyclotomic left, Cyclotomic right) => left * right.Reciprocal();

    /// <summary>The sum of many values, added in pairs so that a long sum stays cheap.</summary>
    public static Cyclotomic Sum(IEnumerable<Cyclotomic> values)
    {
        var all = new List<Cyclotomic>(values);
        for (int gap = 1; gap < all.Count; gap *= 2)
        {
            for (int i = 0; i + gap < all.Count; i += 2 * gap)
            {
                all[i] += all[i + gap];
            }
        }

        return all.Count == 0 ? Zero : all[0];
    }

    /// <summary>The product of many values. A long one is multiplied in pairs, which is far quicker than one by one.</summary>
    public static Cyclotomic Product(IEnumerable<Cyclotomic> values)
    {
        const int longProduct = 16;
        ArgumentNullException.ThrowIfNull(values);
        Cyclotomic[] all = [.. values];
        Cyclotomic InPairs(ArraySegment<Cyclotomic> part) =>
            part.Count < longProduct ? part.Aggregate(One, (product, x) => product * x) : InPairs(part[..(part.Count / 2)]) * InPairs(part[(part.Count / 2)..]);

        // Two long halves need a transform, which a huge order or a formal divisor rules out.
        bool pairs = all.Length >= longProduct && !all.Any(x => x.IsQuotient) && OneImage.CommonOrder([all]) <= Limits.PowerBasisOrder;
        return pairs ? InPairs(all) : all.Aggregate(One, (product, x) => product * x);
    }

    /// <summary>The principal square root, which every rational has, and some other values.</summary>
    /// <exception cref="ArgumentException">No cyclotomic square root is found.</exception>
    public static Cyclotomic Sqrt(Cyclotomic value) =>
        Radicals.SquareRootOf(value) ?? throw new ArgumentException("The value has no cyclotomic square root.", nameof(value));

    /// <summary>This value to any integer power; 0^0 is 1.</summary>
    /// <exception cref="DivideByZeroException">The value is zero and the exponent negative.</exception>
    public Cyclotomic Pow(BigInteger exponent)
    {
        if (exponent.Sign < 0)
        {
            return Reciprocal().Pow(-exponent);
        }

        if (exponent.IsZero || IsZero)
        {
            return exponent.IsZero ? One : Zero;
        }

        BigInteger weight = BigInteger.Max(Numerator.Weight, Denominator * Divisor.Weight);
        if (weight.IsOne)
        {
            Cyclotomic root = E(Order, exponent * Numerator.Exponent(0));
            return Numerator.Coefficient(0).Sign < 0 && !exponent.IsEven ? -root : root;
        }

        // A root of unity may be written as a sum or a quotient, and then no power of it is large.
        if (exponent > 64 && TermCount > 1 && AsSignedRoot() is { } plain)
        {
            return plain.Pow(exponent);
        }

        if ((double)exponent * BigInteger.Log(weight, 2) > Limits.CoefficientBits)
        {
            throw Limits.TooManyBits();
        }

        // The two sides of a quotient have no more in common after a power than before.
        if (IsQuotient)
        {
            return Dividend.Pow(exponent) / Create(Ring, Divisor).Pow(exponent);
        }

        Cyclotomic power = this;
        for (int bit = (int)exponent.GetBitLength() - 2; bit >= 0; bit--)
        {
            power *= power;
            power = (exponent >> bit).IsEven ? power : power * this;
        }

        return power;
    }

    // Equality needs no reduction of the difference, and no inverse.
    private static bool AreEqual(Cyclotomic left, Cyclotomic right)
    {
        (SparseRing ring, RootSum a, RootSum b, RootSum c, RootSum d) = InCommonRing(left, right);
        if (!b.IsWrittenAs(d))
        {
            (a, c) = (ring.Multiply(a, d), ring.Multiply(c, b));
        }

        return ring.IsZero(ring.Shorten(ring.AddMultiple(ring.Scale(a, right.Denominator), c, -left.Denominator, 0)));
    }

    private static Cyclotomic Add(Cyclotomic left, Cyclotomic right, int sign)
    {
        (SparseRing ring, RootSum a, RootSum b, RootSum c, RootSum d) = InCommonRing(left, right);
        if (!b.IsWrittenAs(d))
        {
            if (left.IsQuotient && right.IsQuotient && OutgrowsInverses(left, right))
            {
                return Add(left.Expanded(), right.Expanded(), sign);
            }

            (a, c, b) = (ring.Multiply(a, d), ring.Multiply(c, b), ring.Multiply(b, d));
        }

        BigInteger gcd = BigInteger.GreatestCommonDivisor(left.Denominator, right.Denominator);
        RootSum sum = ring.AddMultiple(ring.Scale(a, right.Denominator / gcd), c, sign * left.Denominator / gcd, 0);
        return Create(ring, sum, left.Denominator / gcd * right.Denominator, b).SharingInverseOf(left, right);
    }

    // left = a/b and right = c/d, apart from their integer denominators.
    private static (SparseRing Ring, RootSum A, RootSum B, RootSum C, RootSum D) InCommonRing(Cyclotomic left, Cyclotomic right)
    {
        SparseRing ring = left.Order == right.Order ? left.Ring : SparseRing.Of(Modular.Lcm(left.Order, right.Order));
        return (ring, ring.Import(left.Numerator, left.Order), ring.Import(left.Divisor, left.Order),
            ring.Import(right.Numerator, right.Order), ring.Import(right.Divisor, right.Order));
    }
}
