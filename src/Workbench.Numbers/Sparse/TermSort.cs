using System.Buffers;
using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>
/// A stable sort by exponent. The terms are dealt into buckets by their leading bits, and each bucket is sorted in turn,
/// so exponents that are spread evenly, as those of a sample are, take linear time.
/// </summary>
internal static class TermSort
{
    private const int InsertionLimit = 24, MostBucketBits = 12;

    public static void Sort<T>(Span<Term<T>> terms)
    {
        if (terms.Length <= InsertionLimit)
        {
            ByInsertion(terms);
            return;
        }

        Term<T>[] scratch = ArrayPool<Term<T>>.Shared.Rent(terms.Length);
        ByBuckets(terms, scratch);
        ArrayPool<Term<T>>.Shared.Return(scratch, RuntimeHelpers.IsReferenceOrContainsReferences<T>());
    }

    private static void ByBuckets<T>(Span<Term<T>> terms, Span<Term<T>> scratch)
    {
        (ulong least, ulong most, bool sorted) = (ulong.MaxValue, 0, true);
        foreach (ref Term<T> term in terms)
        {
            sorted &= term.Exponent >= most;
            (least, most) = (Math.Min(least, term.Exponent), Math.Max(most, term.Exponent));
        }

        if (sorted)
        {
            return;
        }

        int bucketBits = Math.Min(MostBucketBits, int.Log2(terms.Length) + 1);
        int shift = Math.Max(0, (int)ulong.Log2(most - least) + 1 - bucketBits);
        Span<int> ends = stackalloc int[(int)((most - least) >> shift) + 2];
        foreach (ref Term<T> term in terms)
        {
            ends[(int)((term.Exponent - least) >> shift) + 1]++;
        }

        int fullest = 0;
        for (int bucket = 1; bucket < ends.Length; bucket++)
        {
            fullest = Math.Max(fullest, ends[bucket]);
            ends[bucket] += ends[bucket - 1];
        }

        foreach (ref Term<T> term in terms)
        {
            scratch[ends[(int)((term.Exponent - least) >> shift)]++] = term;
        }

        scratch[..terms.Length].CopyTo(terms);
        for (int bucket = 0, start = 0; fullest > InsertionLimit && bucket < ends.Length; start = ends[bucket++])
        {
            if (ends[bucket] - start > InsertionLimit)
            {
                ByBuckets(terms[start..ends[bucket]], scratch);
            }
        }

        // Only the small buckets are still out of order.
        ByInsertion(terms);
    }

    private static void ByInsertion<T>(Span<Term<T>> terms)
    {
        for (int i = 1; i < terms.Length; i++)
        {
            if (terms[i - 1].Exponent <= terms[i].Exponent)
            {
                continue;
            }

            (Term<T> term, int j) = (terms[i], i);
            for (; j > 0 && terms[j - 1].Exponent > term.Exponent; j--)
            {
                terms[j] = terms[j - 1];
            }

            terms[j] = term;
        }
    }
}
