namespace Workbench.Research;

/// <summary>The plans that the paper uses.</summary>
internal static class Plans
{
    /// <summary>The running plan, N = 46189.</summary>
    public static Plan A { get; } = new(8, [11, 13, 17, 19]);

    /// <summary>The plan of the two-tone witness, N = 765049.</summary>
    public static Plan B { get; } = new(20, [23, 29, 31, 37]);

    /// <summary>The sparsities of Table III.</summary>
    public static int[] TableSparsities { get; } = [8, 10, 15, 20, 50];

    /// <summary>Every plan of Table III.</summary>
    public static IEnumerable<Plan> Table =>
        from k in TableSparsities
        from stages in Integers.From(4, 6)
        select Smallest(k, stages);

    /// <summary>The plan of the smallest primes from k upward.</summary>
    public static Plan Smallest(int k, int stages) => new(k, [.. Primes.From(k).Take(stages)]);
}
