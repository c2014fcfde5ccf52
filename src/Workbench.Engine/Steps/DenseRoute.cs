using MathNet.Numerics.IntegralTransforms;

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
            : Sources.ForAttempt(plan, signal, options);
        if (source is Source<Complex> { Arithmetic: FloatArithmetic floats } rounded)
        {
            return InFloats(attempt, rounded, floats.Tolerance, report);
        }

        if (Primes.Divisors(plan.N).LastOrDefault() is var largest and > EngineLimits.Prime)
        {
            throw new LimitExceededException(
                $"the prime factor {largest} of N is past the limit of {EngineLimits.Prime} for an exact transform. Use float arithmetic.",
                Remedy.UseFloats);
        }

        return attempt with { Spectrum = source.TransformAll(Math.Max(plan.K, EngineLimits.DenseTones), report) };
    }

    private static void RequireLength(Plan plan, RunOptions options)
    {
        if (plan.N <= options.DenseLimit)
        {
            return;
        }

        bool mayPeel = options.ChosenStrategy is Algorithm1 && plan.Primes.Count > 0;
        throw new LimitExceededException(
            $"the dense route would read all {plan.N} samples, past the limit of {options.DenseLimit}. "
            + (mayPeel ? "Try peeling, which resolves most collisions; or raise" : "Raise")
            + " the limit, or stop after the sparse attempt.",
            (mayPeel ? Remedy.Peel : Remedy.None) | Remedy.RaiseDenseLimit | Remedy.SkipFallback);
    }

    // The k largest of the entries above the tolerance.
    private static RunTrace InFloats(RunTrace attempt, Source<Complex> source, double tolerance, Action<double> report)
    {
        (ulong n, int k) = (attempt.Plan.N, attempt.Plan.K);
        if (n > EngineLimits.FloatDenseLength)
        {
            throw new LimitExceededException(
                $"a float FFT of length {n} is past the limit of {EngineLimits.FloatDenseLength}. Try peeling.", Remedy.Peel);
        }

        var data = new Complex[n];
        for (ulong i = 0; i < n; i++)
        {
            data[i] = source.Read(i);
            if (i % 4096 == 0)
            {
                report(0.5 * i / n);
            }
        }

        Fourier.Forward(data, FourierOptions.Matlab);

        // The library's chirp has angles up to πN, so its error grows with N.
        double floor = Math.Max(tolerance, 1e-15 * n) * data.Max(z => z.Magnitude);
        int[] above = [.. Enumerable.Range(0, data.Length).Where(f => data[f].Magnitude > floor)];
        IEnumerable<int> largest = above.OrderByDescending(f => data[f].Magnitude).Take(k).Order();
        return attempt with
        {
            Spectrum = [.. largest.Select(f => new Tone((ulong)f, source.Coefficient(data[f], n)))],
            OmittedEntries = Math.Max(0, above.Length - k),
        };
    }
}
