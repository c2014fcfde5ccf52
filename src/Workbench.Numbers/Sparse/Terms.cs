namespace Workbench.Numbers;

/// <summary>
/// Polynomial arithmetic mod x^M − 1, written once for <see cref="long"/> and <see cref="BigInteger"/>.
/// All of it is checked: an overflow tells <see cref="SparseRing"/> to repeat the step with wide coefficients.
/// </summary>
internal static class Terms
{
    /// <summary>
    /// ζ^(M/2) = −1 flips one bit of the exponent. Clearing that bit picks one root from each pair ±ζ^e, and keeps the
    /// cosets of every odd prime whole. For an odd order there is no such bit.
    /// </summary>
    public static ulong SignBit(ulong order) => (order & (0 - order)) >> 1;

    /// <summary>Folds, sorts and merges terms in place, and drops those that cancel.</summary>
    public static Term<T>[] Collect<T>(Term<T>[] terms, ulong order)
        where T : IBinaryInteger<T>
    {
        ulong signBit = SignBit(order);
        for (int i = 0; signBit != 0 && i < terms.Length; i++)
        {
            if ((terms[i].Exponent & signBit) != 0)
            {
                terms[i] = new(Modular.Add(terms[i].Exponent, order / 2, order), checked(-terms[i].Coefficient));
            }
        }

        TermSort.Sort<T>(terms);
        int count = 0;
        for (int i = 0; i < terms.Length;)
        {
            Term<T> sum = terms[i];
            for (i++; i < terms.Length && terms[i].Exponent == sum.Exponent; i++)
            {
                sum.Coefficient = checked(sum.Coefficient + terms[i].Coefficient);
            }

            if (!T.IsZero(sum.Coefficient))
            {
                terms[count++] = sum;
            }
        }

        return count == terms.Length ? terms : terms[..count];
    }

    /// <summary>The collected terms of a list of coefficients by exponent, which may be shorter than the order.</summary>
    public static Term<T>[] Gather<T>(ReadOnlySpan<T> coefficients, ulong order)
        where T : IBinaryInteger<T>
    {
        int count = 0;
        foreach (T c in coefficients)
        {
            count += T.IsZero(c) ? 0 : 1;
        }

        var terms = new Term<T>[count];
        for (int e = 0, at = 0; at < count; e++)
        {
            if (!T.IsZero(coefficients[e]))
            {
                terms[at++] = new((ulong)e, coefficients[e]);
            }
        }

        return order % 2 == 1 ? terms : Collect(terms, order);
    }

    /// <summary>The coefficients by exponent.</summary>
    public static T[] Scatter<T>(Term<T>[] terms, int length)
    {
        var coefficients = new T[length];
        foreach ((ulong exponent, T c) in terms)
        {
            coefficients[exponent] = c;
        }

        return coefficients;
    }

    /// <summary>The coefficient of one root among collected terms.</summary>
    public static T At<T>(ReadOnlySpan<Term<T>> terms, ulong exponent)
        where T : IBinaryInteger<T>
    {
        (int low, int high) = (0, terms.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = terms[middle].Exponent < exponent ? (middle + 1, high) : (low, middle);
        }

        return low < terms.Length && terms[low].Exponent == exponent ? terms[low].Coefficient : T.Zero;
    }

    /// <summary>Writes factor·ζ^shift·source, uncollected, at the start of <paramref name="target"/>.</summary>
    public static void Place<T>(Span<Term<T>> target, Term<T>[] source, T factor, ulong shift, ulong order)
        where T : IBinaryInteger<T>
    {
        bool plain = factor == T.One;
        for (int i = 0; i < source.Length; i++)
        {
            T c = source[i].Coefficient;
            target[i] = new(Modular.Add(source[i].Exponent, shift, order), plain ? c : checked(c * factor));
        }
    }

    /// <summary>a + factor·ζ^shift·b.</summary>
    public static Term<T>[] AddMultiple<T>(Term<T>[] a, Term<T>[] b, T factor, ulong shift, ulong order)
        where T : IBinaryInteger<T>
    {
        var terms = new Term<T>[a.Length + b.Length];
        Array.Copy(a, terms, a.Length);
        Place(terms.AsSpan(a.Length), b, factor, shift, order);
        return Collect(terms, order);
    }

    /// <summary>Replaces each exponent e by (e / divisor)·multiplier, in the given order.</summary>
    public static Term<T>[] Substitute<T>(Term<T>[] source, ulong divisor, ulong multiplier, ulong order)
        where T : IBinaryInteger<T>
    {
        var terms = new Term<T>[source.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = new(Modular.Multiply(source[i].Exponent / divisor, multiplier, order), source[i].Coefficient);
        }

        return Collect(terms, order);
    }
}
