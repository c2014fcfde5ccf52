using System.ComponentModel;

namespace Workbench.Research;

/// <summary>
/// The attempt to exclude every survivor of one size, in parts that can be dealt to shards and resumed. A user's program
/// needs only <see cref="Survivors.Bracket"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SurvivorSearch
{
    /// <summary>The patterns are too many to list for more stages than this.</summary>
    public const int MostStages = 6;

    /// <summary>So few placings are gone through unasked, and by every method.</summary>
    internal const double Quick = 50_000;

    // The placings in a unit of work. This is part of the format of shards and checkpoints.
    private const int UnitSize = 1 << 12;

    // The most placings that are gone through with no checkpoint: an hour or two on two cores.
    private const double MostOnLanes = 1e10, MostOtherwise = 2e8;

    // About the placings that one core does in a second.
    private const double RateOnLanes = 1.3e6, RateOtherwise = 1e4;

    private readonly Lazy<SurvivorSupports> supports;
    private readonly Lazy<SurvivorExclusion> exclusion;

    /// <summary>The search that decides whether <see cref="Survivors.Construct"/> can do with one tone fewer.</summary>
    /// <param name="plan">The plan; k is the most tones to consider.</param>
    /// <param name="label">The phantom.</param>
    /// <param name="crossCheck">Whether to put every support to every method.</param>
    /// <exception cref="ArgumentException">The label is no frequency.</exception>
    /// <exception cref="LimitExceededException">The plan has too many stages.</exception>
    public SurvivorSearch(Plan plan, ulong label, bool crossCheck)
        : this(plan, crossCheck, Survivors.SizeToReach(plan, Survivors.Construct(plan, label)) - 1) => Label = label;

    internal SurvivorSearch(Plan plan, bool crossCheck, int size)
    {
        if (plan.Primes.Count > MostStages)
        {
            throw new LimitExceededException($"the supports are listed for at most {MostStages} stages");
        }

        (Plan, Size, IsCrossCheck) = (plan, size, crossCheck);
        supports = new(() => new(plan, size));
        exclusion = new(() => new(supports.Value, ByEveryMethod));
    }

    /// <summary>The plan.</summary>
    public Plan Plan { get; }

    /// <summary>The label of the witness. The search itself moves it to 0.</summary>
    public ulong Label { get; }

    /// <summary>The number of tones.</summary>
    public int Size { get; }

    /// <summary>Whether every method was asked for.</summary>
    public bool IsCrossCheck { get; }

    /// <summary>The number of placings.</summary>
    /// <exception cref="LimitExceededException">There are 2^53 or more.</exception>
    public long Space => supports.Value.Count;

    /// <summary>Roughly the time that it takes one core.</summary>
    public double CoreSeconds => RoughSpace / (IsOnLanes ? RateOnLanes : RateOtherwise);

    internal double RoughSpace => supports.Value.RoughCount;

    internal double Limit => IsOnLanes ? MostOnLanes : MostOtherwise;

    internal bool ByEveryMethod => IsCrossCheck || RoughSpace <= Quick;

    // Whether nearly every support needs the conic tests alone, which are a hundred times faster than the others.
    private bool IsOnLanes => !IsCrossCheck && !supports.Value.AllowsPairs && ConicLanes.Applies(supports.Value);

    private long Units => (Space + UnitSize - 1) / UnitSize;

    /// <summary>Carries a shard to its end, and gives its tally.</summary>
    /// <param name="shard">The part to do.</param>
    /// <param name="round">The round to go on from.</param>
    /// <param name="tally">The tally of the rounds before it.</param>
    /// <param name="reached">Told each round and tally that can be resumed from.</param>
    /// <param name="cancellation">Interrupts the search.</param>
    /// <exception cref="ArgumentException">The tally has a <see cref="Fault"/>.</exception>
    public SurvivorTally Continue(
        Shard shard, long round, SurvivorTally tally, Action<long, SurvivorTally> reached, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(reached);
        RequireSound(shard, round, tally);
        for (var pace = new Pace(); round < shard.Rounds(Units); reached(round, tally))
        {
            SurvivorTally[] parts = shard.Work(Units, round, pace.NextBatch(), unit => Work(unit, cancellation));
            round += parts.Length;
            tally = parts.Aggregate(tally, (sum, part) => sum.Plus(part));
        }

        return Fault(shard, null, tally) is { } fault
            ? throw new InvalidOperationException($"the tally is wrong: {fault}")
            : tally;
    }

    /// <summary>Why a tally cannot be that of a shard, before some round or at its end; null if it accounts for all.</summary>
    public string? Fault(Shard shard, long? round, SurvivorTally tally)
    {
        ArgumentNullException.ThrowIfNull(shard);
        ArgumentNullException.ThrowIfNull(tally);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)shard.Index, (uint)Math.Max(shard.Count, 0));
        long rounds = shard.Rounds(Units), done = round ?? rounds;
        if (done < 0 || done > rounds)
        {
            return "it is past the end of the search";
        }

        // Only the last round can have a unit that is short.
        long due = done == 0 ? 0 : ((done - 1) * UnitSize) + SizeOf(shard.Unit(done - 1));
        bool isWhole = shard.Count == 1 && done == rounds;
        long Distinct() => supports.Value.Distinct;
        return tally.Placings != due ? $"it covers {tally.Placings} placings, and should cover {due}"
            : !AddsUp(tally) ? "its counts do not add up to its supports"
            : isWhole && tally.Supports != Distinct() ? $"it has {tally.Supports} supports, and the search has {Distinct()}"
            : null;
    }

    /// <summary>What <see cref="Survivors.Bracket"/> gives, with the tally of this whole search in place of running it.</summary>
    /// <exception cref="ArgumentException">The tally has a <see cref="Fault"/>.</exception>
    public SurvivorBracket Conclude(SurvivorTally tally, CancellationToken cancellation)
    {
        RequireSound(Shard.Whole, null, tally);
        SurvivorEffort effort = IsCrossCheck ? SurvivorEffort.CrossCheck : SurvivorEffort.Exhaust;
        return new SurvivorBound(Plan, effort, null, cancellation) { Done = (this, tally) }.Bracket(Label);
    }

    internal SurvivorTally Run(IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Continue(Shard.Whole, 0, new(), (_, tally) => progress?.Report((double)tally.Placings / Space), cancellation);

    private void RequireSound(Shard shard, long? round, SurvivorTally tally)
    {
        if (Fault(shard, round, tally) is { } fault)
        {
            throw new ArgumentException($"the tally is damaged: {fault}");
        }
    }

    private bool AddsUp(SurvivorTally tally)
    {
        long excluded = tally.Supports - tally.Undecided;
        long[] byMethod = [tally.ByConics, tally.ByResultants, tally.ByEquations];
        return tally.Supports <= tally.Placings
            && (tally.Undecided == 0) == (tally.FirstUndecided.Count == 0)
            && byMethod.All(count => count >= 0 && count <= excluded)
            && (ByEveryMethod ? byMethod.Sum() >= excluded : byMethod.Sum() == excluded);
    }

    private long SizeOf(long unit) => Math.Clamp(Space - (unit * UnitSize), 0, UnitSize);

    private SurvivorTally Work(long unit, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var tally = new SurvivorTally();
        foreach (Stretch stretch in supports.Value.Between(unit * UnitSize, (unit * UnitSize) + SizeOf(unit)))
        {
            tally = tally.Plus(exclusion.Value.Judge(stretch, cancellation));
        }

        return tally;
    }
}
