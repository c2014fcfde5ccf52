namespace Workbench.Engine;

/// <summary>The order in which the complete strategy reads views, among the divisors of N.</summary>
internal static class ViewSizes
{
    private const int LargestForFewTones = 1 << 14;

    // A transform of prime length p costs p².
    private const ulong LargestFloatPrime = 2048;

    /// <summary>The sizes that may be read at all, ascending: proper divisors, or 1.</summary>
    public static int[] Affordable(Plan plan, bool isExact)
    {
        ulong largest = (ulong)Math.Max(LargestForFewTones, 16 * plan.K), prime = isExact ? EngineLimits.Prime : LargestFloatPrime;
        bool IsAffordable(ulong d) => d == 1 || (d < plan.N && d <= largest && Primes.Divisors(d)[^1] <= prime);
        return [.. Primes.AllDivisors(plan.N).Where(IsAffordable).Select(d => (int)d)];
    }

    /// <summary>The views from about k bins upward. If there is none, a smaller one serves, unless empty bins must show the noise.</summary>
    public static IEnumerable<int> For(Plan plan, bool isExact, bool needsEmptyBins)
    {
        int least = needsEmptyBins ? plan.K + Math.Max(8, plan.K / 2) : Math.Max(plan.K, 2);
        IEnumerable<int> sizes = From(plan, least, isExact);
        return needsEmptyBins ? sizes : sizes.DefaultIfEmpty(Affordable(plan, isExact).Last(d => d < least));
    }

    /// <summary>
    /// Each is the least that parts some tones which all before it leave together. In floats they also go on growing, since a
    /// larger view averages more noise away.
    /// </summary>
    public static IEnumerable<int> From(Plan plan, int least, bool isExact)
    {
        // An exact run does not need a large view to be complete, and no view should cost as much as the dense route.
        IEnumerable<int> usable = Affordable(plan, isExact).Where(d => d >= least && (isExact ? d <= 64 * least : (ulong)d <= plan.N / 4));
        (ulong parted, int last) = (1, 0);
        foreach (int d in usable)
        {
            if (parted % (ulong)d != 0 || (!isExact && d >= 4 * last))
            {
                (parted, last) = (Modular.Lcm(parted, (ulong)d), d);
                yield return d;
            }
        }
    }
}
