namespace Workbench.Research;

/// <summary>Phantoms that are in every stage's label set; proofs/findings.md has the arguments.</summary>
public static class Survivors
{
    private const int TonesToTry = 12, AlwaysEnough = 6;

    /// <summary>The plans of the paper's Table III with distinct lengths.</summary>
    public static IEnumerable<Plan> PapersPlans => Plans.Table.DistinctBy(plan => plan.N);

    /// <summary>
    /// The smallest survivor that splitting the stages in two can give, confirmed by the engine; null if the plan has
    /// no room for one. Each side gets three tones, or two where a prime of the other side divides a gap between shifts.
    /// </summary>
    /// <exception cref="ArgumentException">The label is no frequency.</exception>
    public static Witness? Construct(Plan plan, ulong label = 0)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (label >= plan.N)
        {
            throw new ArgumentException($"the label {label} is outside [0, {plan.N})");
        }

        // Which side a prime is on matters only for pairs, so one prime against the rest is as good as any split.
        Tone[]? best = (
            from p in plan.Primes
            where plan.Primes.Count > 1
            let near = Group(plan, [p], label)
            let far = Group(plan, [.. plan.Primes.Where(q => q != p)], label)
            where near is not null && far is not null
            select (Tone[])[.. near, .. far]).MinBy(tones => tones.Length);
        return best is null || best.Length > plan.K
            ? null
            : new Witness(plan, Signal.FromTones(plan.N, best), [new(ClaimKind.Survivor) { Label = label }]).Confirmed();
    }

    /// <summary>The smallest survivor that <see cref="Construct"/> finds, beside a proved bound on the tones of any.</summary>
    /// <param name="plan">The plan; k is the most tones to consider.</param>
    /// <param name="label">The phantom.</param>
    /// <param name="effort">How long to go on.</param>
    /// <param name="progress">Told the share done of each size that is gone through.</param>
    /// <param name="cancellation">Interrupts the search.</param>
    public static SurvivorBracket Bracket(
        Plan plan,
        ulong label = 0,
        SurvivorEffort effort = SurvivorEffort.Quick,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) => new SurvivorBound(plan, effort, progress, cancellation).Bracket(label);

    /// <summary>The lower bound that would settle the question: the size of the witness, or with none, k + 1.</summary>
    internal static int SizeToReach(Plan plan, Witness? witness) =>
        witness?.Tones.Count ?? Math.Min(plan.K + 1, AlwaysEnough);

    // Tones that share the label's bin at exactly the given stages, and emit the label there.
    private static Tone[]? Group(Plan plan, int[] stages, ulong label)
    {
        ulong step = stages.Aggregate(1UL, (product, p) => product * (ulong)p);
        ulong[] elsewhere = [.. plan.Primes.Except(stages).Select(p => (ulong)p)];
        bool Apart(ulong offset) => elsewhere.All(p => offset % p != 0);
        int multiples = (int)Math.Min(plan.N / step - 1, 1000);
        ulong[] offsets = [.. Enumerable.Range(1, multiples).Select(j => (ulong)j * step).Where(Apart).Take(TonesToTry)];
        IEnumerable<ulong[]> pairs =
            from p in elsewhere
            where Phantoms.Gaps(plan.Shifts).Any(gap => (ulong)gap % p == 0)
            from offset in offsets
            let partner = Modular.Add(offset, plan.N / p, plan.N)
            where Apart(partner)
            select (ulong[])[offset, partner];
        var roomy = new Plan(3, plan.Primes, plan.Shifts);
        return pairs.Concat(Combinations.Subsets(offsets, 3))
            .Select(group => Phantoms.Construct(roomy, stages[0], [.. group.Select(offset => Modular.Add(label, offset, plan.N))], label).Witness)
            .FirstOrDefault(witness => witness is not null)?.Tones.ToArray();
    }
}
