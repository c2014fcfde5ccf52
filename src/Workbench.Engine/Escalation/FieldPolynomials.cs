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

    /// <summary>The roots, if they are distinct n-th roots of unity; otherwise null.</summary>
    public List<BigInteger>? RootsOfUnity(BigInteger[] polynomial, ulong n, CancellationToken cancellation) =>
        polynomial.Length > 1 && Power(0, n, polynomial) is [{ IsOne: true }] ? Roots(polynomial, 0, cancellation) : null;

    // Cantor and Zassenhaus: the roots r for which r + c is a square are a factor, which for about half of all c is a proper one.
    private List<BigInteger> Roots(BigInteger[] polynomial, int c, CancellationToken cancellation)
    {
        if (polynomial.Length <= 2)
        {
            return polynomial.Length < 2 ? [] : [field.Reduce(-polynomial[0] * field.Inverse(polynomial[1]))];
        }

        cancellation.ThrowIfCancellationRequested();
        BigInteger[] character = Power(c, (field.Q - 1) / 2, polynomial);
        List<BigInteger> roots = Remainder(polynomial, [c, 1]).Length == 0 ? [field.Reduce(-c)] : [];
        foreach (int sign in (int[])[1, -1])
        {
            roots.AddRange(Roots(Gcd(polynomial, AddMultiple(character, [1], -sign, 0)), c + 1, cancellation));
        }

        return roots;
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

    // (x + c)^exponent modulo a polynomial.
    private BigInteger[] Power(int c, BigInteger exponent, BigInteger[] modulus)
    {
        if (exponent.IsZero)
        {
            return [1];
        }

        BigInteger[] half = Power(c, exponent / 2, modulus), square = [];
        for (int i = 0; i < half.Length; i++)
        {
            square = AddMultiple(square, half, half[i], i);
        }

        return Remainder(exponent.IsEven ? square : AddMultiple([0, .. square], square, c, 0), modulus);
    }
}
