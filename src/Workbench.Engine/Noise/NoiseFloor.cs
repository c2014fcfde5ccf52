namespace Workbench.Engine;

/// <summary>The noise in a whole spectrum, for the dense route.</summary>
/// <param name="Rms">The RMS of the noise in one sample.</param>
/// <param name="LargestEntry">The most that it is likely to make of any entry.</param>
internal readonly record struct NoiseFloor(double Rms, double LargestEntry)
{
    private const ulong Inspected = 1 << 16;

    /// <summary>The noise is estimated from the typical entry, so most must hold nothing else.</summary>
    public static bool IsTooShort(Plan plan) => plan.N < 16 || plan.N <= 2 * (ulong)plan.K;

    /// <summary>
    /// The error that even clean samples may have, from an angle of up to N turns in a double. A constant has no angle.
    /// </summary>
    public static double OfDoubles(Complex[] samples, ulong n)
    {
        Complex mean = samples.Aggregate(Complex.Add) / samples.Length;
        double swing = Norms.Length([.. samples.Select(z => z - mean)]) / Math.Sqrt(samples.Length);
        return swing * Math.Min(1e-15 * n, RunOptions.DefaultTolerance);
    }

    /// <summary>
    /// The noise that the options give, or else have estimated from the spectrum and the samples' rounding.
    /// </summary>
    public static NoiseFloor Of(ReadOnlySpan<Complex> spectrum, Func<ulong, Complex> read, Plan plan, RunOptions options)
    {
        // An entry holds √N times the noise of a sample. The largest of N such passes this about once in e^9 times.
        ulong n = plan.N;
        double Largest(double rms) => rms * Math.Sqrt(n * (Math.Log(n) + 9));
        if (!options.EstimatesNoise)
        {
            return new(options.Noise, Largest(options.Noise));
        }

        // The error of an angle does not average out, and may all be in one entry.
        double ofDoubles = OfDoubles([.. Scatter.Times(n, 256).Select(read)], n);
        double estimate = IsTooShort(plan) ? 0 : Math.Max(FromMedian(spectrum), SamplePrecision.Of(read, n).Rms);
        return new(estimate, Math.Max(Largest(estimate), n * ofDoubles));
    }

    // Most entries hold only noise, and the median of their squares is N·ln 2 times that of one sample.
    private static double FromMedian(ReadOnlySpan<Complex> spectrum)
    {
        List<double> sizes = [];
        foreach (ulong f in Scatter.Times((ulong)spectrum.Length, Inspected))
        {
            sizes.Add(spectrum[(int)f].Magnitude);
        }

        sizes.Sort();
        return sizes[(sizes.Count - 1) / 2] / Math.Sqrt(spectrum.Length * Math.Log(2));
    }
}
