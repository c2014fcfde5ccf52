using System.Collections.ObjectModel;

namespace Workbench.Engine;

/// <summary>What a strategy may do in one run: read views of the signal, and screen their bins. It all goes into the trace.</summary>
public abstract class Session
{
    private readonly IScreen screen;
    private readonly List<StageTrace> stages = [];
    private readonly List<PeelStep> steps = [];
    private readonly List<int> addedViews = [];
    private readonly List<IReadOnlyList<int>> shiftsOfViews = [];
    private readonly double expectedReads;
    private long samplesRead;

    private protected Session(Plan plan, RunOptions options)
    {
        (Plan, Options, screen) = (plan, options, options.ToScreen());
        UsesLadder = screen.Traits.ReadsThroughNoise;
        Shifts = Checked(screen.Shifts(plan));
        expectedReads = options.CheckAllSamples ? plan.N : 2.0 * plan.K;
        foreach (int p in plan.Primes)
        {
            expectedReads += (double)p * Shifts.Count;
        }
    }

    /// <summary>The plan of the run.</summary>
    public Plan Plan { get; }

    internal RunOptions Options { get; }

    internal abstract bool IsExact { get; }

    /// <summary>The stuck bins that Prony's method has resolved.</summary>
    internal List<ResolvedBin> Resolved { get; } = [];

    /// <summary>Whether the ladder is reading through noise that is more than rounding, and so averages away.</summary>
    internal bool HasRandomNoise => UsesLadder && Noise > 2 * (Rounding ?? 0);

    private protected abstract double Noise { get; }

    /// <summary>Where the noise is estimated, the RMS of the rounding that the first view's samples show.</summary>
    private protected double? Rounding { get; set; }

    private protected bool UsesLadder { get; }

    private ReadOnlyCollection<int> Shifts { get; }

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

        shiftsOfViews.Add(screen.ShiftsInView(Plan, size) is { } own ? Checked(own) : Shifts);
        return Compute(size, shiftsOfViews[^1]);
    }

    /// <summary>The screen's verdict on one bin.</summary>
    public BinTrace Screen(Bin bin)
    {
        ArgumentNullException.ThrowIfNull(bin);
        RequireOwn(bin.Shifts);
        Options.Cancellation.ThrowIfCancellationRequested();

        // Made afresh, in case a screen answers with the verdict on another bin.
        BinTrace verdict = screen.Judge(bin);
        verdict = Options.PhaseTest?.Amend(verdict, bin) ?? verdict;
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

    internal abstract RunTrace Attempt();

    /// <summary>In exact arithmetic: mends and completes some candidates by Prony's method.</summary>
    internal abstract Proposal Escalate(List<Candidate> candidates);

    /// <summary>Whether what is left in some views looks like white noise, if the run is a noisy one.</summary>
    internal bool LeavesWhiteNoise(IEnumerable<View> views) =>
        Noise == 0 || Whiteness.Holds(views.Select(view => view.NoisyBins()), Math.Max(Noise / 4, 2 * Rounding ?? 0));

    /// <summary>The trace so far.</summary>
    internal RunTrace Trace() => new(Plan, Options)
    {
        Shifts = Shifts,
        Stages = stages.ToArray(),
        Peeled = steps.ToArray(),
        AddedViews = addedViews.ToArray(),
        Resolved = Resolved.ToArray(),
        Noise = Noise,
        SamplesRead = samplesRead,
    };

    private protected abstract View Compute(int size, IReadOnlyList<int> shifts);

    private static ReadOnlyCollection<int> Checked(IReadOnlyList<int> given)
    {
        int[] shifts = [.. given];
        return shifts is [0, ..] && Array.TrueForAll(shifts, shift => shift >= 0)
            ? Array.AsReadOnly(shifts)
            : throw new ArgumentException("a screen's first shift must be 0, and none may be negative");
    }

    // Every view and bin of this run holds one of the run's own lists of shifts.
    private void RequireOwn(IReadOnlyList<int> shifts)
    {
        if (!shiftsOfViews.Contains(shifts))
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
    private const ulong FreshCount = 96;

    private readonly List<Sample<T>> evidence = [];

    public Source<T> Source => source;

    /// <summary>The samples that the views have read, unless the signal is known to keep its promise of k tones.</summary>
    public IReadOnlyList<Sample<T>> Evidence => evidence;

    internal override bool IsExact => source.Arithmetic.IsExact;

    private protected override double Noise => (source.Arithmetic as NoisyArithmetic)?.Noise ?? 0;

    /// <summary>Under noise, consecutive samples cannot tell neighbouring frequencies apart, so the ladder is checked on scattered ones.</summary>
    public Sample<T>[] FreshSamples() =>
        source.IsNoisy && UsesLadder ? [.. Scatter.Times(Plan.N, FreshCount).Select(n => new Sample<T>(n, ReadSample(n)))] : [];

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

    internal override RunTrace Attempt() => Algorithm1.Attempt(this, Options.ToStrategy());

    internal override Proposal Escalate(List<Candidate> candidates) => new Escalation<T>(this).Complete(candidates);

    private protected override View Compute(int size, IReadOnlyList<int> shifts)
    {
        var view = new View<T>(Plan, shifts, size, source, ReadEvidence);
        if (Options.EstimatesNoise && source.Arithmetic is NoisyArithmetic noisy)
        {
            Rounding ??= SamplePrecision.Of([.. evidence.Select(sample => source.Roughly(sample.Value).Value)]).Rms;
            noisy.Estimate(view.NoisyBins(), Plan.K, Rounding.Value);
        }

        return view;
    }

    public T ReadEvidence(ulong n)
    {
        T value = ReadSample(n);
        if (!source.KeepsPromise)
        {
            evidence.Add(new(n, value));
        }

        return value;
    }
}
