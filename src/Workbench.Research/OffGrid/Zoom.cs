namespace Workbench.Research;

/// <summary>Consecutive times.</summary>
internal readonly record struct TimeRange(ulong Start, ulong Length)
{
    public bool Holds(ulong time) => time >= Start && time - Start < Length;
}

/// <summary>
/// Finds the frequency that is most like a residual, from samples in nested spans. An FFT of the shortest span gives a
/// few peaks, and each longer span sharpens those of the one before.
/// </summary>
internal sealed class Zoom(TimeSamples samples, IReadOnlyList<TimeRange> spans)
{
    private const int PeaksKept = 32, PointsInAPeak = 4;

    private readonly FrequencyAxis axis = samples.Axis;

    public double Strongest(ToneModel model)
    {
        Complex[] residual = samples.ResidualOf(model);
        List<Peak> peaks = InFirstSpan(residual);
        for (int s = 1; s < spans.Count; s++)
        {
            // A fitted tone hides its neighbours from the shorter spans.
            peaks = Sharpened(residual, [.. Highest(peaks), .. model.Frequencies], spans[s - 1], spans[s]);
        }

        bool IsNew(double f) => model.Frequencies.All(known => axis.Gap(f, known) >= FrequencyAxis.LeastGap);
        return Highest(peaks).Select(axis.Fold).FirstOrDefault(IsNew, axis.Fold(model.Frequencies.Sum() + 0.3));
    }

    private static IEnumerable<double> Highest(List<Peak> peaks) =>
        peaks.OrderByDescending(peak => peak.Height).Take(PeaksKept).Select(peak => peak.F);

    private static IEnumerable<Peak> PeaksOf(double[] heights, Func<int, double> frequency) =>
        from i in Enumerable.Range(0, heights.Length)
        where heights[i] >= heights[Math.Max(i - 1, 0)] && heights[i] >= heights[Math.Min(i + 1, heights.Length - 1)]
        select new Peak(frequency(i), heights[i]);

    private List<Peak> InFirstSpan(Complex[] residual)
    {
        var padded = new Complex[PointsInAPeak * BitOperations.RoundUpToPowerOf2(spans[0].Length)];
        foreach (int i in Within(spans[0]))
        {
            padded[samples.Times[i] - spans[0].Start] = residual[i];
        }

        InDoubles.Transform(padded, default);
        double[] heights = Array.ConvertAll(axis.IsReal ? padded[..((padded.Length / 2) + 1)] : padded, z => z.Magnitude);
        return [.. PeaksOf(heights, i => i * axis.N / padded.Length)];
    }

    private List<Peak> Sharpened(Complex[] residual, double[] guesses, TimeRange last, TimeRange span)
    {
        int[] inside = [.. Within(span)];
        double step = axis.N / span.Length / PointsInAPeak;
        int reach = (int)(0.75 * axis.N / last.Length / step);
        Complex[] turns = Array.ConvertAll(inside, i => axis.Wave(-step, samples.Times[i]));
        List<Peak> peaks = [];
        foreach (double guess in guesses)
        {
            double lowest = guess - (reach * step);
            Complex[] terms = Array.ConvertAll(inside, i => residual[i] * axis.Wave(-lowest, samples.Times[i]));
            var heights = new double[(2 * reach) + 1];
            for (int point = 0; point < heights.Length; point++)
            {
                heights[point] = SumAndTurn(terms, turns).Magnitude;
            }

            peaks.AddRange(PeaksOf(heights, point => lowest + (point * step)));
        }

        return peaks;
    }

    private static Complex SumAndTurn(Complex[] terms, Complex[] turns)
    {
        Complex sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            sum += terms[i];
            terms[i] *= turns[i];
        }

        return sum;
    }

    private IEnumerable<int> Within(TimeRange span) =>
        Enumerable.Range(0, samples.Times.Length).Where(i => span.Holds(samples.Times[i]));

    private readonly record struct Peak(double F, double Height);
}
