using System.Runtime.InteropServices;

namespace Workbench.Research;

/// <summary>
/// Samples at any times. Real ones have their mean taken out, and so has every tone, which leaves the offset free.
/// </summary>
internal sealed class TimeSamples : Observations
{
    private readonly Complex[] scaled;

    public TimeSamples(ulong[] times, Complex[] samples, SampleScale scale)
        : base(scale.Axis)
    {
        (Times, Scale, scaled) = (times, scale, Array.ConvertAll(samples, scale.Scaled));
        Values = AsReals(scaled);
    }

    public ulong[] Times { get; }

    public SampleScale Scale { get; }

    public override double[] Values { get; }

    /// <summary>The energy of a tone with the amplitude 1.</summary>
    public double UnitEnergy => Times.Length * (Axis.IsReal ? 0.5 : 1);

    public override (double[] Real, double[] Imaginary) Of(double f) => Of(f, _ => 1.0);

    /// <summary>The same for a tone whose size at each sample is given.</summary>
    public (double[] Real, double[] Imaginary) Of(double f, Func<int, double> envelope)
    {
        var wave = new Complex[Times.Length];
        for (int i = 0; i < wave.Length; i++)
        {
            wave[i] = Axis.Wave(f, Times[i]) * envelope(i);
        }

        return (AsReals(wave), AsReals(Array.ConvertAll(wave, z => new Complex(-z.Imaginary, z.Real))));
    }

    /// <summary>A model's residual at each time.</summary>
    public Complex[] ResidualOf(ToneModel model) => Axis.IsReal
        ? Array.ConvertAll(model.Residual, part => (Complex)part)
        : [.. model.Residual.Chunk(2).Select(pair => new Complex(pair[0], pair[1]))];

    /// <summary>The number of real numbers that are left to measure the noise.</summary>
    public int Freedom(ToneModel model) => Values.Length - (3 * model.Count) - (Axis.IsReal ? 1 : 0);

    public double NoiseRms(ToneModel model) => Math.Sqrt(model.Left / Freedom(model) * (Axis.IsReal ? 1 : 2));

    /// <summary>The noise that a model leaves, or more if rounding could otherwise pass for a tone.</summary>
    public NoiseLevel NoiseOf(ToneModel model)
    {
        double count = Freedom(model) / 2.0;
        double least = UnitEnergy * Math.Pow(Scale.Negligible(NoiseRms(model)), 2) / new NoiseLevel(1, count).Bound(Axis.Threshold);
        return new(Math.Max(model.Left / count, least), count);
    }

    /// <summary>The mean of what is left once some tones are taken away.</summary>
    public double MeanWithout(IEnumerable<(double F, Complex Amplitude)> tones) => scaled.Average(z => z.Real)
        - tones.Sum(tone => Times.Average(time => (tone.Amplitude * Axis.Wave(tone.F, time)).Real));

    private double[] AsReals(Complex[] samples)
    {
        if (!Axis.IsReal)
        {
            return MemoryMarshal.Cast<Complex, double>(samples).ToArray();
        }

        double mean = samples.Average(z => z.Real);
        return Array.ConvertAll(samples, z => z.Real - mean);
    }
}
