namespace Workbench.Numbers;

// Decisions about ratios of values: root of unity, and modulus one.
internal sealed partial class SparseRing
{
    private const int LongSum = 64;

    /// <summary>The h in [0, M) with a = ζ^h·b, for a nonzero b; null if there is none.</summary>
    public ulong? RootIndex(RootSum a, RootSum b)
    {
        ulong? visible = VisibleRotation(a, b);
        if (visible is not null)
        {
            return visible;
        }

        IEnumerable<ulong> differences =
            from i in Enumerable.Range(0, a.Count)
            from j in Enumerable.Range(0, b.Count)
            select Modular.Subtract(a.Exponent(i), b.Exponent(j), Order);
        ulong? only = Field.OnlyPossibleIndex(f => (f.Image(a), f.Image(b)), a.Count + b.Count, differences);
        return only is not null && IsZero(AddMultiple(a, b, -1, only.Value)) ? only : null;
    }

    /// <summary>Whether |a| = |b|.</summary>
    public bool HaveEqualMagnitudes(RootSum a, RootSum b)
    {
        if (VisibleRotation(a, b) is not null)
        {
            return true;
        }

        // For long sums, different images settle the matter without the quadratic products.
        BigInteger Image(RootSum z) => Field.Image(z) * Field.Image(Conjugate(z)) % Field.Q;
        return (a.Count + b.Count <= LongSum || Image(a) == Image(b))
            && IsZero(Subtract(Multiply(a, Conjugate(a)), Multiply(b, Conjugate(b))));
    }

    // An h with a = ζ^h·b term by term, as for every lone tone. Null proves nothing.
    private ulong? VisibleRotation(RootSum a, RootSum b)
    {
        if (a.Count != b.Count || a.Count == 0)
        {
            return null;
        }

        BigInteger lead = b.Coefficient(0);
        for (int i = 0, tries = 0; i < a.Count && tries < LongSum; i++)
        {
            bool opposite = Order % 2 == 0 && a.Coefficient(i) == -lead;
            if (opposite || a.Coefficient(i) == lead)
            {
                tries++;
                ulong h = Modular.Add(Modular.Subtract(a.Exponent(i), b.Exponent(0), Order), opposite ? Order / 2 : 0, Order);
                if (Rotate(b, h).IsWrittenAs(a))
                {
                    return h;
                }
            }
        }

        return null;
    }
}
