namespace Workbench.Engine;

/// <summary>The DFT of all N samples, within its limits.</summary>
internal static class DenseRoute
{
    public static RunTrace Run(RunTrace attempt, Signal signal, Action<double> report)
    {
        RequireAllowedLength(attempt);
        if (attempt.FloatTolerance is { } tolerance)
        {
            RequireFloatLength(attempt);
            return FloatDenseRoute.Run(attempt, signal, tolerance, report);
        }

        Source source = attempt.Intake.ForDenseRoute(signal);
        RequireSmallPrimes(attempt);
        int mostTones = Math.Max(attempt.Plan.K, EngineLimits.DenseTones);
        return attempt with { Spectrum = source.TransformAll(mostTones, report) };
    }

    // Whether the complete strategy would do more than the one that ran.
    private static bool MayComplete(RunTrace attempt) => !attempt.Strategy.Traits.Escalates;

    private static void RequireAllowedLength(RunTrace attempt)
    {
        (ulong n, ulong limit) = (attempt.Plan.N, attempt.Options.DenseLimit);
        if (n <= limit)
        {
            return;
        }

        bool mayPeel = attempt.Strategy.Traits.IsPapers && attempt.Plan.Primes.Count > 0;
        (string advice, Remedy strategies) =
            mayPeel ? ("Try the complete strategy, or peeling; or raise", Remedy.Complete | Remedy.Peel)
            : MayComplete(attempt) ? ("Try the complete strategy; or raise", Remedy.Complete)
            : ("Raise", Remedy.None);
        throw new LimitExceededException(
            $"the dense route would read all {n} samples, past the limit of {limit}. "
            + $"{advice} the limit, or stop after the sparse attempt.",
            strategies | Remedy.RaiseDenseLimit | Remedy.SkipFallback);
    }

    private static void RequireFloatLength(RunTrace attempt)
    {
        if (attempt.Plan.N <= EngineLimits.FloatDenseLength)
        {
            return;
        }

        (string advice, Remedy remedy) = MayComplete(attempt)
            ? ("Try the complete strategy", Remedy.Complete)
            : ("Stop after the sparse attempt", Remedy.SkipFallback);
        throw new LimitExceededException(
            $"a float FFT of length {attempt.Plan.N} is past the limit of {EngineLimits.FloatDenseLength}. {advice}.",
            remedy);
    }

    private static void RequireSmallPrimes(RunTrace attempt)
    {
        ulong largest = Primes.Divisors(attempt.Plan.N).LastOrDefault();
        if (largest <= EngineLimits.Prime)
        {
            return;
        }

        (string advice, Remedy remedy) = MayComplete(attempt)
            ? ("Use the complete strategy, or float arithmetic", Remedy.Complete | Remedy.UseFloats)
            : ("Use float arithmetic", Remedy.UseFloats);
        throw new LimitExceededException(
            $"the prime factor {largest} of N is past the limit of {EngineLimits.Prime} for an exact transform. "
            + $"{advice}.",
            remedy);
    }
}
