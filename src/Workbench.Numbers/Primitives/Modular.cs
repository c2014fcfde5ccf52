using System.Runtime.CompilerServices;

namespace Workbench.Numbers.Primitives;

/// <summary>Arithmetic modulo any m below 2^64. Every result lies in [0, m).</summary>
public static class Modular
{
    /// <summary>a + b mod m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Add(ulong a, ulong b, ulong m)
    {
        (a, b) = (a < m ? a : Residue(a, m), b < m ? b : Residue(b, m));
        return a >= m - b ? a - (m - b) : a + b;
    }

    /// <summary>a − b mod m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Subtract(ulong a, ulong b, ulong m)
    {
        (a, b) = (a < m ? a : Residue(a, m), b < m ? b : Residue(b, m));
        return a >= b ? a - b : a + (m - b);
    }

    /// <summary>−a mod m.</summary>
    public static ulong Negate(ulong a, ulong m) => Subtract(0, a, m);

    /// <summary>ab mod m.</summary>
    public static ulong Multiply(ulong a, ulong b, ulong m)
    {
        ulong high = Math.BigMul(a, b, out ulong low);
        return high == 0 || m == 0 ? Residue(low, m) : (ulong)(new UInt128(high, low) % m);
    }

    /// <summary>a^exponent mod m.</summary>
    public static ulong Power(ulong a, ulong exponent, ulong m)
    {
        ulong result = Residue(1, m);
        for (; exponent != 0; exponent >>= 1, a = Multiply(a, a, m))
        {
            if ((exponent & 1) != 0)
            {
                result = Multiply(result, a, m);
            }
        }

        return result;
    }

    /// <summary>The representative of <paramref name="a"/> in [0, m).</summary>
    public static ulong Reduce(BigInteger a, ulong m)
    {
        ArgumentOutOfRangeException.ThrowIfZero(m);
        BigInteger r = a % m;
        return (ulong)(r.Sign < 0 ? r + m : r);
    }

    /// <summary>The representative of <paramref name="a"/> nearest to 0, for an odd m.</summary>
    internal static BigInteger Centred(BigInteger a, BigInteger m)
    {
        BigInteger rest = a % m;
        return rest.GetBitLength() < m.GetBitLength() - 1 || 2 * BigInteger.Abs(rest) < m ? rest : rest - (rest.Sign * m);
    }

    /// <summary>The inverse of a unit.</summary>
    public static ulong Inverse(ulong a, ulong m)
    {
        (ulong r0, ulong r1, ulong s0, ulong s1) = (m, Residue(a, m), 0, 1 % m);
        while (r1 != 0)
        {
            ulong q = r0 / r1;
            (r0, r1, s0, s1) = (r1, r0 - (q * r1), s1, Subtract(s0, Multiply(q, s1, m), m));
        }

        return r0 == 1 ? s0 : throw new ArgumentException($"{a} is not a unit mod {m}.");
    }

    /// <summary>The x in [0, mn) with x ≡ a mod m and x ≡ b mod n, for coprime m and n (Garner's step).</summary>
    /// <exception cref="ArgumentException">They are not coprime, or mn is 2^64 or more.</exception>
    public static ulong Combine(ulong a, ulong m, ulong b, ulong n)
    {
        a = Residue(a, m);
        return Math.BigMul(m, n, out _) == 0
            ? a + (m * Multiply(Subtract(b, a, n), Inverse(m, n), n))
            : throw new ArgumentException($"the product of the moduli {m} and {n} is 2^64 or more");
    }

    /// <summary>The greatest common divisor.</summary>
    public static ulong Gcd(ulong a, ulong b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }

    /// <summary>The least common multiple of two orders.</summary>
    /// <exception cref="LimitExceededException">It is 2^64 or more.</exception>
    public static ulong Lcm(ulong a, ulong b) => TryLcm(a, b, out ulong lcm)
        ? lcm
        : throw new LimitExceededException(
            $"roots of orders {a} and {b} need a common order past the limit of 2^64 - 1. Use roots of smaller orders.");

    internal static bool TryLcm(ulong a, ulong b, out ulong lcm) => Math.BigMul(a / Math.Max(Gcd(a, b), 1), b, out lcm) == 0;

    private static ulong Residue(ulong a, ulong m) => m > 0 ? a % m : throw new ArgumentOutOfRangeException(nameof(m), "a modulus must be positive");
}
