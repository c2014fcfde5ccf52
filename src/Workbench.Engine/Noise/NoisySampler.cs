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
            arithmetic.Estimate(view.AllBins(), Plan.K, rounding.Value);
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

    public override RunTrace Record(RunTrace trace) => base.Record(trace) with { Noise = arithmetic.Noise };

    /// <summary>Whether what is left in some of its views looks like white noise.</summary>
    public bool LeavesWhiteNoise(IReadOnlyList<View> emptied)
    {
        IEnumerable<Complex[][]> left = views.Where(emptied.Contains).Select(view => view.AllBins());
        double onlyRounding = Math.Max(arithmetic.Noise / 4, 2 * (rounding ?? 0));
        return arithmetic.Noise == 0 || Whiteness.Holds(left, onlyRounding);
    }
}
