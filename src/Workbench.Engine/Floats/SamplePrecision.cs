using System.Globalization;

namespace Workbench.Engine;

/// <summary>How finely a signal's samples are rounded, as their own values show. It sets a tolerance, and proves nothing.</summary>
/// <param name="Name">The rounding in words, such as "single precision".</param>
/// <param name="Noise">The RMS of the rounding, as a share of the signal's RMS.</param>
public sealed record SamplePrecision(string Name, double Noise)
{
    private const ulong Inspected = 2048;

    // A value counts as on a grid when it is within this share of a step, as it is after being printed.
    private const double Slack = 0.05;

    /// <summary>The coarsest of the usual roundings that the first samples all fit.</summary>
    public static SamplePrecision Of(Signal signal)
    {
        var doubles = new SamplePrecision("double precision", Signal.CorrectRounding);
        Func<ulong, Complex> read = signal.Rounded();
        double[] parts =
        [
            .. from n in Enumerable.Range(0, signal.Tones is null ? (int)Math.Min(signal.N, Inspected) : 0)
               let z = read((ulong)n)
               from part in (double[])[z.Real, z.Imaginary]
               where part != 0
               select Math.Abs(part),
        ];
        double Length(IEnumerable<double> values) => Norms.Length([.. values.Select(value => (Complex)value)]);
        IEnumerable<SamplePrecision> fitting =
            from rounding in Roundings()
            where parts.Length > 0 && parts.All(x => rounding.Fits?.Invoke(x) == true || IsOnGrid(x, rounding.Step(x)))
            select new SamplePrecision(rounding.Name, Length(parts.Select(rounding.Step)) / Math.Sqrt(12) / Length(parts));
        return fitting.Append(doubles).MaxBy(precision => precision.Noise)!;
    }

    /// <summary>
    /// A tolerance for float arithmetic that such noise stays within, and at least the default. An empty bin holds √p times
    /// the noise of a sample, and the margin over that lets tones of a twentieth of the RMS pass the screen.
    /// </summary>
    public static double ToleranceFor(Plan plan, double noise)
    {
        double tolerance = Math.Clamp(16 * noise * Math.Sqrt(plan.Primes.DefaultIfEmpty(1).Max()), new RunOptions().Tolerance, 0.1);
        return double.Parse(tolerance.ToString("0.0e0", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    // Far out on a grid, doubles are themselves whole numbers of steps, which shows nothing.
    private static bool IsOnGrid(double x, double step) => x / step is var steps and < 1e14 && Math.Abs(steps - Math.Round(steps)) <= Slack
        && (steps > 0.5 || x < 1e-6 * step);

    private static IEnumerable<(string Name, Func<double, double> Step, Func<double, bool>? Fits)> Roundings()
    {
        static double Binary(double x, int bits, int least) => Math.ScaleB(1, Math.Max(Math.ILogB(x) + 1 - bits, least));
        static bool IsShortSingle(double x) =>
            double.Parse(((float)x).ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == x;

        yield return ("whole numbers", _ => 1, null);
        yield return ("half precision", x => Binary(x, 11, -24), null);
        yield return ("single precision", x => Binary(x, 24, -149), IsShortSingle);
        foreach (int bits in (int[])[8, 12, 16, 24, 32])
        {
            yield return ($"{bits} bits", _ => Math.ScaleB(1, 1 - bits), null);
            yield return ($"{bits} bits", _ => 1 / (Math.ScaleB(1, bits - 1) - 1), null);
        }

        foreach (int digits in Enumerable.Range(1, 12))
        {
            yield return ($"{digits} decimal places", _ => Math.Pow(10, -digits), null);
            yield return ($"{digits} significant digits", x => Math.Pow(10, Math.Floor(Math.Log10(x)) + 1 - digits), null);
        }
    }
}
