namespace Workbench.Engine;

/// <summary>Polynomials over a prime field, constant term first and with no leading zeros.</summary>
internal sealed class FieldPolynomials(PrimeField field)
{
    /// <summary>The monic characteristic polynomial of a sequence's shortest recurrence, by Berlekamp–Massey.</summary>
    public BigInteger[] ShortestRecurrence(BigInteger[] sequence)
    {
        BigInteger[] current = [1], previous = [1];
        (int length, int gap, BigInteger lastMiss) = (0, 1, 1);
        for (int n = 0; n < sequence.Length; n++, gap++)
        {
            BigInteger miss = field.Reduce(current.Select((c, i) => c * sequence[n - i]).Aggregate(BigInteger.Add));
            if (miss.IsZero)
            {
                continue;
            }

            BigInteger[] mended = AddMultiple(current, previous, -miss * field.Inverse(lastMiss), gap);
            if (2 * length <= n)
            {
                (length, gap, lastMiss, previous) = (n + 1 - length, 0, miss, current);
            }

            current = mended;
        }

        return [.. Enumerable.Range(0, length + 1).Select(i => current.ElementAtOrDefault(length - i))];
    }

    /// <summary>The f, ascending, whose ω^f are roots. Each prime of N splits the polynomial by the residue of f.</summary>
    public List<ulong> RootIndices(BigInteger[] polynomial, IReadOnlyList<int> primes, ulong n, ulong order)
    {
        List<(BigInteger[] Factor, ulong Index)> parts = polynomial.Length > 1 ? [(polynomial, 0)] : [];
        ulong modulus = 1;
        foreach (ulong p in primes.Select(p => (ulong)p))
        {
            parts =
            [
                .. from part in parts
                   let power = PowerOfX(n / p, part.Factor)
                   from a in Enumerable.Range(0, (int)p)
                   let factor = Gcd(part.Factor, AddMultiple(power, [1], -field.Power((ulong)a * (order / p)), 0))
                   where factor.Length > 1
                   select (factor, Modular.Combine(part.Index, modulus, (ulong)a, p)),
            ];
            modulus *= p;
        }

        return [.. parts.Select(part => part.Index).Order()];
    }

    // a + factor·x^shift·b.
    private BigInteger[] AddMultiple(BigInteger[] a, BigInteger[] b, BigInteger factor, int shift)
    {
        var sum = new BigInteger[Math.Max(a.Length, b.Length + shift)];
        a.CopyTo(sum, 0);
        for (int i = 0; i < b.Length; i++)
        {
            sum[i + shift] = field.Reduce(sum[i + shift] + (factor * b[i]));
        }

        return sum[..(Array.FindLastIndex(sum, c => !c.IsZero) + 1)];
    }

    private BigInteger[] Remainder(BigInteger[] a, BigInteger[] b)
    {
        BigInteger inverse = field.Inverse(b[^1]);
        while (a.Length >= b.Length)
        {
            a = AddMultiple(a, b, -a[^1] * inverse, a.Length - b.Length);
        }

        return a;
    }

    private BigInteger[] Gcd(BigInteger[] a, BigInteger[] b) => b.Length == 0 ? a : Gcd(b, Remainder(a, b));

    private BigInteger[] PowerOfX(ulong exponent, BigInteger[] modulus)
    {
        if (exponent == 0)
        {
            return [1];
        }

        BigInteger[] half = PowerOfX(exponent / 2, modulus), square = [];
        for (int i = 0; i < half.Length; i++)
        {
            square = AddMultiple(square, half, half[i], i + (int)(exponent % 2));
        }

        return Remainder(square, modulus);
    }
}
