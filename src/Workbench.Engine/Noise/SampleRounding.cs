using System.Globalization;

namespace Workbench.Engine;

/// <summary>One of the usual ways in which samples are rounded: to a grid, whose step may grow with the value.</summary>
/// <param name="Name">The rounding in words.</param>
/// <param name="Step">The grid's step at a positive value.</param>
/// <param name="Slack">How far from the grid a value may be, in steps. A binary fraction is moved when it is printed.</param>
internal sealed record SampleRounding(string Name, Func<double, double> Step, double Slack = 0)
{
    private const double Printing = 0.05;

    // Fewer values than this, such as 100 and 200, may lie on a coarse grid because they are exact.
    private const int ConvincingValues = 16;
    private const double FineStep = 1e-3;

    public static IEnumerable<SampleRounding> Usual()
    {
        static double Binary(double x, int bits, int least) => Math.ScaleB(1, Math.Max(Math.ILogB(x) + 1 - bits, least));

        yield return new("whole numbers", _ => 1);
        yield return new("half precision", x => Binary(x, 11, -24), Printing);
        yield return new("single precision", x => Binary(x, 24, -149), Printing) { HasShortSingles = true };
        foreach (int bits in (int[])[8, 12, 16, 24, 32])
        {
            yield return new($"{bits} bits", _ => Math.ScaleB(1, 1 - bits), Printing);
            yield return new($"{bits} bits", _ => 1 / (Math.ScaleB(1, bits - 1) - 1), Printing);
        }

        foreach (int digits in Enumerable.Range(1, 12))
        {
            yield return new($"{digits} decimal places", _ => Math.Pow(10, -digits));
            yield return new($"{digits} significant digits", x => Math.Pow(10, Math.Floor(Math.Log10(x)) + 1 - digits));
        }
    }

    // Whether the shortest decimal of a single counts as that single.
    private bool HasShortSingles { get; init; }

    /// <summary>Whether some distinct positive values, ascending, could have been rounded so.</summary>
    public bool Fits(double[] values)
    {
        if (values.Length == 0 || !values.All(x => IsOnGrid(x) || (HasShortSingles && IsShortSingle(x))))
        {
            return false;
        }

        // Two values at one point of the grid show a finer detail, as a ripple on a constant is.
        return values.Zip(values.Skip(1)).All(pair => pair.Second - pair.First > Step(pair.First) / 4);
    }

    /// <summary>Whether values that fit are evidence of rounding.</summary>
    public bool IsShownBy(double[] values) => values.Length >= ConvincingValues || Step(values[^1]) <= FineStep * values[^1];

    /// <summary>The step that a value shows. A peak of exactly 1.00 lies on the finer grid below it too, so that one counts.</summary>
    public double StepShownBy(double x) => Step(x * (1 - 1e-12));

    private static bool IsShortSingle(double x) =>
        double.Parse(((float)x).ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == x;

    // Far out on a grid, doubles are themselves whole numbers of steps, which shows nothing.
    private bool IsOnGrid(double x)
    {
        double steps = x / Step(x);
        return steps is > 0.5 and < 1e14 && Math.Abs(steps - Math.Round(steps)) <= Slack + (1e-15 * steps);
    }
}
