using MathNet.Numerics.Statistics;

namespace Workbench.Research;

/// <summary>What a model leaves in every bin: its level, whether that is flat, and the peaks that stand above it.</summary>
internal sealed class Periodogram
{
    // Coloured noise is measured by the median of so many bins, which is as good as a mean of half as many.
    private const int Band = 64;

    // So seldom is a steady tone taken for an unsteady one, at each distance.
    private const double FalseAlarm = 2e-5;

    private readonly CentredSpectrum spectrum;
    private readonly Complex[] rest;
    private readonly double[] energies;
    private readonly double freeBins, least, typical;

    public Periodogram(CentredSpectrum spectrum, ToneModel model, SampleScale scale)
    {
        (this.spectrum, rest) = (spectrum, spectrum.Without(model));
        energies = Array.ConvertAll(rest, Energy);

        // A tone takes up three real numbers.
        freeBins = ((spectrum.Axis.IsReal ? spectrum.Axis.N - 1 : 2 * spectrum.Axis.N) - (3 * model.Count)) / 2;
        Mean = Counted.Sum(m => energies[m]) / freeBins;
        int stride = (rest.Length >> 16) | 1;
        typical = FromMedian(Counted.Where(m => m % stride == 0)) * (rest.Length - spectrum.First) / freeBins;
        double negligible = scale.Negligible(Math.Sqrt(typical));
        least = spectrum.UnitEnergy * negligible * negligible / new NoiseLevel(1, freeBins).Bound(spectrum.Axis.Threshold);
    }

    /// <summary>The mean energy of a bin, and so of a sample.</summary>
    public double Mean { get; }

    /// <summary>The level of white noise, once every tone has been fitted.</summary>
    public NoiseLevel White => new(Math.Max(Mean, least), freeBins);

    /// <summary>The level at half of all frequencies, which tones hardly move.</summary>
    public NoiseLevel Typical => new(Math.Max(typical, least), freeBins / 2);

    private IEnumerable<int> Counted => Enumerable.Range(spectrum.First, rest.Length - spectrum.First);

    private double[] Bands => field ??= [.. Enumerable.Range(0, (rest.Length / (Band / 2)) + 2).Select(BandLevel)];

    /// <summary>The level near a frequency: the higher of the two bands around it.</summary>
    public NoiseLevel Local(double f)
    {
        int below = (int)(f < 0 ? f + spectrum.Axis.N : f) / (Band / 2);
        return new(Math.Max(Math.Max(Bands[below], Bands[Math.Min(below + 1, Bands.Length - 1)]), least), Math.Min(Band, freeBins) / 2);
    }

    /// <summary>
    /// Whether no band of any width has too much energy. One bin counts for little here, since a peak is a tone and not
    /// a colour. A band may be a tenth above the mean, which changes no interval by much.
    /// </summary>
    public bool IsWhite()
    {
        double cap = 8 * Math.Min(Typical.Energy, White.Energy);
        var sums = new double[rest.Length - spectrum.First + 1];
        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] = sums[i - 1] + Math.Min(energies[spectrum.First + i - 1], cap);
        }

        int count = sums.Length - 1;
        double level = 1.1 * Math.Max(sums[^1] / freeBins, least);
        for (int width = 4; width < count; width *= 2)
        {
            int Start(int band) => Math.Min(band * (width / 2), count - width);
            int bands = (2 * count / width) + 1;
            double excess = Enumerable.Range(0, bands).Max(band => sums[Start(band) + width] - sums[Start(band)]) / width / level;

            // Chernoff's bound on the chance of so high a mean.
            if (excess > 1 && width * (excess - 1 - Math.Log(excess)) > Math.Log(bands) + 8)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the bins around a tone hold only noise, as they do not if it changes or is two.</summary>
    public bool IsSteady(double f, NoiseLevel noise)
    {
        bool IsQuiet(int[] bins) => noise.ChanceOf(bins.Sum(m => energies[m]), Math.Max((2 * bins.Length) - 3, 1)) > FalseAlarm;
        return ((int[])[1, 2, 4, 8]).All(reach => IsQuiet([.. spectrum.Near(f, reach)]));
    }

    /// <summary>The peaks above some bound, at whole and at half bins, the highest first. Each shows 81% of its tone or more.</summary>
    public List<(double F, double Energy)> Peaks(Func<double, double> bound)
    {
        List<(double F, double Energy)> peaks = [];
        int points = spectrum.Axis.IsReal ? (2 * rest.Length) - 1 : 2 * rest.Length;
        for (int point = 2 * spectrum.First; point < points; point++)
        {
            double height = Height(point);
            if (height > bound(point / 2.0) && IsSummit(point, height))
            {
                peaks.Add((spectrum.Axis.Fold(point / 2.0), height));
            }
        }

        return [.. peaks.OrderByDescending(peak => peak.Energy)];
    }

    private static double Energy(Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);

    private double FromMedian(IEnumerable<int> bins) => ArrayStatistics.MedianInplace([.. bins.Select(m => energies[m])]) / Math.Log(2);

    private double BandLevel(int band)
    {
        int width = Math.Min(Band, rest.Length - spectrum.First);
        return FromMedian(Enumerable.Range(Math.Clamp((band - 1) * Band / 2, spectrum.First, rest.Length - width), width));
    }

    // A tone between two bins has the same leakage in both, but for a sign where the circle closes at an even N.
    private double Height(int point)
    {
        int m = point / 2;
        if (point % 2 == 0)
        {
            return energies[m];
        }

        Complex next = m + 1 < rest.Length ? rest[m + 1] : rest.Length % 2 == 0 ? -rest[0] : rest[0];
        return Energy(rest[m] + next) / 2;
    }

    private bool IsSummit(int point, double height)
    {
        int points = 2 * rest.Length;
        IEnumerable<int> others = ((int[])[-2, -1, 1, 2]).Select(step => point + step);
        others = spectrum.Axis.IsReal ? others.Where(p => p >= 2 && p < points - 1) : others.Select(p => (p + points) % points);
        return others.All(other => Height(other) < height || (Height(other) == height && other > point));
    }
}
