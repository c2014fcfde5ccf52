using MathNet.Numerics.LinearAlgebra;

namespace Workbench.Research;

/// <summary>Tones at some frequencies, with the amplitudes that fit some observations best.</summary>
internal sealed class ToneModel
{
    /// <summary>Tones that are closer than this, in bins, can take each other's place.</summary>
    public const double Crowded = 1.5;

    private const int MostSteps = 25;

    // The step in f over which a slope is taken. A tone changes on the scale of a bin.
    private const double Nudge = 1.0 / 64;

    private static readonly double[] Dampings = [0, 1e-5, 1e-3, 1e-1];

    private readonly double[] values;
    private readonly List<double[]> columns = [];

    /// <summary>Fits the observations' own values, unless others are given.</summary>
    public ToneModel(Observations seen, double[] frequencies, double[]? values = null)
    {
        (Seen, Frequencies, this.values) = (seen, frequencies, values ?? seen.Values);
        foreach ((double[] real, double[] imaginary) in frequencies.Select(seen.Of))
        {
            columns.AddRange(real, imaginary);
        }

        var linear = new LeastSquares(columns);
        double[] parts = linear.Solve(this.values);
        Amplitudes = [.. parts.Chunk(2).Select(pair => new Complex(pair[0], pair[1]))];
        Residual = linear.Rest(this.values, parts);
        Left = LeastSquares.Dot(Residual, Residual);
    }

    public Observations Seen { get; }

    public double[] Frequencies { get; }

    /// <summary>The complex amplitudes, at the middle of the signal.</summary>
    public Complex[] Amplitudes { get; }

    public double[] Residual { get; }

    /// <summary>The energy of the residual.</summary>
    public double Left { get; }

    public int Count => Frequencies.Length;

    public IEnumerable<int> Tones => Enumerable.Range(0, Count);

    private FrequencyAxis Axis => Seen.Axis;

    // The model to first order: two columns for each amplitude, and then one for each frequency times its tone's size.
    private LeastSquares Tangent => field ??= new([.. columns, .. Tones.Select(Slope)]);

    private Matrix<double> Covariance => field ??= Tangent.Covariance;

    /// <summary>The variance of a tone's frequency under noise of variance 1, which is the Cramér–Rao bound.</summary>
    public double Variance(int tone) => Covariance[(2 * Count) + tone, (2 * Count) + tone] / Math.Pow(Size(tone), 2);

    /// <summary>To first order, the energy that the residual would gain if a tone were dropped and the others refitted.</summary>
    public double Gain(int tone)
    {
        int[] own = [2 * tone, (2 * tone) + 1, (2 * Count) + tone];
        Matrix<double> information = Matrix<double>.Build.Dense(3, 3, (i, j) => Covariance[own[i], own[j]]).Inverse();
        var amplitude = CreateVector.Dense([Amplitudes[tone].Real, Amplitudes[tone].Imaginary, 0]);
        return amplitude * information * amplitude;
    }

    public bool IsCrowded(int tone) => !IsClear(Frequencies, tone, Crowded);

    /// <summary>The observations that some of the tones would give.</summary>
    public double[] PartOf(IEnumerable<int> tones)
    {
        IEnumerable<double[]> parts = tones.Select(tone => Seen.OfTone(Frequencies[tone], Amplitudes[tone]));
        return parts.Aggregate((sum, part) => [.. sum.Zip(part, (a, b) => a + b)]);
    }

    /// <summary>Moves all the frequencies together, by Gauss and Newton's steps, until one gains less than some energy.</summary>
    public ToneModel Refined(Func<ToneModel, double> enough, CancellationToken cancellation)
    {
        ToneModel best = this;
        for (int step = 0; step < MostSteps && Count > 0; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            ToneModel last = best;
            best = Dampings.Select(last.Stepped).FirstOrDefault(next => next.Left < last.Left) ?? last;
            if (last.Left - best.Left <= enough(best))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Drops, one at a time, each tone that noise explains.</summary>
    /// <param name="isNoise">Whether noise explains an energy at a frequency, beside a model that has it.</param>
    /// <param name="refine">Refits a model.</param>
    public ToneModel Pruned(Func<ToneModel, double, double, bool> isNoise, Func<ToneModel, ToneModel> refine)
    {
        List<double> needed = [];
        ToneModel model = this;
        while (model.Weakest(isNoise, needed) is { } tone)
        {
            // Among crowded tones the first order can mislead, so the others are really refitted. If the weakest is needed, so
            // are those around it.
            double f = model.Frequencies[tone];
            ToneModel fewer = new(Seen, [.. model.Frequencies.Where((_, other) => other != tone)], values);
            fewer = model.IsCrowded(tone) ? refine(fewer) : fewer;
            if (model.IsCrowded(tone) && !isNoise(model, f, fewer.Left - model.Left))
            {
                needed.Add(f);
                continue;
            }

            model = fewer;
        }

        return model == this ? this : refine(model);
    }

    private int? Weakest(Func<ToneModel, double, double, bool> isNoise, List<double> needed) => Tones
        .Where(tone => !needed.Exists(f => Axis.Gap(f, Frequencies[tone]) < 2 * Crowded))
        .Where(tone => isNoise(this, Frequencies[tone], Gain(tone)))
        .OrderBy(Gain)
        .Cast<int?>()
        .FirstOrDefault();

    private double Size(int tone) => Math.Max(Amplitudes[tone].Magnitude, 1e-100);

    private bool IsClear(double[] frequencies, int tone, double gap) =>
        Tones.All(other => other == tone || Axis.Gap(frequencies[tone], frequencies[other]) >= gap);

    private double[] Slope(int tone)
    {
        Complex scale = Amplitudes[tone] / Size(tone) / (2 * Nudge);
        double[] above = Seen.OfTone(Frequencies[tone] + Nudge, scale), below = Seen.OfTone(Frequencies[tone] - Nudge, scale);
        return [.. above.Zip(below, (a, b) => a - b)];
    }

    // A tone moves by at most half a bin, and stays where it is rather than meet another or its own mirror.
    private ToneModel Stepped(double damping)
    {
        double[] step = Tangent.Solve(Residual, damping), moved = [.. Frequencies];
        foreach (int tone in Tones)
        {
            moved[tone] = Axis.Fold(moved[tone] + Math.Clamp(step[(2 * Count) + tone] / Size(tone), -0.5, 0.5));
            if (!IsClear(moved, tone, FrequencyAxis.LeastGap) || Axis.GapToMirror(moved[tone]) < FrequencyAxis.LeastGap)
            {
                moved[tone] = Frequencies[tone];
            }
        }

        return new(Seen, moved, values);
    }
}
