using System.Globalization;

namespace Workbench.Engine;

/// <summary>
/// The paper's fielded form (Remark VII.2): doubles, with surrogates in place of the exact predicates. A sum counts as
/// zero when it is within the tolerance of the sizes of its terms, which makes the verifier's threshold
/// coefficient-normalised. Nothing decided here is a proof.
/// </summary>
/// <param name="n">The length N.</param>
/// <param name="tolerance">The bound on nMAD, on |w − ω^g|, and on a sum relative to its terms.</param>
public sealed class FloatArithmetic(ulong n, double tolerance) : IArithmetic<Complex>
{
    /// <summary>Below this share of its inputs, a DFT output is rounding error whatever the tolerance.</summary>
    internal const double RoundingFloor = 1e-14;

    /// <inheritdoc/>
    public ulong N { get; } = Require.Length(n);

    /// <inheritdoc/>
    public string Name => "float";

    double? IArithmetic<Complex>.FloatTolerance => Tolerance;

    internal double Tolerance { get; } = tolerance >= 0 ? tolerance : throw new ArgumentException("a tolerance must be a number, and not negative");

    /// <inheritdoc/>
    /// <exception cref="LimitExceededException">The value is too large.</exception>
    public Complex From(Cyclotomic value) => FloatRange.NotTooLarge(value.ToComplex());

    /// <summary>The shortest decimals that read back as the same doubles.</summary>
    /// <exception cref="ArgumentException">The value is not finite.</exception>
    public Cyclotomic ToCyclotomic(Complex value) => Complex.IsFinite(value)
        ? Cyclotomic.Parse(string.Create(CultureInfo.InvariantCulture, $"{value.Real:R}+({value.Imaginary:R})*i"))
        : throw new ArgumentException("only a finite double has an exact value");

    /// <inheritdoc/>
    public Complex Combine(Complex[] values, ulong[] exponents)
    {
        Require.OneEach(values, exponents, "exponents");
        (Complex sum, double size) = (0, 0);
        for (int i = 0; i < values.Length; i++)
        {
            sum += values[i] * Root(exponents[i] % N, N);
            size += values[i].Magnitude;
        }

        return sum.Magnitude <= Tolerance * size ? 0 : sum;
    }

    /// <inheritdoc/>
    public Complex Multiply(Complex a, Complex b) => a * b;

    /// <inheritdoc/>
    public bool IsZero(Complex value) => value == 0;

    /// <summary>Whether no value is zero, and the nMAD of the magnitudes is below the tolerance (Definition VII.1).</summary>
    public bool HaveEqualMagnitudes(Complex[] values)
    {
        if (values is [])
        {
            return true;
        }

        double[] magnitudes = Array.ConvertAll(values, z => z.Magnitude);
        double median = Median(magnitudes);
        double deviation = Median(Array.ConvertAll(magnitudes, magnitude => Math.Abs(magnitude - median)));
        return !Array.Exists(values, IsZero) && deviation / median < Tolerance;
    }

    /// <inheritdoc/>
    public ulong? RootIndex(Complex a, Complex b)
    {
        Complex w = a / b;
        if (!Complex.IsFinite(w))
        {
            return null;
        }

        ulong g = Modular.Reduce(new BigInteger(Math.Round(w.Phase / Math.Tau * N)), N);
        return (w - Root(g, N)).Magnitude < Tolerance ? g : null;
    }

    /// <inheritdoc/>
    public Complex Scale(Complex value, BigInteger factor) => value * (double)factor;

    /// <inheritdoc/>
    public Complex[] Transform(Complex[] samples)
    {
        int p = samples.Length;
        var roots = new Complex[p];
        double largest = 0;
        for (int m = 0; m < p; m++)
        {
            roots[m] = Complex.Conjugate(Root((ulong)m, (ulong)p));
            largest = Math.Max(largest, samples[m].Magnitude);
        }

        double floor = Math.Max(Tolerance, RoundingFloor * p) * largest;
        var bins = new Complex[p];
        for (int r = 0; r < p; r++)
        {
            for (int m = 0; m < p; m++)
            {
                bins[r] += samples[m] * roots[(long)r * m % p];
            }

            bins[r] = bins[r].Magnitude <= floor ? 0 : bins[r];
        }

        return bins;
    }

    /// <inheritdoc/>
    public ulong? ProductIndex(Complex[] values, long[] powers)
    {
        // The product is homogeneous, so the values are first brought to size 1, where no power of them underflows.
        Require.Powers(values, powers);
        double size = values.FirstOrDefault(1).Magnitude;
        return PlainOperations.ProductIndex(this, Array.ConvertAll(values, z => z / size), powers);
    }

    Complex IArithmetic<Complex>.FromComplex(Complex value) => value;

    Complex IArithmetic<Complex>.ToComplex(Complex value) => value;

    internal static Complex Root(ulong exponent, ulong order)
    {
        (double sin, double cos) = double.SinCosPi(2.0 * exponent / order);
        return new(cos, sin);
    }

    private static double Median(double[] values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
    }
}
