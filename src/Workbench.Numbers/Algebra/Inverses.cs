namespace Workbench.Numbers;

/// <summary>True inverses: the product of a number's other conjugates, over its norm.</summary>
internal static class Inverses
{
    // A number with coefficients this long is often a quotient of short ones, and then its inverse is no longer than itself.
    private const int LongCoefficientBits = 128;

    /// <summary>No conjugate exceeds the weight, so each of the φ coefficients of an inverse has about φ·log2(weight) bits.</summary>
    public static double Bits(ulong degree, RootSum sum) => (double)degree * degree * BigInteger.Log(sum.Weight, 2);

    public static bool IsAffordable(ulong degree, RootSum sum) =>
        Bits(degree, sum) <= Limits.InverseBits && Bits(degree, sum) / degree <= Limits.CoefficientBits / 2;

    /// <summary>The inverse of a nonzero value that is no formal quotient.</summary>
    /// <exception cref="LimitExceededException">It could be too large to hold.</exception>
    public static Cyclotomic Of(Cyclotomic value)
    {
        SparseRing ring = value.Ring;
        if (ring.Order > Limits.PowerBasisOrder || !IsAffordable(ring.Degree, value.Numerator))
        {
            throw new LimitExceededException(
                $"a true inverse of degree {ring.Degree} may need {Bits(ring.Degree, value.Numerator):F0} bits, past the limit of {Limits.InverseBits}. "
                + "Keep the quotient formal, as the sparse representation does, or clear the denominator.");
        }

        bool mayBeShort = value.Numerator.Bits > LongCoefficientBits && ring.Degree > 16;
        if (mayBeShort && Lifting.Expand(1 / value, mostBits: Bits(ring.Degree, value.Numerator) / ring.Degree / 4) is { } inverse)
        {
            return inverse;
        }

        (RootSum cofactor, RootSum norm) = CofactorAndNorm(ring, value.Numerator, (a, b) => ring.Reduce(ring.Multiply(a, b)));
        return Cyclotomic.Create(ring, ring.Scale(cofactor, value.Denominator), 1, ring.InBasis(norm));
    }

    /// <summary>The norm is taken one cyclic step of the Galois group at a time, and each step by doubling.</summary>
    public static (RootSum Cofactor, RootSum Norm) CofactorAndNorm(SparseRing ring, RootSum a, Func<RootSum, RootSum, RootSum> multiply)
    {
        // a·σ(a)···σ^(count − 1)(a).
        RootSum Conjugates(ulong unit, int count)
        {
            if (count == 1)
            {
                return a;
            }

            RootSum half = Conjugates(unit, count / 2);
            RootSum even = multiply(half, ring.Galois(half, Modular.Power(unit, (ulong)count / 2, ring.Order)));
            return count % 2 == 0 ? even : multiply(a, ring.Galois(even, unit));
        }

        RootSum cofactor = RootSum.One;
        foreach ((int unit, int steps) in ring.GaloisTower)
        {
            RootSum others = ring.Galois(Conjugates((ulong)unit, steps - 1), (ulong)unit);
            (cofactor, a) = (multiply(cofactor, others), multiply(a, others));
        }

        return (cofactor, a);
    }
}
