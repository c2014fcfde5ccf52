using System.Runtime.InteropServices;

namespace Workbench.Numbers;

/// <summary>
/// Polynomial arithmetic mod x^M − 1, written once for <see cref="long"/> and <see cref="BigInteger"/>.
/// All of it is checked: an overflow tells <see cref="SparseRing"/> to repeat the step with wide coefficients.
/// </summary>
internal static class Terms
{
    private const int InsertionSortLimit = 24;
    private const int SortedProductLimit = 4096;

    /// <summary>Folds, sorts and merges terms in place, and drops those that cancel.</summary>
    public static Term<T>[] Collect<T>(Term<T>[] terms, ulong order)
        where T : IBinaryInteger<T>
    {
        // ζ^(M/2) = −1 flips one bit of the exponent. Clearing that bit picks one root from each pair
        // ±ζ^e, and keeps the cosets of every odd prime whole.
        ulong signBit = (order & (0 - order)) >> 1;
        for (int i = 0; signBit != 0 && i < terms.Length; i++)
        {
            if ((terms[i].Exponent & signBit) != 0)
            {
                terms[i] = new(Modular.Add(terms[i].Exponent, order / 2, order), checked(-terms[i].Coefficient));
            }
        }

        Sort(terms);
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

    /// <summary>Writes factor·ζ^shift·source, uncollected, at the start of <paramref name="target"/>.</summary>
    public static void Place<T>(Span<Term<T>> target, Term<T>[] source, T factor, ulong shift, ulong order)
        where T : IBinaryInteger<T>
    {
        for (int i = 0; i < source.Length; i++)
        {
            target[i] = new(Modular.Add(source[i].Exponent, shift, order), checked(source[i].Coefficient * factor));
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

    public static Term<T>[] Multiply<T>(Term<T>[] a, Term<T>[] b, ulong order)
        where T : IBinaryInteger<T>
    {
        if ((long)a.Length * b.Length > SortedProductLimit)
        {
            return MultiplyByHashing(a, b, order);
        }

        var terms = new Term<T>[a.Length * b.Length];
        for (int i = 0; i < a.Length; i++)
        {
            Place(terms.AsSpan(i * b.Length), b, a[i].Coefficient, a[i].Exponent, order);
        }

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

    public static void Sort<T>(Term<T>[] terms)
    {
        if (terms.Length > InsertionSortLimit)
        {
            Array.Sort(terms);
            return;
        }

        for (int i = 1; i < terms.Length; i++)
        {
            Term<T> term = terms[i];
            int j = i;
            for (; j > 0 && terms[j - 1].Exponent > term.Exponent; j--)
            {
                terms[j] = terms[j - 1];
            }

            terms[j] = term;
        }
    }

    // A large product is merged as it is formed, so that memory follows the result and not the pairs.
    private static Term<T>[] MultiplyByHashing<T>(Term<T>[] a, Term<T>[] b, ulong order)
        where T : IBinaryInteger<T>
    {
        var sums = new Dictionary<ulong, T>();
        foreach (Term<T> x in a)
        {
            foreach (Term<T> y in b)
            {
                ref T? sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, Modular.Add(x.Exponent, y.Exponent, order), out _);
                sum = checked(sum! + (x.Coefficient * y.Coefficient));
            }

            if (sums.Count > Limits.Terms)
            {
                throw Limits.TooManyTerms();
            }
        }

        return Collect([.. sums.Select(pair => new Term<T>(pair.Key, pair.Value))], order);
    }
}
