namespace Workbench.Engine;

/// <summary>
/// The reading of noisy samples. Where the noise is not given, each view improves the estimate of it.
/// </summary>
internal sealed class NoisySampler(
    Plan plan, Signal signal, RunOptions options, NoisyArithmetic arithmetic, ScreenTraits screen)
    : Sampler<Noisy>(plan, options, Engine.Source.Of(signal, arithmetic))
{
    private const ulong ScatteredSamples = 96;

    private readonly List<NoisyView> views = [];

    // Where the noise is estimated, the RMS of the rounding that the first view's samples show.
    private double? rounding;

    /// <summary>Whether the screen is reading through noise that is more than rounding, and so averages away.</summary>
    public bool HasRandomNoise => screen.ReadsThroughNoise && arithmetic.Noise > 2 * (rounding ?? 0);

    public override View Fold(int size, IReadOnlyList<int> shifts)
    {
        var view = new NoisyView(Plan, shifts, size, this, arithmetic);
        views.Add(view);
        if (Options.EstimatesNoise)
        {
            rounding ??= SamplePrecision.Of([.. Kept.Select(sample => sample.Value.Value)]).Rms;
            double ofDoubles = NoiseFloor.OfDoubles([.. Kept.Select(sample => sample.Value.Value)], Plan.N);
            arithmetic.Estimate(view.AllBins(), Plan.K, Math.Max(rounding.Value, ofDoubles));
        }

        return view;
    }

    public override Estimate Sum(List<Candidate> candidates) =>
        new Estimate<Noisy>(this, candidates, arithmetic.NewResidualTest());

    /// <summary>
    /// Under strong noise, consecutive samples cannot tell neighbouring frequencies apart, so scattered ones are read
    /// too.
    /// </summary>
    public override IReadOnlyList<Sample<Noisy>> Evidence()
    {
        IEnumerable<ulong> times = screen.ReadsThroughNoise ? Scatter.Times(Plan.N, ScatteredSamples) : [];
        return [.. times.Select(n => new Sample<Noisy>(n, Read(n))), .. Kept];
    }

    public override Proposal Complete(Session session) => NoisyCompletion.Propose(session, this);

    /// <summary>All the samples show far weaker tones than a few do, so a sparse answer must be worth that loss.</summary>
    public override string? Objection(Estimate estimate, Session session)
    {
        if (Options.EstimatesNoise && views.Count > 0 && views[0].Size <= Plan.K)
        {
            return $"k = {Plan.K} tones can fill a stage of {views[0].Size} bins, and leave none to measure the noise";
        }

        RunTrace soFar = session.Trace();
        bool canReadAll = Plan.N <= Math.Min(Options.DenseLimit, EngineLimits.FloatDenseLength);
        if (!canReadAll || IsOnlyForRounding())
        {
            return null;
        }

        return estimate.Frequencies.Length == 0 ? "a few samples showed no tone, and all of them may"
            : 2 * (ulong)soFar.SamplesRead >= Plan.N ? "the sparse route saved too few samples to be worth a weak tone"
            : Options.CheckAllSamples && ShowsMore(soFar, estimate) ? "all the samples show more tones than a few did"
            : null;
    }

    public override RunTrace Record(RunTrace trace) =>
        base.Record(trace) with { Noise = arithmetic.Noise, Floor = arithmetic.Noise * FloorOverNoise(trace.Strategy) };

    /// <summary>Whether what is left in some of its views looks like white noise.</summary>
    public bool LeavesWhiteNoise(IReadOnlyList<View> emptied)
    {
        IEnumerable<Complex[][]> left = views.Where(emptied.Contains).Select(view => view.AllBins());
        double onlyRounding = Math.Max(arithmetic.Noise / 4, 2 * (rounding ?? 0));
        return arithmetic.Noise == 0 || Whiteness.Holds(left, onlyRounding);
    }

    private bool IsOnlyForRounding() =>
        !Options.EstimatesNoise && !screen.ReadsThroughNoise && Options.Noise <= 2 * SamplePrecision.Of(signal).Rms;

    private bool ShowsMore(RunTrace soFar, Estimate estimate)
    {
        RunTrace dense = DenseRoute.Run(soFar, signal, _ => Options.Cancellation.ThrowIfCancellationRequested());
        return dense.OmittedEntries > 0 || dense.Spectrum!.Any(tone => !estimate.Frequencies.Contains(tone.Frequency));
    }

    // A strategy that empties its views cannot miss a tone that is sure to fill a bin of the largest. Any other leaves it
    // to the verifier, which sees one sample at a time.
    private double FloorOverNoise(IStrategy strategy)
    {
        static double InView(NoisyView view) =>
            Math.Sqrt(2.5 * NoisyArithmetic.MostEnergy(view.Shifts.Count) / view.Shifts.Count / view.Size);
        return strategy.Traits.Escalates && views.Count > 0 ? InView(views[^1]) : 3;
    }
}
