namespace Workbench.Engine;

/// <summary>What a strategy may do in one run: read views of the signal, and screen their bins. It all goes into the trace.</summary>
public abstract class Session
{
    private readonly IScreen screen;
    private readonly List<StageTrace> stages = [];
    private readonly List<PeelStep> steps = [];
    private readonly List<int> addedViews = [];
    private readonly double expectedReads;
    private long samplesRead;

    private protected Session(Plan plan, RunOptions options)
    {
        (Plan, Options, screen) = (plan, options, options.ChosenScreen);
        int[] shifts = [.. screen.Shifts(plan)];
        Shifts = shifts is [0, ..] && Array.TrueForAll(shifts, shift => shift >= 0)
            ? Array.AsReadOnly(shifts)
            : throw new ArgumentException("a screen's first shift must be 0, and none may be negative");
        expectedReads = options.CheckAllSamples ? plan.N : 2.0 * plan.K;
        foreach (int p in plan.Primes)
        {
            expectedReads += (double)p * shifts.Length;
        }
    }

    /// <summary>The plan of the run.</summary>
    public Plan Plan { get; }

    internal RunOptions Options { get; }

    private protected IReadOnlyList<int> Shifts { get; }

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

        return Compute(size);
    }

    /// <summary>The screen's verdict on one bin.</summary>
    public BinTrace Screen(Bin bin)
    {
        ArgumentNullException.ThrowIfNull(bin);
        RequireOwn(bin.Shifts);
        Options.Cancellation.ThrowIfCancellationRequested();

        // Made afresh, in case a screen answers with the verdict on another bin.
        BinTrace verdict = screen.Judge(bin);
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

        stages.Add(new StageTrace(view.Size, verdicts));
        return stages[^1];
    }

    /// <summary>Records in the trace that a label was accepted and subtracted.</summary>
    public void Record(PeelStep step) => steps.Add(step ?? throw new ArgumentNullException(nameof(step)));

    internal abstract RunTrace Attempt();

    /// <summary>The trace so far.</summary>
    internal RunTrace Trace() => new(Plan, Options)
    {
        Shifts = Shifts,
        Stages = stages.ToArray(),
        Peeled = steps.ToArray(),
        AddedViews = addedViews.ToArray(),
        SamplesRead = samplesRead,
    };

    private protected abstract View Compute(int size);

    // Every view and bin of this run holds the run's own list of shifts.
    private void RequireOwn(IReadOnlyList<int> shifts)
    {
        if (!ReferenceEquals(shifts, Shifts))
        {
            throw new ArgumentException("the view was read in another run");
        }
    }

    private protected void CountRead()
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        Options.Progress?.Report(Math.Min(1, samplesRead / expectedReads));
        samplesRead++;
    }
}

/// <summary>A session in one arithmetic. It sees the signal only as samples, and counts each read.</summary>
internal sealed class Session<T>(Plan plan, RunOptions options, Source<T> source) : Session(plan, options)
{
    private readonly List<Sample<T>> evidence = [];

    public Source<T> Source => source;

    /// <summary>The samples that the views have read, unless the signal is known to keep its promise of k tones.</summary>
    public IReadOnlyList<Sample<T>> Evidence => evidence;

    public T ReadSample(ulong n)
    {
        CountRead();
        return source.Read(n);
    }

    public T ReadUncounted(ulong n)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        return source.Read(n);
    }

    internal override RunTrace Attempt() => Algorithm1.Attempt(this, Options.ChosenStrategy);

    private protected override View Compute(int size) => new View<T>(Plan, Shifts, size, source, ReadEvidence);

    private T ReadEvidence(ulong n)
    {
        T value = ReadSample(n);
        if (!source.KeepsPromise)
        {
            evidence.Add(new(n, value));
        }

        return value;
    }
}
