namespace Workbench.Research;

/// <summary>Some consecutive placings of one pattern.</summary>
internal readonly record struct Stretch(SupportPattern Pattern, long First, int Count);

/// <summary>
/// The supports, up to symmetry, that a smallest survivor with the label 0 and a given number of tones could have.
/// Their order is part of the format of shards and checkpoints.
/// </summary>
internal sealed class SurvivorSupports
{
    // For each gap between shifts, the stages whose primes divide it, as a bit mask.
    private readonly int[] gaps;

    private readonly List<SupportPattern> patterns = [];

    // The number of placings before each pattern, and last that of them all.
    private readonly Lazy<long[]> starts;

    public SurvivorSupports(Plan plan, int tones)
    {
        (Plan, Tones) = (plan, tones);
        gaps = [.. Phantoms.Gaps(plan.Shifts).Select(gap => Stages.Sum(l => gap % plan.Primes[l] == 0 ? 1 << l : 0))];
        AddPatterns([]);
        RoughCount = patterns.Sum(pattern => pattern.Placings);
        starts = new(Starts);
    }

    public Plan Plan { get; }

    public int Tones { get; }

    /// <summary>Whether two tones can pass in some bin.</summary>
    public bool AllowsPairs => gaps.Any(gap => gap != 0);

    /// <summary>About the number of placings, however many there are.</summary>
    public double RoughCount { get; }

    /// <summary>The number of placings: the supports, and those that repeat a tone.</summary>
    /// <exception cref="LimitExceededException">There are too many to number.</exception>
    public long Count => starts.Value[^1];

    /// <summary>The number of supports, by a formula.</summary>
    public long Distinct => patterns.Sum(pattern => pattern.Supports);

    private IEnumerable<int> Stages => Enumerable.Range(0, Plan.Primes.Count);

    /// <summary>The placings from one number up to another, cut where the pattern changes.</summary>
    public IEnumerable<Stretch> Between(long from, long until)
    {
        int found = Array.BinarySearch(starts.Value, from);
        for (int i = found >= 0 ? found : ~found - 1; from < until; i++)
        {
            long end = Math.Min(until, starts.Value[i + 1]);
            yield return new(patterns[i], from - starts.Value[i], (int)(end - from));
            from = end;
        }
    }

    private static int Outside(int[] pattern, int stage) => pattern.Count(mask => ((mask >> stage) & 1) != 0);

    // Each tone has the mask of the stages at which it is outside the label's bin. No mask is empty, for that tone would
    // be the label, and none is full, for the others would then be a smaller survivor. The masks ascend, since the tones
    // have no order.
    private void AddPatterns(int[] start)
    {
        if (start.Length == Tones)
        {
            patterns.AddRange(Stages.All(l => CanEmit(start, l)) ? [new(Plan, start)] : []);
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

    // Below 2^53 the doubles are exact.
    private long[] Starts()
    {
        if (RoughCount >= 1L << 53)
        {
            throw new LimitExceededException("the tones can be placed in more than the limit of 2^53 ways. Use fewer stages.");
        }

        var before = new long[patterns.Count + 1];
        for (int i = 0; i < patterns.Count; i++)
        {
            before[i + 1] = before[i] + (long)patterns[i].Placings;
        }

        return before;
    }
}
