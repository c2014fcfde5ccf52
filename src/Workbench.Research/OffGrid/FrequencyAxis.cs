namespace Workbench.Research;

/// <summary>
/// The frequencies, in bins, that a signal's samples can tell apart: a circle from −N/2 to N/2, or in real samples, where
/// f and −f make one cosine, its upper half.
/// </summary>
internal sealed record FrequencyAxis(double N, bool IsReal)
{
    /// <summary>Two tones are never fitted closer than this, or their amplitudes would cancel without bound.</summary>
    public const double LeastGap = 0.05;

    /// <summary>A tone must be less likely to be noise than e to the minus this, since N frequencies are tried.</summary>
    public double Threshold => Math.Log(N) + 10;

    public double Fold(double f)
    {
        double nearest = Math.IEEERemainder(f, N);
        return IsReal ? Math.Abs(nearest) : nearest;
    }

    public double Gap(double f, double g) => Math.Abs(Fold(f - g));

    /// <summary>The gap between a cosine's own two tones.</summary>
    public double GapToMirror(double f) => IsReal ? Gap(f, -f) : double.PositiveInfinity;

    /// <summary>exp(2πi·f·u), where u is the time as a share of N, counted from the middle so that f and the phase part.</summary>
    public Complex Wave(double f, double time)
    {
        (double sin, double cos) = double.SinCosPi(f * (((2 * time) - (N - 1)) / N));
        return new(cos, sin);
    }
}
