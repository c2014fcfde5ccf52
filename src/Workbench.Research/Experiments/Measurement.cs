namespace Workbench.Research;

/// <summary>Counts over the trials of one setting. Some compare floats with the exact run on the clean signal.</summary>
public sealed record Measurement
{
    internal Measurement(Setting setting) => Setting = setting;

    /// <summary>What was measured.</summary>
    public Setting Setting { get; }

    /// <summary>The number of random signals.</summary>
    public long Trials { get; internal init; }

    /// <summary>The trials in which the sparse route completed.</summary>
    public long Completed { get; internal init; }

    /// <summary>The samples read in all trials.</summary>
    public long Samples { get; internal init; }

    /// <summary>The trials in which the routes, or the passed candidates, differ.</summary>
    public long Disagreements { get; internal init; }

    /// <summary>The occupied bins of the stages that both runs reached.</summary>
    public long Bins { get; internal init; }

    /// <summary>The labels that only the float stage emits.</summary>
    public long FalseAccepts { get; internal init; }

    /// <summary>The labels that only the exact stage emits.</summary>
    public long FalseRejects { get; internal init; }

    /// <summary>The float trials that completed with exactly the signal's frequencies.</summary>
    public long RightSupports { get; internal init; }

    /// <summary>
    /// The share of right supports that the noise in the label read predicts, for the paper's algorithm on tones on the
    /// grid.
    /// </summary>
    public double? PredictedRate => IsPredicted ? Math.Round(Expected / Trials, 6) : null;

    private bool IsPredicted => Setting.IsPapers && Setting.IsInFloats && Setting.Offset == 0;

    /// <summary>The share of trials that completed.</summary>
    public double Rate => (double)Completed / Trials;

    /// <summary>Wilson's 95% interval for the completion rate.</summary>
    public (double Low, double High) Interval => IntervalOf(Completed);

    internal double Expected { get; init; }

    /// <summary>Wilson's 95% interval for the share that some count is of the trials.</summary>
    public (double Low, double High) IntervalOf(long count)
    {
        const double z = 1.959964;
        double centre = count + (z * z / 2);
        double spread = z * Math.Sqrt((count * (1 - ((double)count / Trials))) + (z * z / 4));
        double total = Trials + (z * z);
        return (count == 0 ? 0 : (centre - spread) / total, count == Trials ? 1 : (centre + spread) / total);
    }

    internal Measurement Plus(Measurement other) => this with
    {
        Trials = Trials + other.Trials,
        Completed = Completed + other.Completed,
        Samples = Samples + other.Samples,
        Disagreements = Disagreements + other.Disagreements,
        RightSupports = RightSupports + other.RightSupports,
        Expected = Expected + other.Expected,
        Bins = Bins + other.Bins,
        FalseAccepts = FalseAccepts + other.FalseAccepts,
        FalseRejects = FalseRejects + other.FalseRejects,
    };
}
