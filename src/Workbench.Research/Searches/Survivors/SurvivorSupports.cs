namespace Workbench.Research;

/// <summary>The supports, up to symmetry, that a smallest survivor with the label 0 and a given number of tones could have.</summary>
internal sealed class SurvivorSupports
{
    /// <summary>The patterns are too many to list for more stages than this.</summary>
    public const int MostStages = 6;

    // For each gap between shifts, the stages whose primes divide it, as a bit mask.
    private readonly int[] gaps;

    // In a pattern, each tone has the mask of the stages at which it is outside the label's bin.
    private readonly List<int[]> patterns = [];

    public SurvivorSupports(Plan plan, int tones)
    {
        (Plan, Tones) = (plan, tones);
        gaps = [.. Phantoms.Gaps(plan.Shifts).Select(gap => Stages.Sum(l => gap % plan.Primes[l] == 0 ? 1 << l : 0))];
        AddPatterns([]);
    }

    public Plan Plan { get; }

    public int Tones { get; }

    /// <summary>Whether two tones can pass in some bin.</summary>
    public bool AllowsPairs => gaps.Any(gap => gap != 0);

    /// <summary>The number of supports, counting those that repeat a tone.</summary>
    public double Count => field = field > 0 ? field : patterns.Sum(
        pattern => Stages.Aggregate(1.0, (count, l) => count * Math.Pow(Plan.Primes[l] - 1, Math.Max(Outside(pattern, l) - 1, 0))));

    private IEnumerable<int> Stages => Enumerable.Range(0, Plan.Primes.Count);

    public IEnumerable<ulong[]> All() =>
        from pattern in patterns
        from parts in Combinations.Product(Stages.Select(l => Parts(pattern, l).ToArray()))
        let support = parts.Aggregate((sum, part) => [.. sum.Zip(part, (a, b) => Modular.Add(a, b, Plan.N))])
        where support.Distinct().Count() == Tones
        select support;

    private static int Outside(int[] pattern, int stage) => pattern.Count(mask => ((mask >> stage) & 1) != 0);

    // No mask is empty, for that tone would be the label, and none is full, for the others would then be a smaller
    // survivor. The masks ascend, since the tones have no order.
    private void AddPatterns(int[] start)
    {
        if (start.Length == Tones)
        {
            patterns.AddRange(Stages.All(l => CanEmit(start, l)) ? [start] : []);
            return;
        }

        int mostOutside = Tones - (AllowsPairs ? 2 : 3), full = Stages.Sum(l => Outside(start, l) >= mostOutside ? 1 << l : 0);
        for (int mask = Math.Max(1, start.LastOrDefault()); mask < (1 << Plan.Primes.Count) - 1; mask++)
        {
            if ((mask & full) == 0)
            {
                AddPatterns([.. start, mask]);
            }
        }
    }

    // A bin needs three tones, or two that differ only at primes of one gap.
    private bool CanEmit(int[] pattern, int stage) => Array.FindAll(pattern, mask => ((mask >> stage) & 1) == 0) switch
    {
        [var a, var b] => gaps.Any(gap => ((a ^ b) & ~gap) == 0 && ((a | b) & gap) != 0),
        var inside => inside.Length > 2,
    };

    // What one stage adds to each frequency. A Galois map takes the first nonzero residue to 1, and leaves the others free.
    private IEnumerable<ulong[]> Parts(int[] pattern, int stage)
    {
        (int p, int first) = (Plan.Primes[stage], Array.FindIndex(pattern, mask => ((mask >> stage) & 1) != 0));
        IEnumerable<ulong> Choices(int mask, int tone) => ((mask >> stage) & 1) == 0
            ? [0]
            : Enumerable.Range(1, tone == first ? 1 : p - 1).Select(residue => Plan.N / (ulong)p * (ulong)residue);
        return Combinations.Product(pattern.Select(Choices));
    }
}
