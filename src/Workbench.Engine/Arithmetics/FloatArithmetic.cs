using System.Globalization;
using MathNet.Numerics.IntegralTransforms;

namespace Workbench.Engine;

/// <summary>
/// The paper's fielded form (rem:impl-surrogates): doubles, with surrogates in place of the exact predicates.
/// A sum counts as zero when it is within the tolerance of the sizes of its terms, which makes the verifier's
/// threshold coefficient-normalised. Nothing decided here is a proof.
/// </summary>
internal sealed class FloatArithmetic(ulong n, double tolerance, double? phaseTolerance = null) : IArithmetic<Complex>
{
    // Below this share of its inputs, a DFT output is rounding error whatever the tolerance.
    private const double RoundingFloor = 1e-14;

    // Products of two values must stay finite.
    private const double Largest = 1e100;

    public ulong N => n;

    public static Complex Round(Cyclotomic value) => value.ToComplex() is var z && z.Magnitude < Largest ? z : throw new LimitExceededException(
        "a value is past the limit of 1e100 for float arithmetic. Scale the signal down, or use exact arithmetic.");

    /// <summary>The median absolute deviation of the magnitudes over their median (def:cv-singleton-test).</summary>
    public static double NormalisedMad(Complex[] observations)
    {
        double median = Median(observations.Select(z => z.Magnitude));
        return Median(observations.Select(z => Math.Abs(z.Magnitude - median))) / median;
    }

    /// <summary>R² of the line through the unwrapped phases against the shifts (def:phase-unwrapping).</summary>
    public static double PhaseRSquared(Complex[] observations, int[] shifts)
    {
        var phases = new double[shifts.Length];
        for (int i = 1; i < phases.Length; i++)
        {
            phases[i] = phases[i - 1] + (observations[i] / observations[i - 1]).Phase;
        }

        double meanShift = shifts.Average(), meanPhase = phases.Average();
        double xx = shifts.Sum(s => (s - meanShift) * (s - meanShift)), yy = phases.Sum(y => (y - meanPhase) * (y - meanPhase));
        double xy = shifts.Zip(phases, (s, y) => (s - meanShift) * (y - meanPhase)).Sum();
        return yy < RoundingFloor * RoundingFloor ? 1 : xy * xy / (xx * yy);
    }

    public Complex Combine(Complex[] values, ulong[] exponents)
    {
        (Complex sum, double size) = (0, 0);
        for (int i = 0; i < values.Length; i++)
        {
            (sum, size) = (sum + (values[i] * Root(exponents[i], n)), size + values[i].Magnitude);
        }

        return sum.Magnitude <= tolerance * size ? 0 : sum;
    }

    public Complex Scale(Complex value, BigInteger factor) => value * (double)factor;

    public Complex Multiply(Complex a, Complex b) => a * b;

    public Complex[] Transform(Complex[] samples)
    {
        int p = samples.Length;
        Complex[] roots = [.. Enumerable.Range(0, p).Select(a => Complex.Conjugate(Root((ulong)a, (ulong)p)))];
        double floor = Math.Max(tolerance, RoundingFloor * p) * samples.Max(y => y.Magnitude);
        var bins = new Complex[p];
        for (int r = 0; r < p; r++)
        {
            for (int m = 0; m < p; m++)
            {
                bins[r] += samples[m] * roots[r * m % p];
            }

            bins[r] = bins[r].Magnitude <= floor ? 0 : bins[r];
        }

        return bins;
    }

    public bool IsZero(Complex value) => value == 0;

    public BinOutcome? PreScreen(Complex[] observations, int[] shifts) =>
        observations.Any(IsZero) || NormalisedMad(observations) >= tolerance ? BinOutcome.UnequalMagnitudes
        : PhaseRSquared(observations, shifts) <= 1 - phaseTolerance ? BinOutcome.NonlinearPhase
        : null;

    public ulong? RootIndex(Complex a, Complex b)
    {
        Complex w = a / b;
        if (!Complex.IsFinite(w))
        {
            return null;
        }

        ulong g = Modular.Reduce(new BigInteger(Math.Round(w.Phase / Math.Tau * n)), n);
        return (w - Root(g, n)).Magnitude < tolerance ? g : null;
    }

    /// <summary>The shortest decimals that read back as the same doubles.</summary>
    public Cyclotomic Export(Complex value) => Cyclotomic.Parse(string.Create(CultureInfo.InvariantCulture, $"{value.Real:R}+({value.Imaginary:R})*i"));

    /// <summary>The dense route by a library FFT: the entries above the tolerance, largest first.</summary>
    public List<Entry<Complex>> DenseSpectrum(Func<ulong, Complex> read, Action<double> progress)
    {
        if (n > EngineLimits.FloatDenseLength)
        {
            throw new LimitExceededException($"a float FFT of length {n} is past the limit of {EngineLimits.FloatDenseLength}. Use the peel strategy.");
        }

        var data = new Complex[n];
        for (ulong i = 0; i < n; i++)
        {
            data[i] = read(i);
            if (i % 4096 == 0)
            {
                progress(0.5 * i / n);
            }
        }

        Fourier.Forward(data, FourierOptions.Matlab);

        // The library's chirp has angles up to πN, so its error grows with N.
        double floor = Math.Max(tolerance, 1e-15 * n) * data.Max(z => z.Magnitude);
        return [.. data.Index().Where(e => e.Item.Magnitude > floor).OrderByDescending(e => e.Item.Magnitude).Select(e => new Entry<Complex>((ulong)e.Index, e.Item))];
    }

    private static Complex Root(ulong exponent, ulong order)
    {
        (double sin, double cos) = double.SinCosPi(2.0 * exponent / order);
        return new(cos, sin);
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
    }
}
