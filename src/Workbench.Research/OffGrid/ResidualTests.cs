namespace Workbench.Research;

/// <summary>Whether what a model leaves in a few scattered samples is white noise.</summary>
/// <param name="samples">The samples.</param>
/// <param name="model">Their fit.</param>
/// <param name="firstFresh">The samples from this one on come in short runs, and had no say in choosing the tones.</param>
internal sealed class ResidualTests(TimeSamples samples, ToneModel model, int firstFresh)
{
    public const int RunLength = 4;

    // So seldom does each test fail a true model.
    private const double FalseAlarm = 2e-5;
    private const int Parts = 8;

    private readonly Complex[] residual = samples.ResidualOf(model);
    private readonly NoiseLevel noise = samples.NoiseOf(model);

    public bool IsWhite => FreshSamplesAgree() && NeighboursAreUnrelated();

    private int NumbersInASample => samples.Axis.IsReal ? 1 : 2;

    /// <summary>Whether a tone keeps its amplitude and its phase, both smoothly and from one part of the samples to the next.</summary>
    public bool IsSteady(double f)
    {
        double Time(int i) => (2 * samples.Times[i] / samples.Axis.N) - 1;
        Func<int, double>[] smooth = [_ => 1, Time, i => Time(i) * Time(i)];

        ulong[] sorted = [.. samples.Times.Order()];
        int PartOf(int i) => Array.BinarySearch(sorted, samples.Times[i]) * Parts / sorted.Length;
        Func<int, double> Part(int part) => i => PartOf(i) == part ? 1 : 0;
        return GainsNothing(f, smooth, fitted: 3) && GainsNothing(f, [.. Enumerable.Range(0, Parts).Select(Part)], fitted: 2);
    }

    private bool GainsNothing(double f, Func<int, double>[] envelopes, int fitted)
    {
        List<double[]> columns = [];
        foreach ((double[] real, double[] imaginary) in envelopes.Select(envelope => samples.Of(f, envelope)))
        {
            columns.AddRange(real, imaginary);
        }

        return noise.ChanceOf(new LeastSquares(columns).Explained(model.Residual), columns.Count - fitted) > FalseAlarm;
    }

    private bool FreshSamplesAgree()
    {
        double energy = residual[firstFresh..].Sum(z => z.Magnitude * z.Magnitude);
        return noise.ChanceOf(energy, NumbersInASample * (residual.Length - firstFresh)) > FalseAlarm;
    }

    // Coloured noise, and any tone that was missed, make a sample like its neighbours.
    private bool NeighboursAreUnrelated()
    {
        double variance = noise.Energy * NumbersInASample / 2, score = 0;
        for (int lag = 1; lag < RunLength; lag++)
        {
            int[] pairs = [.. Enumerable.Range(0, residual.Length - lag).Where(i => IsPair(i, lag))];
            Complex sum = pairs.Aggregate(Complex.Zero, (total, i) => total + (residual[i + lag] * Complex.Conjugate(residual[i])));
            score += Math.Pow(sum.Magnitude / variance, 2) / Math.Max(pairs.Length, 1) * NumbersInASample / 2;
        }

        // Products have longer tails than a normal law, for which a third is allowed.
        return (noise with { Energy = 1.3 }).ChanceOf(score, NumbersInASample * (RunLength - 1)) > FalseAlarm;
    }

    private bool IsPair(int i, int lag) => samples.Times[i + lag] == samples.Times[i] + (ulong)lag;
}
