namespace Workbench.Research;

/// <summary>
/// Adds the strongest tone that is left in some samples, refits all the tones together, and repeats. This is Newtonized
/// orthogonal matching pursuit (Mamandipoor, Ramasamy and Madhow 2016).
/// </summary>
internal sealed class Pursuit(TimeSamples samples, CancellationToken cancellation)
{
    // Fewer real numbers than this cannot measure the noise.
    private const int LeastFreedom = 9;

    /// <summary>Goes on until there are so many tones, or so many in a row are no better than noise.</summary>
    public ToneModel Run(double[] known, IReadOnlyList<TimeRange> spans, int most, int patience)
    {
        var zoom = new Zoom(samples, spans);
        ToneModel model = Refine(new(samples, known));
        for (int misses = 0; misses < patience && model.Count < most && HasMore(model);)
        {
            ToneModel more = Refine(new(samples, [.. model.Frequencies, zoom.Strongest(model)]));
            misses = IsNoise(more, model.Left - more.Left) ? misses + 1 : 0;
            model = more;
        }

        return model.Pruned((beside, _, energy) => IsNoise(beside, energy), Refine);
    }

    public ToneModel Refine(ToneModel model) => model.Refined(fit => 0.005 * fit.Left / samples.Freedom(fit), cancellation);

    private bool HasMore(ToneModel model)
    {
        bool isOnlyRounding = samples.NoiseRms(model) < samples.Scale.Negligible(samples.NoiseRms(model)) / 2;
        return samples.Freedom(model) - 3 >= LeastFreedom && !isOnlyRounding;
    }

    private bool IsNoise(ToneModel model, double energy) => energy < samples.NoiseOf(model).Bound(samples.Axis.Threshold);
}
