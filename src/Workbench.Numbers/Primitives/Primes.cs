namespace Workbench.Numbers.Primitives;

/// <summary>Deterministic primality and factoring.</summary>
public static class Primes
{
    // Miller–Rabin with these bases is a proof below 3.3e24 (Sorenson and Webster 2017).
    private static ReadOnlySpan<byte> Bases => [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

    /// <summary>Whether n is prime.</summary>
    public static bool IsPrime(ulong n)
    {
        for (ulong d = 2; d < 256; d++)
        {
            if (d * d > n || n % d == 0)
            {
                return n > 1 && d * d > n;
            }
        }

        return IsLargePrime(n);
    }

    /// <summary>Decides primality for 41 &lt; n &lt; 2^81.</summary>
    internal static bool IsLargePrime(BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(n.GetBitLength(), 81);
        int twos = (int)BigInteger.TrailingZeroCount(n - 1);
        foreach (byte a in Bases)
        {
            BigInteger x = BigInteger.ModPow(a, (n - 1) >> twos, n);
            bool passes = x.IsOne;
            for (int i = 0; i < twos && !passes; i++, x = x * x % n)
            {
                passes = x == n - 1;
            }

            if (!passes)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The primes from <paramref name="least"/> upward.</summary>
    public static IEnumerable<int> From(int least)
    {
        for (int n = Math.Max(least, 2); n < int.MaxValue; n++)
        {
            if (IsPrime((ulong)n))
            {
                yield return n;
            }
        }
    }

    /// <summary>The distinct prime divisors of a positive number, ascending.</summary>
    public static ulong[] Divisors(ulong n)
    {
        ArgumentOutOfRangeException.ThrowIfZero(n);
        var found = new List<ulong>();
        for (ulong d = 2; n > 1; d++)
        {
            ulong p = d * d > n ? n : d < 1024 ? d : LeastOfLargeFactors(n);
            if (n % p == 0)
            {
                found.Add(p);
                n /= PowerDividing(p, n);
            }
        }

        return [.. found];
    }

    /// <summary>The largest power of <paramref name="p"/> that divides <paramref name="n"/>.</summary>
    internal static ulong PowerDividing(ulong p, ulong n)
    {
        ulong power = 1;
        for (; n % p == 0; n /= p)
        {
            power *= p;
        }

        return power;
    }

    /// <summary>Every divisor of a positive number, ascending.</summary>
    public static ulong[] AllDivisors(ulong n)
    {
        List<ulong> divisors = [1];
        foreach (ulong p in Divisors(n))
        {
            // The list grows as it is read, which reaches each power of p.
            for (int i = 0; i < divisors.Count; i++)
            {
                if (n / divisors[i] % p == 0)
                {
                    divisors.Add(divisors[i] * p);
                }
            }
        }

        return [.. divisors.Order()];
    }

    /// <summary>Euler's φ(n).</summary>
    public static ulong Totient(ulong n) => Divisors(n).Aggregate(n, (phi, p) => phi / p * (p - 1));

    // Pollard's rho, restarted with the next constant whenever the cycle closes on n itself.
    private static ulong LeastOfLargeFactors(ulong n)
    {
        if (IsPrime(n))
        {
            return n;
        }

        for (ulong c = 1; ; c++)
        {
            ulong Next(ulong x) => Modular.Add(Modular.Multiply(x, x, n), c, n);
            (ulong slow, ulong fast, ulong d) = (2, 2, 1);
            while (d == 1)
            {
                (slow, fast) = (Next(slow), Next(Next(fast)));
                d = Modular.Gcd(Modular.Subtract(slow, fast, n), n);
            }

            if (d != n)
            {
                return Math.Min(LeastOfLargeFactors(d), LeastOfLargeFactors(n / d));
            }
        }
    }
}
