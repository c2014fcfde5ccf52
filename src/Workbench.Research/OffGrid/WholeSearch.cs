namespace Workbench.Research;

/// <summary>
/// The search in all the samples, by way of their DFT. It first takes the noise for white. If what is then left is not,
/// it starts again, and judges each peak beside the noise at its own frequency.
/// </summary>
internal sealed class WholeSearch
{
    // In so few samples, some tones' leakage fills every bin, and no level can be read until they are fitted.
    private const int Short = 512;
    private const int MostRounds = 24, OutlinePoints = 600;

    // A peak that is so much weaker than the highest may be its leakage, and waits for a later round.
    private const double Range = 30;

    private readonly SampleScale scale;
    private readonly CentredSpectrum spectrum;
    private readonly double[]? ofShortSignal;
    private readonly CancellationToken cancellation;
    private readonly int k;

    public WholeSearch(Complex[] samples, int k, CancellationToken cancellation)
    {
        (this.k, this.cancellation) = (k, cancellation);
        scale = new SampleScale(samples, (ulong)samples.Length);
        ofShortSignal = samples.Length <= Short ? Pursued(samples) : null;
        spectrum = new CentredSpectrum(samples, scale, cancellation);
    }

    private FrequencyAxis Axis => scale.Axis;

    // One tone that changes takes several to fit.
    private int Room => (2 * k) + 8;

    public ToneFit Run()
    {
        ToneModel model = ofShortSignal is null ? Search((left, _) => left.Typical) : ModelAt(ofShortSignal);
        var left = new Periodogram(spectrum, model, scale);
        bool isWhite = left.IsWhite();
        if (!isWhite && ofShortSignal is null)
        {
            model = Search((rest, f) => rest.Local(f));
            left = new Periodogram(spectrum, model, scale);
        }

        return Report(model, left, isWhite);
    }

    private double[] Pursued(Complex[] samples)
    {
        var all = new TimeSamples([.. Enumerable.Range(0, samples.Length).Select(time => (ulong)time)], samples, scale);
        int most = Math.Min(k + 4, all.Values.Length / 5);
        return new Pursuit(all, cancellation).Run([], [new(0, (ulong)samples.Length)], most, patience: most).Frequencies;
    }

    private ToneModel ModelAt(double[] frequencies) => new(new NearbyBins(spectrum, frequencies), frequencies);

    private ToneModel Search(Func<Periodogram, double, NoiseLevel> noiseAt)
    {
        ToneModel model = ModelAt([]);
        var left = new Periodogram(spectrum, model, scale);
        HashSet<double> tried = [];
        for (int round = 0; round < MostRounds; round++)
        {
            double[] peaks = NewPeaks(model, left, noiseAt, tried);
            if (peaks.Length == 0)
            {
                break;
            }

            ToneModel Refine(ToneModel start) => start.Refined(fit => 1e-4 * fit.Left, cancellation);
            ToneModel more = Refine(ModelAt([.. model.Frequencies, .. peaks]));
            left = new Periodogram(spectrum, more, scale);
            model = more.Pruned((_, f, energy) => energy < noiseAt(left, f).Bound(Axis.Threshold), Refine);
            left = model == more ? left : new Periodogram(spectrum, model, scale);
        }

        return model;
    }

    private double[] NewPeaks(ToneModel model, Periodogram left, Func<Periodogram, double, NoiseLevel> noiseAt, HashSet<double> tried)
    {
        // The bound in terms of the level is the same at every frequency.
        NoiseLevel any = noiseAt(left, 0);
        double factor = 0.75 * any.Bound(Axis.Threshold) / any.Energy;
        bool IsNew(double f) => !tried.Contains(f) && model.Frequencies.All(known => Axis.Gap(f, known) > 2 * FrequencyAxis.LeastGap);
        (double F, double Energy)[] peaks =
            [.. left.Peaks(f => factor * noiseAt(left, f).Energy).Where(peak => IsNew(peak.F)).Take(Room - model.Count)];
        double[] chosen = [.. peaks.Where(peak => peak.Energy * Range > peaks[0].Energy).Select(peak => peak.F)];
        tried.UnionWith(chosen);
        return chosen;
    }

    private ToneFit Report(ToneModel model, Periodogram left, bool isWhite)
    {
        NoiseLevel NoiseAt(double f) => isWhite ? left.White : left.Local(f);
        double FloorOf(NoiseLevel noise) => scale.Unit * Math.Sqrt(noise.Bound(Axis.Threshold) / spectrum.UnitEnergy);
        var listing = new ToneListing(model, NoiseAt, f => left.IsSteady(f, NoiseAt(f)), isWhite, k)
        {
            WasCutShort = model.Count >= Room && HasOtherPeak(model, left, NoiseAt),
        };
        FittedTone[] tones = listing.Tones(scale.Unit);
        double ofTones = listing.Waves.Sum(wave => wave.Amplitude.Real * spectrum.Leakage(wave.F, 0).Real);
        return new()
        {
            N = (ulong)Axis.N,
            SamplesRead = (long)Axis.N,
            IsReal = Axis.IsReal,
            Tones = tones,
            Misfits = listing.Misfits,
            Offset = Axis.IsReal ? scale.Offset + (scale.Unit * (spectrum.Bins[0].Real - ofTones) / Math.Sqrt(Axis.N)) : 0,
            Noise = scale.Unit * Math.Sqrt(left.Mean),
            Floor = FloorOf(isWhite ? left.White : left.Typical),
            Outline = [.. Outline(tones).Select(point => (point.F, point.Amplitude, FloorOf(NoiseAt(point.F))))],
        };
    }

    private bool HasOtherPeak(ToneModel model, Periodogram left, Func<double, NoiseLevel> noiseAt) => left
        .Peaks(f => noiseAt(f).Bound(Axis.Threshold))
        .Exists(peak => model.Frequencies.All(f => Axis.Gap(f, peak.F) > NearbyBins.Reach));

    // The cosines of a recording are mostly in its lowest bins, so the outline stops at three times the highest.
    private IEnumerable<(double F, double Amplitude)> Outline(FittedTone[] tones)
    {
        int end = spectrum.Bins.Length;
        end = Axis.IsReal && tones.Length > 0 ? (int)Math.Min(end, Math.Max(3 * tones[^1].Frequency, 64)) : end;
        int width = (end + OutlinePoints - 1) / OutlinePoints;
        foreach (int[] bins in Enumerable.Range(spectrum.First, end - spectrum.First).Chunk(width))
        {
            int highest = bins.MaxBy(m => Math.Abs(spectrum.Bins[m].Real) + Math.Abs(spectrum.Bins[m].Imaginary));
            yield return (highest, scale.Unit * spectrum.Bins[highest].Magnitude / Math.Sqrt(spectrum.UnitEnergy));
        }
    }
}
