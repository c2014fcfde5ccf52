namespace Workbench.Research;

/// <summary>
/// Seeded Monte Carlo runs of the engine's sparse attempt. Trial i of a seed has the same signal in every setting with
/// the same plan, and on any number of cores.
/// </summary>
public static class Experiment
{
    private const int Batch = 1024;

    /// <summary>Runs the trials of one setting on all cores.</summary>
    /// <param name="setting">The plan and the options.</param>
    /// <param name="trials">The number of random signals.</param>
    /// <param name="seed">Fixes every result.</param>
    /// <param name="progress">Told the share done, from any thread.</param>
    /// <param name="cancellation">Interrupts the run.</param>
    /// <exception cref="ArgumentException">k tones do not fit in the length.</exception>
    public static Measurement Run(
        Setting setting, long trials, ulong seed = 1, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if ((ulong)setting.Plan.K > setting.Plan.N)
        {
            throw new ArgumentException($"{setting.Plan.K} tones do not fit in the length {setting.Plan.N}");
        }

        Setting interruptible = setting with { Options = setting.Options with { Cancellation = cancellation } };
        long done = 0;
        Measurement Numbered(long trial)
        {
            Measurement result = Trial(interruptible, new SplitMix(SplitMix.Mix(seed) + (ulong)trial));
            progress?.Report((double)Interlocked.Increment(ref done) / trials);
            return result;
        }

        var total = new Measurement(setting);
        while (total.Trials < trials)
        {
            long first = total.Trials;
            Measurement[] batch = Cores.Map((int)Math.Min(Batch, trials - first), true, i => Numbered(first + i));
            total = batch.Aggregate(total, (sum, one) => sum.Plus(one));
        }

        return total;
    }

    private static Measurement Trial(Setting setting, SplitMix random)
    {
        (Plan plan, RunOptions options) = (setting.Plan, setting.Options);
        Signal signal = random.Tones(plan.N, plan.K);
        bool floats = setting.IsInFloats;
        RunTrace clean = SparseFft.Attempt(plan, signal, floats ? options with { Arithmetic = Arithmetic.Exact } : options);
        if (clean.IsExact && clean.Spectrum?.SequenceEqual(signal.Tones!) == false)
        {
            throw new InvalidOperationException("the verifier passed a wrong spectrum");
        }

        options = options with { EstimatesNoise = options.EstimatesNoise || setting.EstimatesNoise };
        return floats
            ? Compared(setting, signal.Tones!, clean, SparseFft.Attempt(plan, Disturbed(signal, setting, random.Next()), options))
            : Counted(setting, clean);
    }

    private static Measurement Counted(Setting setting, RunTrace trace) =>
        new(setting) { Trials = 1, Completed = trace.IsSparse ? 1 : 0, Samples = trace.SamplesRead };

    private static Measurement Compared(Setting setting, IReadOnlyList<Tone> tones, RunTrace exact, RunTrace rough)
    {
        bool agree = rough.IsSparse == exact.IsSparse && (!rough.IsSparse || rough.Candidates.SequenceEqual(exact.Candidates));
        (StageTrace Exact, StageTrace Rough)[] stages = [.. exact.Stages.Join(rough.Stages, stage => stage.Prime, stage => stage.Prime, (a, b) => (a, b))];
        return Counted(setting, rough) with
        {
            Disagreements = agree ? 0 : 1,
            RightSupports = rough.IsSparse && rough.Candidates.SequenceEqual(tones.Select(tone => tone.Frequency)) ? 1 : 0,
            Expected = exact.IsSparse ? LabelNoise.ChanceOfRightLabels(setting.Plan, tones, setting.Noise) : 0,
            Bins = stages.Sum(stage => stage.Exact.Bins.Count),
            FalseAccepts = stages.Sum(stage => stage.Rough.Labels.Except(stage.Exact.Labels).Count()),
            FalseRejects = stages.Sum(stage => stage.Exact.Labels.Except(stage.Rough.Labels).Count()),
        };
    }

    // Float samples of tones moved off the grid, with noise that is the same at each reading of a sample.
    private static Signal Disturbed(Signal signal, Setting setting, ulong seed)
    {
        (ulong length, IReadOnlyList<Tone> tones) = (signal.N, signal.Tones!);
        var floats = new FloatArithmetic(length, 0);
        Complex[] coefficients = [.. tones.Select(tone => floats.From(tone.Coefficient) / length)];
        double rms = Math.Sqrt(coefficients.Sum(c => c.Magnitude * c.Magnitude));
        return Signal.FromDoubles(length, n =>
        {
            Complex clean = floats.Combine(coefficients, [.. tones.Select(tone => Modular.Multiply(tone.Frequency, n, length))]);
            Complex drift = Complex.FromPolarCoordinates(1, Math.Tau * setting.Offset * n / length);
            return (clean * drift) + (setting.Noise * rms * new SplitMix(seed + n).Gaussian());
        });
    }
}
