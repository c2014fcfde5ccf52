namespace Workbench.Engine;

/// <summary>The DFT of all N samples, within its limits.</summary>
internal static class DenseRoute
{
    public static RunTrace Run(RunTrace attempt, Signal signal, Action<double> report)
    {
        (Plan plan, RunOptions options) = (attempt.Plan, attempt.Options);
        RequireLength(plan, options);
        Source source = options.CustomArithmetic is null && options.Arithmetic != Arithmetic.FloatingPoint
            ? Sources.ForDenseRoute(signal, options.Arithmetic == Arithmetic.PowerBasis)
            : Sources.ForAttempt(plan, signal, options with { Noise = 0, EstimatesNoise = false });
        if (source is Source<Complex> { Arithmetic: FloatArithmetic floats } rounded)
        {
            return FloatDenseRoute.Run(attempt, rounded, floats.Tolerance, report);
        }

        Remedy stayingSparse = options.ToStrategy().Traits.Escalates ? Remedy.None : Remedy.Complete;
        if (Primes.Divisors(plan.N).LastOrDefault() is var largest and > EngineLimits.Prime)
        {
            throw new LimitExceededException(
                $"the prime factor {largest} of N is past the limit of {EngineLimits.Prime} for an exact transform. "
                + (stayingSparse == Remedy.None ? "Use float arithmetic." : "Use the complete strategy, or float arithmetic."),
                stayingSparse | Remedy.UseFloats);
        }

        return attempt with { Spectrum = source.TransformAll(Math.Max(plan.K, EngineLimits.DenseTones), report) };
    }

    private static void RequireLength(Plan plan, RunOptions options)
    {
        if (plan.N <= options.DenseLimit)
        {
            return;
        }

        bool mayComplete = !options.ToStrategy().Traits.Escalates, mayPeel = options.ToStrategy().Traits.IsPapers && plan.Primes.Count > 0;
        throw new LimitExceededException(
            $"the dense route would read all {plan.N} samples, past the limit of {options.DenseLimit}. "
            + (mayComplete ? $"Try the complete strategy{(mayPeel ? ", or peeling" : "")}; or raise" : "Raise")
            + " the limit, or stop after the sparse attempt.",
            (mayComplete ? Remedy.Complete : Remedy.None) | (mayPeel ? Remedy.Peel : Remedy.None) | Remedy.RaiseDenseLimit | Remedy.SkipFallback);
    }
}
