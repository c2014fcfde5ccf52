using System.Runtime.InteropServices;

namespace Workbench.Numbers;

/// <summary>Products of sums of roots: pair by pair while that is cheaper, and by transform once the factors are dense.</summary>
internal static class Products
{
    private const int SortedProductLimit = 4096;

    // The time of one pair of word terms, in nanoseconds.
    private const double PairCost = 2;

    /// <summary>The product by transform; null where pair by pair is cheaper.</summary>
    /// <exception cref="LimitExceededException">Neither way is affordable.</exception>
    public static RootSum? ByTransform(RootSum a, RootSum b, ulong order)
    {
        double pairs = (double)a.Count * b.Count;
        if (pairs <= 64 && a.FitsWords && b.FitsWords)
        {
            return null;
        }

        // A wide product allocates twice, and Karatsuba makes it subquadratic.
        (long aBits, long bBits) = (a.Bits, b.Bits);
        double wordOperations = pairs * (aBits + bBits < 56 ? 1 : 8 + (Math.Pow((double)aBits * bBits / 4096, 0.8) / 4));
        double pairwise = wordOperations * (aBits + bBits < 56 ? PairCost : 5 * PairCost);
        (ulong aSpan, ulong bSpan) = pairs == 0 ? (0, 0) : (a.Exponent(a.Count - 1) + 1, b.Exponent(b.Count - 1) + 1);
        if (pairs > 0 && Math.Max(aSpan, bSpan) <= Limits.PowerBasisOrder
            && new Convolution((int)aSpan, aBits, (int)bSpan, bBits) is { IsAffordable: true } plan
            && (plan.Cost < pairwise || wordOperations > Limits.ProductWork))
        {
            return plan.Run(Polynomial.Of(a), Polynomial.Of(b), (int)Math.Min(order, int.MaxValue)).ToRootSum(order);
        }

        return wordOperations <= Limits.ProductWork ? null : throw Limits.ProductTooLarge();
    }

    /// <summary>The product pair by pair. It is checked, so an overflow of words is thrown.</summary>
    public static Term<T>[] Pairwise<T>(Term<T>[] a, Term<T>[] b, ulong order)
        where T : IBinaryInteger<T>
    {
        (a, b) = a.Length <= b.Length ? (a, b) : (b, a);
        long pairs = (long)a.Length * b.Length;
        if (order <= 4 * (ulong)pairs && order <= Limits.PowerBasisOrder)
        {
            return InArray(a, b, (int)order);
        }

        if (pairs > SortedProductLimit && a.Length > 8)
        {
            return ByHashing(a, b, order);
        }

        var terms = new Term<T>[pairs];
        for (int i = 0; i < a.Length; i++)
        {
            Terms.Place(terms.AsSpan(i * b.Length), b, a[i].Coefficient, a[i].Exponent, order);
        }

        return Terms.Collect(terms, order);
    }

    private static Term<T>[] InArray<T>(Term<T>[] shorter, Term<T>[] longer, int order)
        where T : IBinaryInteger<T>
    {
        var sums = new T[order];
        foreach ((ulong shift, T factor) in shorter)
        {
            bool plus = factor == T.One, minus = factor == -T.One;
            foreach ((ulong exponent, T c) in longer)
            {
                ref T sum = ref sums[(int)Modular.Add(exponent, shift, (ulong)order)];

                // Adding a wide integer to zero would copy it.
                sum = plus && T.IsZero(sum) ? c : checked(plus ? sum + c : minus ? sum - c : sum + (factor * c));
            }
        }

        return Terms.Gather<T>(sums, (ulong)order);
    }

    // A large product is merged as it is formed, so that memory follows the result and not the pairs.
    private static Term<T>[] ByHashing<T>(Term<T>[] a, Term<T>[] b, ulong order)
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

        return Terms.Collect([.. sums.Select(pair => new Term<T>(pair.Key, pair.Value))], order);
    }
}
