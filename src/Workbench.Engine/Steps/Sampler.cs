namespace Workbench.Engine;

/// <summary>
/// The reading of a signal for one sparse attempt. It sees the signal only as samples, and counts each read.
/// </summary>
internal abstract class Sampler(Plan plan, RunOptions options)
{
    private double expectedReads;
    private long reads;

    public Plan Plan => plan;

    public RunOptions Options => options;

    /// <summary>Sets the scale of the progress: every stage at so many shifts, and then the verifier.</summary>
    public void Expect(int shifts)
    {
        expectedReads = options.CheckAllSamples ? plan.N : 2.0 * plan.K;
        foreach (int p in plan.Primes)
        {
            expectedReads += (double)p * shifts;
        }
    }

    /// <summary>Reads a view at some shifts.</summary>
    public abstract View Fold(int size, IReadOnlyList<int> shifts);

    /// <summary>The spectrum that some candidates add up to, ready to be compared with the samples.</summary>
    public abstract Estimate Sum(List<Candidate> candidates);

    /// <summary>Runs the complete strategy, in the form that suits these samples.</summary>
    public abstract Proposal Complete(Session session);

    /// <summary>Why these samples are better served by the dense route, whatever the verifier would say; or null.</summary>
    public virtual string? Objection(Estimate estimate, Session session) => null;

    /// <summary>A trace, with what the reading has shown.</summary>
    public virtual RunTrace Record(RunTrace trace) => trace with { SamplesRead = reads };

    protected void CountRead()
    {
        options.Cancellation.ThrowIfCancellationRequested();
        options.Progress?.Report(Math.Min(1, reads / expectedReads));
        reads++;
    }
}

/// <summary>A sampler in one arithmetic.</summary>
internal class Sampler<T>(Plan plan, RunOptions options, Source<T> source) : Sampler(plan, options)
{
    private readonly List<Sample<T>> kept = [];

    public Source<T> Source => source;

    /// <summary>
    /// The samples that the strategy has read, unless the signal is known to keep its promise of k tones.
    /// </summary>
    protected IReadOnlyList<Sample<T>> Kept => kept;

    public T Read(ulong n)
    {
        CountRead();
        return source.Read(n);
    }

    /// <summary>Reads a sample, and keeps it as evidence.</summary>
    public T ReadAndKeep(ulong n)
    {
        T value = Read(n);
        if (!source.KeepsPromise)
        {
            kept.Add(new(n, value));
        }

        return value;
    }

    /// <summary>The samples that an estimate must match besides the verifier's window.</summary>
    public virtual IReadOnlyList<Sample<T>> Evidence() => kept;

    public override View Fold(int size, IReadOnlyList<int> shifts) =>
        new View<T>(Plan, shifts, size, source, new Decimation<T>(source.Arithmetic, ReadAndKeep, source.Zero));

    public override Estimate Sum(List<Candidate> candidates) => new Estimate<T>(this, candidates, source.Arithmetic.IsZero);

    public override Proposal Complete(Session session) =>
        source.Arithmetic.IsExact ? ExactCompletion.Propose(session, this) : FloatCompletion.Propose(session);
}
