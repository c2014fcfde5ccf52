namespace Workbench.Engine;

/// <summary>Tells white noise from what only passes for it.</summary>
internal static class Whiteness
{
    /// <summary>
    /// Whether the readings at different shifts are uncorrelated over the bins of each view. For white noise, the squared
    /// correlation of a pair of shifts times the number of bins has the mean 1 and a variance of at most 2. The leakage of a
    /// tone off the grid turns alike in every bin, and gives far more.
    /// </summary>
    /// <param name="views">For each view, the readings of each bin.</param>
    /// <param name="floor">Readings of less than this RMS are only rounding, and pass.</param>
    public static bool Holds(IEnumerable<Complex[][]> views, double floor)
    {
        (double score, int pairs) = (0, 0);
        foreach (Complex[][] bins in views)
        {
            Complex[][] atShift = [.. Enumerable.Range(0, bins[0].Length).Select(s => Array.ConvertAll(bins, z => z[s]))];
            Complex[][] units = [.. atShift.Where(z => Norms.Length(z) > floor * Math.Sqrt(z.Length)).Select(Unit)];
            for (int s = 0; s < units.Length; s++)
            {
                for (int earlier = 0; earlier < s; earlier++, pairs++)
                {
                    double correlation = units[s].Zip(units[earlier], (a, b) => a * Complex.Conjugate(b)).Aggregate(Complex.Add).Magnitude;
                    score += bins.Length * correlation * correlation;
                }
            }
        }

        return score <= pairs + (7 * Math.Sqrt(2 * pairs)) + 20;
    }

    private static Complex[] Unit(Complex[] z)
    {
        double length = Norms.Length(z);
        return Array.ConvertAll(z, value => value / length);
    }
}
