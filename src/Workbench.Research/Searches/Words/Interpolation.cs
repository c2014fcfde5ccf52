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
        bool meetAtInfinity = a.Length < first.Length && b.Length < second.Length;
        bool cannotDivide = power > 0 && (factor[^1] == 0 || a.IsEmpty);
        if (meetAtInfinity || cannotDivide)
        {
            return false;
        }

        return field.AreCoprime(power > 0 ? WithoutFactor(a, factor, power) : a, b);
    }

    private Span<ulong> WithoutFactor(Span<ulong> a, ulong[] factor, int power)
    {
        var monic = new ulong[factor.Length];
        field.AddMultiple(monic, factor, field.Inverse(factor[^1]));
        for (int i = 0; i < power; i++)
        {
            if (field.Divide(a, monic).ContainsAnyExcept(0UL))
            {
                throw new InvalidOperationException("a known factor does not divide its resultant");
            }

            a = a[(monic.Length - 1)..];
        }

        return a;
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
