namespace Workbench.Research;

/// <summary>
/// How much noise the label read can bear. A bin sums p samples, so noise of RMS σ moves the phase of a tone of amplitude
/// a with the variance σ²/(2p|a|²) at each shift. The angle of w adds those by the squares of its powers, and the label
/// is right while it lands within π/N.
/// </summary>
internal static class LabelNoise
{
    /// <summary>The chance that every stage reads every tone's label rightly, given that each tone is alone.</summary>
    public static double ChanceOfRightLabels(Plan plan, IReadOnlyList<Tone> tones, double noise)
    {
        (long a, long b) = plan.Shifts.Bezout;
        double powers = ((double)a * a) + ((double)(a - b) * (a - b)) + ((double)b * b);
        double[] energies = [.. tones.Select(tone => Math.Pow(tone.Coefficient.ToComplex().Magnitude, 2))];
        double variance = powers * noise * noise * energies.Sum() / 2;
        IEnumerable<double> chances =
            from energy in energies
            from p in plan.Primes
            select Erf(Math.PI / plan.N / Math.Sqrt(2 * variance / (p * energy)));
        return chances.Aggregate(1.0, (product, chance) => product * chance);
    }

    // The series with positive terms, (2/√π)·exp(−x²)·Σ x·(2x²)^n/(1·3···(2n + 1)).
    private static double Erf(double x)
    {
        if (x > 6)
        {
            return 1;
        }

        double sum = 0;
        for ((double term, int n) = (x, 1); term > 1e-17 * sum; n++)
        {
            (sum, term) = (sum + term, term * 2 * x * x / ((2 * n) + 1));
        }

        return 2 / Math.Sqrt(Math.PI) * Math.Exp(-x * x) * sum;
    }
}
