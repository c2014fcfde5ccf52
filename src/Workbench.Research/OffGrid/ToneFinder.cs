namespace Workbench.Research;

/// <summary>
/// Finds tones of any real frequency in noisy samples. This is statistics and not the paper's algorithm, and nothing
/// that it says is a proof. docs/tones.md has the method.
/// </summary>
public static class ToneFinder
{
    /// <summary>The most tones that are looked for, unless another number is given.</summary>
    public const int UsualK = 20;

    private const int LargestK = 200;
    private const ulong Shortest = 16, Longest = 1UL << 40;

    // Up to the first length, reading every sample costs nothing. Up to the second, it settles what a few leave in doubt.
    private const ulong AlwaysWhole = 1 << 16, WholeIfInDoubt = 10_000_000;

    /// <summary>Fits at most k tones, and white noise, to a signal. The same samples always give the same fit.</summary>
    /// <param name="signal">The signal.</param>
    /// <param name="k">The most tones to look for. In real samples it counts cosines.</param>
    /// <param name="allSamples">Whether to read all N samples, even where a few would serve.</param>
    /// <param name="cancellation">Interrupts the search.</param>
    /// <exception cref="ArgumentException">k is not positive.</exception>
    /// <exception cref="LimitExceededException">The signal is too short or too long, or k is too large.</exception>
    public static ToneFit Find(
        Signal signal, int k = UsualK, bool allSamples = false, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(signal);
        RequireLimits(signal.N, k);
        if (!allSamples && signal.N > AlwaysWhole)
        {
            bool isLastResort = signal.N > WholeIfInDoubt;
            (ToneFit fit, bool isSettled) = new ScatteredSearch(signal, k, cancellation).Run(isLastResort);
            if (isSettled || isLastResort)
            {
                return fit;
            }
        }

        ToneFit InAll(Signal some) => new WholeSearch(InDoubles.All(some, cancellation), k, cancellation).Run();
        return Ends.TryWithout(InAll(signal), signal, InAll);
    }

    private static void RequireLimits(ulong n, int k)
    {
        if (k < 1)
        {
            throw new ArgumentException("k must be at least 1");
        }

        string? limit =
            k > LargestK ? $"k = {k} is past the limit of {LargestK} tones."
            : n < Shortest ? $"{n} samples are too few to tell a tone from noise, which takes at least {Shortest}."
            : n > Longest ? $"{n} samples are past the limit of 2^40, beyond which a double cannot hold a phase."
            : null;
        if (limit is not null)
        {
            throw new LimitExceededException(limit);
        }
    }
}
