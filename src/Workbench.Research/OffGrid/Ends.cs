namespace Workbench.Research;

/// <summary>
/// A filter or a resampler rings where a recording starts and stops. If nearly all that a fit leaves is there, the
/// samples between the ends are fitted instead.
/// </summary>
internal static class Ends
{
    private const ulong LongestEnd = 256, ShortestSignal = 96;
    private const double Share = 0.8;

    /// <summary>The fit of the middle, if it has tones that fit and the ends were to blame; or else the fit that was given.</summary>
    public static ToneFit TryWithout(ToneFit fit, Signal signal, Func<Signal, ToneFit> find)
    {
        ulong end = Math.Min(signal.N / 6, LongestEnd);
        Func<ulong, Complex> read = InDoubles.Reader(signal);
        if (fit.Fits || signal.N < ShortestSignal || ShareAtEnds(fit, read, end) < Share)
        {
            return fit;
        }

        ToneFit middle = find(Signal.FromDoubles(signal.N - (2 * end), time => read(end + time)));
        return middle.Fits && middle.Tones.Count > 0 ? Widened(middle, end) : fit;
    }

    private static double ShareAtEnds(ToneFit fit, Func<ulong, Complex> read, ulong end)
    {
        double Left(ulong time)
        {
            Complex sum = fit.Offset;
            foreach (FittedTone tone in fit.Tones)
            {
                sum += Complex.FromPolarCoordinates(tone.Amplitude, (Math.Tau * tone.Frequency * time / fit.N) + tone.Phase);
            }

            return Math.Pow((read(time) - (fit.IsReal ? sum.Real : sum)).Magnitude / fit.Noise, 2);
        }

        return Enumerable.Range(0, (int)end).Sum(i => Left((ulong)i) + Left(fit.N - 1 - (ulong)i)) / fit.N;
    }

    // The same fit, in the bins of the whole signal and with phases at its first sample.
    private static ToneFit Widened(ToneFit middle, ulong end)
    {
        ulong n = middle.N + (2 * end);
        double stretch = (double)n / middle.N;
        FittedTone Tone(FittedTone tone) => new()
        {
            Frequency = stretch * tone.Frequency,
            HalfWidth = stretch * tone.HalfWidth,
            Amplitude = tone.Amplitude,
            Phase = Math.IEEERemainder(tone.Phase - (Math.Tau * tone.Frequency * end / middle.N), Math.Tau),
            IsResolved = tone.IsResolved,
        };
        return new()
        {
            N = n,
            SamplesRead = (long)n,
            LeftOut = (int)end,
            IsReal = middle.IsReal,
            Tones = [.. middle.Tones.Select(Tone)],
            Offset = middle.Offset,
            Noise = middle.Noise,
            Floor = middle.Floor,
            Outline = [.. middle.Outline.Select(point => point with { Frequency = stretch * point.Frequency })],
        };
    }
}
