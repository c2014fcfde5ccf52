namespace Workbench.Engine;

/// <summary>The paper's optional test that the unwrapped phases lie on a line (Definition III.6).</summary>
internal sealed class PhaseTest(double tolerance)
{
    /// <summary>A screen's verdict with this test added, just after that of the magnitudes.</summary>
    public BinTrace Amend(BinTrace verdict, Bin bin)
    {
        bool bent = verdict.Outcome != BinOutcome.UnequalMagnitudes && RSquared(bin) <= 1 - tolerance;
        return bent ? bin.Reject(BinOutcome.NonlinearPhase) : verdict;
    }

    // R² of the line through the unwrapped phases against the shifts.
    private static double RSquared(Bin bin)
    {
        Complex[] z = [.. bin.Observations.Select(value => value.ToComplex())];
        var phases = new double[z.Length];
        for (int i = 1; i < phases.Length; i++)
        {
            phases[i] = phases[i - 1] + (z[i] / z[i - 1]).Phase;
        }

        double[] x = Centred([.. bin.Shifts.Select(shift => (double)shift)]), y = Centred(phases);
        (double xx, double xy, double yy) = (Dot(x, x), Dot(x, y), Dot(y, y));
        return Math.Sqrt(yy) < FloatArithmetic.RoundingFloor ? 1 : xy * xy / (xx * yy);
    }

    private static double[] Centred(double[] values)
    {
        double mean = values.Average();
        return Array.ConvertAll(values, value => value - mean);
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
}
