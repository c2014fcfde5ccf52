namespace Workbench.Engine;

/// <summary>
/// Doubles for samples that carry an absolute error, such as their rounding. Each value knows how much of that noise it
/// holds, and counts as zero only if the noise explains it. So a weak tone is judged beside the noise, and never beside
/// a strong tone. Nothing decided here is a proof.
/// </summary>
/// <remarks>Independent errors add by their squares: a bin of p samples holds √p times the noise, and p times a tone.</remarks>
/// <param name="floats">Does the sums, and allows for their own rounding.</param>
/// <param name="noise">The noise, until it is estimated.</param>
internal sealed class NoisyArithmetic(FloatArithmetic floats, double noise) : IArithmetic<Noisy>
{
    // So many times its RMS is more than noise gives.
    public const double Margin = 4;

    // The bins that have been taken for empty so far: their energy, and their number of readings.
    private (double Energy, long Readings) quiet;

    /// <summary>The RMS of the error in one sample.</summary>
    public double Noise { get; private set; } = noise;

    public ulong N => floats.N;

    public string Name => floats.Name;

    public double? FloatTolerance => floats.Tolerance;

    public double MostNoise(Noisy value) => Margin * Noise * value.Spread;

    public Noisy From(Cyclotomic value) => new(floats.From(value), 0);

    public Noisy FromComplex(Complex value) => new(value, Spread: 1);

    public Complex ToComplex(Noisy value) => value.Value;

    public Cyclotomic ToCyclotomic(Noisy value) => floats.ToCyclotomic(value.Value);

    public Noisy Combine(Noisy[] values, ulong[] exponents) => new(floats.Combine(Values(values), exponents), SpreadOfSum(values));

    public Noisy Multiply(Noisy a, Noisy b) =>
        new(a.Value * b.Value, double.Hypot(a.Spread * b.Value.Magnitude, b.Spread * a.Value.Magnitude));

    public Noisy Scale(Noisy value, BigInteger factor) => new(value.Value * (double)factor, value.Spread * Math.Abs((double)factor));

    public Noisy[] Transform(Noisy[] samples)
    {
        double spread = SpreadOfSum(samples);
        return Array.ConvertAll(floats.Transform(Values(samples)), bin => new Noisy(bin, spread));
    }

    public bool IsZero(Noisy value) => Energy(value) <= Margin * Margin;

    /// <summary>Whether the noise explains all of a bin's readings together.</summary>
    public bool AreZero(Noisy[] values) => values.Sum(Energy) <= MostEnergy(values.Length);

    public bool HaveEqualMagnitudes(Noisy[] values)
    {
        double mean = values.Average(z => z.Value.Magnitude);
        bool IsNearMean(Noisy z) => Math.Abs(z.Value.Magnitude - mean) <= MostNoise(z) + (floats.Tolerance * mean);
        return !Array.Exists(values, IsZero) && Array.TrueForAll(values, IsNearMean);
    }

    public ulong? RootIndex(Noisy a, Noisy b) => IsZero(a) || IsZero(b) ? null : ProductIndex([a, b], [1, -1]);

    public ulong? ProductIndex(Noisy[] values, long[] powers)
    {
        // In a product, the relative errors add.
        double error = 0;
        for (int i = 0; i < values.Length; i++)
        {
            error = double.Hypot(error, powers[i] * Noise * values[i].Spread / values[i].Value.Magnitude);
        }

        return new FloatArithmetic(N, floats.Tolerance + (Margin * error)).ProductIndex(Values(values), powers);
    }

    /// <summary>
    /// A test for the verifier's residuals, one after another. Each must be small, and so must all so far together, since a
    /// missed tone that no one sample shows adds to every one of them.
    /// </summary>
    public Predicate<Noisy> NewResidualTest()
    {
        // The estimate's own error is the same at every sample and does not average out, so the noise is allowed twice over.
        const double spike = 6, allowance = 2;
        (double total, long count) = (0, 0);
        return residual =>
        {
            double energy = Energy(residual);
            (total, count) = (total + energy, count + 1);
            return energy <= spike * spike && total <= (allowance * count) + (spike * spike);
        };
    }

    /// <summary>
    /// Estimates the noise from one more view. All but k of its bins are empty, so the quieter of those give a first guess. The
    /// estimate is the mean over the bins that the guess takes for empty.
    /// </summary>
    /// <remarks>The rounding of a periodic signal is periodic too, and leaves most bins empty, so it is given as a least value.</remarks>
    public void Estimate(Complex[][] bins, int k, double rounding)
    {
        const int rounds = 3;
        int readings = bins[0].Length;
        double[] energies = [.. bins.Select(z => Norms.Length(z)).Select(length => length * length).Order()];
        double variance = quiet.Readings > 0 ? Noise * Noise : energies[Math.Max(bins.Length - k - 1, 0) / 4] / readings;
        (double Energy, long Readings) all = quiet;
        for (int round = 0; round < rounds; round++)
        {
            double[] empty = Array.FindAll(energies, energy => energy <= variance * MostEnergy(readings));
            all = (quiet.Energy + empty.Sum(), quiet.Readings + ((long)empty.Length * readings));
            variance = all.Energy / all.Readings;
        }

        // The sums have their own rounding, which the tolerance stands for.
        double least = Math.Max(rounding, floats.Tolerance * Math.Sqrt(energies.Average() / readings));
        (quiet, Noise) = (all, Math.Max(Math.Sqrt(variance), least));
    }

    // Noise gives m readings an energy of about m ± √m, and passes this less than once in a million times.
    public static double MostEnergy(int readings) => readings + (6 * Math.Sqrt(readings)) + 9;

    private static Complex[] Values(Noisy[] values) => Array.ConvertAll(values, z => z.Value);

    private static double SpreadOfSum(Noisy[] values) => values.Aggregate(0.0, (spread, z) => double.Hypot(spread, z.Spread));

    // The squared size, in units of the value's own noise.
    private double Energy(Noisy z) => z.Value == 0 ? 0 : Math.Pow(z.Value.Magnitude / (Noise * z.Spread), 2);
}
