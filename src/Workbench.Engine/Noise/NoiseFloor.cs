namespace Workbench.Engine;

/// <summary>The noise in a whole spectrum, for the dense route.</summary>
/// <param name="Rms">The RMS of the noise in one sample.</param>
/// <param name="LargestEntry">The most that it is likely to make of any entry.</param>
internal readonly record struct NoiseFloor(double Rms, double LargestEntry)
{
    private const ulong Inspected = 1 << 16;

    /// <summary>
    /// The noise that the options give, or else have estimated from the spectrum and the samples' rounding.
    /// </summary>
    public static NoiseFloor Of(ReadOnlySpan<Complex> spectrum, Func<ulong, Complex> read, RunOptions options)
    {
        ulong n = (ulong)spectrum.Length;
        double rms = options.EstimatesNoise
            ? Math.Max(FromMedian(spectrum), SamplePrecision.Of(read, n).Rms)
            : options.Noise;

        // An entry holds √N times the noise of a sample. The largest of N such passes this about once in e^9 times.
        return new(rms, rms * Math.Sqrt(n * (Math.Log(n) + 9)));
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
