namespace Workbench.Research;

/// <summary>Counting and listing subsets and tuples.</summary>
internal static class Combinations
{
    public static BigInteger Count(BigInteger n, int size)
    {
        BigInteger count = 1;
        for (int i = 0; i < size; i++)
        {
            count = count * (n - i) / (i + 1);
        }

        return count;
    }

    /// <summary>The subsets of a given size, in lexicographic order.</summary>
    public static IEnumerable<T[]> Subsets<T>(T[] items, int size) => size == 0
        ? [[]]
        : Enumerable.Range(0, items.Length).SelectMany(i => Subsets(items[(i + 1)..], size - 1).Select(rest => (T[])[items[i], .. rest]));

    /// <summary>Every order of some distinct items.</summary>
    public static IEnumerable<T[]> Permutations<T>(T[] items) => items.Length == 0
        ? [[]]
        : items.SelectMany(first => Permutations<T>([.. items.Except([first])]).Select(rest => (T[])[first, .. rest]));

    /// <summary>Every way to take one item from each list.</summary>
    public static IEnumerable<T[]> Product<T>(IEnumerable<IEnumerable<T>> lists) =>
        lists.Aggregate((IEnumerable<T[]>)[[]], (tuples, list) => tuples.SelectMany(tuple => list.Select(item => (T[])[.. tuple, item])));

    /// <summary>The subset of the natural numbers with the given colexicographic rank, ascending.</summary>
    public static int[] Unrank(long rank, int size, int bound)
    {
        var subset = new int[size];
        for (int i = size; i > 0; i--)
        {
            (int low, int high) = (i - 1, bound);
            while (high - low > 1)
            {
                int middle = (low + high) / 2;
                (low, high) = Count(middle, i) <= rank ? (middle, high) : (low, middle);
            }

            (subset[i - 1], rank) = (low, rank - (long)Count(low, i));
        }

        return subset;
    }
}
