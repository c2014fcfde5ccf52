using Rationals;

namespace Workbench.Research;

/// <summary>One point of an experiment.</summary>
/// <param name="Plan">The plan; each trial has exactly k tones.</param>
/// <param name="Options">The strategy, screen, arithmetic and tolerance.</param>
/// <param name="Noise">For floats: the RMS of complex Gaussian noise on each sample, as a share of the signal's RMS.</param>
/// <param name="Offset">For floats: how far every tone is moved off the grid, in bins.</param>
internal sealed record Setting(Plan Plan, RunOptions Options, double Noise = 0, double Offset = 0)
{
    /// <summary>The exact chance of completion, where one is known.</summary>
    public Rational? ExactRate => Options is { Strategy: Strategy.Paper, Arithmetic: not Arithmetic.FloatingPoint } ? Plan.Survival : default(Rational?);
}

/// <summary>Counts over the trials of one setting. The last four compare floats with the exact run on the clean signal.</summary>
internal sealed record Measurement(long Trials, long Completed, long Samples, long Disagreements, long Bins, long FalseAccepts, long FalseRejects)
{
    public double Rate => (double)Completed / Trials;

    /// <summary>Wilson's 95% interval for the completion rate.</summary>
    public (double Low, double High) Interval
    {
        get
        {
            const double z = 1.959964;
            double centre = Completed + (z * z / 2), spread = z * Math.Sqrt((Completed * (1 - Rate)) + (z * z / 4)), total = Trials + (z * z);
            return (Completed == 0 ? 0 : (centre - spread) / total, Completed == Trials ? 1 : (centre + spread) / total);
        }
    }

    public Measurement Plus(Measurement b) => new(
        Trials + b.Trials, Completed + b.Completed, Samples + b.Samples, Disagreements + b.Disagreements, Bins + b.Bins, FalseAccepts + b.FalseAccepts, FalseRejects + b.FalseRejects);
}

/// <summary>
/// Seeded Monte Carlo runs of the engine's sparse attempt. Trial i of a seed has the same signal in every setting with
/// the same plan, and on any number of cores.
/// </summary>
internal static class Experiment
{
    private const int Batch = 1024;

    public static Measurement Run(Setting setting, long trials, ulong seed, Action<long> trialsDone, CancellationToken cancellation = default)
    {
        if ((ulong)setting.Plan.K > setting.Plan.N)
        {
            throw new ArgumentException($"{setting.Plan.K} tones do not fit in the length {setting.Plan.N}");
        }

        Measurement total = new(0, 0, 0, 0, 0, 0, 0);
        while (total.Trials < trials)
        {
            long first = total.Trials;
            total = Cores.Map((int)Math.Min(Batch, trials - first), true, i =>
            {
                cancellation.ThrowIfCancellationRequested();
                return Trial(setting, new SplitMix(SplitMix.Mix(seed) + (ulong)(first + i)));
            }).Aggregate(total, (sum, one) => sum.Plus(one));
            trialsDone(total.Trials);
        }

        return total;
    }

    /// <summary>Float samples of tones moved off the grid, with noise that is the same at each reading of a sample.</summary>
    public static Func<ulong, Complex> Disturbed(Signal signal, double noise, double offset, ulong seed)
    {
        Func<ulong, Complex> clean = signal.Rounded();
        double rms = Math.Sqrt(signal.Tones!.Sum(t => Math.Pow(t.Coefficient.ToComplex().Magnitude, 2))) / signal.N;
        return n => (clean(n) * Complex.FromPolarCoordinates(1, Math.Tau * offset * n / signal.N)) + (noise * rms * new SplitMix(seed + n).Gaussian());
    }

    private static Measurement Trial(Setting setting, SplitMix random)
    {
        (Plan plan, RunOptions options) = (setting.Plan, setting.Options);
        Signal signal = random.Tones(plan.N, plan.K);
        bool floats = options.Arithmetic == Arithmetic.FloatingPoint;
        RunTrace exact = SparseFft.Attempt(plan, signal, floats ? options with { Arithmetic = Arithmetic.Exact } : options);
        if (exact.Spectrum?.SequenceEqual(signal.Tones!) == false)
        {
            throw new InvalidOperationException("the verifier passed a wrong spectrum");
        }

        if (!floats)
        {
            return new(1, exact.IsSparse ? 1 : 0, exact.SamplesRead, 0, 0, 0, 0);
        }

        SparseFft.Check(plan, signal, options);
        RunTrace rough = SparseFft.AttemptInFloats(plan, options, Disturbed(signal, setting.Noise, setting.Offset, random.Next()));
        bool agree = rough.IsSparse == exact.IsSparse && (!rough.IsSparse || rough.Candidates.SequenceEqual(exact.Candidates));
        (StageTrace Exact, StageTrace Rough)[] stages = [.. exact.Stages.Zip(rough.Stages)];
        return new(
            1,
            rough.IsSparse ? 1 : 0,
            rough.SamplesRead,
            agree ? 0 : 1,
            stages.Sum(s => s.Exact.Bins.Count),
            stages.Sum(s => s.Rough.Labels.Except(s.Exact.Labels).Count()),
            stages.Sum(s => s.Exact.Labels.Except(s.Rough.Labels).Count()));
    }
}
