namespace Workbench.Engine;

/// <summary>A tone that a strategy believes in: read from a bin by <see cref="Bin.AsToneAt"/>, or made by <see cref="From"/>.</summary>
public abstract class Candidate
{
    private protected Candidate(ulong frequency) => Frequency = frequency;

    /// <summary>The frequency g.</summary>
    public ulong Frequency { get; }

    /// <summary>The coefficient X[g].</summary>
    public abstract Cyclotomic Coefficient { get; }

    /// <summary>A candidate with any coefficient.</summary>
    public static Candidate From(Tone tone) => new Given(tone ?? throw new ArgumentNullException(nameof(tone)));

    private sealed class Given(Tone tone) : Candidate(tone.Frequency)
    {
        public override Cyclotomic Coefficient => tone.Coefficient;
    }
}

/// <summary>A candidate whose coefficient is still a bin's value, in a view of the given size.</summary>
internal sealed class BinCandidate<T>(ulong frequency, Source<T> source, T value, ulong size) : Candidate(frequency)
{
    public Source<T> Source => source;

    public T Value => value;

    public ulong Size => size;

    public override Cyclotomic Coefficient => source.Coefficient(value, size);
}
