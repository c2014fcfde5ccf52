namespace Workbench.Formats;

/// <summary>Something that would serve a user's data better than the run that was made.</summary>
/// <param name="Text">The advice in words.</param>
/// <param name="Remedy">The settings that it advises, for a program to name in its own terms.</param>
public sealed record RunAdvice(string Text, Remedy Remedy = Remedy.None)
{
    private const ulong LongTransform = 1_000_000;

    /// <summary>Stops an exact run on rounded samples before its dense route, whose spectrum would have N entries of N terms each.</summary>
    /// <param name="input">The signal as it was read.</param>
    /// <param name="attempt">Its sparse attempt.</param>
    /// <exception cref="InputException">The samples look rounded, and the attempt shows that they are not k-sparse.</exception>
    public static void RefuseRounded(SignalInput input, RunTrace attempt)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(attempt);
        if (!input.LooksRounded || !attempt.IsExact || attempt.IsSparse)
        {
            return;
        }

        bool Overfull(StageTrace stage) => stage.Bins.Count > attempt.Plan.K || (stage.Bins.Count == stage.Prime && stage.Labels.Count == 0);
        if (attempt.Stages.Any(Overfull) || (attempt.Stages.Count == 0 && attempt.Plan.N > 1000))
        {
            throw new InputException(
                $"read {input.Reading}: rounded samples are not exactly sparse, and these do not pass as k = {attempt.Plan.K} tones. "
                + "If they are exact, write them as fractions. Otherwise have their noise estimated; or use floats, and allow for the rounding.",
                Remedy.EstimateNoise | Remedy.UseFloats | Remedy.AllowRounding);
        }
    }

    /// <summary>
    /// For a float attempt at the default tolerance that went dense: whether only the samples' rounding was in the way. It makes a
    /// second attempt, which costs little.
    /// </summary>
    public static RunAdvice? OnTolerance(SignalInput input, RunTrace attempt)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(attempt);
        if (attempt.IsSparse || attempt.Options is not { Arithmetic: Arithmetic.FloatingPoint, Noise: 0, EstimatesNoise: false })
        {
            return null;
        }

        SamplePrecision precision = SamplePrecision.Of(input.Signal);
        return precision.Rms > 0 && SparseFft.Attempt(input.Plan, input.Signal, precision.Suit(attempt.Options with { Progress = null })).IsSparse
            ? new($"The samples are rounded to {precision.Name}, which the default tolerance does not allow for. Once it is allowed for, the sparse route completes.", Remedy.AllowRounding)
            : null;
    }

    /// <summary>For an attempt that went dense: the strategy, or the allowance for noise, that may keep it sparse.</summary>
    public static RunAdvice? OnRoute(SignalInput input, RunTrace attempt)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(attempt);
        bool allowsForNoise = attempt.Options.EstimatesNoise || attempt.Screen.Traits.ReadsThroughNoise;
        bool mayBeNoisy = !attempt.IsExact && input.Signal.Tones is null && !allowsForNoise;

        // A witness is there to show the paper's route, and a short transform is no loss.
        bool isWorthSaying = input.Witness is not { Claims.Count: > 0 } && (attempt.Plan.Primes.Count == 0 || attempt.Plan.N > LongTransform);
        return attempt.IsSparse ? null
            : mayBeNoisy ? new("At any length, the complete strategy may keep the sparse route; noisy samples also need their noise estimated.", Remedy.Complete | Remedy.EstimateNoise)
            : attempt.Strategy.Traits.Escalates || !isWorthSaying ? null
            : new("The complete strategy keeps the sparse route at any length, for signals of at most k tones.", Remedy.Complete);
    }

    /// <summary>For a float run on samples: whether its entries have the look of leakage, or of noise that is not white.</summary>
    public static RunAdvice? OnEntries(SignalInput input, RunTrace trace)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(trace);
        if (trace.IsExact || input.Signal.Tones is not null || trace.Spectrum is not { } entries || trace.Plan.N < 16)
        {
            return null;
        }

        ulong n = trace.Plan.N;
        HashSet<ulong> listed = [.. entries.Select(tone => tone.Frequency)];
        bool HasNeighbour(ulong f) => listed.Contains(Modular.Add(f, 1, n)) || (f != n - 1 && listed.Contains(Modular.Add(f, 2, n)));
        string? look = listed.Any(HasNeighbour) ? "Some entries lie side by side, as do the leakage of a tone off the grid, and brown noise."
            : trace.OmittedEntries > 0 ? "The entries that were cut may be the leakage of tones off the grid, or noise that is not white."
            : null;
        const string advice = "Such entries are no tones, and can crowd out real ones. Fit tones of any frequency instead.";
        return look is null ? null : new($"{look} {advice}", Remedy.FitTones);
    }
}
