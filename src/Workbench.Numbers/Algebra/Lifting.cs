namespace Workbench.Numbers;

/// <summary>
/// Finds a quotient's coefficients at a cost that follows their true size, which may be far below the bound for an
/// inverse. Newton's step doubles the precision of 1/b modulo powers of a prime, until fractions can be read from the
/// residues. That only suggests the answer; an exact product confirms it.
/// </summary>
internal static class Lifting
{
    // 2^61 − 1.
    private const long Prime = 2305843009213693951;

    /// <summary>The quotient without its divisor, if residues of <paramref name="mostBits"/> bits show it; otherwise null.</summary>
    public static Cyclotomic? Expand(Cyclotomic quotient, double mostBits)
    {
        SparseRing ring = quotient.Ring;
        BigInteger modulus = Prime;
        RootSum Residues(RootSum a) => Centred(ring.InBasis(a), modulus, ring.Order);
        RootSum Times(RootSum a, RootSum b) => Residues(ring.Multiply(a, b));

        (RootSum cofactor, RootSum norm) = Inverses.CofactorAndNorm(ring, Residues(quotient.Divisor), Times);
        ulong below = Modular.Reduce(Residues(norm).At(0), Prime);
        if (below == 0)
        {
            return null;
        }

        RootSum inverse = Residues(ring.Scale(cofactor, Modular.Inverse(below, Prime)));
        while (true)
        {
            RootSum residues = Times(Residues(quotient.Numerator), inverse);
            if (CommonDenominator(residues, modulus) is { } denominator)
            {
                RootSum numerator = Centred(ring.Scale(residues, denominator), modulus, ring.Order);
                Cyclotomic candidate = Cyclotomic.Create(ring, numerator, denominator * quotient.Denominator, RootSum.One);
                if (candidate == quotient)
                {
                    return candidate;
                }
            }

            if (2 * modulus.GetBitLength() > mostBits)
            {
                return null;
            }

            modulus *= modulus;
            inverse = Times(inverse, ring.Subtract(RootSum.Constant(2), Times(Residues(quotient.Divisor), inverse)));
        }
    }

    private static RootSum Centred(RootSum sum, BigInteger modulus, ulong order) => new(Terms.Collect(
        Array.ConvertAll(sum.Wide, term => new Term<BigInteger>(term.Exponent, Modular.Centred(term.Coefficient, modulus))), order));

    // A denominator that leaves itself and every numerator below the square root of the modulus.
    private static BigInteger? CommonDenominator(RootSum residues, BigInteger modulus)
    {
        long bits = (modulus.GetBitLength() / 2) - 1;
        BigInteger denominator = 1;
        for (int i = 0; i < residues.Count && denominator.GetBitLength() <= bits; i++)
        {
            denominator *= DenominatorOf(BigInteger.Abs(Modular.Centred(residues.Coefficient(i) * denominator, modulus)), modulus, bits);
        }

        return denominator.GetBitLength() <= bits ? denominator : null;
    }

    // Euclid's algorithm, stopped at the first remainder of so many bits.
    private static BigInteger DenominatorOf(BigInteger residue, BigInteger modulus, long bits)
    {
        (BigInteger r0, BigInteger r1, BigInteger s0, BigInteger s1) = (modulus, residue, 0, 1);
        while (r1.GetBitLength() > bits)
        {
            if (r1.GetBitLength() > bits + 64 && LeadingSteps(r0, r1) is (var a, not 0 and var b, var c, var d))
            {
                (r0, r1, s0, s1) = ((a * r0) + (b * r1), (c * r0) + (d * r1), (a * s0) + (b * s1), (c * s0) + (d * s1));
                continue;
            }

            BigInteger q = r0 / r1;
            (r0, r1, s0, s1) = (r1, r0 - (q * r1), s1, s0 - (q * s1));
        }

        return BigInteger.Abs(s1);
    }

    // The matrix of all the steps that the leading words settle (Lehmer 1938).
    private static (long A, long B, long C, long D) LeadingSteps(BigInteger r0, BigInteger r1)
    {
        int shift = (int)r0.GetBitLength() - 60;
        (long x, long y, long a, long b, long c, long d) = ((long)(r0 >> shift), (long)(r1 >> shift), 1, 0, 0, 1);
        while (y + c > 0 && y + d > 0 && (x + a) / (y + c) is var q && q == (x + b) / (y + d))
        {
            (x, y, a, b, c, d) = (y, x - (q * y), c, d, a - (q * c), b - (q * d));
        }

        return (a, b, c, d);
    }
}
