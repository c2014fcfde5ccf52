namespace Workbench.Engine;

/// <summary>The order in which the complete strategy reads views, among the divisors of N.</summary>
internal sealed class ViewSizes
{
    private const int LargestForFewTones = 1 << 14;

    // A transform of prime length p costs p².
    private const ulong LargestFloatPrime = 2048;

    // The sizes that may be read at all, ascending: proper divisors, or 1.
    private readonly int[] affordable;
    private readonly Func<int, ulong> largestAfter;
    private readonly bool keepsGrowing;

    private ViewSizes(Plan plan, ulong largestPrime, Func<int, ulong> largestAfter, bool keepsGrowing)
    {
        (this.largestAfter, this.keepsGrowing) = (largestAfter, keepsGrowing);
        ulong largest = (ulong)Math.Max(LargestForFewTones, 16 * plan.K);
        bool IsAffordable(ulong d) => d == 1 || (d < plan.N && d <= largest && Primes.Divisors(d)[^1] <= largestPrime);
        affordable = [.. Primes.AllDivisors(plan.N).Where(IsAffordable).Select(d => (int)d)];
    }

    /// <summary>An exact run does not need a large view to be complete.</summary>
    public static ViewSizes ForExact(Plan plan) =>
        new(plan, EngineLimits.Prime, largestAfter: least => 64 * (ulong)least, keepsGrowing: false);

    /// <summary>
    /// In floats a larger view averages more error away, but none should cost as much as the dense route.
    /// </summary>
    public static ViewSizes ForFloats(Plan plan) =>
        new(plan, LargestFloatPrime, largestAfter: _ => plan.N / 4, keepsGrowing: true);

    /// <summary>The views from about k bins upward. If there is none, the next smaller one serves.</summary>
    public IEnumerable<int> FromAbout(int k)
    {
        int least = Math.Max(k, 2);
        return From(least).DefaultIfEmpty(affordable.Last(size => size < least));
    }

    /// <summary>
    /// Each is the least that parts some tones which all before it leave together, or that has grown fourfold.
    /// </summary>
    public IEnumerable<int> From(int least)
    {
        (ulong parted, int last) = (1, 0);
        foreach (int size in affordable.Where(size => size >= least && (ulong)size <= largestAfter(least)))
        {
            bool partsMore = parted % (ulong)size != 0;
            if (partsMore || (keepsGrowing && size >= 4 * last))
            {
                (parted, last) = (Modular.Lcm(parted, (ulong)size), size);
                yield return size;
            }
        }
    }
}
