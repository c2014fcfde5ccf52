namespace Workbench.Research;

/// <summary>A shift triple with its two-tone census, summed over the stages of a plan.</summary>
/// <param name="Shifts">The triple.</param>
/// <param name="Pairs">The partners of the tone 0 that can make a phantom.</param>
/// <param name="Impersonations">The phantoms with a lone tone's triple.</param>
/// <param name="PhantomLabels">All phantoms, as pairs of a partner and a label.</param>
public sealed record RankedShifts(Shifts Shifts, long Pairs, BigInteger Impersonations, BigInteger PhantomLabels);

/// <summary>Ranks shift triples by the two-tone phantoms that they admit.</summary>
public static class ShiftSearch
{
    private const int LargestShift = 1000;

    /// <summary>Every triple up to the bound: fewest phantoms first, then the lowest powers in w, then the shortest.</summary>
    public static IReadOnlyList<RankedShifts> Rank(IReadOnlyList<int> primes, int maxShift)
    {
        if (maxShift > LargestShift)
        {
            throw new LimitExceededException(
                $"the shift {maxShift} is past the limit of {LargestShift} for a ranking. Take the two-tone census of one triple instead.");
        }

        var plan = new Plan(2, primes);
        return maxShift < 2 ? throw new ArgumentException("the largest shift must be at least 2") :
        [
            .. from last in Enumerable.Range(2, maxShift - 1)
               from middle in Enumerable.Range(1, last - 1)
               where Modular.Gcd((ulong)middle, (ulong)last) == 1
               let ranked = Judge(plan, new Shifts(middle, last))
               orderby ranked.PhantomLabels, Math.Abs(ranked.Shifts.Bezout.A) + Math.Abs(ranked.Shifts.Bezout.B), last, middle
               select ranked,
        ];
    }

    /// <summary>The census of one triple over all stages of a plan.</summary>
    public static RankedShifts Judge(Plan plan, Shifts shifts)
    {
        plan = new Plan(plan.K, plan.Primes, shifts);
        TwoToneCensus[] stages = [.. plan.Primes.Select(p => new TwoToneCensus(plan, p))];
        BigInteger Total(Func<TwoToneCensus, BigInteger> count) => stages.Select(count).Aggregate(BigInteger.Add);
        return new(shifts, stages.Sum(s => s.Pairs), Total(s => s.Impersonations), Total(s => s.PhantomLabels));
    }
}
