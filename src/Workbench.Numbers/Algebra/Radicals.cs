namespace Workbench.Numbers;

/// <summary>Principal roots of cyclotomic numbers, where they are cyclotomic too. Each is confirmed exactly.</summary>
internal static class Radicals
{
    /// <summary>The principal root of a given degree, or null if none is found.</summary>
    public static Cyclotomic? Root(Cyclotomic value, BigInteger degree)
    {
        if (degree.IsOne || value.IsZero)
        {
            return value;
        }

        if (OfScaledRoot(value, degree) is { } plain)
        {
            return plain;
        }

        return degree.IsEven && SquareRootOf(value) is { } half ? Root(half, degree / 2) : null;
    }

    /// <summary>The principal square root, or null if none is found.</summary>
    public static Cyclotomic? SquareRootOf(Cyclotomic value)
    {
        if (value.AsRational() is { } rational)
        {
            return SquareRoot.Of(rational.Numerator * rational.Denominator) / rational.Denominator;
        }

        Cyclotomic? root = OfScaledRoot(value, 2) ?? NestedRoot.Of(value.Simplified());
        if (root is null)
        {
            return null;
        }

        int side = root.Real.IsZero ? root.Imaginary.Sign : root.Real.Sign;
        return side * root;
    }

    /// <summary>|x| for a real number times a root of unity, which needs a sign and no square root; null for any other x.</summary>
    public static Cyclotomic? TurnedToReal(Cyclotomic x)
    {
        if (x.IsReal)
        {
            return x.Sign * x;
        }

        // x/conj(x) turns by twice the argument of x.
        if (x.Order > ulong.MaxValue / 4 || (x / x.Conjugate()).RootIndex(2 * x.Order) is not { } twice)
        {
            return null;
        }

        Cyclotomic real = x * Turn(-(BigInteger)twice, 4 * (BigInteger)x.Order);
        return real.Sign * real;
    }

    // The root of r·ζ, where r² is the power of a rational and ζ is a root of unity.
    private static Cyclotomic? OfScaledRoot(Cyclotomic value, BigInteger degree)
    {
        if (value.MagnitudeSquared.AsRational() is not { } square
            || IntegerRoot(square.Numerator, degree) is not { } above
            || IntegerRoot(square.Denominator, degree) is not { } below)
        {
            return null;
        }

        Cyclotomic size = SquareRootOf(Cyclotomic.Fraction(above, below))!;
        Cyclotomic unit = value / size.Pow(degree);
        ulong order = Modular.Lcm(unit.Order, 2);
        if (unit.RootIndex(order) is not { } index)
        {
            return null;
        }

        // The principal argument lies in (−π, π].
        BigInteger turn = index > order / 2 ? (BigInteger)index - order : index;
        return size * Turn(turn, order * degree);
    }

    /// <summary>exp(2πi·numerator/denominator).</summary>
    public static Cyclotomic Turn(BigInteger numerator, BigInteger denominator)
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        return denominator / common <= ulong.MaxValue
            ? Cyclotomic.E((ulong)(denominator / common), numerator / common)
            : throw new LimitExceededException("the order of a root is past the limit of 2^64 - 1. Use a smaller order.");
    }

    // The integer whose given power is n > 0, if there is one. Newton's iteration falls to it from above.
    private static BigInteger? IntegerRoot(BigInteger n, BigInteger degree)
    {
        if (degree >= n.GetBitLength())
        {
            return n.IsOne ? n : null;
        }

        int d = (int)degree;
        BigInteger x = BigInteger.One << (int)((n.GetBitLength() + d - 1) / d);
        while ((((d - 1) * x) + (n / BigInteger.Pow(x, d - 1))) / d is var next && next < x)
        {
            x = next;
        }

        return BigInteger.Pow(x, d) == n ? x : null;
    }
}
