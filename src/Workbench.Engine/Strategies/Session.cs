using System.Collections.ObjectModel;

namespace Workbench.Engine;

/// <summary>What a strategy may do in one run: read views of the signal, and screen their bins. It all goes into the trace.</summary>
public sealed class Session
{
    private readonly Parts parts;
    private readonly ReadOnlyCollection<int> shifts;
    private readonly List<StageTrace> stages = [];
    private readonly List<PeelStep> steps = [];
    private readonly List<int> addedViews = [];
    private readonly List<IReadOnlyList<int>> shiftsOfViews = [];

    internal Session(Plan plan, Signal signal, RunOptions options, Parts parts)
    {
        (Plan, Options, this.parts) = (plan, options, parts);
        Sampler = parts.Intake.ForAttempt(plan, signal, options, parts);
        shifts = Checked(parts.Screen.Shifts(plan));
        Sampler.Expect(shifts.Count);
    }

    /// <summary>The plan of the run.</summary>
    public Plan Plan { get; }

    internal RunOptions Options { get; }

    internal IStrategy Strategy => parts.Strategy;

    internal Sampler Sampler { get; }

    /// <summary>The stuck bins that Prony's method has resolved.</summary>
    internal List<ResolvedBin> Resolved { get; } = [];

    /// <summary>Reads the view of a given size, which takes that many samples at each of the screen's shifts.</summary>
    /// <exception cref="ArgumentException">The size does not divide N.</exception>
    /// <exception cref="LimitExceededException">The size is past 2^20.</exception>
    public View Read(int size)
    {
        if (size < 1 || Plan.N % (ulong)size != 0)
        {
            throw new ArgumentException($"the size of a view must divide N = {Plan.N}");
        }

        if (size > EngineLimits.View)
        {
            throw new LimitExceededException($"a view of {size} bins is past the limit of {EngineLimits.View}. Use a smaller one.");
        }

        if (!Plan.HasStage(size))
        {
            addedViews.Add(size);
        }

        shiftsOfViews.Add(parts.Screen.ShiftsInView(Plan, size) is { } own ? Checked(own) : shifts);
        return Sampler.Fold(size, shiftsOfViews[^1]);
    }

    /// <summary>The screen's verdict on one bin.</summary>
    public BinTrace Screen(Bin bin)
    {
        ArgumentNullException.ThrowIfNull(bin);
        RequireOwn(bin.Shifts);
        Options.Cancellation.ThrowIfCancellationRequested();

        BinTrace verdict = parts.Screen.Judge(bin);
        verdict = parts.PhaseTest?.Amend(verdict, bin) ?? verdict;

        // Made afresh, in case a screen answers with the verdict on another bin.
        return verdict.RootIndex is { } g ? bin.Emit(g) : bin.Reject(verdict.Outcome) with { Failure = verdict.Failure };
    }

    /// <summary>Screens every occupied bin of a view, and records the verdicts as a stage of the trace.</summary>
    public StageTrace ScreenStage(View view)
    {
        ArgumentNullException.ThrowIfNull(view);
        RequireOwn(view.Shifts);
        List<BinTrace> verdicts = [];
        foreach (Bin bin in view.Bins)
        {
            verdicts.Add(Options.KeepValues ? Screen(bin) with { Observations = bin.Observations } : Screen(bin));
        }

        stages.Add(new StageTrace(view.Size, view.Shifts, verdicts));
        return stages[^1];
    }

    /// <summary>Records in the trace that a label was accepted and subtracted.</summary>
    public void Record(PeelStep step) => steps.Add(step ?? throw new ArgumentNullException(nameof(step)));

    /// <summary>The trace so far.</summary>
    internal RunTrace Trace() => Sampler.Record(new(Plan, Options, parts)
    {
        Shifts = shifts,
        Stages = stages.ToArray(),
        Peeled = steps.ToArray(),
        AddedViews = addedViews.ToArray(),
        Resolved = Resolved.ToArray(),
    });

    private static ReadOnlyCollection<int> Checked(IReadOnlyList<int> given)
    {
        int[] shifts = [.. given];
        return shifts is [0, ..] && Array.TrueForAll(shifts, shift => shift >= 0)
            ? Array.AsReadOnly(shifts)
            : throw new ArgumentException("a screen's first shift must be 0, and none may be negative");
    }

    // Every view and bin of this run holds one of the run's own lists of shifts.
    private void RequireOwn(IReadOnlyList<int> list)
    {
        if (!shiftsOfViews.Contains(list))
        {
            throw new ArgumentException("the view was read in another run");
        }
    }
}
