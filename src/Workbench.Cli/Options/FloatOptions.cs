using System.CommandLine;

namespace Workbench.Cli;

/// <summary>The options for rounded or noisy samples, which all need float arithmetic.</summary>
internal sealed class FloatOptions(Verb verb)
{
    private readonly Option<string> noise = verb.Value(
        "--noise",
        "RMS|auto",
        "For noisy samples: the noise as an absolute RMS, in their own unit, or auto to estimate it. It chooses float, ladder and complete.");

    private readonly Option<string> tolerance = verb.Value(
        "--tolerance",
        "T|auto",
        "For float: the tolerance of every surrogate (default 1e-9); auto allows for the samples' own rounding.");

    private readonly Option<string> phaseTest = verb.Value(
        "--phase-test",
        "EPSILON",
        "For float: also require R^2 > 1 - EPSILON of the unwrapped phases. It rejects true singletons.");

    private readonly Option<bool> certify = verb.Flag(
        "--certify", "For float: read all N samples, and prove a bound on the spectrum's error.");

    public static bool IsAuto(string? text) => string.Equals(text?.Trim(), "auto", StringComparison.OrdinalIgnoreCase);

    public bool Certifies(ParseResult parsed) => parsed.GetValue(certify);

    public bool GivesTolerance(ParseResult parsed) => parsed.Has(tolerance);

    /// <summary>The parts that run unless others are named.</summary>
    public RunOptions Defaults(ParseResult parsed) =>
        parsed.Has(noise) ? RunOptions.ForNoise(parsed.Get(noise, NoiseLevel)) : new();

    /// <summary>The options with the tolerances that were typed.</summary>
    public RunOptions Read(ParseResult parsed, RunOptions options)
    {
        bool floats = options.Arithmetic == Arithmetic.FloatingPoint;
        bool automatic = IsAuto(parsed.GetValue(tolerance));
        if (parsed.Has(noise) && (!floats || automatic))
        {
            throw new InputException("--noise needs float arithmetic, and takes the place of --tolerance auto");
        }

        if (!floats)
        {
            RefuseInExactRun(parsed);
            return options;
        }

        return options with
        {
            Tolerance = automatic ? options.Tolerance : parsed.Get(tolerance, TextValues.Real, options.Tolerance),
            PhaseTolerance = parsed.Has(phaseTest) ? parsed.Get(phaseTest, TextValues.Real) : null,
        };
    }

    /// <summary>
    /// Under <c>--tolerance auto</c>, the options that allow for a signal's rounding, and a remark on it.
    /// </summary>
    public RunOptions Suit(ParseResult parsed, RunOptions options, Signal signal, List<string> remarks)
    {
        if (!IsAuto(parsed.GetValue(tolerance)))
        {
            return options;
        }

        SamplePrecision precision = SamplePrecision.Of(signal);
        remarks.Add(precision.Rms > 0
            ? $"The samples are rounded to {precision.Name}."
            : "No rounding shows in the samples, so the tolerance is the default.");
        return precision.Suit(options);
    }

    private static double? NoiseLevel(string text) => IsAuto(text) ? null
        : TextValues.Real(text) is var rms and >= 0 ? rms
        : throw new InputException("the noise cannot be negative");

    private void RefuseInExactRun(ParseResult parsed)
    {
        if (parsed.Has(tolerance) || parsed.Has(phaseTest))
        {
            throw new InputException(
                "--tolerance and --phase-test need --arithmetic float; exact arithmetic has no tolerance");
        }

        if (Certifies(parsed))
        {
            throw new InputException(
                "--certify needs --arithmetic float; an exact run is its own proof, "
                + "and --check-all extends it to all samples");
        }
    }
}
