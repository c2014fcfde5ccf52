namespace Workbench.Numbers;

/// <summary>Square roots of integers as quadratic Gauss sums.</summary>
internal static class SquareRoot
{
    /// <summary>The principal root: positive, or a positive multiple of i.</summary>
    public static Cyclotomic Of(BigInteger n)
    {
        Cyclotomic root = 1;
        int quarterTurns = n.Sign < 0 ? 1 : 0;
        BigInteger rest = BigInteger.Abs(n);
        BigInteger whole = Floor(rest);

        // Each trial division costs the length of the number, so a long one gets fewer.
        long reach = Math.Min(Limits.SquareRootPrime, 1_000_000_000 / Math.Max(1, rest.GetBitLength()));
        for (int p = 2; whole * whole != rest; p++)
        {
            while (p <= reach && !(rest % p).IsZero)
            {
                p++;
            }

            if (p > reach)
            {
                throw new LimitExceededException(
                    $"this square root needs a prime past the limit of {reach}, and √p has p/2 terms. Compare squares instead.");
            }

            bool odd = RemovePowers(ref rest, p, out int half);
            root *= BigInteger.Pow(p, half);
            if (odd)
            {
                root *= p == 2 ? Cyclotomic.E(8) - Cyclotomic.E(8, 3) : GaussSum((ulong)p);
                quarterTurns -= p % 4 == 3 ? 1 : 0;
            }

            whole = Floor(rest);
        }

        return root * whole * Cyclotomic.E(4, quarterTurns);
    }

    /// <summary>⌊√n⌋, by Newton's iteration from the root of the leading half.</summary>
    public static BigInteger Floor(BigInteger n)
    {
        if (n < 2)
        {
            return n;
        }

        int shift = (int)(n.GetBitLength() / 4);
        BigInteger x = shift == 0 ? n : (Floor(n >> (2 * shift)) + 1) << shift;
        while ((x + (n / x)) >> 1 is var next && next < x)
        {
            x = next;
        }

        return x;
    }

    // Takes every factor p out of n, by squaring the divisor, and says whether their number was odd.
    private static bool RemovePowers(ref BigInteger n, BigInteger p, out int half)
    {
        half = 0;
        if (!(n % p).IsZero)
        {
            return false;
        }

        bool odd = RemovePowers(ref n, p * p, out half);
        half = (2 * half) + (odd ? 1 : 0);
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(n, p);
        n = remainder.IsZero ? quotient : n;
        return remainder.IsZero;
    }

    // Σ ζ_p^(a²) is √p for p ≡ 1 mod 4 and i√p for p ≡ 3 mod 4 (Gauss).
    private static Cyclotomic GaussSum(ulong p)
    {
        var terms = new Term<long>[(p + 1) / 2];
        for (ulong a = 0; a < (ulong)terms.Length; a++)
        {
            terms[a] = new(a * a % p, a == 0 ? 1 : 2);
        }

        return Cyclotomic.Create(SparseRing.Of(p), new RootSum(Terms.Collect(terms, p)));
    }
}
