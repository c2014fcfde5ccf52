using System.Globalization;

namespace Workbench.Engine;

/// <summary>How finely a signal's samples are rounded, as their own values show. It suits a run to them, and proves nothing.</summary>
/// <param name="Name">The rounding in words, such as "single precision".</param>
/// <param name="Noise">The RMS of the rounding, as a share of the signal's RMS.</param>
public sealed record SamplePrecision(string Name, double Noise)
{
    private const ulong Inspected = 2048;

    /// <summary>Once the samples' own error is allowed for, a tolerance need only cover the rounding of our sums.</summary>
    internal const double DoublesAlone = 1e-13;

    /// <summary>The RMS of the rounding in the samples' own unit, where its step is widest; 0 if none shows.</summary>
    public double Rms { get; private init; }

    /// <summary>The coarsest of the usual roundings that samples from all over the signal fit.</summary>
    public static SamplePrecision Of(Signal signal)
    {
        ArgumentNullException.ThrowIfNull(signal);
        Func<ulong, Complex> read = signal.Rounded();
        return signal.Tones is null ? Of(read, signal.N) : Of([]);
    }

    internal static SamplePrecision Of(Func<ulong, Complex> read, ulong n) => Of([.. Scatter.Times(n, Inspected).Select(read)]);

    internal static SamplePrecision Of(Complex[] samples)
    {
        double[] parts = [.. samples.SelectMany(z => (double[])[z.Real, z.Imaginary]).Where(part => part != 0).Select(Math.Abs)];
        double[] values = [.. parts.Distinct().Order()];

        double Steps(SampleRounding rounding) => Length(parts.Select(rounding.StepShownBy));
        SampleRounding? coarsest = SampleRounding.Usual().Where(rounding => rounding.Fits(values)).MaxBy(Steps);
        if (coarsest is null || !coarsest.IsShownBy(values))
        {
            return new("double precision", Signal.CorrectRounding);
        }

        // An error that is even over one step has the RMS step/√12, in each part that the samples have.
        double partsInASample = samples.Any(z => z.Real != 0) && samples.Any(z => z.Imaginary != 0) ? 2 : 1;
        return new(coarsest.Name, Steps(coarsest) / Math.Sqrt(12) / Length(parts))
        {
            Rms = coarsest.StepShownBy(values[^1]) * Math.Sqrt(partsInASample / 12),
        };
    }

    /// <summary>
    /// A tolerance that noise of a given share of the signal stays within, and at least the default. It is a share of the
    /// strongest tones, so it hides those below a twentieth of the RMS; <see cref="Suit"/> does not.
    /// </summary>
    public static double ToleranceFor(Plan plan, double noise)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (noise is not >= 0)
        {
            throw new ArgumentException("the noise must be a number, and not negative");
        }

        double tolerance = Math.Clamp(16 * noise * Math.Sqrt(plan.Primes.DefaultIfEmpty(1).Max()), RunOptions.DefaultTolerance, 0.1);
        return double.Parse(tolerance.ToString("0.0e0", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>Options for a float run that allows for this rounding, as an absolute error in each sample.</summary>
    public RunOptions Suit(RunOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Rms > 0 ? options with { Noise = Rms, Tolerance = DoublesAlone } : options;
    }

    private static double Length(IEnumerable<double> values) => Norms.Length([.. values.Select(value => (Complex)value)]);
}
