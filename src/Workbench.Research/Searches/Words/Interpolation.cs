namespace Workbench.Research;

/// <summary>Polynomials over a prime field that are known by their values at 0, 1, 2, ….</summary>
internal sealed class Interpolation(WordField field, int largestDegree)
{
    // The inverses of the gaps 1, 2, … between two points.
    private readonly ulong[] inverseGaps =
        [0, .. Enumerable.Range(1, largestDegree).Select(gap => field.Inverse(field.From((ulong)gap)))];

    /// <summary>
    /// Whether two forms of degree d, given by their values at 0, …, d, share no root, infinity included, once the
    /// first is divided by a power of a polynomial that is known to divide it.
    /// </summary>
    public bool HaveNoCommonRoot(ulong[] first, ulong[] second, ulong[] factor, int power)
    {
        Span<ulong> a = Interpolate(first), b = Interpolate(second);
        if ((a.Length < first.Length && b.Length < second.Length) || (power > 0 && (factor[^1] == 0 || a.IsEmpty)))
        {
            return false;
        }

        for (int i = 0; i < power; i++)
        {
            a = DivideExactly(a, factor);
        }

        // Euclid's algorithm, scaling in place of dividing.
        while (!b.IsEmpty)
        {
            while (a.Length >= b.Length)
            {
                (ulong lead, int shift) = (a[^1], a.Length - b.Length);
                for (int i = 0; i < a.Length; i++)
                {
                    a[i] = field.Cross(a[i], b[^1], i < shift ? 0 : b[i - shift], lead);
                }

                a = a.TrimEnd(0UL);
            }

            Span<ulong> remainder = a;
            a = b;
            b = remainder;
        }

        return a.Length == 1;
    }

    // Long division in place, which leaves the quotient above the remainder.
    private Span<ulong> DivideExactly(Span<ulong> a, ulong[] divisor)
    {
        int degree = divisor.Length - 1;
        ulong inverse = field.Inverse(divisor[degree]);
        for (int i = a.Length - 1; i >= degree; i--)
        {
            a[i] = field.Multiply(a[i], inverse);
            for (int j = 0; j < degree; j++)
            {
                a[i - degree + j] = field.Subtract(a[i - degree + j], field.Multiply(a[i], divisor[j]));
            }
        }

        return a[..degree].ContainsAnyExcept(0UL) ? throw new InvalidOperationException("a known factor does not divide its resultant") : a[degree..];
    }

    // Newton's divided differences, and then his form multiplied out, both in place.
    private Span<ulong> Interpolate(ulong[] c)
    {
        for (int gap = 1; gap < c.Length; gap++)
        {
            for (int i = c.Length - 1; i >= gap; i--)
            {
                c[i] = field.Multiply(field.Subtract(c[i], c[i - 1]), inverseGaps[gap]);
            }
        }

        for (int node = c.Length - 2; node >= 0; node--)
        {
            ulong point = field.From((ulong)node);
            for (int i = node; i < c.Length - 1; i++)
            {
                c[i] = field.Subtract(c[i], field.Multiply(c[i + 1], point));
            }
        }

        return c.AsSpan().TrimEnd(0UL);
    }
}
