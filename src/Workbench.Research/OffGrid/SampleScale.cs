namespace Workbench.Research;

/// <summary>Brings samples to a size near 1, and knows how finely they are rounded.</summary>
internal sealed class SampleScale
{
    private readonly double divisor, doubles, rounding;

    public SampleScale(Complex[] samples, ulong n)
    {
        Axis = new(n, Array.TrueForAll(samples, z => z.Imaginary == 0));
        Complex mean = samples.Aggregate(Complex.Zero, (sum, z) => sum + (z - samples[0])) / samples.Length + samples[0];
        double swing = samples.Max(z => Math.Abs((z - mean).Real) + Math.Abs((z - mean).Imaginary));
        Offset = Axis.IsReal ? mean.Real : 0;
        Unit = swing + mean.Magnitude is var size and > 0 ? Math.ScaleB(1, Math.ILogB(size)) : 0;
        divisor = Unit > 0 ? Unit : 1;

        // A frequency in a double is off by up to N/10^16 bins, and least squares is good to about twelve digits.
        double ofSwing = Math.Max(1e-14 * n, 1e-11), ofMean = Axis.IsReal ? 1e-15 : 1e-11;
        doubles = Math.Max(((ofSwing * swing) + (ofMean * mean.Magnitude)) / divisor, 1e-100);
        rounding = SamplePrecision.Of(Signal.FromDoubles((ulong)samples.Length, i => samples[i])).Rms / divisor;
    }

    public FrequencyAxis Axis { get; }

    /// <summary>What is taken from every sample: the mean of real ones.</summary>
    public double Offset { get; }

    /// <summary>What every sample is then divided by; 0 if all are 0.</summary>
    public double Unit { get; }

    public Complex Scaled(Complex sample) => (sample - Offset) / divisor;

    /// <summary>
    /// The amplitude below which a tone may be an effect of rounding. With no other noise to spread it, the rounding of a
    /// periodic signal has harmonics of up to 2.2 times its RMS.
    /// </summary>
    public double Negligible(double noiseRms) => Math.Max(doubles, noiseRms <= 1.6 * rounding ? 2.2 * rounding : 0);
}
