namespace Workbench.Formats;

/// <summary>Ascending times, beside the evenly spaced ones from which they may have been rounded.</summary>
internal sealed class TimeLine(double[] times)
{
    /// <summary>The step from the first time to the last.</summary>
    public double MeanStep => (times[^1] - times[0]) / (times.Length - 1);

    /// <summary>The step with the least <see cref="Spread"/>.</summary>
    public double BestStep => field = field > 0 ? field : FindBestStep();

    /// <summary>The width of the narrowest band about an even spacing that holds every time. Rounding fills one last place.</summary>
    public double Spread(double step) => Extremes(step).Spread;

    /// <summary>Whether they could be evenly spaced times that were rounded to a given last place.</summary>
    public bool AreRounded(double lastPlace)
    {
        double[] gaps = [.. times.Zip(times.Skip(1), (a, b) => b - a)];
        double least = gaps.Min();

        // A gap of twice the least could also be a lost sample, unless such gaps keep coming as rounding would make them.
        bool mayBeLost = gaps.Count(gap => gap > 1.75 * least) is 1 or 2;
        return least > 0 && !mayBeLost && Spread(BestStep) <= lastPlace * (1 + 1e-6);
    }

    private (double Spread, bool WantsLongerStep) Extremes(double step)
    {
        (int lowest, int highest) = (0, 0);
        double Slip(int i) => times[i] - times[0] - (i * step);
        for (int i = 1; i < times.Length; i++)
        {
            (lowest, highest) = (Slip(i) < Slip(lowest) ? i : lowest, Slip(i) > Slip(highest) ? i : highest);
        }

        return (Slip(highest) - Slip(lowest), highest > lowest);
    }

    // The spread is convex in the step, and falls as the step grows while the highest slip comes after the lowest.
    private double FindBestStep()
    {
        double room = Spread(MeanStep) / (times.Length - 1);
        (double low, double high) = (MeanStep - room, MeanStep + room);
        for (int halving = 0; halving < 30 && room > 1e-15 * MeanStep; halving++, room /= 2)
        {
            double middle = (low + high) / 2;
            (low, high) = Extremes(middle).WantsLongerStep ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }
}
