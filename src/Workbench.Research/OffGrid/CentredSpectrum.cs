namespace Workbench.Research;

/// <summary>
/// The DFT of all the samples, scaled so that each bin holds the noise of one sample, and with time counted from the
/// middle. A tone's leakage into a bin is then its amplitude times a real number, Dirichlet's kernel.
/// </summary>
internal sealed class CentredSpectrum
{
    private const int Block = 1 << 14;

    // sin and cos of πm/N.
    private readonly (double Sin, double Cos)[] angles;
    private readonly double n;

    /// <summary>Takes over the array of samples.</summary>
    public CentredSpectrum(Complex[] samples, SampleScale scale, CancellationToken cancellation)
    {
        (Axis, n) = (scale.Axis, samples.Length);
        foreach (ref Complex sample in samples.AsSpan())
        {
            sample = scale.Scaled(sample);
        }

        InDoubles.Transform(samples, cancellation);
        Bins = Axis.IsReal ? samples[..((samples.Length / 2) + 1)] : samples;
        angles = new (double, double)[Bins.Length];
        double root = Math.Sqrt(n);
        for (int m = 0; m < Bins.Length; m++)
        {
            angles[m] = double.SinCosPi(m / n);
            Bins[m] *= new Complex(angles[m].Cos, -angles[m].Sin) * (Sign(m) / root);
        }
    }

    public FrequencyAxis Axis { get; }

    /// <summary>All N bins, or for real samples those up to N/2.</summary>
    public Complex[] Bins { get; }

    /// <summary>The first bin that counts. The bin 0 of real samples is left to their offset.</summary>
    public int First => Axis.IsReal ? 1 : 0;

    /// <summary>The energy of a tone with the amplitude 1.</summary>
    public double UnitEnergy => Axis.IsReal ? n / 4 : n;

    /// <summary>The bins within some distance of a frequency.</summary>
    public IEnumerable<int> Near(double f, int reach)
    {
        IEnumerable<int> near = Enumerable.Range((int)Math.Round(f) - reach, (2 * reach) + 1);
        return Axis.IsReal
            ? near.Where(m => m >= First && m < Bins.Length)
            : near.Select(m => ((m % Bins.Length) + Bins.Length) % Bins.Length).Distinct();
    }

    /// <summary>What a tone at f puts into a bin, for each unit of its amplitude's real part and of its imaginary part.</summary>
    public (double Real, double Imaginary) Leakage(double f, int bin)
    {
        double own = Kernel(f, bin), mirror = Axis.IsReal ? Kernel(-f, bin) : 0;
        return Axis.IsReal ? ((own + mirror) / 2, (own - mirror) / 2) : (own, own);
    }

    /// <summary>Every bin, less the tones of a model.</summary>
    public Complex[] Without(ToneModel model)
    {
        List<(double F, Complex Amplitude)> tones = [];
        foreach ((double f, Complex a) in model.Frequencies.Zip(model.Amplitudes))
        {
            tones.AddRange(Axis.IsReal ? [(f, a / 2), (-f, Complex.Conjugate(a) / 2)] : [(f, a)]);
        }

        Complex[] rest = [.. Bins];
        int blocks = (rest.Length + Block - 1) / Block;
        Cores.Map(blocks, blocks > 4, block =>
        {
            tones.ForEach(tone => Subtract(rest, block * Block, Math.Min(rest.Length, (block + 1) * Block), tone.F, tone.Amplitude));
            return block;
        });
        return rest;
    }

    private static double Sign(long m) => m % 2 == 0 ? 1 : -1;

    // sin(πd)/sin(πd/N)/√N at d = f − m. A step of N in d changes its sign if N is even.
    private double Kernel(double f, int bin)
    {
        double turns = Math.Round((bin - f) / n), d = f - (bin - (turns * n));
        double ratio = Math.Abs(d) < 1e-9 ? n : double.SinPi(d) / double.SinPi(d / n);
        return Sign((long)(turns * (n + 1))) * ratio / Math.Sqrt(n);
    }

    // The kernel again, with the sine of the difference taken from the table wherever that loses no digits that matter.
    private void Subtract(Complex[] rest, int from, int until, double f, Complex amplitude)
    {
        (double sin, double cos) = double.SinCosPi(f / n);
        double top = Sign(from) * double.SinPi(f) / Math.Sqrt(n), near = 100 / n;
        for (int m = from; m < until; m++, top = -top)
        {
            double below = (sin * angles[m].Cos) - (cos * angles[m].Sin);
            rest[m] -= amplitude * (Math.Abs(below) > near ? top / below : Kernel(f, m));
        }
    }
}
