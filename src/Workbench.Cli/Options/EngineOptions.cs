using System.CommandLine;

namespace Workbench.Cli;

/// <summary>The options that say how the engine runs.</summary>
internal sealed class EngineOptions(Verb verb)
{
    private readonly Option<string> arithmetic = verb.Value(
        "--arithmetic", "exact|power-basis|float", "The numbers to compute with (default exact). Float is not a proof.");

    private readonly Option<string> strategy = verb.Value(
        "--strategy", "paper|peel|complete", "Intersect labels as the paper does (default); or ours: peel, or complete, which takes any length.");

    private readonly Option<string> noise = verb.Value(
        "--noise", "RMS|auto", "For noisy samples: the noise in their own unit, or auto to estimate it. It chooses float, ladder and complete.");

    private readonly Option<string> denseLimit = verb.Value(
        "--dense-limit", "N", "The longest signal that the dense route may read (default 10000000).");

    private readonly Option<bool> checkAll = verb.Flag(
        "--check-all", "Verify all N samples, so that a PASS does not rest on the promise of k tones.");

    private readonly Option<string> tolerance = verb.Value(
        "--tolerance", "T|auto", "For float: the tolerance of every surrogate (default 1e-9); auto allows for the samples' own rounding.");

    private readonly Option<string> phaseTest = verb.Value(
        "--phase-test", "EPSILON", "For float: also require R^2 > 1 - EPSILON of the unwrapped phases. It rejects true singletons.");

    public static bool IsAuto(string? tolerance) => string.Equals(tolerance?.Trim(), "auto", StringComparison.OrdinalIgnoreCase);

    /// <summary>The tolerance as it was typed; null if it was not.</summary>
    public string? Tolerance(ParseResult parsed) => parsed.GetValue(tolerance);

    public RunOptions Read(ParseResult parsed)
    {
        // An option that is absent is not converted, which keeps a short run from loading code.
        RunOptions options = parsed.Has(noise) ? RunOptions.ForNoise(parsed.Get(noise, NoiseLevel)) : new();
        options = options with
        {
            CheckAllSamples = parsed.GetValue(checkAll),
            Arithmetic = parsed.Has(arithmetic) ? parsed.Get(arithmetic, Names.Parse<Arithmetic>) : options.Arithmetic,
            Strategy = parsed.Has(strategy) ? parsed.Get(strategy, Names.Parse<Strategy>) : options.Strategy,
            DenseLimit = parsed.Get(denseLimit, TextValues.Whole, options.DenseLimit),
        };
        if (parsed.Has(noise) && (options.Arithmetic != Arithmetic.FloatingPoint || IsAuto(Tolerance(parsed))))
        {
            throw new InputException("--noise needs float arithmetic, and takes the place of --tolerance auto");
        }

        if (!parsed.Has(tolerance) && !parsed.Has(phaseTest))
        {
            return options;
        }

        if (options.Arithmetic != Arithmetic.FloatingPoint)
        {
            throw new InputException("--tolerance and --phase-test need --arithmetic float; exact arithmetic has no tolerance");
        }

        return options with
        {
            Tolerance = IsAuto(Tolerance(parsed)) ? options.Tolerance : parsed.Get(tolerance, TextValues.Real, options.Tolerance),
            PhaseTolerance = parsed.Has(phaseTest) ? parsed.Get(phaseTest, TextValues.Real) : null,
        };
    }

    private static double? NoiseLevel(string text) => IsAuto(text) ? null
        : TextValues.Real(text) is var rms and >= 0 ? rms
        : throw new InputException("the noise cannot be negative");
}
