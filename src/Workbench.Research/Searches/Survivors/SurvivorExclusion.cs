namespace Workbench.Research;

/// <summary>The outcome of trying to exclude every survivor with a given number of tones.</summary>
/// <param name="Supports">The supports examined: at least one from every class under translation and Galois maps.</param>
/// <param name="ByResultants">How many of them <see cref="Elimination"/> excludes.</param>
/// <param name="ByEquations">How many <see cref="ToeplitzEquations"/> excludes, of those that were put to it.</param>
/// <param name="Undecided">The first few supports that neither excludes.</param>
internal sealed record Exclusion(long Supports, long ByResultants, long ByEquations, IReadOnlyList<ulong[]> Undecided)
{
    public const int Listed = 5;

    public static Exclusion None { get; } = new(0, 0, 0, []);

    public Exclusion Plus(Exclusion other) => new(
        Supports + other.Supports,
        ByResultants + other.ByResultants,
        ByEquations + other.ByEquations,
        other.Undecided.Count == 0 ? Undecided : [.. Undecided.Concat(other.Undecided).Take(Listed)]);
}

/// <summary>Puts every support that could make the label 0 survive to two methods, each of which covers all complex coefficients.</summary>
internal static class SurvivorExclusion
{
    private const int Batch = 1 << 14;

    /// <summary>Goes through the supports.</summary>
    /// <param name="supports">Those of one size, all smaller sizes being excluded.</param>
    /// <param name="both">Whether the equations also get the supports that resultants have excluded.</param>
    /// <param name="progress">Told the share done.</param>
    /// <param name="cancellation">Interrupts the run.</param>
    public static Exclusion Run(
        SurvivorSupports supports, bool both, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        Plan plan = supports.Plan;
        Elimination? resultants = plan.Shifts.Bezout == (-1, 1) && !supports.AllowsPairs && supports.Tones is 4 or 5 ? new(plan) : null;
        var equations = new ToeplitzEquations(plan);
        Exclusion Judge(ulong[] support)
        {
            cancellation.ThrowIfCancellationRequested();
            bool first = resultants?.Excludes(support) == true, second = (both || !first) && equations.Excludes(support);
            return new(1, first ? 1 : 0, second ? 1 : 0, first || second ? [] : [support]);
        }

        Exclusion total = Exclusion.None;
        foreach (ulong[][] batch in supports.All().Chunk(Batch))
        {
            total = Cores.Map(batch.Length, true, i => Judge(batch[i])).Aggregate(total, (sum, one) => sum.Plus(one));
            progress?.Report(total.Supports / supports.Count);
        }

        return total;
    }
}
