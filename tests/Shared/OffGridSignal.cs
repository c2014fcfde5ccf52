namespace Workbench.Checks;

/// <summary>A tone that was put into a signal, with its frequency in bins and its phase at the first sample.</summary>
internal readonly record struct TrueTone(double F, double Amplitude = 1, double Phase = 0);

/// <summary>Seeded tones of any frequency in white Gaussian noise, for the tests and the benchmarks.</summary>
internal sealed record OffGridSignal(ulong N, TrueTone[] Tones, double Noise, int Seed, bool IsReal = false)
{
    /// <summary>Something more at each time, such as coloured noise or a chirp.</summary>
    public Func<ulong, Complex>? More { get; init; }

    public Signal Signal => Signal.FromDoubles(N, Sample);

    /// <summary>Tones of the amplitude 1, at random frequencies at least 40 bins from each other and from the ends.</summary>
    public static OffGridSignal Equal(ulong n, int count, double noise, int seed, bool isReal = false)
    {
        var random = new Random(seed);
        List<TrueTone> tones = [];
        while (tones.Count < count)
        {
            double f = 40 + (random.NextDouble() * ((isReal ? n / 2 : n) - 80));
            if (tones.TrueForAll(tone => Math.Abs(tone.F - f) > 40))
            {
                tones.Add(new(f, 1, Math.Tau * random.NextDouble()));
            }
        }

        return new(n, [.. tones], noise, seed, isReal);
    }

    /// <summary>Noise of RMS 1 whose power falls as 1/f to some power: 1 is pink, and 2 is brown.</summary>
    public static Func<ulong, Complex> Coloured(ulong n, double power, int seed)
    {
        var bins = new Complex[n];
        for (ulong f = 1; f < n; f++)
        {
            bins[f] = Gaussian(~seed, f) * Math.Pow(Math.Min(f, n - f), -power / 2);
        }

        InDoubles.Transform(bins, default);
        double rms = Math.Sqrt(bins.Average(z => z.Magnitude * z.Magnitude));
        return time => bins[time] / rms;
    }

    /// <summary>The Cramér–Rao bound on the RMS error of a tone of amplitude 1, in bins, from evenly spread samples.</summary>
    public double Bound(double samples) => Noise * Math.Sqrt((IsReal ? 24 : 6) / samples) / Math.Tau;

    public Complex Sample(ulong time)
    {
        Complex sum = More?.Invoke(time) ?? 0;
        foreach (TrueTone tone in Tones)
        {
            sum += Complex.FromPolarCoordinates(tone.Amplitude, (Math.Tau * (tone.F * time / N % 1)) + tone.Phase);
        }

        Complex error = Noise * Gaussian(Seed, time);
        return IsReal ? sum.Real + (Math.Sqrt(2) * error.Real) : sum + error;
    }

    // A complex normal value of mean square 1 that depends on the place alone, so that any order of reading gives the same.
    private static Complex Gaussian(int seed, ulong place)
    {
        static ulong Mix(ulong x) => (x ^ (x >> 31)) * 0x9FB21C651E98DF25;
        ulong start = Mix(Mix(Mix((ulong)seed + 1)) + (2 * place));
        double Uniform(ulong i) => Math.ScaleB((Mix(Mix(start + i)) >> 11) + 1, -53);
        return Complex.FromPolarCoordinates(Math.Sqrt(-Math.Log(Uniform(1))), Math.Tau * Uniform(2));
    }
}

/// <summary>How the fits of some signals compare with their true tones.</summary>
/// <param name="Found">The share of the tones that are listed, resolved, within half a bin.</param>
/// <param name="Invented">The number of listed tones that are within half a bin of none.</param>
/// <param name="Error">The RMS error of the tones found, in bins.</param>
/// <param name="Bound">The RMS of the Cramér–Rao bound, for as many samples as were read.</param>
/// <param name="Covered">The share of the tones found whose interval holds the truth.</param>
/// <param name="Samples">The samples that each fit read, ascending.</param>
internal sealed record OffGridScore(double Found, int Invented, double Error, double Bound, double Covered, long[] Samples)
{
    public static OffGridScore Of(int trials, Func<int, OffGridSignal> make, Func<Signal, ToneFit> find)
    {
        (OffGridSignal Truth, ToneFit Fit)[] runs = Cores.Map(trials, true, seed => (make(seed), find(make(seed).Signal)));
        (FittedTone Tone, double Error, double Bound)[] listed =
        [
            .. from run in runs
               from tone in run.Fit.Tones
               let error = run.Truth.Tones.Min(truth => Math.Abs(truth.F - tone.Frequency))
               select (tone, error, run.Truth.Bound(run.Fit.SamplesRead)),
        ];
        (FittedTone Tone, double Error, double Bound)[] found = Array.FindAll(listed, one => one.Error < 0.5 && one.Tone.IsResolved);
        return new(
            (double)found.Length / runs.Sum(run => run.Truth.Tones.Length),
            listed.Count(one => one.Error >= 0.5),
            Math.Sqrt(found.Average(one => one.Error * one.Error)),
            Math.Sqrt(found.Average(one => one.Bound * one.Bound)),
            found.Average(one => one.Error <= one.Tone.HalfWidth ? 1.0 : 0),
            [.. runs.Select(run => run.Fit.SamplesRead).Order()]);
    }
}
