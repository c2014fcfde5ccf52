namespace Workbench.Research;

/// <summary>
/// The bins near some frequencies. They hold about 99% of what all N samples say of tones there, so that fitting them
/// costs the same at any length.
/// </summary>
internal sealed class NearbyBins : Observations
{
    public const int Reach = 24;

    private readonly CentredSpectrum spectrum;
    private readonly int[] bins;

    public NearbyBins(CentredSpectrum spectrum, double[] frequencies)
        : base(spectrum.Axis)
    {
        this.spectrum = spectrum;
        bins = [.. frequencies.SelectMany(f => spectrum.Near(f, Reach)).Distinct()];
        Values = [.. bins.Select(m => spectrum.Bins[m].Real), .. bins.Select(m => spectrum.Bins[m].Imaginary)];
    }

    public override double[] Values { get; }

    public override (double[] Real, double[] Imaginary) Of(double f)
    {
        var real = new double[Values.Length];
        var imaginary = new double[Values.Length];
        for (int i = 0; i < bins.Length; i++)
        {
            (real[i], imaginary[bins.Length + i]) = spectrum.Leakage(f, bins[i]);
        }

        return (real, imaginary);
    }
}
