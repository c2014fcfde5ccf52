namespace Workbench.Research;

/// <summary>Why some tones and white noise do not explain a signal.</summary>
public enum Misfit
{
    /// <summary>There are more tones than k allows for, and only the strongest are listed.</summary>
    MoreTones,

    /// <summary>What is left is not white: it is coloured noise, or some other signal.</summary>
    NotWhite,

    /// <summary>A tone changes in size or in frequency, or is several that are too close to part.</summary>
    Unsteady,

    /// <summary>The level drifts, or has a trend.</summary>
    Drift,
}

/// <summary>
/// The tone amplitude·exp(i·(2πfn/N + phase)), or in real samples amplitude·cos(2πfn/N + phase), at the sample n.
/// </summary>
public sealed class FittedTone
{
    internal FittedTone()
    {
    }

    /// <summary>f, in bins: from 0 up to N, or to N/2 for real samples.</summary>
    public double Frequency { get; internal init; }

    /// <summary>The half-width of a 95% interval for f.</summary>
    public double HalfWidth { get; internal init; }

    /// <summary>The amplitude, in the samples' unit.</summary>
    public double Amplitude { get; internal init; }

    /// <summary>The phase at the first sample, in radians.</summary>
    public double Phase { get; internal init; }

    /// <summary>False if it may be two tones, or one that changes.</summary>
    public bool IsResolved { get; internal init; }
}

/// <summary>What <see cref="ToneFinder"/> finds.</summary>
public sealed class ToneFit
{
    internal ToneFit()
    {
    }

    /// <summary>The signal's length.</summary>
    public ulong N { get; internal init; }

    /// <summary>The number of distinct samples that were read.</summary>
    public long SamplesRead { get; internal init; }

    /// <summary>So many samples at each end were left out, since the model fits all but those; usually 0.</summary>
    public int LeftOut { get; internal init; }

    /// <summary>Whether the samples are all real, so that each tone is a cosine.</summary>
    public bool IsReal { get; internal init; }

    /// <summary>The tones, by frequency.</summary>
    public IReadOnlyList<FittedTone> Tones { get; internal init; } = [];

    /// <summary>The constant part of real samples. In complex ones it is 0, and a constant is the tone 0.</summary>
    public double Offset { get; internal init; }

    /// <summary>The RMS of what is left in a sample.</summary>
    public double Noise { get; internal init; }

    /// <summary>About the weakest amplitude that would have shown; in coloured noise, at half of all frequencies.</summary>
    public double Floor { get; internal init; }

    /// <summary>Every reason found against the model.</summary>
    public IReadOnlyList<Misfit> Misfits { get; internal init; } = [];

    /// <summary>Whether nothing but white noise is seen to be left.</summary>
    public bool Fits => Misfits.Count == 0;

    /// <summary>
    /// For a drawing, where all samples were read: the largest amplitude in the DFT near each frequency, and the floor there.
    /// </summary>
    public IReadOnlyList<(double Frequency, double Amplitude, double Floor)> Outline { get; internal init; } = [];

    /// <summary>A frequency in hertz, for a rate in samples a second. Above N/2 it is negative.</summary>
    /// <exception cref="ArgumentException">The rate is not positive and finite.</exception>
    public double Hertz(double frequency, double rate) => rate is > 0 and < double.PositiveInfinity
        ? (frequency <= N / 2.0 ? frequency : frequency - N) * rate / N
        : throw new ArgumentException("a rate must be positive and finite");
}
