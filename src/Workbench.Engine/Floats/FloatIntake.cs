namespace Workbench.Engine;

/// <summary>The options for floats, which choose plain doubles, or doubles that carry their noise.</summary>
internal static class FloatIntake
{
    public static Intake Of(RunOptions options, ulong n)
    {
        var floats = new FloatArithmetic(n, options.Tolerance);
        return options.Noise > 0 || options.EstimatesNoise ? new NoisyIntake(floats) : new Intake<Complex>(floats);
    }

    public static void RequireRanges(RunOptions options)
    {
        if (options.Tolerance is not (> 0 and < 1) || options.PhaseTolerance is not (null or (> 0 and < 1)))
        {
            throw new ArgumentException("a tolerance must lie strictly between 0 and 1");
        }

        if (!double.IsFinite(options.Noise) || options.Noise < 0)
        {
            throw new ArgumentException("the noise must be a finite number, and not negative");
        }
    }
}
