namespace Workbench.Research;

/// <summary>
/// The search in a few samples, scattered over nested spans of time. Each round fits them, and tests the fit on fresh
/// ones. The next round reads as many again, in spans placed elsewhere, since two close tones can cancel in one place.
/// </summary>
internal sealed class ScatteredSearch(Signal signal, int k, CancellationToken cancellation)
{
    private const double FirstSpan = 4096, Growth = 16;
    private const int FreshRuns = 24;

    private readonly Func<ulong, Complex> read = InDoubles.Reader(signal);
    private readonly SplitMix random = new(1);
    private readonly OrderedDictionary<ulong, Complex> seen = [];

    /// <summary>The fit, and whether it leaves no reason to read more.</summary>
    /// <param name="isLastResort">Whether the signal is too long to be read whole, so that more rounds are worth their time.</param>
    public (ToneFit Fit, bool IsSettled) Run(bool isLastResort)
    {
        double[] known = [];
        for (int round = 0; ; round++)
        {
            TimeRange[] spans = Spans(place: round * 0.618 % 1);
            Scatter(spans);
            TimeSamples first = Samples();
            ToneModel model = new Pursuit(first, cancellation).Run(known, spans, most: k + 2, patience: 2);

            ReadFreshRuns();
            TimeSamples all = Samples();
            model = new Pursuit(all, cancellation).Refine(new(all, model.Frequencies));
            ToneFit fit = Report(all, model, new ResidualTests(all, model, firstFresh: first.Times.Length));

            // A tone near the floor suggests others below it.
            bool hasStopped = known.Length == model.Count && model.Count > 0 && fit.Tones.All(tone => tone.Amplitude > 3 * fit.Floor);
            bool isSettled = fit.Fits && fit.Tones.All(tone => tone.IsResolved) && (model.Count == k || hasStopped);
            if (isSettled || round == (isLastResort ? 4 : 1))
            {
                return (fit, isSettled);
            }

            known = model.Frequencies;
        }
    }

    private TimeRange[] Spans(double place)
    {
        int steps = (int)Math.Ceiling(Math.Log(signal.N / FirstSpan, Growth) - 1e-9);
        TimeRange Span(int step)
        {
            ulong length = step == steps ? signal.N : (ulong)(FirstSpan * Math.Pow(signal.N / FirstSpan, (double)step / steps));
            return new((ulong)(place * (signal.N - length)), length);
        }

        return [.. Enumerable.Range(0, steps + 1).Select(Span)];
    }

    // A real sample says half as much as a complex one.
    private void Scatter(TimeRange[] spans)
    {
        int each = seen.Count > 0 ? seen.Count / spans.Length : (10 * Math.Min(k, 10)) + 28;
        bool isFirst = seen.Count == 0;
        Array.ForEach(spans, span => ReadWithin(span, each));
        if (isFirst && seen.Values.All(z => z.Imaginary == 0))
        {
            Array.ForEach(spans, span => ReadWithin(span, each));
        }
    }

    private void ReadWithin(TimeRange span, int count)
    {
        for (int i = 0; i < count; i++)
        {
            Read(span.Start + random.Below(span.Length));
        }
    }

    private void ReadFreshRuns()
    {
        for (int run = 0; run < FreshRuns; run++)
        {
            ulong start = random.Below(signal.N - ResidualTests.RunLength);
            for (ulong time = start; time < start + ResidualTests.RunLength; time++)
            {
                Read(time);
            }
        }
    }

    private void Read(ulong time)
    {
        if (!seen.ContainsKey(time))
        {
            seen.Add(time, read(time));
        }
    }

    private TimeSamples Samples()
    {
        Complex[] values = [.. seen.Values];
        return new([.. seen.Keys], values, new SampleScale(values, signal.N));
    }

    private ToneFit Report(TimeSamples samples, ToneModel model, ResidualTests tests)
    {
        (SampleScale scale, NoiseLevel noise) = (samples.Scale, samples.NoiseOf(model));
        var listing = new ToneListing(model, _ => noise, tests.IsSteady, tests.IsWhite, k);
        return new()
        {
            N = signal.N,
            SamplesRead = seen.Count,
            IsReal = scale.Axis.IsReal,
            Tones = listing.Tones(scale.Unit),
            Misfits = listing.Misfits,
            Offset = scale.Axis.IsReal ? scale.Offset + (scale.Unit * samples.MeanWithout(listing.Waves)) : 0,
            Noise = scale.Unit * samples.NoiseRms(model),
            Floor = scale.Unit * Math.Sqrt(noise.Bound(scale.Axis.Threshold) / samples.UnitEnergy),
        };
    }
}
